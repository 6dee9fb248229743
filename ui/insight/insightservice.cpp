#include "insight/insightservice.h"

#include "script/basics.h"

namespace pw {
namespace {

/// About a second for each search, counted in work so that a busy machine gives the same answers.
SearchLimits limitsFor(const StopToken& stop, std::int64_t share) {
    return {600'000 / share, 100'000'000 / share, std::size_t{384} << 20U, 1, stop};
}

/// By names, so that a level is still known after objects have been added or reordered.
std::size_t keyOf(const Board& board, const std::vector<std::size_t>& nameHashes) {
    auto hash = static_cast<std::size_t>(board.width());
    for (const ObjectSet& cell : board) {
        hash *= 0x9E3779B97F4A7C15U;
        for (const ObjectId object : cell)
            hash += nameHashes[object];
    }
    return hash;
}

} // namespace

InsightService::InsightService(Document& document) : m_document(document) {
    m_pause.setSingleShot(true);
    m_pause.setInterval(120);
    connect(&m_pause, &QTimer::timeout, this, &InsightService::startNext);
    connect(&document, &Document::loaded, this, [this] { m_baseline.clear(); });
    connect(&document, &Document::gameChanged, this, &InsightService::takeGame);
    connect(&document, &Document::levelChanged, this, &InsightService::restart);
    connect(&document, &Document::textChanged, this, &InsightService::changed);
    connect(&document, &Document::compiled, this, &InsightService::changed);
    connect(&document.history(), &QUndoStack::cleanChanged, this, [this](bool isClean) {
        for (auto each = m_findings.cbegin(); isClean && each != m_findings.cend(); ++each)
            m_baseline[each.key()] = each->assessment.solution;
        emit changed();
    });
}

void InsightService::takeGame() {
    m_keys.clear();
    if (const GamePtr& game = m_document.game()) {
        std::vector<std::size_t> nameHashes;
        for (const GameObject& object : game->objects)
            nameHashes.push_back(qHash(object.name, 1));
        for (const Level& level : game->levels)
            m_keys.push_back(keyOf(level.board, nameHashes));
    }
    constexpr int sparedFindings = 200;
    if (std::exchange(m_behaviour, m_document.behaviour()) != m_behaviour)
        m_findings.clear();
    if (m_findings.size() > sizeOf(m_keys) + sparedFindings) {
        m_findings.removeIf([this](const auto& entry) { return !contains(m_keys, entry.key()); });
        m_baseline.removeIf([this](const auto& entry) { return !contains(m_keys, entry.key()); });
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

const InsightService::Findings* InsightService::of(int level) const {
    const auto found = level >= 0 && level < sizeOf(m_keys) && m_document.isInSync() ? m_findings.find(m_keys[level])
                                                                                     : m_findings.end();
    return found == m_findings.end() ? nullptr : &*found;
}

InsightService::Change InsightService::changeOf(int level) const {
    const Findings* findings = of(level);
    const Solution before = findings != nullptr ? m_baseline.value(m_keys[level]) : Solution();
    if (findings == nullptr || !before.isSolved())
        return Change::None;
    const Solution& now = findings->assessment.solution;
    if (now.verdict == Verdict::Unsolvable)
        return Change::Broke;
    return now.isSolved() && before.isShortest && now.cost < before.cost ? Change::Shortcut : Change::None;
}

void InsightService::startNext() {
    const int current = m_document.level();
    const auto findingsOf = [this](int level) {
        const auto found = m_findings.constFind(m_keys[level]);
        return found == m_findings.cend() ? nullptr : &*found;
    };
    if (current < 0)
        return;
    const Findings* chosen = findingsOf(current);
    if (chosen == nullptr)
        return start(current, Study::Assess);
    if (m_wantsEffects && !chosen->effects)
        return start(current, Study::Effects);
    if (!chosen->ruleUse)
        return start(current, Study::Rules);
    for (const Study study : {Study::Assess, Study::Rules}) {
        for (int level = 0; level < sizeOf(m_keys) && !m_isPaused; ++level) {
            if (findingsOf(level) == nullptr || (study == Study::Rules && !findingsOf(level)->ruleUse))
                return start(level, study);
        }
    }
}

void InsightService::start(int level, Study study) {
    const std::size_t key = m_keys[level];
    m_job.start([this, key, level, study, game = m_document.game(),
                 findings = m_findings.value(key)](BackgroundJob::Run& run) mutable {
        const Board& board = game->levels[level].board;
        const Solution& solution = findings.assessment.solution;
        Solver solver;
        if (study == Study::Assess) {
            findings.assessment = assessLevel(solver, *game, board, limitsFor(run.stop(), 1));
            findings.isOutline = countOf(board, game->player.objects) == 0 && solution.moves.size() <= 1;
            if (findings.isOutline)
                findings.assessment.difficulty.reset();
            findings.path =
                solution.isSolved() ? pathOf(*game, board, solution.moves, run.stop()) : std::vector<QPoint>();
        } else if (study == Study::Rules) {
            findings.ruleUse = findRuleUse(solver, *game, board, solution, limitsFor(run.stop(), 20));
        } else {
            SearchLimits limits = limitsFor(run.stop(), 4);
            limits.threads = coreCount();
            findings.effects =
                solution.isShortest ? findCellEffects(*game, board, solution, limits) : Grid<CellEffect>();
        }
        run.post([this, key, findings] {
            m_findings[key] = findings;
            if (!m_baseline.contains(key))
                m_baseline.insert(key, findings.assessment.solution);
            emit changed();
            startNext();
        });
    });
}

} // namespace pw
