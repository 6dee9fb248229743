#pragma once

#include "puzzlescript/engine/clickfinder.h"
#include "puzzlescript/engine/interpreter.h"
#include "puzzlescript/engine/lanes/lanemachine.h"
#include "puzzlescript/engine/walker.h"

namespace pw {

/// Gathers the moves of an expansion, and plays them in lanes where it can and by the interpreter where it cannot.
template <int FixedWords>
class PlaneSimulator final : public Simulator {
public:
    void attach(const Puzzle& puzzle, const StopToken& stop) override {
        m_puzzle = &puzzle;
        m_program = &puzzle.program();
        m_tally = {};
        m_interpreter.attach(puzzle, stop, m_tally);
        m_walker.attach(m_interpreter.planes(), m_interpreter.meter());
        m_canLeap.reset();
        m_lifted.resize(puzzle.stateWords());
        m_relocated.resize(puzzle.stateWords());
        m_waiting = 0;
        m_usesLanes = puzzle.options().usesLanes && enginePath().searchesInLanes && !puzzle.looksAtEachTurn() &&
                      LaneMachine::canRun(*m_program);
        m_playedInLanes = m_deferred = 0;
    }

    bool play(const Word* state, Move move, Successors& result) override {
        m_interpreter.machine().load(state);
        return m_interpreter.keep(state, {1, -1, move}, m_interpreter.playThrough(state, move), result);
    }

    void expand(std::span<const Word* const> states, Stride stride, Successors& result) override {
        const bool leaps = stride != Stride::Move && canLeap();
        const bool hasMouse = m_puzzle->game().traits.hasMouse();
        m_walks.assign(leaps ? states.size() * words() : 0, 0);
        for (int source = 0; source < sizeOf(states); ++source) {
            const Word* state = states[source];
            const LonePlayer player = leaps ? lonePlayerOf(*m_program, state) : LonePlayer();
            if (player.cell >= 0)
                leap(state, source, player, stride, result);
            for (const Move move : m_puzzle->keys()) {
                // Where a restart leads does not depend on where the player stands.
                if (player.cell < 0 || move == Move::Restart)
                    queue({state, move}, 1, source, result);
            }
            if (hasMouse) [[unlikely]]
                queueClicks(state, source, result);
            if (stride == Stride::WholeLeap)
                playQueue(result);
        }
        playQueue(result);
    }

    ConstPlane walks() const override { return m_walks; }

    Moves movesOf(const Word* state, const Transition& transition) override {
        Moves moves;
        if (transition.from >= 0) {
            const LonePlayer player = lonePlayerOf(*m_program, state);
            survey(state, player);
            moves = m_walker.wayTo(player.cell, transition.from, [](int, Move, int) { return -1; });
            // A plain walk that is as short as the transition says saves playing anything.
            const bool isPlain = m_puzzle->options().cost == Cost::Inputs && sizeOf(moves) + 1 == transition.cost &&
                                 hasCell(m_walker.walked().data(), transition.from);
            m_discarded.reset(m_puzzle->stateWords());
            if (!isPlain)
                moves = m_walker.wayTo(player.cell, transition.from, [&](int cell, Move move, int) {
                    return playOnFoot(player.slot, {1, cell, move}, m_discarded);
                });
        }
        moves.push_back(transition.move);
        if (transition.isUndone)
            moves.push_back(Move::Undo);
        return moves;
    }

    std::int64_t work() const override { return m_interpreter.work(); }
    void limitWork(std::int64_t total) override { m_interpreter.meter().limit(total); }
    const std::vector<bool>& firedRules() const override { return m_interpreter.firedRules(); }
    void liftLimits(const StopToken& stop) override {
        m_interpreter.meter().stop = stop;
        limitWork(INT64_MAX);
    }

private:
    /// The interpreter is quicker for fewer moves than this.
    static constexpr int fewestInLanes = 16;

    int words() const { return FixedWords != 0 ? FixedWords : m_program->words(); }

    bool canLeap() {
        if (!m_canLeap)
            m_canLeap = m_puzzle->canFoldWalks() && !hasTooWideLeaps();
        return *m_canLeap;
    }

    /// All that a leap leads to is held at once, which in a large and crowded level would be gigabytes.
    bool hasTooWideLeaps() {
        constexpr int wordsOfALargeLevel = 256;
        constexpr int mostMoves = 500;
        const LonePlayer player = lonePlayerOf(*m_program, m_puzzle->start());
        if (words() < wordsOfALargeLevel || player.cell < 0)
            return false;
        survey(m_puzzle->start(), player);
        int moves = 0;
        m_walker.flood(player.cell, [&](int, Move, int) {
            ++moves;
            return -1;
        });
        return moves > mostMoves;
    }

    void survey(const Word* state, const LonePlayer& player) {
        copyWords(state, sizeOf(m_lifted), m_lifted.data());
        removeCell(m_lifted.data() + player.slot * words(), player.cell);
        m_interpreter.machine().load(m_lifted.data());
        m_interpreter.meter().spend(m_walker.survey(m_interpreter.planes(), player), -1);
    }

    void leap(const Word* state, int source, const LonePlayer& player, Stride stride, Successors& result) {
        survey(state, player);
        m_walker.flood(player.cell, [&](int cell, Move move, int distance) {
            ++m_tally.eventfulMoves;
            if (stride == Stride::WholeLeap)
                return playOnFoot(player.slot,
                                  {distance + 1, cell, move, false, false, static_cast<std::int16_t>(source)}, result);
            queue({state, move, player.slot, player.cell, cell}, distance + 1, source, result);
            return -1;
        });
        m_tally.cellsWalked += countCells(m_walker.walked());
        copyWords(m_walker.walked().data(), words(), m_walks.data() + source * words());
    }

