#include "puzzlescript/solve/strategy.h"

#include "puzzlescript/solve/pushmodel.h"
#include "search/packing/packer.h"

namespace pw {
namespace {

class StrategyInSpace : public Strategy {
public:
    explicit StrategyInSpace(SearchSpace& space) : m_space(&space) {}
    explicit StrategyInSpace(const LevelToSolve& level) : m_level(level) {}

    bool resume(const SearchLimits& limits, const Pause& pause, Solution& solution) final {
        if (m_space == nullptr) {
            m_space = &m_ownSpace.emplace();
            m_space->open(m_level->game, m_level->board, m_level->options, limits);
        }
        m_space->limitTo(limits);
        if (!m_hasBegun) {
            m_hasBegun = true;
            begin();
        }
        const bool hasEnded = goOn(pause, solution);
        m_space->rest();
        return hasEnded;
    }
    std::int64_t turns() const override { return m_space != nullptr ? m_space->tally().turns : 0; }
    void addEffortTo(Solution& solution) const override {
        if (m_space != nullptr)
            m_space->addEffortTo(solution);
    }
    SearchSpace& space() final { return *m_space; }

private:
    virtual void begin() = 0;
    virtual bool goOn(const Pause& pause, Solution& solution) = 0;

    std::optional<LevelToSolve> m_level;
    std::optional<SearchSpace> m_ownSpace;
    SearchSpace* m_space = nullptr;
    bool m_hasBegun = false;
};

class Exploring final : public StrategyInSpace {
public:
    Exploring(SearchSpace& space, Explorer& explorer)
        : StrategyInSpace(space), m_explorer(explorer), m_order(Explorer::Order::ByNovelty) {}
    Exploring(const LevelToSolve& level, Explorer::Order order)
        : StrategyInSpace(level), m_explorer(m_ownExplorer.emplace()), m_order(order) {}

    std::optional<BestPosition> bestPosition() override { return m_explorer.bestPosition(space()); }

private:
    void begin() override { m_explorer.begin(space(), m_order); }
    bool goOn(const Pause& pause, Solution& solution) override {
        bool hasEnded = m_explorer.resume(space(), pause, solution);
        if (hasEnded && solution.cutoff == Cutoff::Memory && space().limits().hasAnEnd() &&
            m_explorer.forgetMost(space())) {
            solution.cutoff = Cutoff::None;
            hasEnded = false;
        }
        return hasEnded;
    }

    std::optional<Explorer> m_ownExplorer;
    Explorer& m_explorer;
    Explorer::Order m_order;
};

class SearchingCheapestFirst final : public StrategyInSpace {
public:
    SearchingCheapestFirst(const LevelToSolve& level, bool isGuided) : StrategyInSpace(level), m_isGuided(isGuided) {}

private:
    void begin() override {
        m_search.begin(space(), m_isGuided ? CheapestFirst::bestGuideIn(space()) : CheapestFirst::Guide::None);
    }
    bool goOn(const Pause& pause, Solution& solution) override { return m_search.resume(space(), pause, solution); }

    bool m_isGuided;
    CheapestFirst m_search;
};

/// Its space only serves to replay what the packer finds.
class Packing final : public StrategyInSpace {
public:
    Packing(const LevelToSolve& level, packing::PushLevel model, int number)
        : StrategyInSpace(level), m_model(std::move(model)), m_number(number) {}

    std::int64_t turns() const override { return m_packer ? m_packer->work() / workInATurn : 0; }
    void addEffortTo(Solution& solution) const override {
        solution.expanded += m_packer ? m_packer->positionCount() : 0;
        solution.stored += m_packer ? m_packer->positionCount() : 0;
        solution.work += ruleTries();
    }
    std::optional<BestPosition> bestPosition() override {
        const auto [steps, piecesOffGoals] = m_packer->best();
        return BestPosition{movesOf(steps), piecesOffGoals};
    }

private:
    // What takes about as long, in the units of the other searches.
    static constexpr std::int64_t workInATurn = 30;
    static constexpr std::int64_t workInARuleTry = 2;
    static constexpr std::int64_t statesForAPosition = 32;

    std::int64_t ruleTries() const { return m_packer ? m_packer->work() / workInARuleTry : 0; }

    void begin() override { m_packer.emplace(m_model, m_number, space().limits().memoryBytes, space().limits().stop); }
    bool goOn(const Pause& pause, Solution& solution) override {
        while (!m_packer->isDone()) {
            if (pause())
                return false;
            const SearchLimits& limits = space().limits();
            if (limits.stop.isRequested() || ruleTries() >= limits.work) {
                solution.cutoff = limits.stop.isRequested() ? Cutoff::Time : Cutoff::States;
                return true;
            }
            // A limit on states is meant to bound the time, so it leaves the rest of that to the others.
            if (m_packer->positionCount() >= limits.states / statesForAPosition)
                return true;
            m_packer->step();
        }
        if (!m_packer->solution())
            return true;
        if (std::optional<Moves> moves =
                winningPartOf(movesOf(*m_packer->solution()), space().puzzle(), space().simulator())) {
            solution.verdict = Verdict::Solved;
            solution.cost = sizeOf(*moves);
            solution.moves = std::move(*moves);
        }
        return true;
    }

    packing::PushLevel m_model;
    int m_number;
    std::optional<packing::Packer> m_packer;
};

} // namespace

std::unique_ptr<Strategy> exploringIn(SearchSpace& space, Explorer& explorer) {
    return std::make_unique<Exploring>(space, explorer);
}

std::unique_ptr<Strategy> exploring(const LevelToSolve& level, Explorer::Order order) {
    return std::make_unique<Exploring>(level, order);
}

std::unique_ptr<Strategy> cheapestFirst(const LevelToSolve& level, bool isGuided) {
    return std::make_unique<SearchingCheapestFirst>(level, isGuided);
}

std::unique_ptr<Strategy> packingOf(const LevelToSolve& level, const packing::PushLevel& model, int number) {
    return std::make_unique<Packing>(level, model, number);
}

} // namespace pw
