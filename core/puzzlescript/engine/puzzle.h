#pragma once

#include "base/interrupt.h"
#include "game/deedwatch.h"
#include "game/moves.h"
#include "game/solveoptions.h"
#include "puzzlescript/program/programbuilder.h"

namespace pw {

/// A level prepared for search, after its starting turn. Threads may share it.
///
/// A state is the changing planes; then, where they matter, the checkpoint's planes, a word of notes for the cost or
/// the watched rules, those for the deeds that are demanded, and the position of chance.
class Puzzle {
public:
    Puzzle();
    Puzzle(const Puzzle&) = delete;
    Puzzle& operator=(const Puzzle&) = delete;
    ~Puzzle();

    /// Keeps its memory from the last level. The game must outlive the use of the puzzle.
    /// Throws TurnAbandoned if the starting turn does not end.
    void prepare(const Script& game, const Board& board, const PuzzleOptions& options, const StopToken& stop);

    const Script& game() const { return *program().game; }
    const Program& program() const { return m_builder.program(); }
    const Reach& reach() const { return m_builder.reach(); }
    const PuzzleOptions& options() const { return m_options; }
    /// The keys, and then every click.
    const Moves& inputs() const { return m_inputs; }
    std::span<const Move> keys() const { return std::span(m_inputs).first(m_keyCount); }
    /// See ClickFinder. It is the one shortcut whose proof allows for the mouse.
    bool sparesClicks() const { return m_sparesClicks; }

    int stateWords() const { return static_cast<int>(m_start.size()); }
    /// The words that tell states apart.
    int keyWords() const { return m_keyWords; }
    const Word* start() const { return m_start.data(); }
    /// Where these parts lie in a state, or -1.
    int checkpointAt() const { return m_checkpointAt; }
    int notesAt() const { return m_notesAt; }
    /// Of a DeedWatch: the places of its pieces, and for DeedDemand::Kind::AllInOrder then the deeds that are done.
    int deedNotesAt() const { return m_deedNotesAt; }
    int chanceAt() const { return m_chanceAt; }
    const std::vector<Word>& firstCheckpoint() const { return m_firstCheckpoint; }

    /// Null without PuzzleOptions::demand.
    const DeedWatch* deedWatch() const { return m_deedWatch.get(); }
    /// A state as that sees it.
    void toWatchedPlanes(const Word* state, PlaneArray& planes) const;

    /// Whether the restart key may lead to a position that no other key does. It is among the inputs then, unless
    /// the level is underway and its checkpoint is not known.
    bool restartKeyMatters() const { return m_restartKeyMatters; }
    bool triesRestartKey() const { return m_restartKeyMatters && !m_options.isUnderway; }

    /// Whether an undo, which keeps the checkpoint, may lead to a position that no other key does.
    bool undoWithCheckpointMatters() const { return m_undoWithCheckpointMatters; }
    /// A `restart` rule has fired before the first move, which leaves boards to undo to.
    bool restartsInOpening() const { return m_restartsInOpening; }

    /// Whether a move's cost or worth depends on more than the state that it ends in.
    bool looksAtEachTurn() const {
        return !m_options.watchedRules.empty() || m_options.cost != Cost::Inputs || m_options.followsUndo ||
               m_options.skipsRunaways;
    }

    /// Whether a leap can be more than a move.
    bool canFoldWalks() const {
        return !program().playerFilter.needsAll && !game().prelude.isRealtime() && m_options.cost != Cost::Runs &&
               !program().leavesMovement && !game().hasOwnFlow && !game().traits.hasMouse() && !m_walkMayBeADeed;
    }

    bool isWonAtStart() const { return m_isWonAtStart; }
    /// Whether another seed could play differently.
    bool dependsOnSeed() const { return m_drewAtStart || program().usesChance; }

private:
    struct Opening;
    void playOpening(const Script& game, QSize size, const StopToken& stop);
    /// Returns the start's notes for the deeds.
    std::vector<Word> watchDeeds();

    PuzzleOptions m_options;
    std::unique_ptr<const DeedWatch> m_deedWatch;
    std::vector<std::vector<int>> m_watchedSlots;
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
    int m_keyCount = 0;
    int m_keyWords = 0;
    int m_checkpointAt = -1;
    int m_notesAt = -1;
    int m_deedNotesAt = -1;
    int m_chanceAt = -1;
    bool m_walkMayBeADeed = false;
    bool m_restartKeyMatters = false;
    bool m_undoWithCheckpointMatters = false;
    bool m_restartsInOpening = false;
    bool m_sparesClicks = true;
    bool m_isWonAtStart = false;
    bool m_drewAtStart = false;
};

} // namespace pw
