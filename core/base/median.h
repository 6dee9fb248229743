#pragma once

#include <algorithm>
#include <vector>

namespace pw {

/// `otherwise` if there are no values.
inline double medianOf(std::vector<double> values, double otherwise = 0) {
    std::sort(values.begin(), values.end());
    return values.empty() ? otherwise : (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

} // namespace pw
