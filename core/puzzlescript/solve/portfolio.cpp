#include "puzzlescript/solve/portfolio.h"

#include "puzzlescript/solve/pushmodel.h"

#include <cmath>

namespace pw {
namespace {

/// What a strategy gets beside the first, which has half of the memory.
struct Share {
    double turns; ///< For each of the first's.
    double memory;
};
constexpr Share ofFeatures{0.7, 0.25};
constexpr Share ofBreadthFirst{0.2, 0.1};
constexpr Share ofAStar{0.07, 0.05};
constexpr Share ofAllPackers{16, 0.1};

/// An easy level gets its shortest solution. This costs a few milliseconds, and a small part of any limit.
std::int64_t turnsOfBriefSearch(const Program& program, const SearchLimits& limits) {
    constexpr std::int64_t effort = 1'500'000;
    const std::int64_t turnCost = 16 + sizeOf(program.steps) / 4 * program.words();
    return std::min(effort / turnCost, limits.states);
}

void addEffort(Solution& sum, const Solution& part) {
    sum.expanded += part.expanded;
    sum.stored += part.stored;
    sum.turns += part.turns;
    sum.work += part.work;
    sum.bytes += part.bytes;
}

} // namespace

std::int64_t Portfolio::Entry::clockNow() const {
    return firstClock + std::llround(clockForATurn * static_cast<double>(strategy->turns()));
}

void Portfolio::clear() {
    m_entries.clear();
    m_effortOfDropped = {};
    m_ending.reset();
    m_best.reset();
}

SearchSpace& Portfolio::run(SearchSpace& space, CheapestFirst& cheapestFirst, Explorer& explorer, const Board& board,
                            const SolveOptions& options, Solution& solution) {
    const SearchLimits& limits = options.limits;
    const std::int64_t briefTurns = turnsOfBriefSearch(space.puzzle().program(), limits);
    cheapestFirst.begin(space, CheapestFirst::Guide::None);
    if (cheapestFirst.resume(
            space, [&] { return space.tally().turns >= briefTurns; }, solution))
        return space;
    m_options = &options;
    m_entries.push_back({exploringIn(space, explorer), 0, 1, limits.memoryBytes / 2});
    // Most levels are solved before it would pay to prepare the others.
    const std::int64_t turnsAlone = 3 * briefTurns;
    m_horizon = turnsAlone;
    runUntilAnEnding(1, limits.threads);
    if (!m_ending) {
        m_horizon = SearchLimits::none;
        addSideStrategies(space, board, turnsAlone);
        // What is left of a limit on states or work is known exactly only while one strategy runs at a time.
        const bool sharesALimit = limits.states != SearchLimits::none || limits.work != SearchLimits::none;
        const int threads = sharesALimit ? 1 : std::min(limits.threads, sizeOf(m_entries));
        runUntilAnEnding(threads, limits.threads / threads);
        if (!sharesALimit && !limits.stop.hasDeadline() && !m_ending->wasCutShort)
            forgetEffortBeyond(m_ending->clock);
    }
    if (!m_ending->failure && m_ending->solution.cutoff == Cutoff::Memory) {
        // The first strategy may yet reach a verdict, with the memory of all.
        for (; m_entries.size() > 1; m_entries.pop_back())
            addEffort(m_effortOfDropped, m_entries.back().effort);
        m_effortOfDropped.bytes = 0;
        m_entries.front().memoryBytes = limits.memoryBytes;
        m_entries.front().hasEnded = false;
        m_ending.reset();
        m_horizon = SearchLimits::none;
        runUntilAnEnding(1, limits.threads);
    }
    if (m_ending->failure)
        std::rethrow_exception(m_ending->failure);
    solution = m_ending->solution;
    solution.dependsOnSeed = space.puzzle().dependsOnSeed();
    return m_entries[m_ending->entry].strategy->space();
}

void Portfolio::addSideStrategies(SearchSpace& space, const Board& board, std::int64_t firstClock) {
    const SearchLimits& limits = m_options->limits;
    const LevelToSolve level{space.puzzle().game(), board, m_options->puzzle};
    const auto add = [&](std::unique_ptr<Strategy> strategy, const Share& share) {
        const auto bytes = static_cast<std::size_t>(share.memory * static_cast<double>(limits.memoryBytes));
        m_entries.push_back({std::move(strategy), firstClock, 1 / share.turns, bytes});
    };
    if (const std::optional<packing::PushLevel> model = pushModelOf(space.puzzle(), space.simulator())) {
        // Where the result may depend on the number of threads, each gets a packer.
        const int count = limits.stop.hasDeadline() ? std::max(2, limits.threads) : 2;
        for (int number = 0; number < count; ++number)
            add(packingOf(level, *model, number), {ofAllPackers.turns / 2, ofAllPackers.memory / count});
    }
    add(exploring(level, Explorer::Order::ByFeatures), ofFeatures);
    add(cheapestFirst(level, false), ofBreadthFirst);
    add(cheapestFirst(level, true), ofAStar);
}

void Portfolio::runUntilAnEnding(int threads, int threadsForEach) {
    runOnThreads(threads, [&](int /*thread*/) {
        std::unique_lock lock(m_mutex);
        for (int index = nextEntry(); index >= 0; index = nextEntry())
            runSlice(index, threadsForEach, lock);
    });
}

int Portfolio::nextEntry() const {
    int next = -1;
    for (int index = 0; index < sizeOf(m_entries); ++index) {
        const Entry& entry = m_entries[index];
        if (!entry.isRunning && !entry.hasEnded && entry.clock <= m_horizon &&
            (next < 0 || entry.clock < m_entries[next].clock))
            next = index;
    }
    return next;
}

SearchLimits Portfolio::limitsFor(const Entry& entry, int threads) const {
    Solution others = m_effortOfDropped;
    for (const Entry& other : m_entries)
        addEffort(others, &other != &entry ? other.effort : Solution());
    SearchLimits limits = m_options->limits;
    limits.states -= limits.states != SearchLimits::none ? others.expanded : 0;
    limits.work -= limits.work != SearchLimits::none ? others.work : 0;
    limits.memoryBytes = entry.memoryBytes;
    limits.threads = threads;
    return limits;
}

void Portfolio::runSlice(int index, int threads, std::unique_lock<std::mutex>& lock) {
    constexpr double secondsBetweenReports = 0.25;
    Entry& entry = m_entries[index];
    const SearchLimits limits = limitsFor(entry, threads);
    const std::int64_t lastClock = entry.clock + entry.clock / 8;
    const StopToken report = StopToken().within(m_options->onProgress ? secondsBetweenReports : 0);
    const Pause pause = [&] {
        return entry.clockNow() > std::min(lastClock, m_horizon.load()) || report.isRequested();
    };
    entry.isRunning = true;
    lock.unlock();
    Ending ending{0, index, {}};
    std::optional<BestPosition> best;
    bool hasEnded = true;
    try {
        hasEnded = entry.strategy->resume(limits, pause, ending.solution);
        if (!hasEnded && report.isRequested())
            best = entry.strategy->bestPosition();
        const Cutoff cutoff = ending.solution.cutoff;
        ending.wasCutShort = cutoff == Cutoff::Time || cutoff == Cutoff::States;
    } catch (const TurnAbandoned& abandoned) {
        // Without a limit on work it is a turn that does not end, which comes at the same clock in every run.
        ending.wasCutShort = abandoned.cause == TurnAbandoned::Cause::Stopped || limits.work != SearchLimits::none;
        ending.failure = std::current_exception();
    } catch (...) {
        ending.failure = std::current_exception();
    }
    hasEnded = hasEnded || ending.failure;
    lock.lock();
    entry.isRunning = false;
    entry.hasEnded = hasEnded;
    entry.clock = ending.clock = entry.clockNow();
    entry.strategy->addEffortTo(entry.effort = {});
    if (!m_options->limits.stop.hasDeadline())
        entry.earlierEfforts.emplace_back(entry.clock, entry.effort);
    const Cutoff cutoff = ending.solution.cutoff;
    const bool hasOnlyGivenUp = index > 0 && !ending.failure && ending.solution.verdict == Verdict::Unknown &&
                                (cutoff == Cutoff::None || cutoff == Cutoff::Memory);
    if (hasEnded && !hasOnlyGivenUp)
        noteEnding(std::move(ending));
    else if (report.isRequested())
        reportProgress(best);
}

void Portfolio::noteEnding(Ending ending) {
    const bool isTimed = m_options->limits.stop.hasDeadline();
    const auto rankOf = [isTimed](const Ending& each) {
        return std::tuple(each.wasCutShort, isTimed && each.solution.verdict == Verdict::Unknown, each.clock,
                          each.entry);
    };
    const bool isUrgent = isTimed || ending.wasCutShort;
    if (!m_ending || rankOf(ending) < rankOf(*m_ending))
        m_ending = std::move(ending);
    m_horizon = isUrgent ? -1 : std::min(m_horizon.load(), m_ending->clock);
}

/// How far the others have run past an ending depends on the threads, so it is not counted.
void Portfolio::forgetEffortBeyond(std::int64_t clock) {
    for (Entry& entry : m_entries) {
        std::erase_if(entry.earlierEfforts, [clock](const auto& earlier) { return earlier.first > clock; });
        entry.effort = entry.earlierEfforts.empty() ? Solution() : entry.earlierEfforts.back().second;
    }
}

void Portfolio::reportProgress(const std::optional<BestPosition>& position) {
    if (position && (!m_best || position->unmet < m_best->unmet))
        m_best = position;
    std::int64_t expanded = m_effortOfDropped.expanded;
    for (const Entry& entry : m_entries)
        expanded += entry.effort.expanded;
    m_options->onProgress({expanded, m_best});
}

void Portfolio::addEffortTo(Solution& solution) const {
    addEffort(solution, m_effortOfDropped);
    for (const Entry& entry : m_entries)
        addEffort(solution, entry.effort);
}

} // namespace pw
