#include "playtest/recorder.h"

#include "base/basics.h"
#include "intent/storedintent.h"
#include "project/boardjson.h"
#include "project/levelfinder.h"

#include <QUuid>

namespace pw {
namespace {

/// A message or a change of level can come between the press of a button and its release, and letters need both.
Moves withWholeGestures(const Moves& moves) {
    Moves whole;
    std::optional<Move> held;
    for (const Move move : moves) {
        if (isMouse(move)) {
            const Move gesture = gestureOf(move);
            const bool begins = gesture == Move::Press || gesture == Move::Click;
            if (!begins && (!held || isRightButton(*held) != isRightButton(move)))
                continue;
            if (begins && held)
                whole.push_back(atCell(Move::Release, cellOf(*held), isRightButton(*held)));
            held = gesture == Move::Press || gesture == Move::Drag ? std::optional(move) : std::nullopt;
        }
        whole.push_back(move);
    }
    return whole;
}

} // namespace

Recorder::Recorder(Playthrough& play, const GamePtr& game, const QString& testerName)
    : m_play(play), m_records(blankPlaytests(*game)) {
    m_records.testers.front().id = QUuid::createUuid().toString(QUuid::Id128);
    m_records.testers.front().name = testerName;
    connect(&play, &Playthrough::changed, this, &Recorder::follow);
    connect(&play, &Playthrough::stopped, this, [this] {
        if (m_isWrittenDown)
            endVisit(LevelVisit::Outcome::Left);
        m_visit.reset();
        m_awaitsNextLevel = false;
    });
}

void Recorder::beginVisit() {
    m_levelGame = m_play.levelGame();
    const QString key = LevelFinder::keyOf(m_play.start(), *m_levelGame);
    m_records.boards[key] = boardToJson(m_play.start(), *m_levelGame);
    m_visit = LevelVisit{m_play.level(), key, m_play.log().seed};
    // A link in Next comes back to the play that it left, which has the same seed.
    m_visit->isResumed = m_pressesBySeed.contains(m_visit->seed);
    m_earlierPresses = m_pressesBySeed.value(m_visit->seed);
    m_log = {};
    m_presses = m_play.inputs();
    m_lastInput = m_lastCounted = Clock::now();
    emit ratedChanged();
}

void Recorder::follow() {
    if (m_play.session() == nullptr || m_awaitsNextLevel)
        return;
    if (!m_visit)
        beginVisit();
    // Both only grow, and a long play in real time is not copied anew for each tick.
    const auto appendNew = [](auto& own, const auto& all) {
        own.insert(own.end(), all.begin() + std::min(sizeOf(own), sizeOf(all)), all.end());
    };
    appendNew(m_log.inputs, m_play.log().inputs);
    appendNew(m_presses, m_play.inputs());
    m_pressesBySeed[m_visit->seed] = sizeOf(m_presses);
    countTime();
    if (m_play.session()->hasWon())
        endVisit(LevelVisit::Outcome::Won);
}

void Recorder::countTime() {
    const Clock::time_point now = Clock::now();
    const Clock::time_point end = std::min(now, m_lastInput + std::chrono::seconds(secondsOfAnAbsence));
    if (m_visit && !m_isWriting && end > m_lastCounted)
        m_visit->seconds += std::chrono::duration<double>(end - m_lastCounted).count();
    m_lastCounted = now;
}

void Recorder::setWriting(bool isWriting) {
    countTime();
    m_isWriting = isWriting;
    m_lastInput = Clock::now();
}

void Recorder::noteInput() {
    if (!m_visit)
        return;
    countTime();
    const bool endsPause = secondsSince(m_lastInput) >= secondsOfAPause;
    m_lastInput = Clock::now();
    if (endsPause)
        m_visit->pauses.push_back(m_levelGame->traits.runsInFrames() ? sizeOf(m_log.inputs)
                                                                     : sizeOf(m_presses) - m_earlierPresses);
    m_hasNews = true;
    if (!m_isWrittenDown)
        writeDown();
}

void Recorder::noteWaiting() {
    countTime();
    if (m_visit && !m_isWrittenDown && m_visit->seconds >= secondsOfALook)
        writeDown();
}

void Recorder::writeDown() {
    if (!m_visit)
        return;
    countTime();
    if (!m_levelGame->traits.runsInFrames())
        m_visit->moves = withWholeGestures({m_presses.begin() + m_earlierPresses, m_presses.end()});
    else if (!m_log.inputs.empty())
        m_visit->frames = storedForm(Intent{{{}, m_visit->seed, m_log.inputs}}, *m_levelGame);
    std::vector<LevelVisit>& visits = m_records.testers.front().visits;
    const bool isNew = !m_isWrittenDown;
    m_isWrittenDown = true;
    if (isNew)
        visits.push_back(*m_visit);
    else
        visits.back() = *m_visit;
    m_hasNews = true;
    if (isNew)
        emit ratedChanged();
}

void Recorder::endVisit(LevelVisit::Outcome outcome) {
    if (!m_visit)
        return;
    m_visit->outcome = outcome;
    writeDown();
    m_visit.reset();
    m_isWrittenDown = false;
    m_awaitsNextLevel = true;
}

const LevelVisit* Recorder::rated() const {
    const std::vector<LevelVisit>& visits = m_records.testers.front().visits;
    if (!visits.empty())
        return &visits.back();
    return m_visit ? &*m_visit : nullptr;
}

void Recorder::rate(int rating, const QString& remark) {
    std::vector<LevelVisit>& visits = m_records.testers.front().visits;
    if (visits.empty())
        writeDown();
    const auto rateVisit = [&](LevelVisit& visit) {
        visit.rating = rating;
        visit.remark = remark;
    };
    if (!visits.empty())
        rateVisit(visits.back());
    if (m_isWrittenDown && m_visit)
        rateVisit(*m_visit);
    m_hasNews = true;
    emit ratedChanged();
}

const Playtests& Recorder::records() {
    if (m_isWrittenDown)
        writeDown();
    ++m_records.testers.front().revision;
    m_hasNews = false;
    return m_records;
}

} // namespace pw