    /// Plays a move on the state that was surveyed. Returns the player's cell if it only walked, and else -1.
    int playOnFoot(int playerSlot, const Transition& transition, Successors& result) {
        Word* player = m_lifted.data() + playerSlot * words();
        addCell(player, transition.from);
        m_interpreter.planes().touch(playerSlot);
        m_interpreter.machine().reload(m_lifted.data());
        const bool changed = m_interpreter.playThrough(m_lifted.data(), transition.move);
        const int to = changed ? m_interpreter.walkedTo(playerSlot, m_lifted.data()) : -1;
        if (to < 0)
            m_interpreter.keep(m_lifted.data(), transition, changed, result);
        removeCell(player, transition.from);
        return to;
    }

    [[gnu::noinline]] void queueClicks(const Word* state, int source, Successors& result) {
        m_interpreter.meter().spend(sizeOf(m_program->steps), -1);
        for (const Move click : m_clicks.worthTrying(*m_puzzle, state))
            queue({state, click}, 1, source, result);
    }

    void queue(const Play& play, int cost, int source, Successors& result) {
        m_plays[m_waiting] = play;
        m_transitions[m_waiting] = {cost,  play.playerSlot >= 0 ? play.playerTo : -1, play.move, false,
                                    false, static_cast<std::int16_t>(source)};
        ++m_waiting;
        if (m_waiting == Lanes::count)
            playQueue(result);
    }

    [[gnu::noinline]] void playQueue(Successors& result) {
        const int count = std::exchange(m_waiting, 0);
        if (count == 0)
            return;
        LaneMachine::Result played;
        played.deferred = ~Lanes::from(count);
        const bool usesLanes = m_usesLanes && count >= fewestInLanes;
        const std::size_t room = result.makeRoom(usesLanes ? count : 0);
        if (usesLanes)
            played = playInLanes(count, result.roomAt(room));
        const Word* loaded = nullptr;
        (played.changed | played.won | played.deferred).forEach([&](int lane) {
            if (played.deferred.has(lane)) [[unlikely]]
                return interpret(m_plays[lane], m_transitions[lane], loaded, result);
            m_transitions[lane].wins = played.won.has(lane);
            result.add(m_transitions[lane], room + lane * m_lifted.size());
        });
    }

    LaneMachine::Result playInLanes(int count, Word* states) {
        constexpr int enoughToJudge = 1000;
        if (m_playedInLanes == 0) {
            m_restarted = m_interpreter.plainRestart();
            m_lanes.attach(*m_program, m_puzzle->stateWords(), m_puzzle->checkpointAt() >= 0, !m_restarted,
                           m_interpreter.meter());
        }
        LaneMachine::Result played = m_lanes.play(std::span(m_plays).first(count), states);
        played.restarted.forEach([&](int lane) {
            Word* state = states + lane * m_lifted.size();
            if (!std::equal(m_restarted->begin(), m_restarted->end(), state))
                played.changed |= Lanes::only(lane);
            std::copy(m_restarted->begin(), m_restarted->end(), state);
        });
        m_tally.restartedInChain = m_tally.restartedInChain || played.restartedInChain;
        m_tally.turns += played.turns;
        m_playedInLanes += count;
        m_deferred += played.deferred.size();
        m_tally.movesInLanes = m_playedInLanes - m_deferred;
        // Where nearly every move draws chance, they are only a detour.
        m_usesLanes = m_playedInLanes < enoughToJudge || 5 * m_deferred < 4 * m_playedInLanes;
        return played;
    }

    [[gnu::noinline]] void interpret(const Play& play, const Transition& transition, const Word*& loaded,
                                     Successors& result) {
        const Word* state = play.state;
        if (play.playerSlot >= 0) {
            copyWords(play.state, sizeOf(m_relocated), m_relocated.data());
            play.relocateIn(m_relocated.data(), words());
            m_interpreter.planes().touch(play.playerSlot);
            state = m_relocated.data();
        }
        const bool wasLoaded = loaded == play.state;
        loaded = play.state;
        if (wasLoaded && play.move != Move::Restart)
            m_interpreter.machine().reload(state);
        else
            m_interpreter.machine().load(state);
        m_interpreter.keep(state, transition, m_interpreter.playThrough(state, play.move), result);
    }

    const Puzzle* m_puzzle = nullptr;
    const Program* m_program = nullptr;
    Interpreter<FixedWords> m_interpreter;
    Walker<FixedWords> m_walker;
    std::optional<bool> m_canLeap;
    ClickFinder m_clicks;
    std::vector<Word> m_lifted; ///< The state that was surveyed, without its player.
    std::vector<Word> m_relocated;
    std::vector<Word> m_walks;
    Successors m_discarded;

    LaneMachine m_lanes;
    std::optional<std::vector<Word>> m_restarted;
    bool m_usesLanes = false;
    std::int64_t m_playedInLanes = 0;
    std::int64_t m_deferred = 0;
    std::array<Play, Lanes::count> m_plays;
    std::array<Transition, Lanes::count> m_transitions;
    int m_waiting = 0;
};

} // namespace pw
