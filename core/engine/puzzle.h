#pragma once

#include "base/interrupt.h"
#include "engine/moves.h"
#include "engine/programbuilder.h"

namespace pw {

/// What the length of a solution counts.
enum class Cost : std::uint8_t {
    Inputs,
    Runs,    ///< Straight runs: a move counts only if it differs from the one before.
    Firings, ///< Moves in which a counted rule fires.
};

/// What a search does about moves in which a watched rule fires.
enum class Watch : std::uint8_t {
    Allow,
    Forbid,  ///< They are not played.
    Require, ///< A win counts only after one of them.
};

struct PuzzleOptions {
    QString seed = "0";
    Cost cost = Cost::Inputs;
    std::vector<int> countedRules; ///< For Cost::Firings; empty for all rules.
    Watch watch = Watch::Allow;
    std::vector<int> watchedRules; ///< Indices into Game::sourceRules.
    /// The proved shortcuts: decoration left out, walking folded, and dead ends pruned. Off only to check them.
    bool usesShortcuts = true;
    /// Plays many moves at once where it can. Off only to check that against the interpreter.
    bool usesLanes = true;
    /// Tells apart equal boards that chance will treat differently. Without it they are merged, which is far quicker.
    bool keepsChanceApart = false;
    /// The board is a position in play, so the starting turn is not run on it.
    bool isUnderway = false;
    /// Follows an undo after a `restart` rule in a chain of `again` turns, which leads into the middle of that chain.
    /// Any other undo leads to a position that play has already rested in.
    bool followsUndo = false;
};

/// A level prepared for search, after its starting turn. Threads may share it.
///
/// A state is the changing planes; then, where they matter, the checkpoint's planes, a word of notes for the cost or
/// the watched rules, and the position of chance.
class Puzzle {
public:
    Puzzle();
    Puzzle(const Puzzle&) = delete;
    Puzzle& operator=(const Puzzle&) = delete;
    ~Puzzle();

    /// Keeps its memory from the last level. The game must outlive the use of the puzzle.
    /// Throws TurnAbandoned if the starting turn does not end.
    void prepare(const Game& game, const Board& board, const PuzzleOptions& options, const StopToken& stop);

    const Game& game() const { return *program().game; }
    const Program& program() const { return m_builder.program(); }
    const Reach& reach() const { return m_builder.reach(); }
    const PuzzleOptions& options() const { return m_options; }
    const Moves& inputs() const { return m_inputs; }

    int stateWords() const { return static_cast<int>(m_start.size()); }
    /// The words that tell states apart.
    int keyWords() const { return m_keyWords; }
    const Word* start() const { return m_start.data(); }
    /// Where these parts lie in a state, or -1.
    int checkpointAt() const { return m_checkpointAt; }
    int notesAt() const { return m_notesAt; }
    int chanceAt() const { return m_chanceAt; }
    const std::vector<Word>& firstCheckpoint() const { return m_firstCheckpoint; }

    /// Whether the restart key may lead to a position that no other key does. It is among the inputs then, unless
    /// the level is underway and its checkpoint is not known.
    bool restartKeyMatters() const { return m_restartKeyMatters; }
    bool triesRestartKey() const { return m_restartKeyMatters && !m_options.isUnderway; }

    /// Whether a move's cost or worth depends on more than the state that it ends in.
    bool looksAtEachTurn() const {
        return !m_options.watchedRules.empty() || m_options.cost != Cost::Inputs || m_options.followsUndo;
    }

    /// Whether a leap can be more than a move.
    bool canFoldWalks() const {
        return !program().playerFilter.needsAll && !game().prelude.isRealtime() && m_options.cost != Cost::Runs &&
               !program().leavesMovement;
    }

    bool isWonAtStart() const { return m_isWonAtStart; }
    /// Whether another seed could play differently.
    bool dependsOnSeed() const { return m_drewAtStart || program().usesChance; }

private:
    struct Opening;
    void playOpening(const Game& game, QSize size, const StopToken& stop);

    PuzzleOptions m_options;
    Geometry m_geometry;
    ProgramBuilder m_builder;
    std::unique_ptr<Opening> m_opening;
    PlaneArray m_drawn;
    PlaneArray m_opened;
    PlaneArray m_openedCheckpoint;
    Moves m_inputs;
    std::vector<Word> m_start;
    std::vector<Word> m_firstCheckpoint;
    std::uint64_t m_chancePosition = 0;
    int m_keyWords = 0;
    int m_checkpointAt = -1;
    int m_notesAt = -1;
    int m_chanceAt = -1;
    bool m_restartKeyMatters = false;
    bool m_isWonAtStart = false;
    bool m_drewAtStart = false;
};

} // namespace pw
