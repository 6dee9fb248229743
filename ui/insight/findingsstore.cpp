#include "insight/findingsstore.h"

#include "base/basics.h"

namespace pw {

const Findings* FindingsStore::find(const Key& key) const {
    const auto found = m_findings.find(key);
    return found == m_findings.end() ? nullptr : &*found;
}

void FindingsStore::insert(const Key& key, const Findings& findings) {
    Findings& filed = m_findings[key] = findings;
    const bool hasTriedAll = filed.solutionsTried == solutionCount(key.board);
    // Its own solution need not be tried on it.
    if (filed.solution().isSolved() && addSolution(key.board, filed.solution()) && hasTriedAll)
        ++filed.solutionsTried;
}

int FindingsStore::solutionCount(const QString& board) const {
    const auto found = m_solutions.find(board);
    return found == m_solutions.end() ? 0 : sizeOf(*found);
}

bool FindingsStore::addSolution(const QString& board, const Solution& solution) {
    std::vector<Solution>& known = m_solutions[board];
    if (std::any_of(known.begin(), known.end(), [&](const Solution& each) { return each.moves == solution.moves; }))
        return false;
    known.push_back(solution);
    return true;
}

void FindingsStore::trimTo(const QSet<Key>& wanted) {
    // Those of the last edits are spared, since Undo brings their boards back.
    constexpr int spared = 200;
    if (m_findings.size() <= wanted.size() + spared)
        return;
    QSet<QString> boards;
    for (const Key& key : wanted)
        boards.insert(key.board);
    m_findings.removeIf([&](const decltype(m_findings)::iterator& entry) { return !wanted.contains(entry.key()); });
    m_solutions.removeIf([&](const decltype(m_solutions)::iterator& entry) { return !boards.contains(entry.key()); });
}

} // namespace pw
