#include "vgdl/description/parser.h"

#include "base/basics.h"
#include "vgdl/description/settings.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

constexpr int largestSquare = 1000;

/// False if the game is of a sort that is not played here, which is then the only thing said about it.
bool checkHeader(const Entry& root, const Settings& settings, Remarks& remarks) {
    const Word& gameClass = root.words.front();
    int players = 1;
    settings.read("no_players", players);
    if (gameClass.text == u"GameSpace")
        remarks.log.fatal(gameClass.line, "This is a GameSpace, a family of games. Give its parameters values, and "
                                          "make it a BasicGame.");
    else if (gameClass.text != u"BasicGame")
        remarks.log.fatal(gameClass.line, "A description starts with BasicGame, not " + quoted(gameClass.text) + '.');
    else if (players != 1)
        remarks.log.fatal(
            gameClass.line,
            QString("This game is for %1 players. Only games for one player can be played.").arg(players));
    remarks.mark(gameClass, remarks.log.isFatal() ? Token::Kind::Mistake : Token::Kind::Keyword);
    return !remarks.log.isFatal();
}

void readMapping(const Entry& entry, RuleSet& rules, Remarks& remarks) {
    const Word& glyph = entry.words.front();
    if (entry.arrow() != 1 || entry.words.size() == 1)
        return remarks.reject(glyph, R"(A mapping is a glyph, ">" and sprites, with spaces between them.)");
    if (glyph.text.size() > 1)
        remarks.log.warning(glyph.line, "Only the first character of " + quoted(glyph.text) + " is mapped.");
    remarks.mark(glyph, Token::Kind::Number);
    Mapping mapping{glyph.text.front(), {}};
    for (auto word = entry.words.begin() + 2; word != entry.words.end(); ++word) {
        const TypeId type = rules.find(word->text);
        if (type == noType || rules.types[type].spriteClass == nullptr) {
            remarks.reject(*word, type == noType ? noSuchSprite(word->text, rules)
                                                 : quoted(word->text) + " has no class, so no level can hold it.");
            continue;
        }
        remarks.mark(*word, Token::Kind::Name);
        mapping.types.push_back(type);
    }
    std::erase_if(rules.mappings, [&](const Mapping& earlier) { return earlier.glyph == mapping.glyph; });
    // GVGAI cannot load a level that uses a glyph with a wrong name in it, so none may be written.
    if (mapping.types.size() + 2 == entry.words.size())
        rules.mappings.push_back(std::move(mapping));
}

void addBuiltInMappings(RuleSet& rules) {
    for (const Mapping& builtIn : {Mapping{'w', {wallType}}, Mapping{'A', {avatarType}}}) {
        const auto isItsGlyph = [&](const Mapping& mapping) { return mapping.glyph == builtIn.glyph; };
        if (rules.types[builtIn.types.front()].spriteClass != nullptr &&
            std::none_of(rules.mappings.begin(), rules.mappings.end(), isItsGlyph))
            rules.mappings.push_back(builtIn);
    }
}

/// The lines of all sections of a name.
std::vector<Entry> linesUnder(const Entry& root, const QString& name, SectionText& text) {
    std::vector<Entry> lines;
    for (const Entry& section : root.children) {
        if (section.words.front().text != name)
            continue;
        lines.insert(lines.end(), section.children.begin(), section.children.end());
        text = {TextSpan{section.lineEnd, section.end() - section.lineEnd},
                section.children.empty() ? section.indent + "    " : section.children.front().indent};
    }
    return lines;
}

