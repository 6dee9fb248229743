#include "cli/wishoptions.h"

#include "game/diagnostics.h"
#include "game/offers/transforms.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QtEndian>

namespace pw::cli {
namespace {

/// "3", "2-5", "2-" or "-5", of whole numbers unless `takesDecimals`.
std::pair<double, double> rangeOf(const QString& text, const QString& option, double most, bool takesDecimals) {
    const QString number = takesDecimals ? R"((\d+(?:\.\d+)?))" : R"((\d+))";
    const QRegularExpressionMatch match =
        QRegularExpression("^" + number + "?(-)?" + number + "?$").match(text.trimmed());
    const double low = match.captured(1).toDouble();
    double high = low;
    if (match.hasCaptured(3))
        high = match.captured(3).toDouble();
    else if (match.hasCaptured(2))
        high = most;
    if (!(match.hasCaptured(1) || match.hasCaptured(3)) || low > high || high > most)
        throw UsageError("--" + option +
                         QString(" takes a number or a rising range like 2-5, up to %1, not ").arg(most, 0, 'f', 0) +
                         quoted(text) + '.');
    return {low, high};
}

ObjectSet objectsNamed(const QString& name, const Game& game) {
    if (const Symbol* symbol = game.find(name.trimmed()))
        return ObjectSet(symbol->objects);
    throw Refusal("The game has nothing called " + quoted(name) + '.' + nearestNameHint(name, game.symbolNamed.keys()));
}

CellMask readLocks(const Invocation& call, const Board& draft) {
    CellMask locks(draft.size());
    for (const QString& text : call.texts("lock")) {
        const QRegularExpressionMatch match =
            QRegularExpression(R"(^(\d{1,6}),(\d{1,6}),(\d{1,6}),(\d{1,6})$)").match(QString(text).remove(' '));
        const QRect area(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt(),
                         match.captured(4).toInt());
        if (area.isEmpty())
            throw UsageError("--lock takes X,Y,W,H, like 0,0,3,2, not " + quoted(text) + '.');
        if (!draft.rect().contains(area))
            throw Refusal("The lock " + text +
                          QString(" reaches beyond the level, which is %1×%2.").arg(draft.width()).arg(draft.height()));
        for (int cell = 0; cell < locks.cellCount(); ++cell) {
            if (area.contains(locks.pointOf(cell)))
                locks[cell] = 1;
        }
    }
    return locks;
}

void readTiles(const Invocation& call, const Game& game, Wishes& wishes) {
    constexpr int mostOfATile = 1'000'000;
    for (const QString& text : call.texts("tile")) {
        const qsizetype equals = text.lastIndexOf('=');
        if (equals <= 0)
            throw UsageError("--tile takes NAME=N or NAME=A-B, like Crate=2-3, not " + quoted(text) + '.');
        const auto [fewest, most] = rangeOf(text.mid(equals + 1), "tile", mostOfATile, false);
        wishes.counts.push_back(
            {objectsNamed(text.left(equals), game), static_cast<int>(fewest), static_cast<int>(most)});
    }
    for (const QString& name : call.texts("ban").join(',').split(',', Qt::SkipEmptyParts))
        wishes.banned |= objectsNamed(name, game);
}

QString transformText(const Invocation& call, const Game& game, const Board& draft) {
    if (call.has("transform"))
        return readTextFile(call.text("transform")).text;
    std::vector<TransformPreset> presets;
    if (const Transforms* offer = game.offers().transforms)
        presets = offer->transformPresets(draft);
    if (call.has("transform-rules") || presets.empty())
        return call.texts("transform-rules").join('\n');
    return presets[call.integer("preset", 1, sizeOf(presets), 1) - 1].text;
}

} // namespace

QList<QCommandLineOption> ideaOptions() {
    return {{"require-pattern", "A rule's left side that has to match in every solution; may be repeated.", "PATTERN"},
            {"avoid-pattern", "A rule's left side that may match in no solution; may be repeated.", "PATTERN"}};
}

std::vector<WrittenIdea> readIdeas(const Invocation& call) {
    std::vector<WrittenIdea> ideas;
    for (const QString& text : call.texts("require-pattern"))
        ideas.push_back({text.simplified(), true});
    for (const QString& text : call.texts("avoid-pattern"))
        ideas.push_back({text.simplified(), false});
    return ideas;
}

QList<QCommandLineOption> wishOptions() {
    return QList<QCommandLineOption>{
               {"mode", "fill, vary, repair, room, new, simplify or seal (default: fill without a player, else vary).",
                "MODE"},
               {"size", "Make new levels of this size, in the game's own frame.", "WxH"},
               {"lock", "Cells that never change, counted from 0; may be repeated.", "X,Y,W,H"},
               {"tile", "How many cells hold an object, like Crate=2-3; may be repeated.", "NAME=RANGE"},
               {"ban", "Objects that may not be placed, with commas.", "NAMES"},
               {"symmetry", "Of the terrain: none, left-right, up-down, both or half-turn.", "KIND"},
               {"target-moves", "The length of the shortest solution, or a range like 20-30.", "N"},
               {"target-difficulty", "A range from 0 to 10 like 4-6; one number allows 0.5 each way.", "RANGE"},
               {"require-rule", "The lines of rules that every solution must use, with commas.", "LINES"},
               {"avoid-rule", "The lines of rules that no solution may use, with commas.", "LINES"},
               {"max-changes", "How many cells may differ from the draft.", "N"},
               {"exact-timing", "In real time, also suggest levels that no person is likely to win."}} +
           ideaOptions() + costOptions();
}

Wishes readWishes(const Invocation& call, const Game& game, const Board& draft) {
    constexpr int mostMoves = 1'000'000;
    Wishes wishes;
    wishes.mode = call.choice("mode", {"default", "fill", "vary", "repair", "room", "new", "simplify", "seal"},
                              call.has("size") ? Mode::Room : Mode::Default);
    if (call.has("size")) {
        const QStringList sides = call.text("size").toLower().split('x');
        wishes.roomSize = sides.size() == 2 ? QSize(sides[0].toInt(), sides[1].toInt()) : QSize();
        if (wishes.roomSize.isEmpty() || wishes.mode != Mode::Room)
            throw UsageError("--size takes WxH, like 8x7, and goes with --mode room.");
    }
    wishes.locks = readLocks(call, draft);
    readTiles(call, game, wishes);
    wishes.symmetry = call.choice("symmetry", {"none", "left-right", "up-down", "both", "half-turn"}, Symmetry::None);
    if (call.has("target-moves")) {
        const auto [fewest, most] = rangeOf(call.text("target-moves"), "target-moves", mostMoves, false);
        if (most < 1)
            throw UsageError("--target-moves takes at least 1.");
        wishes.fewestMoves = static_cast<int>(fewest);
        wishes.mostMoves = most < mostMoves ? static_cast<int>(most) : 0;
    }
    if (call.has("target-difficulty")) {
        const auto [least, most] = rangeOf(call.text("target-difficulty"), "target-difficulty", 10, true);
        const double slack = least == most ? 0.5 : 0;
        wishes.leastDifficulty = std::max(0.0, least - slack);
        wishes.mostDifficulty = std::min(10.0, most + slack);
    }
    wishes.requiredRules = call.rules("require-rule", game);
    wishes.avoidedRules = call.rules("avoid-rule", game);
    wishes.ideas = ideasFrom(readIdeas(call), game);
    wishes.mostChanges = call.integer("max-changes", 1, INT32_MAX, 0);
    wishes.allowsExactTiming = call.has("exact-timing");
    PuzzleOptions cost;
    call.readCost(game, cost);
    wishes.cost = cost.cost;
    wishes.countedRules = cost.countedRules;
    return wishes;
}

QList<QCommandLineOption> methodOptions() {
    return {
        {"init", "How genetic starts: random, constructive or mixed (default).", "START"},
        {"population", "In place of the paper's; for auto, constructive, random and transform, the levels tried.", "N"},
        {"generations", "In place of the paper's; for steady-state, mating events.", "N"},
        {"representation", "For steady-state: pieces or cells.", "KIND"},
        {"steps", "For constructive, with commas: size, layout, harmful, goals.", "STEPS"},
        {"cover", "For fi2pop: the percentage of cells in use (default 5-30).", "RANGE"},
        {"min-play", "For fi2pop: the fewest moves to win (default 12; 200 for VGDL).", "N"},
        {"safe-turns", "For fi2pop: turns that a player who waits survives (default 4; 40 for VGDL).", "N"},
        {"transform", "For transform: a file with its rules.", "FILE"},
        {"transform-rules", "For transform: one rule; may be repeated.", "RULE"},
        {"preset", "For transform: a preset made from the game's objects, from 1.", "N"}};
}

MethodSettings readMethodSettings(const Invocation& call, const Game& game, const Board& draft) {
    MethodSettings settings;
    settings.start = call.choice("init", {"random", "constructive", "mixed"}, GeneticStart::Mixed);
    settings.population = call.integer("population", 2, 100'000, 0);
    settings.generations = call.integer("generations", 1, INT32_MAX, 0);
    settings.representation = call.choice("representation", {"default", "pieces", "cells"}, Representation::Default);
    QStringList steps = call.text("steps").split(',', Qt::SkipEmptyParts);
    settings.steps = {steps.removeAll("size") > 0, steps.removeAll("layout") > 0, steps.removeAll("harmful") > 0,
                      steps.removeAll("goals") > 0};
    if (!steps.empty())
        throw UsageError("--steps takes size, layout, harmful and goals, not " + quoted(steps.front()) + '.');
    Constraints& constraints = settings.constraints = Constraints::usualFor(game.traits);
    if (call.has("cover")) {
        const auto [least, most] = rangeOf(call.text("cover"), "cover", 100, true);
        constraints.leastCover = least / 100;
        constraints.mostCover = most / 100;
    }
    constraints.fewestMoves = call.integer("min-play", 1, 10'000, constraints.fewestMoves);
    constraints.safeTurns = call.integer("safe-turns", 0, 10'000, constraints.safeTurns);
    if (call.text("method") == "transform" || call.has("transform") || call.has("transform-rules") ||
        call.has("preset"))
        settings.transform = transformText(call, game, draft);
    return settings;
}

std::uint64_t readSeed(const Invocation& call) {
    bool isNumber = false;
    const std::uint64_t number = call.seedText().toULongLong(&isNumber);
    return isNumber ? number
                    : qFromBigEndian<quint64>(
                          QCryptographicHash::hash(call.seedText().toUtf8(), QCryptographicHash::Sha1).constData());
}

} // namespace pw::cli
