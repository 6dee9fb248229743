#include "goldrunner/rules/setup.h"

#include "base/basics.h"

namespace pw::goldrunner {
namespace {

Pace paceFor(Rules rules, int enemies) {
    const auto openFor = [](int fifthsOfASecond) { return 200 * fifthsOfASecond; };
    if (!rules.isTraditional)
        return {45, 50, 55, 100, 1000, openFor(46)};
    // Everything slows down as enemies are added, up to five.
    const std::array<Pace, 6> paces{{{40, 58, 78, 88, 340, openFor(29)},
                                     {50, 68, 78, 88, 340, openFor(38)},
                                     {57, 67, 114, 128, 540, openFor(43)},
                                     {60, 70, 134, 136, 660, openFor(46)},
                                     {63, 76, 165, 150, 800, openFor(52)},
                                     {70, 80, 189, 165, 920, openFor(57)}}};
    return paces[std::min(enemies, sizeOf(paces) - 1)];
}

Tile tileOf(char character) {
    switch (character) {
    case 'M':
    case 'a': return Tile::Brick;
    case 'X': return Tile::Concrete;
    case 'F': return Tile::FalseBrick;
    case 'H': return Tile::Ladder;
    case 'T': return Tile::Bar;
    default: return QByteArrayView(" NbERZ").contains(character) ? Tile::Free : Tile::Spare;
    }
}

} // namespace

Setup::Setup(const Layout& layout, Rules chosen) : rules(chosen) {
    int index = 0;
    forEachCell([&](Cell cell) {
        const char character = index < layout.size() ? layout[index] : ' ';
        ++index;
        bare[cell] = character == 'R' && hero != 0 ? Tile::Spare : tileOf(character);
        revealed[cell] = character == 'Z' ? Tile::Ladder : bare[cell];
        if (character == 'Z')
            hiddenLadders.add(cell);
        else if (character == 'N' || character == 'b')
            gold.add(cell);
        else if (character == 'E' && sizeOf(enemies) < mostEnemies)
            enemies.push_back(cell);
        else if (character == 'R' && hero == 0)
            hero = cell;
    });
    pace = paceFor(rules, sizeOf(enemies));
}

} // namespace pw::goldrunner
