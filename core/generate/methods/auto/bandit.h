#pragma once

#include "base/random.h"

namespace pw {

/// Learns which of some choices pay best for the effort that they cost, and slowly forgets.
class Bandit {
public:
    explicit Bandit(int arms) : m_gains(arms, 1), m_costs(arms, 0) {}

    int draw(Random& random) const {
        const auto arms = static_cast<double>(m_costs.size());
        const double usualCost = 1 + std::accumulate(m_costs.begin(), m_costs.end(), 0.0) / arms / 4;
        std::vector<double> rates;
        for (std::size_t arm = 0; arm < m_gains.size(); ++arm)
            rates.push_back((m_gains[arm] + 0.5) / (m_costs[arm] + usualCost));
        return random.chance(0.1) ? random.below(static_cast<int>(arms)) : random.weighted(rates);
    }

    void learn(int arm, double gain, double cost) {
        constexpr double memory = 0.998;
        m_gains[arm] = m_gains[arm] * memory + gain;
        m_costs[arm] = m_costs[arm] * memory + cost;
    }

private:
    std::vector<double> m_gains;
    std::vector<double> m_costs;
};

} // namespace pw
