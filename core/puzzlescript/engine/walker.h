#pragma once

#include "game/moves.h"
#include "puzzlescript/engine/walksurvey.h"
#include "puzzlescript/program/workmeter.h"

namespace pw {

/// Floods the cells that a lone player can walk to, nearest first: breadth-first search on bitboards.
template <int FixedWords>
class Walker {
public:
    void attach(const Planes<FixedWords>& planes, WorkMeter& meter) {
        m_meter = &meter;
        m_program = &planes.program();
        m_survey.attach(planes);
        planes.resize(m_frontier);
        planes.resize(m_next);
        planes.resize(m_walked);
        m_plans.resize(m_program->players.size());
        for (WalkPlan& plan : m_plans)
            plan.playerSlot = -1;
        m_inputCount = m_program->game->prelude.noAction ? actionMovement : movementsPerLayer;
        m_isRecording = false;
    }

    /// `planes` must hold the state without its player. Returns the work that it took.
    int survey(const Planes<FixedWords>& planes, const LonePlayer& player) {
        WalkPlan& plan = m_plans[player.index];
        if (plan.playerSlot < 0)
            plan.build(*m_program, m_program->players[player.index]);
        m_survey.run(planes, plan);
        return sizeOf(plan.entries);
    }

    /// Calls `play(cell, move, distance)` for each move that may do more than walk. That returns the cell which the
    /// move has only walked to, or -1.
    template <class PlayMove>
    void flood(int start, const PlayMove& play) {
        std::fill(m_frontier.begin(), m_frontier.end(), 0);
        addCell(m_frontier.data(), start);
        m_walked = m_frontier;
        for (int distance = 0; !isEmpty(m_frontier); ++distance) {
            std::fill(m_next.begin(), m_next.end(), 0);
            if constexpr (FixedWords == 0)
                m_meter->spendOnFlood(sizeOf(m_next));
            walkOn();
            playEventfulMoves(distance, play);
            for (int word = 0; word < sizeOf(m_walked); ++word)
                m_walked[word] |= m_frontier[word] = m_next[word] & ~m_walked[word];
        }
    }
    ConstPlane walked() const { return m_walked; }

    /// The moves by which the same flood comes to a cell.
    template <class PlayMove>
    Moves wayTo(int start, int end, const PlayMove& play) {
        m_cameFrom.assign(m_program->geometry.cells(), {-1, Move::Up});
        m_isRecording = true;
        flood(start, play);
        m_isRecording = false;
        Moves moves;
        for (int cell = end; m_cameFrom[cell].first >= 0; cell = m_cameFrom[cell].first)
            moves.push_back(m_cameFrom[cell].second);
        std::reverse(moves.begin(), moves.end());
        return moves;
    }

private:
    using Scratch = typename Planes<FixedWords>::Scratch;

    void noteStep(int from, int to, Move move) {
        if (!hasCell(m_walked.data(), to) && m_cameFrom[to].first < 0)
            m_cameFrom[to] = {from, move};
    }

    void walkOn() {
        for (const Direction direction : allDirections) {
            const int step = m_program->geometry.step(direction);
            const Scratch& plain = m_survey.plain[static_cast<int>(direction)];
            const unsigned bits = static_cast<unsigned>(step) % wordBits;
            for (int word = 0; word < sizeOf(m_next); ++word) {
                const Word leaving = m_frontier[word] & plain[word];
                if constexpr (FixedWords == 1) {
                    m_next[0] |= std::rotl(leaving, step);
                } else if (leaving != 0) {
                    if (const Word low = leaving << bits; low != 0)
                        m_next[word + wordOf(step)] |= low;
                    if (const Word high = (leaving >> 1U) >> (63U - bits); high != 0)
                        m_next[word + wordOf(step) + 1] |= high;
                }
                if (m_isRecording) [[unlikely]]
                    forEachBit(leaving, word,
                               [&](int cell) { noteStep(cell, cell + step, static_cast<Move>(direction)); });
            }
        }
    }

    template <class PlayMove>
    void playEventfulMoves(int distance, const PlayMove& play) {
        for (int word = 0; word < sizeOf(m_frontier); ++word) {
            for (int input = 0; input < m_inputCount && m_frontier[word] != 0; ++input) {
                forEachBit(m_frontier[word] & m_survey.eventful[input][word], word, [&](int cell) {
                    if (const int to = play(cell, static_cast<Move>(input), distance); to >= 0) {
                        addCell(m_next.data(), to);
                        if (m_isRecording)
                            noteStep(cell, to, static_cast<Move>(input));
                    }
                });
            }
        }
    }

    const Program* m_program = nullptr;
    WorkMeter* m_meter = nullptr;
    int m_inputCount = 0; ///< Of those that a walk is surveyed for.
    bool m_isRecording = false;
    std::vector<WalkPlan> m_plans;
    WalkSurvey<FixedWords> m_survey;
    Scratch m_frontier{};
    Scratch m_next{};
    Scratch m_walked{};
    std::vector<std::pair<int, Move>> m_cameFrom;
};

} // namespace pw
