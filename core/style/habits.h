#pragma once

#include "style/style.h"

#include <bitset>

namespace pw {

/// What all of a game's levels have in common, too often for chance: an object's companions, its place near an edge,
/// its number, and that it never frames a level. Each object and each legend property is a kind with habits of its own.
class Habits {
public:
    explicit Habits(const Style& style);

    /// How often a board breaks them. Those on numbers are waived for the objects in `uncounted`.
    int breaches(const Board& board, const ObjectSet& uncounted = {}) const;
    /// The pieces of which one is always next to an object, in that direction; or on some side, for no direction.
    const ObjectSet& partnersOf(ObjectId object, std::optional<Direction> direction) const {
        return m_partners[object][direction ? static_cast<int>(*direction) : Beside];
    }
    /// For each kind of piece that every level has, its objects.
    const std::vector<ObjectSet>& essentials() const { return m_essentials; }

private:
    static constexpr int mostKinds = 256;
    using Kinds = std::bitset<mostKinds>;
    /// The first four are the directions, and the last four the diagonals. Beside is any direction, and Around any of
    /// the eight.
    enum Place : std::uint8_t { Beside = 4, Around, SameCell, FirstDiagonal, PlaceCount = FirstDiagonal + 4 };
    struct Kind {
        ObjectSet objects;
        std::array<Kinds, PlaceCount> companions;
        std::array<int, 4> farthestFromEdge{};
        int fewest = 0;
        int most = INT32_MAX;
        bool mayFrame = false;
        bool isBound = false; ///< To a companion or an edge.
    };
    /// What the levels show of one kind.
    struct Evidence {
        std::vector<int> counts; ///< By level.
        int levels = 0;
        int instances = 0;
    };

    void listKinds();
    std::vector<Kinds> kindsIn(const Board& board) const;
    static std::array<Kinds, PlaceCount> around(const Board& board, const std::vector<Kinds>& kinds, int cell);
    std::vector<Evidence> observe();
    void dropCoincidences(const std::vector<Evidence>& evidence);
    void keepSidesOfCompanions(const std::vector<Kind>& observed);
    void keepEdgesAndNumbers(Kind& kind, const Evidence& evidence);
    void findPartners();

    const Style& m_style;
    std::vector<Kind> m_kinds;
    std::vector<Kinds> m_kindsOf;              ///< By object.
    std::vector<std::vector<int>> m_kindLists; ///< The same as lists.
    std::vector<std::array<ObjectSet, Beside + 1>> m_partners;
    std::vector<ObjectSet> m_essentials;
};

} // namespace pw
