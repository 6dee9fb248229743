#include "intent/intentservice.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "intent/detours.h"
#include "intent/storedintent.h"

#include <QJsonDocument>

namespace pw {
namespace {

/// Deeds are named after mechanics, which the comments among the rules and the designer's choices name.
std::size_t hashOfNames(const Game& game, const Project& project) {
    constexpr int linesForAComment = 3;
    const std::size_t hash = qHash(QJsonDocument(project.mechanics).toJson());
    if (game.rules.empty() || game.rules.front().line == 0)
        return hash;
    const int first = offsetOfLine(game.source, std::max(1, game.rules.front().line - linesForAComment));
    const int last = offsetOfLine(game.source, game.rules.back().line + 1);
    return qHash(QStringView(game.source).mid(first, last - first), hash);
}

/// An idea may name a property that no rule has.
std::size_t hashOfIdeas(const Game& game, const QJsonArray& ideas) {
    if (ideas.isEmpty())
        return 0;
    const QStringView beforeLevels = QStringView(game.source).left(offsetOfLine(game.source, game.levelsLine));
    return qHashMulti(0, QJsonDocument(ideas).toJson(), beforeLevels);
}

/// The other panels show solutions with seed 0.
Walkthrough withUsualSeed(const Game& game, const Board& board, Walkthrough play, const StopToken& stop) {
    if (const Walkthrough usual{play.moves}; play.seed != usual.seed && movesToWin(game, board, usual, stop))
        play.seed = usual.seed;
    return play;
}

} // namespace

IntentService::IntentService(Document& document, InsightService& insight) : m_document(document), m_insight(insight) {
    constexpr int pauseMilliseconds = 150;
    m_debounce.setSingleShot(true);
    m_debounce.setInterval(pauseMilliseconds);
    connect(&m_debounce, &QTimer::timeout, this, &IntentService::startNextSearch);
    connect(&document, &Document::gameChanged, this, &IntentService::takeGame);
    connect(&document, &Document::levelChanged, this, &IntentService::restart);
    connect(&document, &Document::textChanged, this, &IntentService::changed);
    connect(&document, &Document::compiled, this, &IntentService::changed);
}

bool IntentService::hasIntent(int level) const {
    return level >= 0 && level < sizeOf(m_state->keys) && m_state->keys[level] != 0;
}

IntentFindingsPtr IntentService::of(int level) const {
    return hasIntent(level) && m_document.isInSync() ? m_state->findings.value(m_state->keys[level]) : nullptr;
}

void IntentService::setPaused(bool isPaused) {
    if (isPaused == m_isPaused)
        return;
    m_isPaused = isPaused;
    restart();
}

void IntentService::takeGame() {
    // Those of the last edits are spared, since Undo brings them back.
    constexpr int spared = 100;
    const Project& project = m_document.project();
    std::vector<std::size_t>& keys = m_state->keys;
    keys.assign(project.levels.size(), 0);
    const std::size_t names = project.isBlank() ? 0 : hashOfNames(*m_document.game(), project);
    for (int level = 0; level < sizeOf(keys); ++level) {
        if (const LevelNotes& notes = project.levels[level]; !notes.intent.isEmpty())
            keys[level] = 1U | qHashMulti(names, m_document.behaviourOf(level), m_document.levelKeys()[level],
                                          notes.intent, hashOfIdeas(*m_document.game(), notes.ideas));
    }
    if (m_state->findings.size() > sizeOf(keys) + spared)
        m_state->findings.removeIf(
            [&](const decltype(State::findings)::iterator& each) { return !contains(keys, each.key()); });
    restart();
}

void IntentService::restart() {
    m_searches.abandon();
    // While another game is being opened, there is none.
    if (m_document.game())
        startReplays();
    m_debounce.start();
    emit changed();
}

IntentService::Subject IntentService::subjectOf(int level) const {
    const GamePtr& game = m_document.game();
    const LevelNotes& notes = m_document.project().levels[level];
    const std::size_t key = m_state->keys[level];
    const IntentFindingsPtr known = m_state->findings.value(key);
    return {key,         gameOfLevel(game, level),         {game, &game->levels[level].board}, notes.intent,
            notes.ideas, known ? *known : IntentFindings()};
}

void IntentService::replay(Subject& subject, const StopToken& stop) {
    IntentFindings& findings = subject.findings;
    const auto work = [&] {
        const auto intent = std::make_shared<const Intent>(intentFrom(subject.intent, *subject.game));
        findings.replay = replayIntent(*subject.game, *subject.board, *intent, stop);
        findings.intent = intent;
    };
    findings.failure = failureOf(work).value_or(QString());
}

void IntentService::read(Subject& subject, const StopToken& stop) {
    IntentFindings& findings = subject.findings;
    if (findings.reading || !findings.replay.movesToWin)
        return;
    const auto work = [&] {
        const Game& game = *subject.game;
        findings.reading = std::make_shared<const IntentReading>(readIntent(
            DeedReader(game), *subject.board, *findings.intent, ideasFrom(writtenIdeasIn(subject.ideas), game), stop));
    };
    findings.failure = failureOf(work).value_or(QString());
}

void IntentService::startReplays() {
    std::vector<Subject> subjects;
    std::optional<int> chosen;
    for (int level = 0; level < sizeOf(m_state->keys); ++level) {
        const IntentFindingsPtr known = m_state->findings.value(m_state->keys[level]);
        const bool isToBeRead = level == m_document.level() &&
                                (!known || (!known->reading && known->status() == IntentFindings::Status::Checking));
        if (!hasIntent(level) || (known && !isToBeRead))
            continue;
        if (isToBeRead)
            chosen = sizeOf(subjects);
        subjects.push_back(subjectOf(level));
    }
    if (subjects.empty())
        return m_replays.abandon();
    m_replays.start([this, subjects, chosen](BackgroundJob::Run& run) mutable {
        std::vector<Walkthrough> solutions(subjects.size());
        for (int index = 0; index < sizeOf(subjects) && !run.stop().isRequested(); ++index) {
            Subject& subject = subjects[index];
            replay(subject, run.stop());
            if (subject.findings.replay.movesToWin)
                solutions[index] =
                    withUsualSeed(*subject.game, *subject.board, subject.findings.intent->play, run.stop());
        }
        run.post([this, subjects, solutions] {
            for (int index = 0; index < sizeOf(subjects); ++index) {
                store(subjects[index]);
                offer(*subjects[index].game, *subjects[index].board, solutions[index]);
            }
            m_debounce.start();
            emit changed();
        });
        if (!chosen)
            return;
        read(subjects[*chosen], run.stop());
        run.post([this, subject = subjects[*chosen]] {
            store(subject);
            m_debounce.start();
            emit changed();
        });
    });
}

/// Every level gets a short search before any gets a long one, and the chosen level gets the longest.
void IntentService::startNextSearch() {
    constexpr std::int64_t briefStates = 4'000;
    constexpr std::int64_t mostStates = 256'000;
    using Status = IntentFindings::Status;
    if (m_isPaused || m_replays.isRunning())
        return;
    const int chosen = m_document.level();
    std::vector<std::pair<int, std::int64_t>> order{{chosen, briefStates}};
    for (const std::int64_t states : {briefStates, IntentFindings::usualStates}) {
        for (int level = 0; level < sizeOf(m_state->keys); ++level)
            order.emplace_back(level, states);
        order.emplace_back(chosen, states == briefStates ? IntentFindings::usualStates : mostStates);
    }
    for (const auto& [level, states] : order) {
        const IntentFindingsPtr findings = of(level);
        if (!findings || findings->statesSearched >= states)
            continue;
        const Status status = findings->status();
        if (status == Status::Checking || status == Status::Unknown || (status == Status::Bypassed && level == chosen))
            return search(level, states);
    }
}

void IntentService::search(int level, std::int64_t states) {
    m_searches.start([this, subject = subjectOf(level), states](BackgroundJob::Run& run) mutable {
        IntentFindings& findings = subject.findings;
        read(subject, run.stop());
        const SearchLimits limits{.states = states, .memoryBytes = std::size_t{384} << 20U, .stop = run.stop()};
        const auto work = [&] {
            findings.report = findBypasses(*subject.game, *subject.board, *findings.reading, {limits});
        };
        if (findings.reading)
            findings.failure = run.attempt(work).value_or(QString());
        findings.statesSearched = states;
        run.post([this, subject] {
            store(subject);
            if (const std::vector<Bypass>& bypasses = subject.findings.report.bypasses; !bypasses.empty())
                offer(*subject.game, *subject.board, {bypasses.front().moves, subject.findings.intent->play.seed});
            emit changed();
            startNextSearch();
        });
    });
}

void IntentService::store(const Subject& subject) {
    m_state->findings.insert(subject.key, std::make_shared<const IntentFindings>(subject.findings));
}

void IntentService::offer(const Game& game, const Board& board, const Walkthrough& play) {
    if (play.moves.empty() || play.seed != Walkthrough().seed)
        return;
    Solution solution;
    solution.moves = play.moves;
    m_insight.offerSolution(game, board, solution);
}

void IntentService::takeWin(const GamePtr& game, const Board& board, const Walkthrough& play) {
    m_wins.start([this, game, board, play](BackgroundJob::Run& run) {
        constexpr double mostSeconds = 1;
        const Walkthrough taut = withoutDetours(*game, board, withUsualSeed(*game, board, play, run.stop()), {},
                                                run.stop().within(mostSeconds));
        run.post([this, game, board, taut] { offer(*game, board, taut); });
    });
}

} // namespace pw
