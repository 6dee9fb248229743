#include "puzzlescript/script/compiler.h"

#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/script/linking.h"
#include "puzzlescript/script/parser.h"
#include "puzzlescript/script/rulecompiler.h"

namespace pw {
namespace {

/// The official engine runs a game with up to this many errors.
constexpr int toleratedErrors = 5;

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

void linkRules(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    ParsedRules parsed = parseRules(syntax.rules, game, log);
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

} // namespace

ScriptCompilation compile(const QString& source, const CompileOptions& options) {
    if (source.size() > limits::sourceBytes)
        return refused(0, QString("The source is longer than the limit of %1 characters.").arg(limits::sourceBytes));
    ScriptCompilation result;
    DiagnosticLog log;
    const EarlierRules earlier(options);
    if (options.onlyIfQuick && !earlier.areIn(source))
        return result;
    const Syntax syntax = parse(source, log, options.wantsTokens ? &result.tokens : nullptr, &earlier);
    if (std::all_of(syntax.sections.begin(), syntax.sections.end(),
                    [](const auto& place) { return place.headingLine == 0; })) {
        result.diagnostics = log.sorted();
        const int line = result.isOk() ? 1 : result.firstError()->line;
        result.diagnostics =
            refused(line, "This is not a PuzzleScript game: it has no OBJECTS section, nor any other.").diagnostics;
        return result;
    }

    auto game = std::make_shared<Script>();
    game->source = source;
    game->traits.hasCaptions = game->traits.playsInPages = game->traits.recordsMoves = true;
    game->prelude = syntax.prelude;
    game->sections = syntax.sections;
    game->rulesText = syntax.rulesText;
    game->levelsLine = game->place(Section::Levels).headingLine;
    linking::linkObjects(syntax, *game, log);
    const bool hasNames = !log.isFatal();
    if (hasNames) {
        linking::linkSymbols(syntax, *game, log);
        linking::linkGlyphs(syntax, *game, log);
        linking::linkSounds(syntax, *game, log);
        result.reusedRules = syntax.skippedRules && earlier.passTo(*game, log);
    }
    if (!result.reusedRules && options.onlyIfQuick)
        return {};
    if (!result.reusedRules && syntax.skippedRules)
        return compile(source, {options.wantsTokens});
    if (hasNames) {
        if (!result.reusedRules)
            linkRules(syntax, *game, log);
        for (const SourceRule& rule : game->sourceRules)
            game->rules.push_back({rule.line, rule.text});
        game->expandedRuleCount = sizeOf(game->ruleSet->rules);
        linking::linkWinConditions(syntax, *game, log);
        linking::linkLevels(syntax, *game, log);
        linking::linkLevelNames(*game);
    }

    result.diagnostics = log.sorted();
    if (!log.isFatal() && log.linesWithErrors() <= toleratedErrors)
        result.game = result.script = std::move(game);
    if (syntax.extension && !result.isOk()) {
        const ExtensionUse& use = *syntax.extension;
        result.diagnostics = refused(use.line, quoted(use.word) + " is an extension of " + use.fork +
                                                   ". Puzzlewright reads standard PuzzleScript only.")
                                 .diagnostics;
    }
    return result;
}

ScriptPtr compileOrRefuse(const QString& source) {
    const ScriptCompilation result = compile(source);
    if (result.game == nullptr)
        throw Refusal(result.firstError()->toString());
    return result.script;
}

GamePtr Script::compileLike(const QString& text) const {
    Compilation previous;
    previous.game = GamePtr(GamePtr(), this); // Only lent for the call.
    return compile(text, {false, &previous}).game;
}

} // namespace pw
