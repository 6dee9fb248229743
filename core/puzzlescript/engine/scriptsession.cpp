#include "puzzlescript/engine/scriptsession.h"

#include "base/basics.h"
#include "game/solver.h"
#include "puzzlescript/engine/lanes/lanemachine.h"
#include "puzzlescript/engine/machine.h"
#include "puzzlescript/program/programbuilder.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw {

struct ScriptSession::Parts {
    const Script* game = nullptr;
    PlayOptions options;
    ProgramBuilder builder;
    Machine<0, true> machine;
    Trace trace;
    std::optional<QString> trouble;
    bool isFaithful = true;
    int runawayRule = -1;
    int againTurns = 0;
    std::vector<Word> marked;
    std::optional<Move> release; ///< Of a click, after the turns of its press.

    QString ruleName(int rule) const { return QString("The rule on line %1").arg(game->sourceRules[rule].line); }

    template <class Turn>
    void guarded(const Turn& turn) {
        machine.rules.meter.limit(machine.rules.meter.work + options.workPerTurn / builder.program().words());
        try {
            if (options.stop.isRequested())
                throw TurnAbandoned{};
            turn();
        } catch (const TurnAbandoned& abandoned) {
            machine.recover();
            isFaithful = false;
            if (abandoned.cause == TurnAbandoned::Cause::TooMuchWork)
                trouble = ruleName(abandoned.sourceRule) + " matches in too many ways, so the turn was called off.";
        }
        machine.rules.chance.forgetPast();
        runawayRule = runawayRule < 0 ? trace.runawayRule : runawayRule;
        const int rule = std::exchange(trace.runawayRule, -1);
        if (rule >= 0 && !trouble)
            trouble = ruleName(rule) + " kept firing, and was stopped after 200 repeats as in the official engine.";
        if (machine.hadWinWithMessage && !trouble)
            trouble =
                ruleName(trace.messageRule) + R"( shows a message, so in a browser the "win" of this turn is dropped.)";
        machine.hadWinWithMessage = false;
    }

    /// Takes the board and the win from the lanes instead, if they can play the move. Every other key is played beside
    /// it, as in a search.
    void redoInLanes(const std::vector<Word>& before, Move move) {
        const Program& program = builder.program();
        if (move > Move::Tick || !isFaithful || !LaneMachine::canRun(program))
            return;
        std::vector<Play> plays;
        for (int input = 0; input <= static_cast<int>(Move::Tick); ++input)
            plays.push_back({before.data(), static_cast<Move>(input)});
        std::vector<Word> after(before.size() * plays.size());
        WorkMeter meter;
        LaneMachine lanes;
        lanes.attach(program, sizeOf(before), true, true, meter);
        const LaneMachine::Result result = lanes.play(plays, after.data());
        if (const auto lane = static_cast<int>(move); !result.deferred.has(lane)) {
            machine.hasWon = result.won.has(lane);
            // A search has no use for the turns after a win, so lanes stop there. A replay plays the chain out.
            if (!machine.hasWon || againTurns == 0)
                machine.load(after.data() + lane * before.size());
        }
    }

    const Prelude& settings() const { return trace.settings ? *trace.settings : game->prelude; }

    void undo() {
        std::vector<Trace::Moment>& states = trace.undoStates;
        while (!states.empty() && states.back().state == machine.planes().settled())
            states.pop_back();
        if (!states.empty())
            machine.undo();
    }

    void restart() {
        if (machine.wantsAgain && !settings().noUndo)
            undo();
        trace.undoStates.push_back({machine.planes().settled(), trace.settings});
        machine.restart();
    }

    bool hasDeparted() const { return (machine.leftBy & ~command::Undo) != 0; }

    void playInput(Move input) {
        const Geometry& geometry = builder.program().geometry;
        const bool isOnBoard = QRect(0, 0, geometry.width(), geometry.height()).contains(cellOf(input));
        if (isMouse(input) && (!isOnBoard || !game->mouse.reactsTo(input)))
            return;
        if (input != Move::Tick)
            trace.status.clear();
        machine.playTurn(input);
    }
};

ScriptSession::ScriptSession(const Script& game, const Board& board, const PlayOptions& options, StepLog* steps)
    : m_parts(std::make_unique<Parts>()) {
    Parts& parts = *m_parts;
    parts.game = &game;
    parts.options = options;
    Geometry geometry;
    geometry.resize(board.size());
    PlaneArray planes;
    geometry.toPlanes(board, game.objectCount(), planes);
    parts.trace.steps = steps;
    parts.machine.rules.trace = &parts.trace;
    parts.machine.showsMessages = options.showsMessages;
    parts.machine.rules.meter.stop = options.stop;
    parts.machine.attach(parts.builder.build(game, board.size(), planes, {}), options.seed, true);
    parts.machine.rules.meter.limitMatchesAnew();
    parts.guarded([&] { parts.machine.start(); });
}

ScriptSession::~ScriptSession() = default;

