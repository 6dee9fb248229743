#pragma once

#include "base/median.h"

#include <vector>

namespace pw::fitting {

using Numbers = std::vector<double>;

struct Spread {
    double mean = 0;
    double deviation = 0;
};
Spread spreadOf(const Numbers& values);
/// Spearman's, with ties sharing their mean rank. It is 0 if either side is constant.
double rankCorrelation(const Numbers& one, const Numbers& other);
/// Least squares with a slight ridge. The result has a weight for each column, and then the intercept.
Numbers fitLinear(const std::vector<Numbers>& rows, const Numbers& targets);
double predict(const Numbers& fit, const Numbers& row);

} // namespace pw::fitting
