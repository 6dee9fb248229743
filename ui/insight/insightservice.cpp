#include "insight/insightservice.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "judge/mechanicchoices.h"
#include "style/style.h"

namespace pw {

/// One study of several boards, with copies of all that it needs, for the worker.
class InsightService::Batch {
public:
    struct Item {
        Subject subject;
        Findings findings;
        std::vector<Solution> knownSolutions;
    };

    Batch(GamePtr game, Study study, Effort effort) : m_game(std::move(game)), m_study(study), m_effort(effort) {
        if (study == Study::Rules) {
            m_finder.emplace(*m_game);
            m_style.emplace(*m_game, m_game->analyseRules(), m_game->levels.front().board);
        }
    }

    void study(Item& item, Solver& solver, const StopToken& stop) const {
        Findings& findings = item.findings;
        const Subject& subject = item.subject;
        const std::optional<Board> board = boardOf(subject);
        if (!board || subject.hasUnknownGlyph) {
            findings.isFinal = true;
            findings.isOutline = findings.hasUnknownGlyph = true;
            return;
        }
        const BoardStudy each{*subject.rules, *board, solver, stop, findings};
        switch (m_study) {
        case Study::ShortTry: return each.assess(Effort::ShortTry);
        case Study::KnownSolutions: return each.trySolutions(item.knownSolutions);
        case Study::Assess:
            each.assess(m_effort);
            findings.isFinal = true;
            return;
        case Study::Effects: return each.studyEffects();
        case Study::Rules:
            if (m_finder && m_style)
                each.studyRules(*m_finder, *m_style);
        }
    }

private:
    /// Nothing if the rules lack one of its objects.
    static std::optional<Board> boardOf(const Subject& subject) {
        try {
            return levelediting::translated(*subject.board.board, *subject.board.game, *subject.rules);
        } catch (const Refusal&) {
            return std::nullopt;
        }
    }

