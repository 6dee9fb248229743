#pragma once

#include "generate/pipeline/draft.h"
#include "generate/pipeline/trial.h"

#include <QMap>

namespace pw {

constexpr const char* neededOtherMechanics = "did not need just the mechanics that were asked for";
constexpr const char* brokeAnIdea = "were not proved to keep the patterns in every solution";
constexpr const char* nothingWasTried = "No candidate was tried before the run ended. Give it more time.";

/// Keeps count of why candidates were not shown, to tell the designer what is in the way if none is.
class Obstacles {
public:
    /// For each candidate but the repeats.
    void note(const Trial& trial);
    /// For candidates that were thrown out unsearched, or that failed after they had been noted as sound.
    void add(const QString& failure, std::int64_t times = 1) { m_failures[failure] += times; }
    void noteRepairing() { m_isRepairing = true; }
    /// Accounts for every candidate, then names the main obstacle and its cure.
    QString advice(const Progress& progress, const Request& request, const Draft& draft) const;

private:
    QString cure(const Progress& progress, const Request& request, const Draft& draft) const;

    QMap<QString, std::int64_t> m_failures;
    std::int64_t m_unsolvable = 0;
    std::int64_t m_undecided = 0;
    std::int64_t m_lostFromTheStart = 0; ///< Proved without a move.
    std::map<Cutoff, std::int64_t> m_cutoffs;
    int m_endlessRule = -1;
    int m_longest = 0;
    bool m_isRepairing = false;
};

/// The failure of a level that is winnable but not worth showing.
inline constexpr const char* wonTooEasily = "were won too easily";
inline constexpr const char* neededExactTiming = "needed more exact timing than a person has";

} // namespace pw
