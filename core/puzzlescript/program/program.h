#pragma once

#include "base/range.h"
#include "puzzlescript/program/geometry.h"
#include "puzzlescript/script/script.h"

namespace pw {

/// Passes over a group, and jumps back in the loops of one phase, that the official engine allows.
constexpr int mostRepeats = 200;

/// What all of some planes have in common, or what any of them has. `read(slot)` gives a part of one, as bits.
template <class Read>
auto combined(std::span<const int> slotList, bool needsAll, const Read& read) {
    using Bits = std::remove_cvref_t<decltype(read(0))>;
    Bits bits = needsAll ? ~Bits{} : Bits{};
    for (const int slot : slotList)
        bits = needsAll ? bits & read(slot) : bits | read(slot);
    return bits;
}

/// A game's rules, prepared for one level. Only the planes that can matter there have a slot: first the objects that
/// can change, which make up a state, then movement, then what never changes.
struct Program {
    /// A plane as seen from the first cell of a pattern.
    struct Place {
        std::int32_t offset = 0; ///< In words from the first slot, with the whole words of the distance.
        std::uint8_t bits = 0;   ///< The rest of the distance.
        std::uint16_t slot = 0;
    };
    struct Condition {
        Place place;
        std::int16_t cell = 0;
        std::int8_t flip = 0; ///< -1 if the plane must be absent.
        bool orNext = false;  ///< Either this plane or the next will do.
    };
    struct Change {
        Place place;
        std::int16_t cell = 0;
        std::int8_t fill = 0; ///< -1 to set the plane, 0 to clear it.
        Write::Kind kind = Write::Kind::Clear;
    };
    struct Pattern {
        int starts = 0; ///< Where in `masks` to find the cells at which it fits and all that is constant agrees.
        Range conditions;
        Range changes;
        std::int16_t length = 0;
        bool followsEllipsis = false;
    };
    enum class Method : std::uint8_t {
        AllAtOnce,  ///< No match can affect another, so whole planes are written.
        InOrder,    ///< One pattern, whose matches are applied one by one and checked again.
        AlongLines, ///< Ellipses, where no match can affect another.
        ByTuple,    ///< Ellipses and brackets that affect each other, chance and rigid rules.
    };
    static constexpr unsigned watchedTag = 1;
    static constexpr unsigned countedTag = 2;
    struct Step {
        Range patterns;
        Commands commands = 0;
        int group = 0;
        int source = 0;
        Direction direction = Direction::Down;
        Method method = Method::ByTuple;
        unsigned tags = 0;
        /// It draws chance or marks rigid movement, so its changes are worked out cell by cell.
        bool isIrregular = false;
        /// A match counts even if it changes no plane, so the step cannot be skipped while it matches.
        bool actsOnEveryMatch = false;
        bool staysAwake = false; ///< While it matches.
    };
    struct Group {
        Range steps;
        bool random = false;
        std::uint8_t rigidNumber = 0;
    };
    struct Phase {
        Range steps;
        std::vector<Range> loops;
        Range ruleGroups; ///< In RuleSet::groups.
    };
    /// A collision layer on which something may be given a movement.
    struct Layer {
        int index = 0;
        int movementSlot = 0;
        int fixedSlot = 0; ///< All its objects that never change.
        Range movers;      ///< In `slotLists`.
    };
    struct Filter {
        Range slotList;
        bool needsAll = false;
    };
    struct Goal {
        WinCondition::Quantifier quantifier = WinCondition::Quantifier::Some;
        Filter subject;
        std::optional<Filter> on;
    };
    struct Player {
        int slot = 0;
        int layer = 0; ///< In `layers`.
    };

    const Script* game = nullptr;
    Geometry geometry;
    std::vector<int> slotOfPlane; ///< -1 for a plane without a slot. Twins share that of the first of them.
    std::vector<int> planeOfSlot; ///< -1 for a slot that is no plane of the game.
    int changingSlots = 0;
    PlaneArray initial; ///< By slot.

    std::vector<Condition> conditions;
    std::vector<Change> changes;
    std::vector<Pattern> patterns;
    std::vector<Word> masks;
    std::vector<Step> steps;
    std::vector<int> caseOfStep; ///< Rule::caseIndex; not kept for a search.
    std::vector<Group> groups;
    std::vector<int> groupOfRuleGroup; ///< Or -1 if none of its rules can match. Kept only for Script::hasOwnFlow.
    std::array<Phase, 2> phases;       ///< Before and after movement.
    std::vector<Layer> layers;
    std::vector<int> slotLists;
    std::vector<Goal> goals;
    std::vector<Player> players;
    Filter playerFilter;

    /// For each slot, the steps to try again after it loses a cell, and then those after it gains one, as bits.
    PlaneArray wakes;
    /// The steps that can match while nothing is moving. One more bit is set, past the last step.
    std::vector<Word> needsNoMovement;

    Commands commands = 0; ///< Of all steps.
    int mostPatterns = 1;
    bool usesChance = false;
    bool usesRigid = false;
    /// `late [ A ] -> [ randomdir A ]` leaves a movement for the next turn.
    bool leavesMovement = false;

    int words() const { return geometry.words(); }
    int boardWords() const { return changingSlots * words(); }
    int slotCount() const { return static_cast<int>(planeOfSlot.size()); }
    bool hasOwnSlot(int plane) const { return slotOfPlane[plane] >= 0 && planeOfSlot[slotOfPlane[plane]] == plane; }
    bool isMovementSlot(int slot) const {
        return slot >= changingSlots && slot < changingSlots + static_cast<int>(layers.size()) * movementsPerLayer;
    }
    /// A slot's cells in a state, or its constant cells if it is not part of states.
    ConstPlane cellsOf(int slot, const Word* state) const {
        return slot < changingSlots ? ConstPlane(state + static_cast<std::ptrdiff_t>(slot) * words(), words())
                                    : initial[slot];
    }
    std::span<const int> slotsOf(const Filter& filter) const { return filter.slotList.of(slotLists); }
    Word filtered(const Filter& filter, const Word* state, int word) const;
    /// Writes the changing planes of `objects`, which has a plane for each object of the game.
    void toState(const PlaneArray& objects, Word* state) const;
    void toObjectPlanes(const Word* state, PlaneArray& objects) const;
    Board toBoard(const Word* state) const;
};

struct LonePlayer {
    int index = -1; ///< In Program::players.
    int slot = -1;
    int cell = -1;
};
/// Has -1 throughout unless the state has exactly one player, which can move.
LonePlayer lonePlayerOf(const Program& program, const Word* state);

/// The first cell with a player, or -1.
int playerCellOf(const Program& program, const Word* state);

} // namespace pw
