#pragma once

#include "base/board.h"
#include "game/moves.h"
#include "game/session.h"

#include <QStringList>

namespace pw {

/// One thing that happened in a move.
struct MoveStep {
    enum class Kind : std::uint8_t {
        Input, ///< A turn begins, with the player given its movement.
        Rule,
        Movement,
        Blocked, ///< A rigid movement failed, so the turn begins again without its rules.
        Outcome,
    };
    Kind kind = Kind::Rule;
    int turn = 0; ///< Those after 0 come from `again`.
    int rule = -1;
    int expansion = 0;                ///< Index into MoveRecord::expansionsOf.
    std::vector<QPoint> matched = {}; ///< The cells that the rule matched.
    QStringList outcomes = {};        ///< Words of the language, like "win" or "again".
};

/// The board in the middle of a turn.
struct Snapshot {
    struct Arrow {
        QPoint cell;
        int layer = 0;
        Move move = Move::Up; ///< Up to Action, Click or RightClick.
    };
    Board board;
    std::vector<Arrow> arrows;
};

/// Why a rule did or did not fire at a cell.
struct RuleVerdict {
    struct Condition {
        QPoint cell;
        QString words; ///< Like "right Crate".
        bool holds = false;
    };
    int step = 0; ///< At whose snapshot this can be seen.
    QString explanation;
    std::vector<Condition> conditions; ///< Of the placing that came nearest to a match.
};

/// A move, rule by rule. The game must outlive it. Threads may share it.
class MoveRecord {
public:
    virtual ~MoveRecord() = default;

    virtual const std::vector<MoveStep>& steps() const = 0;
    /// False if the move had more steps than are kept.
    virtual bool isWhole() const = 0;
    virtual Snapshot after(int step) const = 0;
    /// The cases that a rule stands for, in the order in which they are tried.
    virtual QStringList expansionsOf(int rule) const = 0;
    virtual RuleVerdict whyNot(int rule, QPoint cell, int turn) const = 0;
};

/// Stepping through a move rule by rule.
class Debugging {
public:
    virtual ~Debugging() = default;

    /// Plays the moves, and keeps each step of the last. With none, it keeps those of the level's start.
    virtual std::shared_ptr<const MoveRecord> recordLastMove(const Board& board, const Moves& moves,
                                                             const PlayOptions& options) const = 0;
};

} // namespace pw
