#include "puzzlescript/compile/compiler.h"

#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/next/linking.h"
#include "puzzlescript/script/linking.h"
#include "puzzlescript/script/parser.h"
#include "puzzlescript/script/rulecompiler.h"

namespace pw {
namespace {

/// The official engine runs a game with up to this many errors, and Next with more.
constexpr int toleratedErrors = 5;
constexpr int toleratedErrorsInNext = 100;

bool haveOneLeftSide(const SourceRule& one, const SourceRule& other) {
    const auto leftEnd = [](const SourceRule& rule) {
        return std::find_if(rule.terms.begin(), rule.terms.end(), std::mem_fn(&Term::onRight));
    };
    return one.late == other.late && one.directions == other.directions && one.rowLengths == other.rowLengths &&
           std::equal(one.terms.begin(), leftEnd(one), other.terms.begin(), leftEnd(other));
}

/// A browser does not look for a win while it shows a message, and afterwards only at the win conditions.
void checkWinRules(Script& game, DiagnosticLog& log) {
    for (const SourceRule& rule : game.sourceRules) {
        if ((rule.commands & command::Win) == 0)
            continue;
        game.steering |= command::Message;
        const auto dropsIt = [&](const SourceRule& other) {
            return (other.commands & command::Message) != 0 && haveOneLeftSide(rule, other);
        };
        if (std::any_of(game.sourceRules.begin(), game.sourceRules.end(), dropsIt))
            log.warning(rule.line, R"(A "win" is dropped in a turn that shows a "message". Put the message under )"
                                   "LEVELS, after the level, or use a win condition.");
    }
}

void linkRules(ParsedRules parsed, Script& game, DiagnosticLog& log) {
    game.sourceRules = std::move(parsed.rules);
    checkWinRules(game, log);
    // Its own log says whether the rules alone are beyond saving.
    DiagnosticLog ruleLog;
    game.ruleSet = compileRules(game, std::move(parsed.loopMarks), ruleLog);
    game.rulesHash = game.hashOfRules();
    if (ruleLog.isFatal())
        log.giveUp();
    for (const Diagnostic& diagnostic : ruleLog.sorted())
        log.add(diagnostic);
    const std::vector<Diagnostic> all = log.sorted();
    game.rulesAreSound = game.rulesText.length > 0 && log.wantsMore() &&
                         std::none_of(all.begin(), all.end(), [&](const Diagnostic& each) {
                             return each.isError() && each.line < game.place(Section::WinConditions).headingLine;
                         });
}

ScriptCompilation refused(int line, const QString& message) {
    ScriptCompilation result;
    result.diagnostics.push_back({Severity::Error, line, message});
    return result;
}

bool hasNoSection(const Syntax& syntax) {
    return std::all_of(syntax.sections.begin(), syntax.sections.end(),
                       [](const auto& place) { return place.headingLine == 0; });
}

void refuseAsNoGame(ScriptCompilation& result, const DiagnosticLog& log) {
    result.diagnostics = log.sorted();
    const int line = result.isOk() ? 1 : result.firstError()->line;
    result.diagnostics =
        refused(line, "This is not a PuzzleScript game: it has no OBJECTS section, nor any other.").diagnostics;
}

/// With its objects, and unless that is fatal, its other names and its sounds.
std::shared_ptr<Script> gameWithNames(const QString& source, const Syntax& syntax, const Traits& traits,
                                      DiagnosticLog& log) {
    auto game = std::make_shared<Script>();
    game->source = source;
    game->traits = traits;
    game->prelude = syntax.prelude;
    game->sections = syntax.sections;
    game->rulesText = syntax.rulesText;
    game->levelsLine = game->place(Section::Levels).headingLine;
    if (!log.isFatal())
        linking::linkObjects(syntax, *game, log);
    if (!log.isFatal()) {
        linking::linkSymbols(syntax, *game, log);
        linking::linkGlyphs(syntax, *game, log);
        linking::linkSounds(syntax, *game, log);
    }
    return game;
}

void labelRules(Script& game) {
    for (const SourceRule& rule : game.sourceRules)
        game.rules.push_back({rule.line, rule.text});
    game.expandedRuleCount = sizeOf(game.ruleSet->rules);
}

void finish(ScriptCompilation& result, ScriptPtr game, const DiagnosticLog& log) {
    result.diagnostics = log.sorted();
    // A level's first unknown glyph is reported twice there: when it is read, and when the level is built.
    const auto errors = log.linesWithErrors() +
                        std::count_if(game->levels.begin(), game->levels.end(), std::mem_fn(&Level::hasUnknownGlyph));
    if (!log.isFatal() && errors <= (game->isNext() ? toleratedErrorsInNext : toleratedErrors))
        result.game = result.script = std::move(game);
}

ScriptCompilation compilePlain(const QString& source, const CompileOptions& options) {
    ScriptCompilation result;
    Traits traits;
    result.dialect = traits.dialect = Dialect::Plain;
    DiagnosticLog log;
    const EarlierRules earlier(options);
    if (options.onlyIfQuick && !earlier.areIn(source))
        return {};
    const Syntax syntax = parse(source, log, options.wantsTokens ? &result.tokens : nullptr, &earlier);
    if (hasNoSection(syntax)) {
        refuseAsNoGame(result, log);
        return result;
    }
    const std::shared_ptr<Script> game = gameWithNames(source, syntax, traits, log);
    const bool hasNames = !log.isFatal();
    result.reusedRules = hasNames && syntax.skippedRules && earlier.passTo(*game, log);
    if (!result.reusedRules && options.onlyIfQuick)
        return {};
    if (!result.reusedRules && syntax.skippedRules)
        return compilePlain(source, {options.wantsTokens});
    if (hasNames) {
        if (!result.reusedRules)
            linkRules(parseRules(syntax.rules, *game, log), *game, log);
        labelRules(*game);
        linking::linkWinConditions(syntax, *game, log);
        linking::linkLevels(syntax, *game, log);
        linking::linkLevelNames(*game);
    }
    finish(result, game, log);
    return result;
}

/// Gives nothing if `needsExtension` and the source has no word that only Next has.
std::optional<ScriptCompilation> compileNext(const QString& source, bool wantsTokens, bool needsExtension,
                                             const std::optional<QString>& palette = {}) {
    ScriptCompilation result;
    result.dialect = Dialect::Next;
    DiagnosticLog log;
    const next::Syntax syntax = next::read(source, log, wantsTokens ? &result.tokens : nullptr, palette);
    if (needsExtension && !syntax.usesExtension)
        return std::nullopt;
    if (hasNoSection(syntax) && !log.isFatal()) {
        refuseAsNoGame(result, log);
        return result;
    }
    const std::shared_ptr<Script> game = gameWithNames(source, syntax, syntax.traits, log);
    if (!log.isFatal()) {
        next::linkSettings(syntax, *game, log);
        next::linkArtworks(syntax, *game);
        linking::linkWinConditions(syntax, *game, log);
        linking::linkLevels(syntax, *game, log);
    }
    if (!log.isFatal()) {
        next::linkScreens(syntax, *game, log);
        linkRules(next::parseRules(syntax, *game, log), *game, log);
        labelRules(*game);
    }
    finish(result, game, log);
    return result;
}

/// The official compiler takes "copy:Wall" after an object's name for another name, and finds no fault.
bool hasTransformForAName(const Game& game) {
    return std::any_of(game.symbols.begin(), game.symbols.end(), [](const Symbol& symbol) {
        return symbol.spelling.size() > 1 && symbol.spelling.contains(':');
    });
}

} // namespace

ScriptCompilation compile(const QString& source, const CompileOptions& options) {
    if (source.size() > limits::sourceBytes)
        return refused(0, QString("The source is longer than the limit of %1 characters.").arg(limits::sourceBytes));
    const std::optional<Dialect> dialect = options.dialect ? options.dialect : dialectSetIn(source);
    ScriptCompilation plain = dialect == Dialect::Next ? ScriptCompilation() : compilePlain(source, options);
    if (dialect == Dialect::Plain || (plain.game && plain.isOk() && !hasTransformForAName(*plain.game)))
        return plain;
    if (options.onlyIfQuick && !plain.game)
        return {};
    std::optional<ScriptCompilation> extended = compileNext(source, options.wantsTokens, !dialect);
    return extended ? std::move(*extended) : std::move(plain);
}

ScriptCompilation compileFrom(const Script& game, const QString& source) {
    return compile(source, {.dialect = game.traits.dialect});
}

ScriptPtr compileOrRefuse(const QString& source, std::optional<Dialect> dialect) {
    const ScriptCompilation result = compile(source, {.dialect = dialect});
    if (result.game == nullptr)
        throw Refusal(result.firstError()->toString());
    return result.script;
}

GamePtr Script::compileLike(const QString& text) const {
    Compilation previous;
    previous.game = GamePtr(GamePtr(), this); // Only lent for the call.
    return compile(text, {.previous = &previous, .dialect = traits.dialect}).game;
}

GamePtr Script::recolouredBy(const Prelude& settings) const {
    if (settings.palette == prelude.palette)
        return nullptr;
    return compileNext(source, false, false, settings.palette).value().game;
}

} // namespace pw
