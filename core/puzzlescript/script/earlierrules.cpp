#include "puzzlescript/script/earlierrules.h"

#include "base/basics.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw {
namespace {

bool meanTheSame(const Symbol& one, const Symbol& other) {
    return one.kind == other.kind && one.objects == other.objects && one.layer == other.layer &&
           one.spelling == other.spelling;
}

} // namespace

EarlierRules::EarlierRules(const CompileOptions& options) : m_compilation(options.previous) {
    const auto* game = m_compilation != nullptr ? dynamic_cast<const Script*>(m_compilation->game.get()) : nullptr;
    if (game == nullptr || game->sourceRules.empty() || (options.wantsTokens && m_compilation->tokens.empty()))
        return;
    const int firstLine = game->place(Section::Rules).headingLine;
    const int nextLine = game->place(Section::WinConditions).headingLine;
    // With a faulty word, a new name could mend a rule.
    if (nextLine <= firstLine || !game->rulesAreSound)
        return;
    for (const Diagnostic& diagnostic : m_compilation->diagnostics) {
        if (diagnostic.line > firstLine && diagnostic.line < nextLine)
            m_warnings.push_back(diagnostic);
    }
    m_game = game;
    m_text = game->rulesText;
}

bool EarlierRules::areIn(QStringView source) const {
    return m_game != nullptr && source.contains(QStringView(m_game->source).mid(m_text.offset, m_text.length));
}

std::optional<int> EarlierRules::lengthAt(QStringView source, int offset) const {
    const bool isSame = m_game != nullptr && source.mid(offset, m_text.length) ==
                                                 QStringView(m_game->source).mid(m_text.offset, m_text.length);
    return isSame ? std::optional(m_text.length) : std::nullopt;
}

void EarlierRules::addTokens(std::vector<Token>& tokens, int offset) const {
    tokens.reserve(m_compilation->tokens.size() + 1000);
    for (Token token : m_compilation->tokens) {
        if (token.span.offset < m_text.offset || token.span.offset >= m_text.end())
            continue;
        token.span.offset += offset - m_text.offset;
        tokens.push_back(token);
    }
}

SectionPlace EarlierRules::placeAt(int headingLine, int offset) const {
    const SectionPlace& old = m_game->place(Section::Rules);
    return {headingLine, old.headingEnd + offset - m_text.offset, old.contentEnd + offset - m_text.offset};
}

bool EarlierRules::passTo(Script& game, DiagnosticLog& log) const {
    const std::vector<Symbol>& symbols = m_game->symbols;
    const auto isKeyword = [](const Symbol& symbol) {
        return vocabulary::keywords().contains(symbol.spelling.toLower());
    };
    const auto keysOf = [](const Script& each) { return QSet(each.eventSounds.keyBegin(), each.eventSounds.keyEnd()); };
    if (log.linesWithErrors() > 0 || game.rulesText.length != m_text.length || game.layers != m_game->layers ||
        game.symbols.size() < symbols.size() ||
        !std::equal(symbols.begin(), symbols.end(), game.symbols.begin(), meanTheSame) ||
        std::any_of(game.symbols.begin() + sizeOf(symbols), game.symbols.end(), isKeyword) ||
        keysOf(game) != keysOf(*m_game))
        return false;
    const int shift = game.place(Section::Rules).headingLine - m_game->place(Section::Rules).headingLine;
    game.sourceRules = m_game->sourceRules;
    for (SourceRule& rule : game.sourceRules) {
        rule.line += shift;
        rule.groupLine += shift;
    }
    game.ruleSet = m_game->ruleSet;
    game.rulesAreSound = true;
    game.steering = m_game->steering;
    game.rulesHash = m_game->rulesHash;
    for (const Diagnostic& warning : m_warnings)
        log.add({warning.severity, warning.line + shift, warning.message});
    return true;
}

} // namespace pw
