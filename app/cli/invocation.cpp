#include "cli/invocation.h"

#include "base/parallel.h"
#include "game/offers/levelfiles.h"
#include "kinds/encodingadvice.h"
#include "kinds/examples.h"
#include "kinds/kinds.h"

#include <QJsonDocument>

#include <cmath>

namespace pw::cli {
namespace {

/// A game's words must not be able to drive the terminal.
QString withoutControlCodes(QString text) {
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control && character != '\n' && character != '\t')
            character = QChar::ReplacementCharacter;
    }
    return text;
}

} // namespace

QCommandLineOption levelOption(const QString& description) {
    return {"level", description, "N"};
}

QCommandLineOption chanceOption() {
    return {"seed", "The seed of the game's chance (default 0).", "TEXT"};
}

QList<QCommandLineOption> limitOptions() {
    return {{"time", "Stop after this long, for each level.", "SECONDS"},
            {"max-states", "Expand at most this many states for each level.", "N"},
            {"memory", "The most memory that one search may hold, in MB (default 1024).", "MB"},
            {"threads", "How many threads to use (default: all cores).", "N"}};
}

QList<QCommandLineOption> costOptions() {
    return {{"cost", "What a solution's length counts: inputs (default), runs or firings.", "KIND"},
            {"cost-rules", "For firings: the lines of the rules that count, with commas (default: all).", "LINES"}};
}

double rounded(double value) {
    return std::round(value * 1000) / 1000;
}

qint64 Invocation::number(const QString& option, qint64 least, qint64 most, qint64 fallback) const {
    bool isNumber = false;
    const qint64 value = text(option).toLongLong(&isNumber);
    if (has(option) && (!isNumber || value < least || value > most))
        throw UsageError(QString("--%1 takes a whole number from %2 to %3, not ").arg(option).arg(least).arg(most) +
                         quoted(text(option)) + '.');
    return has(option) ? value : fallback;
}

double Invocation::decimal(const QString& option, double least, double most, double fallback) const {
    bool isNumber = false;
    const double value = text(option).toDouble(&isNumber);
    if (has(option) && !(isNumber && value >= least && value <= most))
        throw UsageError(QString("--%1 takes a number from %2 to %3, not ").arg(option).arg(least).arg(most) +
                         quoted(text(option)) + '.');
    return has(option) ? value : fallback;
}

int Invocation::indexAmong(const QString& option, const QStringList& names) const {
    const auto index = static_cast<int>(names.indexOf(text(option).toLower()));
    if (index < 0)
        throw UsageError("--" + option + " takes one of " + names.join(", ") + ", not " + quoted(text(option)) + '.');
    return index;
}

const StoredGame& Invocation::stored() const {
    const QString prefix = "example:";
    if (m_stored)
        return *m_stored;
    if (gamePath().startsWith(prefix))
        return m_stored.emplace(StoredGame{{exampleSource(gamePath().mid(prefix.size())), {}}, {}, {}});
    return m_stored.emplace(readGame(gamePath(), text("encoding")));
}

Compilation Invocation::compiled(const QString& text) const {
    return compileGame(
        text, {.dialect = has("dialect") ? std::optional(static_cast<Dialect>(indexAmong("dialect", dialectNames())))
                                         : std::nullopt});
}

GamePtr Invocation::game(bool needsLevels) const {
    const TextFile& file = stored().file;
    const Compilation compiled = this->compiled(file.text);
    for (const Diagnostic& advice : encodingAdvice(file, compiled))
        warn(QString("%1:%2: ").arg(gamePath(), QString::number(advice.line)) + advice.message);
    if (!compiled.game)
        throw Refusal(gamePath() + " cannot run: " + compiled.firstError()->toString());
    if (needsLevels && !compiled.isPlayable()) {
        const QString first = missingFileOf(*compiled.game, 0);
        throw Refusal(gamePath() + " has no levels" + (first.isEmpty() ? "." : ": " + first + " is not beside it."));
    }
    if (const Diagnostic* error = compiled.firstError())
        warn(gamePath() + " runs, but has errors. The first: " + error->toString());
    return compiled.game;
}

int Invocation::level(const Game& game) const {
    if (!has("level"))
        throw UsageError("Say which level with --level N.");
    const int number = integer("level", 1, INT_MAX, 1);
    if (const QString file = missingFileOf(game, number - 1); !file.isEmpty())
        throw Refusal(QString("There is no level %1: its file, ").arg(number) + file + ", is not beside the game.");
    if (number > sizeOf(game.levels))
        throw Refusal(QString("There is no level %1: the game has ").arg(number) +
                      counted(sizeOf(game.levels), "level") + '.');
    return number - 1;
}

std::vector<int> Invocation::levels(const Game& game) const {
    std::vector<int> chosen(has("level") ? 1 : game.levels.size());
    std::iota(chosen.begin(), chosen.end(), has("level") ? level(game) : 0);
    return chosen;
}

std::vector<int> Invocation::rules(const QString& option, const Game& game) const {
    std::vector<int> found;
    for (const QString& line : texts(option).join(',').split(',', Qt::SkipEmptyParts)) {
        if (line.toInt() <= 0)
            throw UsageError("--" + option + " takes line numbers, not " + quoted(line) + '.');
        const auto rule = std::find_if(game.rules.begin(), game.rules.end(),
                                       [&](const RuleLabel& r) { return r.line == line.toInt(); });
        if (rule == game.rules.end())
            throw Refusal("There is no rule on line " + line + '.');
        found.push_back(static_cast<int>(rule - game.rules.begin()));
    }
    return found;
}

Moves Invocation::moves(const QString& option) const {
    try {
        return movesFromLurd(text(option));
    } catch (const Refusal& refusal) {
        throw UsageError(refusal.message());
    }
}

QString Invocation::seedText() const {
    if (has("seed") && text("seed").isEmpty())
        throw UsageError("--seed cannot be empty.");
    return has("seed") ? text("seed") : "0";
}

SearchLimits Invocation::limits() const {
    SearchLimits limits;
    limits.states = number("max-states", 1, SearchLimits::none, SearchLimits::none);
    limits.memoryBytes = static_cast<std::size_t>(number("memory", 1, 1'000'000, 1024)) << 20U;
    limits.threads = integer("threads", 1, 1024, coreCount());
    limits.stop = stopToken();
    return limits;
}

void Invocation::readCost(const Game& game, PuzzleOptions& options) const {
    options.cost = choice("cost", {"inputs", "runs", "firings"}, has("cost-rules") ? Cost::Firings : Cost::Inputs);
    if (options.cost != Cost::Firings && has("cost-rules"))
        throw UsageError("--cost-rules goes with --cost firings.");
    options.countedRules = rules("cost-rules", game);
}

void Invocation::print(const QJsonObject& object) const {
    m_terminal.out << QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact)) << '\n';
    m_terminal.flush();
}

void Invocation::print(const QString& line) const {
    m_terminal.out << withoutControlCodes(line) << '\n';
    m_terminal.flush();
}

void Invocation::warn(const QString& line) const {
    m_terminal.err << "warning: " << withoutControlCodes(line) << Qt::endl;
}

void Invocation::showProgress(const QString& text) const {
    if (m_terminal.showsProgress)
        m_terminal.err << '\r' << text.left(79).leftJustified(79) << '\r' << Qt::flush;
}

} // namespace pw::cli
