#include "vgdl/vgdlgame.h"

#include "base/basics.h"
#include "vgdl/description/outline.h"
#include "vgdl/description/parser.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

/// Of each line's words and of its depth, which decides what it inherits. A new glyph changes no behaviour.
std::size_t hashOfOutline(const Entry& entry, int depth, std::size_t hash) {
    if (depth == 1 && entry.words.front().text == u"LevelMapping")
        return hash;
    hash = qHashMulti(hash, depth, entry.text());
    for (const Entry& child : entry.children)
        hash = hashOfOutline(child, depth + 1, hash);
    return hash;
}

} // namespace

std::int64_t seedOf(const QString& text) {
    bool isNumber = false;
    const std::int64_t seed = text.toLongLong(&isNumber);
    if (!isNumber)
        throw Refusal("The seed of a VGDL game is a whole number, not " + quoted(text) + '.');
    return seed;
}

ObjectSet VgdlGame::cellOfGlyph(QChar glyph) const {
    const auto found =
        std::find_if(glyphs.begin(), glyphs.end(), [&](const Glyph& each) { return each.character == glyph; });
    return found == glyphs.end() ? ObjectSet() : found->objects;
}

ObjectSet VgdlGame::cellOfSprites(const ObjectSet& objectsThere) const {
    ObjectSet sprites = objectsThere - ObjectSet{nothing};
    if (sprites.has(background))
        return sprites;
    const ObjectSet grounded = sprites | ObjectSet{background};
    const auto mapsItGrounded = [&](const Mapping& mapping) { return objectsOf(mapping.types) == grounded; };
    const bool standsApart =
        sprites.empty() || std::any_of(ruleSet->mappings.begin(), ruleSet->mappings.end(), mapsItGrounded);
    return standsApart ? sprites | ObjectSet{nothing} : grounded;
}

ObjectSet VgdlGame::objectsOf(const Types& types) const {
    ObjectSet found;
    for (const TypeId type : types) {
        if (objectOfType[type] >= 0)
            found.add(objectOfType[type]);
    }
    return found;
}

Stage VgdlGame::stageOf(const Board& board, const RuleSet& otherRules) const {
    // A mapping gives the order of a cell's sprites, and may name one twice.
    std::map<ObjectSet, Types> typesOfCell;
    Layout layout(board.size());
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        const auto [entry, isNew] = typesOfCell.try_emplace(board[cell]);
        layout[cell] = &entry->second;
        if (!isNew)
            continue;
        const ObjectSet withFloor = cellOfSprites(board[cell]);
        const auto isItsMapping = [&](const Mapping& mapping) { return cellOfGlyph(mapping.glyph) == withFloor; };
        if (const auto mapping = std::find_if(ruleSet->mappings.begin(), ruleSet->mappings.end(), isItsMapping);
            mapping != ruleSet->mappings.end()) {
            entry->second = mapping->types;
            continue;
        }
        for (const ObjectId object : withFloor - ObjectSet{nothing})
            entry->second.push_back(typeOfObject[object]);
    }
    return {otherRules, layout};
}

std::size_t VgdlGame::behaviourHash() const {
    Remarks unused;
    const std::optional<Entry> root = outlineOf(source, description, 1, unused);
    std::size_t hash = root ? hashOfOutline(*root, 0, 0) : 0;
    for (const GameObject& object : objects)
        hash = qHashMulti(hash, object.name);
    return hash;
}

Offers VgdlGame::offers() const {
    return {.agents = this,
            .completions = this,
            .folderExport = this,
            .inventing = this,
            .levelFiles = this,
            .objectFacts = this};
}

bool VgdlGame::hasWinningEnding() const {
    return std::any_of(ruleSet->endings.begin(), ruleSet->endings.end(), std::mem_fn(&Ending::mayWin));
}

QStringList VgdlGame::completions(int line, const QString& before) const {
    const int offset = offsetOfLine(source, line);
    const auto isIn = [&](const SectionText& section) {
        return section.body && offset > section.body->offset && offset <= nextLineStart(source, section.body->end());
    };
    if (offset > description.end())
        return {};
    QStringList sprites;
    for (const SpriteType& type : ruleSet->types)
        sprites << type.name;
    const QString word = before.section(' ', -1);
    const QStringList words = before.chopped(word.size()).simplified().split(' ', Qt::SkipEmptyParts);
    if (word.contains('='))
        return sprites + namesIn(effectKinds()) + QStringList{"True", "False", "UP", "DOWN", "LEFT", "RIGHT"};
    if (isIn(ruleSet->mappingText))
        return words.empty() ? sectionNames() : sprites;
    if (isIn(ruleSet->endingText))
        return words.empty() ? namesIn(endingKinds()) + sectionNames() : endingSettingNames();
    if (isIn(ruleSet->interactionText))
        return !words.contains(">")   ? sprites + QStringList{"EOS", "TIME"}
               : words.back() == u">" ? namesIn(effectKinds())
                                      : effectSettingNames();
    return words.empty() ? sectionNames() : namesIn(spriteClasses()) + spriteSettingNames();
}

} // namespace pw::vgdl
