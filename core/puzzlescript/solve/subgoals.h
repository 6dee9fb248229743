#pragma once

#include "puzzlescript/solve/distances.h"

#include <deque>

namespace pw {

/// What has to happen on the way to a win, as the rules' left sides tell: the rule that says `win`, those that make
/// what is missing or remove what is in the way, and what these need in turn, as a door needs its key.
/// This is goal regression, as in planning. It only guides a search, and proves nothing. Each thread has its own.
class Subgoals {
public:
    /// The changing and constant slots of some objects, and the rules that make and remove them.
    using KindId = int;

    /// `walking` must outlive it.
    void attach(const Puzzle& puzzle, Distances& walking);
    KindId kindOf(const ObjectSet& objects);

    /// Each gives a guess at the moves that it takes, and adds the cells that the player has business in to `toVisit`.
    /// There is no guess where no rule does it.
    std::optional<int> toWin(const Word* state, std::vector<int>& toVisit);
    std::optional<int> toMake(KindId kind, const Word* state, std::vector<int>& toVisit);
    std::optional<int> toRemove(KindId kind, const Word* state, std::vector<int>& toVisit);

    /// What stands between the player and something that a win needs, and can only be removed.
    const std::vector<KindId>& gates() const { return m_gates; }
    bool isShut(KindId gate, const Word* state) const { return countIn(gate, state) >= m_kinds[gate].countAtStart; }

private:
    /// A rule's left side: for each pair of brackets, what has to come together in it.
    struct Way {
        std::vector<std::vector<KindId>> rows;
    };
    using Ways = std::vector<int>; ///< Source rules.
    struct Kind {
        ObjectSet objects;
        std::vector<int> slotList;
        bool changes = false;
        bool isPlayer = false;
        int countAtStart = 0;
        Ways makers;
        Ways removers;
    };
    struct Guess {
        int moves = 0;
        int toVisit = -1;
    };

    Word cellsOf(KindId kind, const Word* state, int word) const;
    int countIn(KindId kind, const Word* state) const;
    void addWay(Ways& ways, int sourceRule);
    void findGates();
    std::vector<Word> floodAround(ConstPlane blocked) const;
    Guess nearestPair(KindId one, KindId other, const Word* state);
    Guess guessOf(const Way& way, const Word* state, int depth);
    std::optional<Guess> bestOf(const Ways& ways, const Word* state, int depth);
    std::optional<int> follow(const Ways& ways, const Word* state, std::vector<int>& toVisit);

    const Puzzle* m_puzzle = nullptr;
    Distances* m_walking = nullptr;
    std::deque<Kind> m_kinds;
    std::map<int, Way> m_ways; ///< By source rule.
    Ways m_winning;
    std::vector<KindId> m_gates;
    std::vector<int> m_cells;
};

} // namespace pw
