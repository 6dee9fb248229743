#include "intent/detours.h"

#include "base/basics.h"
#include "intent/things.h"

namespace pw {
namespace {

std::optional<QPoint> stepMeantBy(Move move) {
    return move <= Move::Right ? std::optional(stepOf(static_cast<Direction>(move))) : std::nullopt;
}

class DetourCutter {
public:
    DetourCutter(const Game& game, const Board& board, Walkthrough play, std::vector<Idea> ideas, const StopToken& stop)
        : m_game(game), m_board(board), m_stop(stop), m_inPlay(objectsInPlay(game)), m_ideas(std::move(ideas)),
          m_play(std::move(play)) {
        takeRecord(recordOf(game, board, m_play, stop));
        m_things = thingsIn(m_record, m_play.moves, game, m_inPlay);
        m_ending = endingOf(m_record);
        std::erase_if(m_ideas, [&](const Idea& idea) { return !idea.isKeptBy(m_record); });
    }

    Walkthrough run() {
        if (!m_record.isWon)
            return m_play;
        m_play.moves.resize(m_record.length());
        for (int before = 0; before != m_play.length();) {
            before = m_play.length();
            for (int first = 0; first < m_play.length() && !m_stop.isRequested(); ++first) {
                while (first < m_play.length() && (cutLoopFrom(first) || tightenFrom(first))) {
                }
            }
        }
        return m_play;
    }

private:
    /// Which way the player faces is left out, and a replay tells if that mattered.
    std::size_t hashOfChange(QPoint cell, const ObjectSet& objects) const {
        std::size_t hash = 0;
        for (const ObjectId object : objects& m_inPlay)
            hash ^= qHashMulti(1, cell.x(), cell.y(), m_game.player.objects.has(object) ? -1 : object) *
                    0x9E3779B97F4A7C15ULL;
        return hash;
    }

    void takeRecord(PlayRecord record) {
        m_record = std::move(record);
        m_positions.assign(1, 0);
        for (const PlayRecord::Step& step : m_record.steps) {
            std::size_t hash = m_positions.back();
            for (const CellChange& change : step.changes)
                hash ^= hashOfChange(change.cell, change.lost) ^ hashOfChange(change.cell, change.gained);
            m_positions.push_back(hash);
        }
    }

    Board endingOf(const PlayRecord& record) const {
        Board board = record.boardAfter(record.length());
        for (ObjectSet& cell : board)
            cell &= m_things;
        return board;
    }

    /// Takes the shorter moves if they win and leave all things as the longer did.
    bool adopt(Moves moves) {
        const Walkthrough shorter{std::move(moves), m_play.seed};
        if (movesToWin(m_game, m_board, shorter, m_stop) != shorter.length())
            return false;
        PlayRecord record = recordOf(m_game, m_board, shorter, m_stop);
        const auto isKept = [&](const Idea& idea) { return idea.isKeptBy(record); };
        if (!record.isWon || endingOf(record) != m_ending || !std::all_of(m_ideas.begin(), m_ideas.end(), isKept))
            return false;
        m_play = shorter;
        takeRecord(std::move(record));
        return true;
    }

    bool cutLoopFrom(int first) {
        int last = m_play.length() - 1;
        while (m_positions[last] != m_positions[first])
            --last;
        Moves moves = m_play.moves;
        moves.erase(moves.begin() + first, moves.begin() + last);
        return last > first && adopt(std::move(moves));
    }

    bool onlyWalks(int index) const {
        const PlayRecord::Step& step = m_record.steps[index];
        return step.playerBefore && step.playerAfter &&
               *step.playerAfter - *step.playerBefore == stepMeantBy(m_play.moves[index]) &&
               changesTo(m_things, step).empty();
    }

    /// A step aside and the step back, with only steps at right angles between them, as in U R R D.
    bool tightenFrom(int first) {
        if (!onlyWalks(first))
            return false;
        const Moves& moves = m_play.moves;
        const QPoint aside = stepMeantBy(moves[first]).value_or(QPoint());
        for (int last = first + 1; last < m_play.length() && onlyWalks(last) && moves[last] != moves[first]; ++last) {
            if (stepMeantBy(moves[last]) == -aside) {
                Moves taut = moves;
                taut.erase(taut.begin() + last);
                taut.erase(taut.begin() + first);
                return adopt(std::move(taut));
            }
        }
        return false;
    }

    const Game& m_game;
    const Board& m_board;
    StopToken m_stop;
    ObjectSet m_inPlay;
    ObjectSet m_things;
    Board m_ending;
    std::vector<Idea> m_ideas;
    Walkthrough m_play;
    PlayRecord m_record;
    std::vector<std::size_t> m_positions; ///< A hash of the board at the start and after each move.
};

} // namespace

Walkthrough withoutDetours(const Game& game, const Board& board, Walkthrough play, const std::vector<Idea>& ideas,
                           const StopToken& stop) {
    // Where time runs on, no stretch ends as it began.
    return game.traits.runsInFrames() ? play : DetourCutter(game, board, std::move(play), ideas, stop).run();
}

} // namespace pw
