#pragma once

#include "base/grid.h"
#include "vgdl/engine/world.h"

namespace pw::vgdl {

/// The sprites that each cell of a level starts with. Null for none.
using Layout = Grid<const Types*>;

/// What stays the same throughout one level. The rules must outlive it.
class Stage {
public:
    /// One name of a pairing, as the types that can occur here.
    struct Side {
        Types types;
        Types actorTypes;           ///< Those that can be more than tiles.
        std::uint64_t slotMask = 0; ///< Those that are tiles.
    };
    struct Meeting {
        const Pairing* pairing = nullptr;
        Side first;
        Side second;
        std::vector<int> sharedCells; ///< With a tile of each side.
    };

    Stage(const RuleSet& ruleSet, const Layout& layout);

    const RuleSet& rules;
    QSize size;
    int block = 0; ///< The pixels of a cell's side.
    QSize screen;
    World start;

    std::vector<int> slotOfType; ///< Each type of tiles has a slot; others have -1.
    Types typeOfSlot;
    std::vector<std::uint64_t> slotsAt; ///< By cell, at the start.
    std::vector<Actor> models;          ///< By type: a new sprite.
    std::vector<bool> canOccur;         ///< By type. Never a mere group, so each has a class.
    Types acting;                       ///< In the order of their turns.
    std::vector<Meeting> meetings;
    std::vector<std::pair<Types, int>> atEdges; ///< With an effect.
    std::vector<Types> counted;                 ///< By ending.
    CellMask obstacles;                         ///< Empty unless the game names any.
    bool readsClock = false;                    ///< The number of the tick matters, other than for losing.

    World startWith(std::int64_t seed) const {
        World world = start;
        world.chance = Chance(seed);
        return world;
    }

    int cellCount() const { return size.width() * size.height(); }
    int bitOf(int slot, int cell) const { return slot * cellCount() + cell; }
    int tileBits() const { return bitOf(static_cast<int>(typeOfSlot.size()), 0); }
    QPoint placeOf(int cell) const { return QPoint(cell % size.width(), cell / size.width()) * block; }
    /// For pixels from 0 up.
    int cellsIn(int pixels) const { return static_cast<int>(static_cast<std::uint64_t>(pixels) * m_reciprocal >> 40U); }
    /// The cell that most of a sprite is in, or the nearest.
    QPoint nearestCell(QPoint place) const {
        return {cellsIn(std::clamp(place.x() + block / 2, 0, screen.width() - 1)),
                cellsIn(std::clamp(place.y() + block / 2, 0, screen.height() - 1))};
    }
    int nearestIndex(QPoint place) const {
        const QPoint cell = nearestCell(place);
        return cell.y() * size.width() + cell.x();
    }
    bool overlap(QPoint one, QPoint other) const {
        return std::abs(one.x() - other.x()) < block && std::abs(one.y() - other.y()) < block;
    }
    bool isOnScreen(QPoint place) const {
        return place.x() >= 0 && place.y() >= 0 && place.x() <= screen.width() - block &&
               place.y() <= screen.height() - block;
    }

    /// The cells that a sprite covers any of, in reading order.
    template <class Visit>
    void forCellsUnder(QPoint place, const Visit& visit) const {
        if (place.x() <= -block || place.y() <= -block || place.x() >= screen.width() || place.y() >= screen.height())
            return;
        const int left = cellsIn(std::max(0, place.x()));
        const int right = cellsIn(std::min(place.x() + block, screen.width()) - 1);
        const int bottom = cellsIn(std::min(place.y() + block, screen.height()) - 1);
        for (int row = cellsIn(std::max(0, place.y())); row <= bottom; ++row) {
            for (int column = left; column <= right; ++column)
                visit(row * size.width() + column);
        }
    }

    /// The cells that still have a tile of this type, in reading order.
    template <class Visit>
    void forTiles(const World& world, TypeId type, const Visit& visit) const {
        if (world.census[type].tiles == 0)
            return;
        const int first = bitOf(slotOfType[type], 0);
        for (int cell = 0; cell < cellCount();) {
            const int bit = first + cell;
            const std::uint64_t rest = world.tiles[bit / 64] >> (bit % 64);
            cell += rest == 0 ? 64 - bit % 64 : std::countr_zero(rest);
            if (rest != 0 && cell < cellCount())
                visit(cell++);
        }
    }

    Actor standInFor(TypeId type, int cell) const {
        Actor actor = models[type];
        actor.place = actor.lastPlace = placeOf(cell);
        actor.id = bitOf(slotOfType[type], cell) - tileBits();
        return actor;
    }

private:
    void chooseTiles(const Layout& layout);
    void populate(const Layout& layout);
    void chooseAvatar();
    void arrangeRules();
    Side sideOf(TypeId type) const;

    std::uint64_t m_reciprocal = 0; ///< Of the block, since a division takes as long as the rest of a test.
    std::vector<bool> m_isMade;
};

/// By type: whether anything in the game can make one.
std::vector<bool> madeTypesOf(const RuleSet& rules);
/// Whether a sprite of this type does nothing by itself.
bool isAtRest(const SpriteType& type);

} // namespace pw::vgdl