    GamePtr m_game;
    Study m_study;
    Effort m_effort;
    std::optional<NeedFinder> m_finder;
    std::optional<Style> m_style;
};

InsightService::InsightService(Document& document) : m_document(document) {
    m_debounce.setSingleShot(true);
    m_debounce.setInterval(120);
    connect(&m_debounce, &QTimer::timeout, this, &InsightService::startNext);
    connect(&document, &Document::gameChanged, this, &InsightService::takeGame);
    connect(&document, &Document::savedGameChanged, this, &InsightService::takeGame);
    connect(&document, &Document::levelChanged, this, &InsightService::restart);
    connect(&document, &Document::textChanged, this, &InsightService::changed);
    connect(&document, &Document::compiled, this, &InsightService::changed);
}

void InsightService::takeGame() {
    if (m_document.savedGame())
        m_state->savedBehaviour = m_document.savedGame()->behaviourHash();
    QSet<Key> wanted;
    for (int level = 0; level < sizeOf(m_document.levelKeys()); ++level)
        wanted << keyOf(level) << savedKeyOf(level);
    for (const KeyedBoard& version : m_state->versions)
        wanted << Key{m_document.behaviour(), version.key};
    m_state->store.trimTo(wanted);
    restart();
}

void InsightService::restart() {
    m_job.abandon();
    m_debounce.start();
    emit changed();
}

void InsightService::setWantsEffects(bool isWanted) {
    if (isWanted == m_wantsEffects)
        return;
    m_wantsEffects = isWanted;
    restart();
}

void InsightService::setPaused(bool isPaused) {
    m_isPaused = isPaused;
    restart();
}

void InsightService::setVersions(std::vector<KeyedBoard> versions) {
    const auto haveSameKey = [](const KeyedBoard& one, const KeyedBoard& other) { return one.key == other.key; };
    if (std::equal(versions.begin(), versions.end(), m_state->versions.begin(), m_state->versions.end(), haveSameKey))
        return;
    m_state->versions = std::move(versions);
    restart();
}

void InsightService::offerSolution(const Game& game, const Board& board, const Solution& solution) {
    if (m_state->store.addSolution(LevelFinder::keyOf(board, game), solution))
        restart();
}

void InsightService::takeProof(int level, const Solution& proof) {
    Findings findings;
    findings.assessment.solution = proof;
    findings.isFinal = true;
    m_state->store.insert(keyOf(level), findings);
    restart();
}

InsightService::Key InsightService::keyOf(int level) const {
    // The board of a level with an unknown glyph lacks that cell, and so may equal that of a whole level.
    const bool isWhole = !m_document.game()->levels[level].hasUnknownGlyph();
    return {m_document.behaviourOf(level), m_document.levelKeys()[level] + (isWhole ? "" : "?")};
}

InsightService::Key InsightService::savedKeyOf(int level) const {
    // A level with rules of its own has no others to be compared with.
    const bool hasOwnRules = gameOfLevel(m_document.game(), level) != m_document.game();
    return hasOwnRules ? keyOf(level) : Key{m_state->savedBehaviour, keyOf(level).board};
}

const Findings* InsightService::shown(const Key& key) const {
    const Findings* findings = m_state->store.find(key);
    if (findings == nullptr || !findings->isUndecided())
        return findings;
    const bool hasTriedAll = findings->isFinal && findings->solutionsTried == m_state->store.solutionCount(key.board);
    return hasTriedAll ? findings : nullptr;
}

const Findings* InsightService::of(int level) const {
    if (level < 0 || level >= sizeOf(m_document.levelKeys()) || !m_document.isInSync())
        return nullptr;
    return shown(keyOf(level));
}

std::optional<Moves> InsightService::solutionOf(int level) const {
    const Findings* findings = of(level);
    if (findings == nullptr || !findings->solution().isSolved())
        return std::nullopt;
    return findings->solution().moves;
}

const Findings* InsightService::ofVersion(const QString& key) const {
    return m_document.isInSync() ? shown({m_document.behaviour(), key}) : nullptr;
}

InsightService::Change InsightService::changeOf(int level) const {
    const Findings* findings = of(level);
    if (findings == nullptr)
        return Change::None;
    if (findings->isUndecided())
        return findings->solutionsTried > 0 ? Change::SolutionFails : Change::None;
    const Findings* saved = m_state->store.find(savedKeyOf(level));
    if (saved == nullptr || !saved->solution().isSolved())
        return Change::None;
    const Solution& before = saved->solution();
    const Solution& now = findings->solution();
    if (now.verdict == Verdict::Unsolvable)
        return Change::Broke;
    return now.isSolved() && before.isShortest && now.cost < before.cost ? Change::Shortcut : Change::None;
}

int InsightService::savedLengthOf(int level) const {
    return m_state->store.find(savedKeyOf(level))->solution().cost;
}

/// After an edit that leaves the rules alone, the earlier mechanics stand until the new ones are known.
bool InsightService::knowsMechanics() const {
    return m_state->mechanicsGame && m_state->mechanicsBehaviour == m_document.behaviourOf(-1) &&
           m_state->mechanicsGame->rules.size() == m_document.game()->rules.size();
}

const std::vector<Mechanic>& InsightService::mechanics() const {
    static const std::vector<Mechanic> none;
    return knowsMechanics() ? m_state->mechanics : none;
}

const RuleFindings* InsightService::rulesOf(int level) const {
    const Findings* findings = of(level);
    if (findings == nullptr || !findings->rules || !knowsMechanics())
        return nullptr;
    return findings->rules->grouping == groupingOf(m_state->mechanics) ? &*findings->rules : nullptr;
}

Chart InsightService::chart() const {
    Chart chart{mechanics(), {}};
    for (int level = 0; level < sizeOf(m_document.levelKeys()); ++level) {
        if (const RuleFindings* rules = rulesOf(level)) {
            chart.levels.push_back(rules->charted);
            continue;
        }
        ChartedLevel& open = chart.levels.emplace_back();
        open.needs.assign(chart.mechanics.size(), Need::Unknown);
        if (const Findings* findings = of(level)) {
            open.solution = findings->solution();
            open.difficulty = findings->assessment.difficulty;
        }
    }
    return chart;
}

bool InsightService::isChartWhole() const {
    if (!m_document.isInSync() || m_state->mechanicsGame != m_document.game())
        return false;
    for (int level = 0; level < sizeOf(m_document.levelKeys()); ++level) {
        const Subject subject = subjectOf(level);
        for (const Study study : {Study::ShortTry, Study::KnownSolutions, Study::Assess, Study::Rules}) {
            if (needs(subject, study))
                return false;
        }
    }
    return true;
}

InsightService::Subject InsightService::subjectOf(int level) const {
    const GamePtr& game = m_document.game();
    const Level& written = game->levels[level];
    const Key key = keyOf(level);
    return {key, gameOfLevel(game, level), {key.board, game, {game, &written.board}}, written.hasUnknownGlyph()};
}

InsightService::Subject InsightService::underSavedRules(Subject subject, int level) const {
    if (const Key key = savedKeyOf(level); key != subject.key) {
        subject.key = key;
        subject.rules = m_document.savedGame();
    }
    return subject;
}

bool InsightService::needs(const Subject& subject, Study study) const {
    const Findings* findings = m_state->store.find(subject.key);
    if (findings == nullptr)
        return study == Study::ShortTry;
    if (findings->hasUnknownGlyph || !findings->failure.isEmpty())
        return false;
    switch (study) {
    case Study::ShortTry: return false;
    case Study::KnownSolutions: return findings->solutionsTried < m_state->store.solutionCount(subject.key.board);
    case Study::Assess: return !findings->isFinal;
    case Study::Rules: return !findings->rules || findings->rules->grouping != groupingOf(m_state->mechanics);
    case Study::Effects: return m_wantsEffects && !findings->effects;
    }
    return false;
}

void InsightService::startNext() {
    const int chosenLevel = m_document.level();
    if (chosenLevel < 0)
        return;
    const std::vector<Subject> chosen{subjectOf(chosenLevel)};
    std::vector<Subject> levels = chosen;
    std::vector<Subject> asSaved{underSavedRules(chosen.front(), chosenLevel)};
    for (int level = 0; level < sizeOf(m_document.levelKeys()) && !m_isPaused; ++level) {
        levels.push_back(subjectOf(level));
        asSaved.push_back(underSavedRules(levels.back(), level));
    }
    std::vector<Subject> boards = levels;
    for (const KeyedBoard& version : m_state->versions)
        boards.push_back({{m_document.behaviour(), version.key}, m_document.levelGame(), version});

    // Every board gets a short try before any gets a long one.
    const std::vector<std::pair<Study, const std::vector<Subject>*>> order{
        {Study::ShortTry, &boards},  {Study::KnownSolutions, &boards}, {Study::Assess, &chosen},
        {Study::Effects, &chosen},   {Study::Rules, &chosen},          {Study::Assess, &boards},
        {Study::ShortTry, &asSaved}, {Study::Assess, &asSaved},        {Study::Rules, &levels}};
    for (const auto& [study, among] : order) {
        if (study == Study::Rules && m_state->mechanicsGame != m_document.game())
            return findMechanics();
        std::vector<Subject> subjects;
        QSet<Key> taken;
        for (const Subject& subject : *among) {
            if (needs(subject, study) && !taken.contains(subject.key)) {
                taken.insert(subject.key);
                subjects.push_back(subject);
            }
        }
        if (!subjects.empty())
            return start(subjects, study);
    }
}

void InsightService::findMechanics() {
    m_job.start([this, game = m_document.game(), behaviour = m_document.behaviourOf(-1)](BackgroundJob::Run& run) {
        std::vector<Mechanic> mechanics;
        run.attempt([&] { mechanics = mechanicsOf(*game); });
        run.post([this, game, behaviour, mechanics] {
            m_state->mechanicsGame = game;
            m_state->mechanicsBehaviour = behaviour;
            m_state->mechanics = mechanics;
            emit changed();
            startNext();
        });
    });
}

void InsightService::start(const std::vector<Subject>& subjects, Study study) {
    std::vector<Batch::Item> items;
    for (const Subject& subject : subjects) {
        const Findings* findings = m_state->store.find(subject.key);
        items.push_back(
            {subject, findings != nullptr ? *findings : Findings(), m_state->store.solutionsOf(subject.key.board)});
    }
    m_job.start([effort = m_effort, this, items, study, game = m_document.game()](BackgroundJob::Run& run) mutable {
        // A core is left to the designer, and each thread may take hundreds of megabytes.
        const int threads = std::clamp(coreCount() - 1, 1, 4);
        std::vector<Solver> solvers(threads);
        const Batch batch(game, study, effort);
        forEachOnThreads(sizeOf(items), threads, [&](int index, int thread) {
            Batch::Item& item = items[index];
            if (run.stop().isRequested())
                return;
            // One level that cannot be studied does not hold up the others.
            if (const auto failure = run.attempt([&] { batch.study(item, solvers[thread], run.stop()); }))
                item.findings.failure = *failure;
            run.post([this, key = item.subject.key, findings = std::move(item.findings)] {
                m_state->store.insert(key, findings);
                emit changed();
            });
        });
        run.post([this] { startNext(); });
    });
}

} // namespace pw