/// GVGAI knows a section by its whole line, and reads the sections in their order.
void warnOfHeadings(const Entry& root, DiagnosticLog& log) {
    const auto isSpriteSet = [](const Entry& section) { return section.words.front().text == u"SpriteSet"; };
    for (auto section = root.children.begin(); section != root.children.end(); ++section) {
        const QString& name = section->words.front().text;
        if (sectionNames().contains(name) && section->words.size() > 1)
            log.warning(section->line(),
                        "GVGAI cannot load a game with words after " + name + R"(. Put "#" before them.)");
        const bool needsSprites = name == u"InteractionSet" || name == u"TerminationSet";
        if (needsSprites && !section->children.empty() && std::any_of(section, root.children.end(), isSpriteSet))
            log.warning(section->line(),
                        "GVGAI knows no sprite yet when it reads this " + name + ". Move it below the SpriteSet.");
    }
}

void readSection(const std::vector<Entry>& lines, void (*read)(const Entry&, RuleSet&, Remarks&), RuleSet& rules,
                 Remarks& remarks) {
    for (auto line = lines.begin(); line != lines.end() && remarks.log.wantsMore(); ++line) {
        read(*line, rules, remarks);
        for (const Entry& child : line->children)
            remarks.log.warning(child.line(),
                                QString("This line is indented under line %1, so GVGAI ignores it.").arg(line->line()));
    }
}

} // namespace

const QStringList& sectionNames() {
    static const QStringList names{"SpriteSet", "LevelMapping", "InteractionSet", "TerminationSet"};
    return names;
}

void refuseContinuousPhysics(const Word& word, Remarks& remarks) {
    remarks.mark(word, Token::Kind::Mistake);
    if (!remarks.log.isFatal())
        remarks.log.fatal(word.line,
                          quoted(word.text) + " belongs to continuous physics. Only games on a grid can be played.");
}

RuleSet parse(const QString& source, TextSpan span, int firstLine, Remarks& remarks) {
    RuleSet rules;
    const std::optional<Entry> root = outlineOf(source, span, firstLine, remarks);
    if (!root) {
        remarks.log.fatal(firstLine, "The description is empty. It starts with BasicGame.");
        return rules;
    }
    Settings settings(rules, remarks);
    settings.take(*root, {"square_size", "obs", "key_handler", "no_players", "no_counters"});
    if (!checkHeader(*root, settings, remarks))
        return rules;
    for (const Entry& section : root->children) {
        const Word& name = section.words.front();
        rules.sectionIndent = section.indent;
        if (sectionNames().contains(name.text))
            remarks.mark(name, Token::Kind::Heading);
        else
            remarks.reject(name, "There is no section " + quoted(name.text) + '.' +
                                     nearestNameHint(name.text, sectionNames()));
    }
    warnOfHeadings(*root, remarks.log);
    SectionText spriteText;
    const std::vector<Entry> sprites = linesUnder(*root, "SpriteSet", spriteText);
    if (!spriteText.body)
        remarks.log.fatal(root->line(), "The description has no SpriteSet.");
    readSprites(sprites, rules, remarks);
    if (remarks.log.isFatal())
        return rules;
    readSection(linesUnder(*root, "LevelMapping", rules.mappingText), readMapping, rules, remarks);
    readSection(linesUnder(*root, "InteractionSet", rules.interactionText), readInteraction, rules, remarks);
    readSection(linesUnder(*root, "TerminationSet", rules.endingText), readEnding, rules, remarks);
    addBuiltInMappings(rules);

    // For each of a type's rules at the edge, all of them are run.
    for (const std::vector<Trigger> written = std::exchange(rules.atEdges, {}); const Trigger& trigger : written)
        std::copy_if(written.begin(), written.end(), std::back_inserter(rules.atEdges),
                     [&](const Trigger& other) { return other.type == trigger.type; });

    settings.read("square_size", rules.squareSize);
    if (settings.find("square_size") != nullptr &&
        (rules.squareSize == 0 || rules.squareSize < -1 || rules.squareSize > largestSquare))
        remarks.log.fatal(root->line(), QString("square_size is from 1 to %1.").arg(largestSquare));
    rules.squareSize = std::max(0, rules.squareSize);
    if (settings.find("obs") != nullptr)
        rules.obstacles = settings.types("obs", Severity::Warning);
    rules.takesPulses = settings.text("key_handler").toLower() == u"pulse";
    return rules;
}

} // namespace pw::vgdl
