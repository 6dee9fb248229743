#include "fitting/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pw::fitting {
namespace {

Numbers centredRanks(const Numbers& values) {
    Numbers sorted = values;
    std::sort(sorted.begin(), sorted.end());
    Numbers ranks;
    for (const double value : values) {
        const auto [first, end] = std::equal_range(sorted.begin(), sorted.end(), value);
        ranks.push_back(static_cast<double>((first - sorted.begin()) - (sorted.end() - end)) / 2);
    }
    return ranks;
}

double dot(const Numbers& one, const Numbers& other) {
    return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

} // namespace

Spread spreadOf(const Numbers& values) {
    const auto count = static_cast<double>(std::max<std::size_t>(1, values.size()));
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    return {mean, std::sqrt(dot(values, values) / count - mean * mean)};
}

double rankCorrelation(const Numbers& one, const Numbers& other) {
    const Numbers first = centredRanks(one);
    const Numbers second = centredRanks(other);
    const double spread = std::sqrt(dot(first, first) * dot(second, second));
    return spread > 0 ? dot(first, second) / spread : 0;
}

Numbers fitLinear(const std::vector<Numbers>& rows, const Numbers& targets) {
    constexpr double ridge = 3;
    const std::size_t size = rows.front().size() + 1;
    // The normal equations, each with its right side as the last entry. The ridge makes pivoting needless.
    std::vector<Numbers> equations(size, Numbers(size + 1, 0));
    for (std::size_t index = 0; index < rows.size(); ++index) {
        Numbers row = rows[index];
        row.insert(row.end(), {1, targets[index]});
        for (std::size_t i = 0; i < size; ++i) {
            for (std::size_t j = 0; j <= size; ++j)
                equations[i][j] += row[i] * row[j];
        }
    }
    for (std::size_t i = 0; i + 1 < size; ++i)
        equations[i][i] += ridge;
    for (std::size_t pivot = 0; pivot < size; ++pivot) {
        for (std::size_t i = 0; i < size; ++i) {
            const double factor = i == pivot ? 0 : equations[i][pivot] / equations[pivot][pivot];
            for (std::size_t j = 0; j <= size; ++j)
                equations[i][j] -= factor * equations[pivot][j];
        }
    }
    Numbers fit;
    for (std::size_t i = 0; i < size; ++i)
        fit.push_back(equations[i][size] / equations[i][i]);
    return fit;
}

double predict(const Numbers& fit, const Numbers& row) {
    return dot(row, fit) + fit.back();
}

} // namespace pw::fitting
