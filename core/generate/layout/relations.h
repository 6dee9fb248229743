#pragma once

#include "generate/layout/drawing.h"

#include <bitset>

namespace pw {

/// Where a game's levels have each piece: in a corner, a doorway or a dead end, on a ledge, near an edge, on an axis,
/// or on a lattice. What holds in all of them, too often for chance, binds.
class Relations {
public:
    Relations(const std::vector<Layout>& levels, const Grounds& grounds);

    /// How much likelier the designer is to put the piece here than anywhere. 0 if that would break a relation.
    double likelihood(const ObjectSet& piece, QPoint at, const GroundGrid& terrain, const QRect& area) const;

private:
    enum Feature : std::uint8_t {
        Enclosure,
        FromRim,
        OnAxes,
        GroundBelow,
        GroundAbove,
        GroundLeft,
        GroundRight,
        FromTop,
        FromBottom,
        FromLeft,
        FromRight,
        Parity,
        FeatureCount,
    };
    static constexpr int valueCount = 256;
    using Place = std::array<std::uint8_t, FeatureCount>;
    struct Relation {
        std::bitset<valueCount> seen;
        bool binds = false;
        std::map<int, double> likelihoods;
    };
    /// Of one level.
    struct Sample {
        std::vector<Place> possible;
        std::vector<Place> taken;
    };

    Place placeOf(QPoint at, const GroundGrid& terrain, const QRect& area) const;
    static Relation learn(Feature feature, const std::vector<Sample>& samples);

    const Grounds& m_grounds;
    QHash<ObjectSet, std::array<Relation, FeatureCount>> m_relations; ///< By piece.
};

} // namespace pw
