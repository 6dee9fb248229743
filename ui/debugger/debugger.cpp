#include "debugger/debugger.h"

#include "base/basics.h"
#include "game/offers/debugging.h"

namespace pw {

Debugger::Debugger(Scheduler& scheduler, Playthrough& play, std::function<QSet<int>()> breakpoints)
    : m_play(play), m_breakpoints(std::move(breakpoints)),
      m_recording(scheduler, tr("Taking the move apart"), Priority::Urgent),
      m_answering(scheduler, tr("Asking why a rule did not fire"), Priority::Urgent) {
    connect(&play, &Playthrough::changed, this, &Debugger::follow);
    connect(&play, &Playthrough::stopped, this, &Debugger::follow);
    connect(&play, &Playthrough::turnPlayed, this, &Debugger::checkBreakpoints);
}

void Debugger::setWatching(bool isOn) {
    m_isWatching = isOn;
    if (!isOn)
        goTo(-1);
    follow();
}

void Debugger::follow() {
    if (m_play.phase() == Playthrough::Phase::Loading)
        return;
    const GamePtr game =
        m_play.session() != nullptr && m_play.game()->offers().debugging != nullptr ? m_play.game() : nullptr;
    const bool isAnotherMove = !game || m_play.inputs() != m_moves;
    if (game != m_game || isAnotherMove || m_play.start() != m_start || m_play.log().seed != m_seed) {
        m_recording.abandon();
        m_answering.abandon();
        m_record.reset();
        m_verdict.reset();
        m_game = game;
        m_start = m_play.start();
        m_moves = m_play.inputs();
        m_seed = m_play.log().seed;
        if (isAnotherMove) {
            m_question.reset();
            m_step = -1;
            m_hasStopped = false;
        }
        emit recordChanged();
        emit stepChanged();
    }
    // A clock would outrun the records, so they wait for a pause.
    const bool isWanted =
        m_aim != Aim::None || (m_isWatching && (!game || !game->prelude.isRealtime() || m_play.isPaused()));
    if (!game || !isWanted || m_record || m_recording.isRunning())
        return;
    m_recording.start([this, game, start = m_start, moves = m_moves, seed = m_seed](BackgroundJob::Run& run) {
        PlayOptions options = optionsForLivePlay(seed);
        options.stop = run.stop();
        run.post(
            [this, record = game->offers().debugging->recordLastMove(start, moves, options)] { takeRecord(record); });
    });
}

void Debugger::takeRecord(const std::shared_ptr<const MoveRecord>& record) {
    m_record = record;
    emit recordChanged();
    const Aim aim = std::exchange(m_aim, Aim::None);
    if (aim == Aim::Breakpoint)
        goToNextBreakpoint();
    else
        show(aim == Aim::FirstStep ? 0 : m_step);
    answer();
}

void Debugger::checkBreakpoints() {
    const QSet<int> lines = m_game && !m_hasStopped ? m_breakpoints() : QSet<int>();
    const auto stops = [&](int rule) { return lines.contains(m_game->rules[rule].line); };
    if (lines.empty() || std::none_of(m_play.firedRules().begin(), m_play.firedRules().end(), stops))
        return;
    m_hasStopped = true;
    m_aim = Aim::Breakpoint;
    m_play.setPaused(m_game->prelude.isRealtime());
    emit stoppedAtBreakpoint();
    if (m_record)
        takeRecord(m_record);
}

void Debugger::begin() {
    m_aim = Aim::FirstStep;
    m_play.setPaused(m_play.game()->prelude.isRealtime());
    if (m_record)
        takeRecord(m_record);
}

void Debugger::show(int step) {
    m_step = std::min(step, stepCount() - 1);
    emit stepChanged();
}

void Debugger::goTo(int step) {
    m_answering.abandon();
    m_question.reset();
    m_verdict.reset();
    show(step < stepCount() ? step : -1);
}

void Debugger::goToNextBreakpoint() {
    const QSet<int> lines = m_breakpoints();
    int step = m_step + 1;
    while (step < stepCount() &&
           (m_record->steps()[step].rule < 0 || !lines.contains(m_game->rules[m_record->steps()[step].rule].line)))
        ++step;
    goTo(step);
}

void Debugger::askWhyNot(int rule, QPoint cell) {
    m_question = Question{rule, cell, m_record && m_step >= 0 ? m_record->steps()[m_step].turn : 0};
    answer();
}

void Debugger::answer() {
    if (!m_question || stepCount() == 0 || m_question->rule >= sizeOf(m_game->rules) ||
        !m_start.isInside(m_question->cell))
        return;
    m_answering.start([this, game = m_game, record = m_record, question = *m_question](BackgroundJob::Run& run) {
        run.post([this, verdict = record->whyNot(question.rule, question.cell, question.turn)] {
            m_verdict = verdict;
            show(verdict.step);
        });
    });
}

QString Debugger::describe(int step) const {
    const MoveStep& each = m_record->steps()[step];
    switch (each.kind) {
    case MoveStep::Kind::Input:
        if (each.turn > 0)
            return tr("Turn %1, by again").arg(each.turn + 1);
        return m_moves.empty() ? tr("The level starts") : tr("Input: %1").arg(nameOf(m_moves.back()));
    case MoveStep::Kind::Rule:
        return QString::number(m_game->rules[each.rule].line) + ":  " + m_game->rules[each.rule].text.simplified();
    case MoveStep::Kind::Movement: return tr("All that can move does");
    case MoveStep::Kind::Blocked: return tr("A rigid movement is blocked, so the turn starts over without its group");
    case MoveStep::Kind::Outcome: break;
    }
    return each.outcomes.empty() ? tr("The turn ends") : tr("The turn ends with %1").arg(each.outcomes.join(", "));
}

std::shared_ptr<const StepPicture> Debugger::picture() const {
    if (!m_record || m_step < 0)
        return nullptr;
    auto shown = std::make_shared<StepPicture>(StepPicture{m_game, m_record->after(m_step), {}, {}, {}});
    if (m_verdict && !m_verdict->conditions.empty()) {
        shown->conditions = m_verdict->conditions;
        shown->caption = tr("As the rule on line %1 found it").arg(m_game->rules[m_question->rule].line);
    } else {
        shown->matched = m_record->steps()[m_step].matched;
        shown->caption = tr("After step %1 of %2. A move goes on with play.").arg(m_step + 1).arg(stepCount());
    }
    return shown;
}

} // namespace pw
