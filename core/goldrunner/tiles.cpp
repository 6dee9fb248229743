#include "goldrunner/tiles.h"

#include "base/basics.h"
#include "goldrunner/art.h"

namespace pw::goldrunner {

ObjectSet cellOfGlyph(QChar glyph) {
    if (glyph == 'a')
        glyph = 'M';
    else if (glyph == 'b')
        glyph = 'N';
    const qsizetype object = glyphs.indexOf(glyph);
    return object < 0 ? ObjectSet() : ObjectSet{Space, static_cast<ObjectId>(object)};
}

QChar glyphOfCell(const ObjectSet& cell) {
    QChar glyph = '?';
    for (const ObjectId object : cell)
        glyph = glyphs[object];
    return glyph;
}

Board boardOf(QStringView layout) {
    Board board(columns, rows);
    for (int cell = 0; cell < std::min(layoutSize, sizeOf(layout)); ++cell)
        board[cell] = cellOfGlyph(layout[cell]);
    return board;
}

Layout layoutOf(const Board& board) {
    if (board.size() != QSize(columns, rows))
        throw Refusal(QString("Every level of this game is %1×%2.").arg(columns).arg(rows));
    Layout layout(layoutSize, ' ');
    std::transform(board.begin(), board.end(), layout.begin(),
                   [](const ObjectSet& cell) { return glyphOfCell(cell).toLatin1(); });
    return layout;
}

void describeTiles(Game& game) {
    constexpr std::array names{"Space",        "Brick", "Concrete", "FalseBrick", "Ladder",
                               "HiddenLadder", "Bar",   "Gold",     "Enemy",      "Hero"};
    const Art& pictures = art();
    game.layers.resize(2);
    for (ObjectId object = 0; object < ObjectCount; ++object) {
        const QString name = names[object];
        const int layer = object == Space ? 0 : 1;
        game.objects.push_back({name.toLower(), name, layer, pictures.tiles[object]});
        game.layers[layer].add(object);
        game.symbols.push_back({name, Symbol::Kind::Object, 0, {object}, layer});
        game.symbolNamed.insert(name.toLower(), object);
        game.glyphs.push_back({glyphs[object], {object}});
    }
    game.poses = pictures.poses;
    game.player.objects = {Hero};
    game.knownRoles = {{Concrete, Role::Wall},  {Brick, Role::Terrain},        {FalseBrick, Role::Terrain},
                       {Ladder, Role::Terrain}, {HiddenLadder, Role::Terrain}, {Bar, Role::Terrain},
                       {Gold, Role::Piece},     {Enemy, Role::Piece}};
    game.winConditions = {{WinCondition::Quantifier::No, {{Gold}}, std::nullopt}};
    // In the order of Deed.
    for (const char* deed : {"The hero takes gold", "The hero climbs a ladder", "The hero hangs from a bar",
                             "The hero digs", "The hero drops into a hole", "The hero drops through a false brick",
                             "An enemy is trapped", "An enemy is buried", "The hero stands on an enemy",
                             "An enemy takes or drops gold", "The hidden ladders show"})
        game.rules.push_back({0, deed});
    game.prelude.backgroundColor = nightColor;
    game.traits = {.tileSize = tileSize,
                   .levelSize = {columns, rows},
                   .moves = {Move::Up, Move::Down, Move::Left, Move::Right, Move::Tick, Move::DigLeft, Move::DigRight},
                   .frameSeconds = 0.02,
                   .judgesTiming = true,
                   .provesShortest = false,
                   .lineComment = "//",
                   .keys = "Hold arrows to run. Q and E, or the mouse buttons, dig. K pauses, M slows, Z goes back."};
}

} // namespace pw::goldrunner
