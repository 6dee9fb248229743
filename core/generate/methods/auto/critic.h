#pragma once

#include "generate/methods/auto/candidate.h"
#include "generate/methods/auto/workbench.h"

namespace pw {

/// A level that a suggestion must not resemble.
struct Landmark {
    Board board;
    std::vector<int> trail; ///< Empty if its solution is not known.
    std::size_t idea = 0;
    /// The share of a suggestion's drawn cells, and of its solution's deeds, that have to differ.
    double distance = 0;
};
using Landmarks = std::vector<Landmark>;

Landmark landmarkOf(const Candidate& candidate, double distance);

struct Rating {
    /// What keeps a level from standing among the game's own. It is ready to be shown at 0.
    double shortfall = 0;
    /// What makes it a puzzle, less its blemishes. A usual level of the game has about 1.
    double merit = 0;
    /// How deliberate it looks, from 0 to about 3. It counts only once the standards are met.
    double neatness = 0;

    double value() const { return (merit + (shortfall == 0 ? neatness : 0)) / 2 - shortfall; }
    Rating operator+(const Rating& other) const {
        return {shortfall + other.shortfall, merit + other.merit, neatness + other.neatness};
    }
};

/// Holds levels against the game's own. Threads may share it.
class Critic {
public:
    /// `solved` has the results of searching the game's levels, winnable or not. `draft` is null unless it was solved.
    Critic(const Kit& kit, const std::vector<Candidate>& solved, const Candidate* draft);

    /// All that shows without a search.
    Rating ofLook(const Board& board, const Site& site, const Landmarks& landmarks) const;
    /// All that the solution adds.
    Rating ofPlay(const Candidate& candidate, const Landmarks& landmarks) const;
    /// Under this, a level is not shown at all.
    int fewestMoves() const { return m_fewestMoves; }

private:
    /// What the game's solutions are like.
    struct Usual {
        double length = 0;
        double moments = 0;
        double rules = 0;
        double reach = 0;
        double idleShare = 0;
    };

    void learnUsual(const std::vector<Candidate>& solved);
    double raggedness(const Look::Measures& measures, const Site& site) const;
    int miscounts(const Board& board, const Site& site) const;
    double likeness(const Board& board, int drawn, const Site& site, const Landmarks& landmarks) const;

    const Kit& m_kit;
    const Wishes& m_wishes;
    ObjectSet m_uncounted; ///< The designer's wishes decide their numbers.
    Usual m_usual;
    Usual m_enough;
    int m_fewestMoves = 1;
};

} // namespace pw