bool ScriptSession::press(Move move) {
    Parts& parts = *m_parts;
    const std::vector<Word> before = parts.machine.planes().settled();
    parts.againTurns = 0;
    parts.machine.rules.meter.limitMatchesAnew();
    parts.machine.leftBy = 0;
    parts.release.reset();
    if (isMouse(move) && gestureOf(move) == Move::Click) {
        const Move release = atCell(Move::Release, cellOf(move), isRightButton(move));
        parts.release = parts.game->mouse.reactsTo(release) ? std::optional(release) : std::nullopt;
        move = atCell(Move::Press, cellOf(move), isRightButton(move));
    }
    parts.guarded([&] {
        if (move == Move::Undo && !parts.settings().noUndo)
            parts.undo();
        else if (move == Move::Restart && !parts.settings().noRestart)
            parts.restart();
        else if (move != Move::Undo && move != Move::Restart)
            parts.playInput(move);
    });
    return before != parts.machine.planes().settled();
}

bool ScriptSession::wantsAgain() const {
    return m_parts->machine.wantsAgain || (m_parts->release && !hasWon() && !m_parts->hasDeparted());
}

void ScriptSession::playAgain() {
    Parts& parts = *m_parts;
    Move input = Move::Tick;
    if (!parts.machine.wantsAgain)
        input = std::exchange(parts.release, {}).value_or(Move::Tick);
    parts.guarded([&] { parts.playInput(input); });
    ++parts.againTurns;
    if (parts.againTurns < mostAgainTurns || !parts.machine.wantsAgain)
        return;
    parts.machine.wantsAgain = false;
    parts.isFaithful = parts.isFaithful && hasWon();
    parts.trouble = parts.ruleName(parts.machine.rules.againRule) +
                    QString(" still asks for \"again\" after %1 turns, so the chain was ended.").arg(mostAgainTurns);
}

void ScriptSession::play(Move move) {
    const bool redoes = enginePath().replaysInLanes && !hasWon();
    const std::vector<Word> before = redoes ? m_parts->machine.planes().settled() : std::vector<Word>();
    press(move);
    finishAgain();
    if (redoes)
        m_parts->redoInLanes(before, move);
}

bool ScriptSession::hasWon() const {
    return m_parts->machine.hasWon;
}

bool ScriptSession::isFaithful() const {
    return m_parts->isFaithful;
}

std::optional<Departure> ScriptSession::departure() const {
    const Parts& parts = *m_parts;
    if (!parts.hasDeparted())
        return std::nullopt;
    if (parts.machine.leftBy == command::Goto)
        return Departure{Departure::Kind::Goto, parts.game->sourceRules[parts.trace.gotoRule].target};
    Departure departure{parts.machine.leftBy == command::Link ? Departure::Kind::Link : Departure::Kind::Quit};
    for (const int cell : parts.trace.playersAtLateRules)
        departure.players.push_back(parts.builder.program().geometry.pointOf(cell));
    return departure;
}

const Prelude* ScriptSession::settings() const {
    return m_parts->trace.settings.get();
}

Scene ScriptSession::scene() const {
    return {board(), {}, m_parts->trace.status};
}

QJsonObject ScriptSession::report() const {
    QJsonObject fields;
    if (m_parts->hasDeparted())
        fields["left"] = vocabulary::wordsOf(m_parts->machine.leftBy).front();
    if (!m_parts->trace.status.isEmpty())
        fields["status"] = m_parts->trace.status;
    return fields;
}

Board ScriptSession::board() const {
    return m_parts->builder.program().toBoard(m_parts->machine.planes().state());
}

std::optional<QPoint> ScriptSession::playerCell() const {
    const Program& program = m_parts->builder.program();
    const int cell = playerCellOf(program, m_parts->machine.planes().state());
    return cell < 0 ? std::nullopt : std::optional(program.geometry.pointOf(cell));
}

PlayEvents ScriptSession::takeEvents() {
    Trace& trace = m_parts->trace;
    return {std::exchange(trace.firedRules, {}), std::exchange(trace.sounds, {}), std::exchange(trace.message, {}),
            std::exchange(m_parts->trouble, {}), std::exchange(m_parts->runawayRule, -1)};
}

void ScriptSession::markBoard() {
    m_parts->marked = m_parts->machine.planes().settled();
}

ObjectSet ScriptSession::changesSinceMark(CellMask& cells) const {
    const Program& program = m_parts->builder.program();
    const std::vector<Word>& now = m_parts->machine.planes().settled();
    ObjectSet changed;
    for (int index = 0; index < sizeOf(m_parts->marked); ++index) {
        forEachBit(now[index] ^ m_parts->marked[index], index % program.words(), [&](int cell) {
            changed.add(program.planeOfSlot[index / program.words()]);
            cells[program.geometry.pointOf(cell)] = 1;
        });
    }
    return changed;
}

std::function<Solution(const SearchLimits&)> ScriptSession::searchOnwards() const {
    return [game = m_parts->game, position = board()](const SearchLimits& limits) {
        Solver solver;
        return game->solveFromPosition(solver, position, limits);
    };
}

std::unique_ptr<Session> Script::start(const Board& board, const PlayOptions& options) const {
    return std::make_unique<ScriptSession>(*this, board, options);
}

} // namespace pw
