#pragma once

#include "base/grid.h"

#include <QString>

#include <cstdint>
#include <vector>

namespace pw {

/// The commands of a rule, as bits. `sfx0` to `sfx10` follow `FirstSound`.
using Commands = std::uint32_t;
namespace command {
constexpr Commands Again = 1U << 0U;
constexpr Commands Cancel = 1U << 1U;
constexpr Commands Checkpoint = 1U << 2U;
constexpr Commands Restart = 1U << 3U;
constexpr Commands Win = 1U << 4U;
constexpr Commands Message = 1U << 5U;
constexpr Commands FirstSound = 1U << 6U;
constexpr int soundCount = 11;
// Those of Next:
constexpr Commands Undo = 1U << 17U;
constexpr Commands Goto = 1U << 18U;
constexpr Commands Link = 1U << 19U;
constexpr Commands Quit = 1U << 20U;
constexpr Commands NoSave = 1U << 21U;
constexpr Commands Gosub = 1U << 22U;
constexpr Commands Log = 1U << 23U;
constexpr Commands Effect = 1U << 24U; ///< See SourceRule::effects.
/// Those that end a turn as it stands, with no check for a win.
constexpr Commands Leaving = Undo | Goto | Link | Quit;
/// Those that can change how play goes on in any game. Script::steering has them for one game.
constexpr Commands Steering = Again | Cancel | Checkpoint | Restart | Win | Leaving | Gosub;
} // namespace command

/// The word before a name in a rule. The first five after `None` are in the order of the movement planes.
enum class Modifier : std::uint8_t {
    None,
    Up,
    Down,
    Left,
    Right,
    Action,
    Stationary,
    No,
    Random,
    RandomDir,
    Ellipsis,
    LeftClick,
    RightClick,
    // Relative to the rule's direction:
    Forward,
    Back,
    LeftHand,
    RightHand,
    Parallel,
    Perpendicular,
    // Several movements each. Those made from the two above stay apart, because only like words infer each other.
    Moving,
    Orthogonal,
    Horizontal,
    Vertical,
    HorizontalParallel,
    HorizontalPerpendicular,
    VerticalParallel,
    VerticalPerpendicular,
};

/// One name in a rule, with its modifier and its place.
struct Term {
    bool onRight = false;
    Modifier modifier = Modifier::None;
    std::int16_t cell = 0; ///< Counted through all the brackets of its side.
    int symbol = -1;       ///< Index into Script::symbols; -1 for an ellipsis.

    bool operator==(const Term& other) const = default;
};

/// A rule in one direction.
struct RuleCase {
    Direction direction = Direction::Down;
    std::vector<Term> terms;
};

/// A command that changes the status line or a setting, or plays a sound beyond those that have a bit.
struct Effect {
    QString command;
    QString value;
};

/// A rule as the designer wrote it.
struct SourceRule {
    int line = 0;
    int groupLine = 0; ///< The line of the rule that opens its `+` group.
    QString text;
    std::vector<Direction> directions;
    std::vector<int> rowLengths; ///< Cells in each pair of brackets.
    std::vector<Term> terms;     ///< The left side and then the right, in cell order.
    bool hasReplacement = false;
    bool late = false;
    bool rigid = false;
    bool random = false;
    Commands commands = 0;
    QString message;

    // Of Next:
    /// What its tags expand to. Without tags there are none, and `terms` hold in each of `directions`.
    std::vector<RuleCase> variants;
    bool once = false;
    bool global = false;
    int target = -1; ///< The screen of a `goto`, or the line of a `gosub`'s subroutine.
    std::vector<Effect> effects;
};

/// One bit of every cell: each object is a plane, and after them each layer has five for its movement.
using PlaneId = std::uint16_t;
constexpr int movementsPerLayer = 5;
constexpr int actionMovement = 4;
/// A click is a movement that has no plane of its own, but is the action together with up, or for the right button
/// down.
constexpr int clickCompanion(bool isRightButton) {
    return isRightButton ? 1 : 0;
}
/// Its bit among the movements of a sound.
constexpr unsigned clickSoundBit(bool isRightButton) {
    return 1U << (isRightButton ? 6U : 5U);
}

/// A condition on one cell. A run of `OneOf` that ends in `LastOf` holds if any of its planes is set.
struct Test {
    enum class Kind : std::uint8_t { Present, Absent, OneOf, LastOf };
    PlaneId plane = 0;
    std::int16_t cell = 0;
    Kind kind = Kind::Present;
};

/// A change to one cell. Within a cell, they come in the order of `Kind`, and a later one overrides an earlier one.
struct Write {
    enum class Kind : std::uint8_t {
        Clear,
        RandomObject, ///< One of the cell's run of these is drawn.
        Set,
        RandomDirection, ///< `plane` is the first movement plane of the layer, here and for `MarkRigid`.
        MarkRigid,
    };
    PlaneId plane = 0;
    std::int16_t cell = 0;
    Kind kind = Kind::Clear;
};

/// A run of adjacent cells: a pair of brackets, or the piece of it between ellipses.
struct Part {
    int length = 0;
    bool followsEllipsis = false;
    std::vector<Test> tests;
    std::vector<Write> writes;
};

/// A rule after expansion: one direction, and only conditions and changes on planes.
struct Rule {
    int source = 0; ///< Index into Script::sourceRules.
    Direction direction = Direction::Down;
    Commands commands = 0;
    std::vector<Part> parts;
    int caseIndex = 0; ///< Among the cases that `expandRule` gives.
};

struct RuleGroup {
    int firstRule = 0;
    int endRule = 0;
    bool random = false;
    int rigidNumber = 0;  ///< Counted from 1 among the groups with a rigid rule, or 0.
    int loopsBackTo = -1; ///< For the last group of a `startloop`, the index of its first.
    int blockEnd = 0;     ///< The first group after its subroutine, or after the rules that are in none.
};

struct RuleSet {
    std::vector<Rule> rules;
    std::vector<RuleGroup> groups; ///< Those before movement, then the late ones.
    int firstLateGroup = 0;
    /// By source rule: the group that its `gosub` goes to, or -1. Empty in a game without subroutines.
    std::vector<int> calledGroups;
    /// False only if the mouse or a faulty rule can put two objects, or two movements, on one layer of a cell.
    bool layersAreExclusive = true;
    /// `randomdir` is the one movement that a late rule can give.
    bool lateRulesMove = false;
    /// The first source rule on which Next's compiler deletes other rules by mistake, or -1. They still run here.
    int ruleThatDropsOthers = -1;
};

} // namespace pw
