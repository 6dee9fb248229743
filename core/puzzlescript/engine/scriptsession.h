#pragma once

#include "game/session.h"
#include "puzzlescript/script/script.h"

namespace pw {

class StepLog;

/// A level of a PuzzleScript game being played, with undo, restart, sounds and messages.
class ScriptSession final : public Session {
public:
    /// Runs the rules once if the game asks for that at the start.
    ScriptSession(const Script& game, const Board& board, const PlayOptions& options = {}, StepLog* steps = nullptr);
    ~ScriptSession() override;

    bool press(Move move) override;
    bool wantsAgain() const override;
    /// A chain of `again` turns that reaches the limit is ended, and reported as trouble.
    void playAgain() override;
    void play(Move move) override;

    bool hasWon() const override;
    bool isFaithful() const override;
    std::optional<Departure> departure() const override;
    const Prelude* settings() const override;
    Scene scene() const override;
    QJsonObject report() const override;
    Board board() const override;
    /// The first cell with a player, in column order.
    std::optional<QPoint> playerCell() const override;
    PlayEvents takeEvents() override;
    void markBoard() override;
    ObjectSet changesSinceMark(CellMask& cells) const override;
    std::function<Solution(const SearchLimits&)> searchOnwards() const override;

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace pw
