#include "insight/insightservice.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "document/levelediting.h"

namespace pw {
namespace {

/// About a second for each search, counted in work so that a busy machine gives the same answers.
SearchLimits limitsFor(const StopToken& stop, std::int64_t share) {
    return {600'000 / share, 100'000'000 / share, std::size_t{384} << 20U, 1, stop};
}

InsightService::Findings assess(Solver& solver, const Game& game, const Board& board, bool isShortTry,
                                const StopToken& stop) {
    constexpr int shareOfShortTry = 50;
    InsightService::Findings findings;
    findings.assessment = assessLevel(solver, game, board, limitsFor(stop, isShortTry ? shareOfShortTry : 1));
    const Solution& solution = findings.assessment.solution;
    std::optional<Difficulty>& difficulty = findings.assessment.difficulty;
    findings.isFinal = !isShortTry || !difficulty || (solution.isShortest && !difficulty->isEstimate);
    findings.isOutline = countOf(board, game.player.objects) == 0 && solution.moves.size() <= 1;
    if (findings.isOutline)
        difficulty.reset();
    if (solution.isSolved())
        findings.path = pathOf(game, board, solution.moves, stop);
    return findings;
}

} // namespace

InsightService::Findings InsightService::assessUnder(const Game& rules, Solver& solver, const Game& game,
                                                     const Board& board, bool isShortTry, const StopToken& stop) {
    try {
        return assess(solver, rules, levelediting::translated(board, game, rules), isShortTry, stop);
    } catch (const Refusal&) {
        Findings nothing;
        nothing.isFinal = true;
        return nothing;
    }
}

InsightService::InsightService(Document& document) : m_document(document) {
    m_pause.setSingleShot(true);
    m_pause.setInterval(120);
    connect(&m_pause, &QTimer::timeout, this, &InsightService::startNext);
    connect(&document, &Document::gameChanged, this, &InsightService::takeGame);
    connect(&document, &Document::savedGameChanged, this, &InsightService::takeGame);
    connect(&document, &Document::levelChanged, this, &InsightService::restart);
    connect(&document, &Document::textChanged, this, &InsightService::changed);
    connect(&document, &Document::compiled, this, &InsightService::changed);
}

void InsightService::takeGame() {
    m_boardKeys = m_document.levelKeys();
    if (m_document.savedGame())
        m_savedBehaviour = m_document.savedGame()->behaviourHash();
    constexpr int sparedFindings = 200;
    if (m_findings.size() > 2 * sizeOf(m_boardKeys) + sparedFindings) {
        m_findings.removeIf([this](const QHash<Key, Findings>::iterator& entry) {
            const auto& [rules, board] = entry.key();
            return (rules != m_document.behaviourOf(-1) && rules != m_savedBehaviour) || !contains(m_boardKeys, board);
        });
    }
    restart();
}

void InsightService::restart() {
    m_job.abandon();
    m_pause.start();
    emit changed();
}

void InsightService::setWantsEffects(bool isWanted) {
    if (std::exchange(m_wantsEffects, isWanted) != isWanted)
        restart();
}

void InsightService::setPaused(bool isPaused) {
    m_isPaused = isPaused;
    restart();
}

InsightService::Key InsightService::keyOf(int level, bool underSavedRules) const {
    // A level with rules of its own has no others to be compared with.
    const bool hasOwnRules = gameOfLevel(m_document.game(), level) != m_document.game();
    return {underSavedRules && !hasOwnRules ? m_savedBehaviour : m_document.behaviourOf(level), m_boardKeys[level]};
}

const InsightService::Findings* InsightService::filed(const Key& key) const {
    const auto found = m_findings.find(key);
    return found == m_findings.end() ? nullptr : &*found;
}

const InsightService::Findings* InsightService::of(int level) const {
    const Findings* findings =
        level >= 0 && level < sizeOf(m_boardKeys) && m_document.isInSync() ? filed(keyOf(level)) : nullptr;
    const bool isStillOpen = findings != nullptr && !findings->isFinal && !findings->assessment.solution.isSolved();
    return isStillOpen ? nullptr : findings;
}

InsightService::Change InsightService::changeOf(int level) const {
    const Findings* findings = of(level);
    const Findings* saved = findings != nullptr ? filed(keyOf(level, true)) : nullptr;
    if (saved == nullptr || !saved->assessment.solution.isSolved())
        return Change::None;
    const Solution& before = saved->assessment.solution;
    const Solution& now = findings->assessment.solution;
    if (now.verdict == Verdict::Unsolvable)
        return Change::Broke;
    return now.isSolved() && before.isShortest && now.cost < before.cost ? Change::Shortcut : Change::None;
}

int InsightService::savedLengthOf(int level) const {
    return filed(keyOf(level, true))->assessment.solution.cost;
}

bool InsightService::needs(int level, Study study) const {
    const Findings* findings = filed(keyOf(level));
    if (findings == nullptr || findings->hasUnknownGlyph)
        return findings == nullptr && study == Study::ShortTry;
    switch (study) {
    case Study::ShortTry: return false;
    case Study::Assess: return !findings->isFinal;
    case Study::Rules: return !findings->ruleUse;
    case Study::Effects: return m_wantsEffects && !findings->effects;
    case Study::UnderSavedRules: break;
    }
    const Findings* saved = filed(keyOf(level, true));
    return findings->assessment.solution.verdict != Verdict::Unknown && (saved == nullptr || !saved->isFinal);
}

void InsightService::startNext() {
    const int chosen = m_document.level();
    if (chosen < 0)
        return;
    std::vector<int> all{chosen};
    for (int level = 0; level < sizeOf(m_boardKeys) && !m_isPaused; ++level) {
        if (level != chosen)
            all.push_back(level);
    }
    const std::vector<int> one{chosen};
    // Every level gets a short try before any gets a long one.
    const std::array<std::pair<Study, const std::vector<int>*>, 7> order{{{Study::ShortTry, &all},
                                                                          {Study::Assess, &one},
                                                                          {Study::Effects, &one},
                                                                          {Study::Rules, &one},
                                                                          {Study::Assess, &all},
                                                                          {Study::UnderSavedRules, &all},
                                                                          {Study::Rules, &all}}};
    for (const auto& [study, among] : order) {
        std::vector<int> levels = *among;
        std::erase_if(levels, [this, kind = study](int level) { return !needs(level, kind); });
        if (!levels.empty())
            return start(levels, study);
    }
}

void InsightService::start(const std::vector<int>& levels, Study study) {
    std::vector<std::tuple<int, Key, Findings>> jobs;
    for (const int level : levels) {
        const Key key = keyOf(level, study == Study::UnderSavedRules);
        jobs.emplace_back(level, key, m_findings.value(key));
    }
    m_job.start([this, jobs, study, whole = m_document.game(),
                 saved = m_document.savedGame()](BackgroundJob::Run& run) mutable {
        Solver solver;
        for (auto& [level, key, findings] : jobs) {
            if (run.stop().isRequested())
                return;
            const GamePtr game = gameOfLevel(whole, level);
            const Board& board = game->levels[level].board;
            const Solution& solution = findings.assessment.solution;
            if (game->levels[level].hasUnknownGlyph()) {
                findings.isOutline = findings.hasUnknownGlyph = findings.isFinal = true;
            } else if (study == Study::UnderSavedRules) {
                findings = assessUnder(*saved, solver, *game, board, false, run.stop());
            } else if (study == Study::Rules) {
                findings.ruleUse = game->ruleUse(solver, board, solution, limitsFor(run.stop(), 20));
            } else if (study == Study::Effects) {
                SearchLimits limits = limitsFor(run.stop(), 4);
                limits.threads = coreCount();
                findings.effects =
                    solution.isShortest ? findCellEffects(*game, board, solution, limits) : Grid<CellEffect>();
            } else {
                findings = assess(solver, *game, board, study == Study::ShortTry, run.stop());
            }
            run.post([this, place = key, result = findings] {
                m_findings[place] = result;
                emit changed();
            });
        }
        run.post([this] { startNext(); });
    });
}

} // namespace pw
