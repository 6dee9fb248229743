#pragma once

#include "insight/findings.h"

#include <QSet>

namespace pw {

/// Findings, filed under the rules and the board that they were made for. It also remembers each solution that a
/// board has had under any rules.
class FindingsStore {
public:
    struct Key {
        std::size_t rules = 0; ///< Game::behaviourHash.
        QString board;         ///< LevelFinder::keyOf.

        bool operator==(const Key&) const = default;
        friend std::size_t qHash(const Key& key, std::size_t seed = 0) {
            return qHashMulti(seed, key.rules, key.board);
        }
    };

    /// Null if there are none. It lasts until the next change to the store.
    const Findings* find(const Key& key) const;
    void insert(const Key& key, const Findings& findings);

    /// In the order in which they became known.
    std::vector<Solution> solutionsOf(const QString& board) const { return m_solutions.value(board); }
    int solutionCount(const QString& board) const;
    /// Returns whether it is new.
    bool addSolution(const QString& board, const Solution& solution);

    /// Lets all others go, once there are many more than these.
    void trimTo(const QSet<Key>& wanted);

private:
    QHash<Key, Findings> m_findings;
    QHash<QString, std::vector<Solution>> m_solutions;
};

} // namespace pw
