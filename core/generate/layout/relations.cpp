#include "generate/layout/relations.h"

#include "base/basics.h"

#include <cmath>

namespace pw {
namespace {

constexpr std::uint8_t beyondTheEdge = 255;
constexpr int far = 3;
/// A relation binds if chance would give it this seldom.
constexpr double byChance = 0.01;
/// Pieces of one level are often placed together, so only so many of them count.
constexpr int witnessesInALevel = 2;

} // namespace

Relations::Relations(const std::vector<Layout>& levels, const Grounds& grounds) : m_grounds(grounds) {
    std::map<ObjectSet, std::vector<Sample>> samples;
    for (const Layout& level : levels) {
        const Frame& frame = *level.frame;
        const GroundGrid terrain = terrainOf(level);
        std::vector<Place> possible;
        for (int cell = 0; cell < terrain.cellCount(); ++cell) {
            if (frame.open[cell] != 0 && !grounds.isWall(terrain[cell]))
                possible.push_back(placeOf(terrain.pointOf(cell), terrain, frame.area));
        }
        std::map<ObjectSet, std::vector<Place>> taken;
        for (const Figure& figure : level.figures) {
            for (const Figure::Limb& limb : figure.limbsIn(frame.area))
                taken[limb.piece].push_back(placeOf(limb.at, terrain, frame.area));
        }
        for (auto& [piece, places] : taken)
            samples[piece].push_back({possible, std::move(places)});
    }
    for (const auto& [piece, ofPiece] : samples) {
        for (int feature = 0; feature < FeatureCount; ++feature)
            m_relations[piece][feature] = learn(static_cast<Feature>(feature), ofPiece);
    }
}

Relations::Place Relations::placeOf(QPoint at, const GroundGrid& terrain, const QRect& area) const {
    const auto groundAt = [&](Direction direction) {
        return terrain.isInside(at + stepOf(direction)) ? terrain[at + stepOf(direction)] : beyondTheEdge;
    };
    const auto blocks = [&](GroundId ground) { return ground == beyondTheEdge || m_grounds.isWall(ground) ? 1 : 0; };
    const auto near = [](int distance) { return static_cast<std::uint8_t>(std::clamp(distance, 0, far)); };
    Place place{};
    place[GroundAbove] = groundAt(Direction::Up);
    place[GroundBelow] = groundAt(Direction::Down);
    place[GroundLeft] = groundAt(Direction::Left);
    place[GroundRight] = groundAt(Direction::Right);
    const int upright = blocks(place[GroundAbove]) + blocks(place[GroundBelow]);
    const int across = blocks(place[GroundLeft]) + blocks(place[GroundRight]);
    // This tells open floor, a side, a corner, a doorway and a dead end apart, whichever way they face.
    place[Enclosure] = static_cast<std::uint8_t>(3 * std::max(upright, across) + std::min(upright, across));
    place[FromTop] = near(at.y() - area.top());
    place[FromBottom] = near(area.bottom() - at.y());
    place[FromLeft] = near(at.x() - area.left());
    place[FromRight] = near(area.right() - at.x());
    place[FromRim] = std::min({place[FromTop], place[FromBottom], place[FromLeft], place[FromRight], std::uint8_t{1}});
    const QPoint offCentre = 2 * at - area.topLeft() - area.bottomRight();
    const auto onAxis = [](int offset) { return std::abs(offset) <= 1 ? 1 : 0; };
    place[OnAxes] = static_cast<std::uint8_t>(onAxis(offCentre.x()) + onAxis(offCentre.y()));
    place[Parity] = static_cast<std::uint8_t>(2 * (at.x() % 2) + at.y() % 2);
    return place;
}

Relations::Relation Relations::learn(Feature feature, const std::vector<Sample>& samples) {
    Relation relation;
    std::map<int, double> observed;
    std::map<int, double> expected;
    for (const Sample& sample : samples) {
        const double weight = std::min(witnessesInALevel, sizeOf(sample.taken));
        for (const Place& place : sample.taken) {
            relation.seen.set(place[feature]);
            observed[place[feature]] += weight / sizeOf(sample.taken);
        }
        for (const Place& place : sample.possible)
            expected[place[feature]] += weight / sizeOf(sample.possible);
    }
    double chance = 1;
    for (const Sample& sample : samples) {
        const auto isAsSeen = [&](const Place& place) { return relation.seen[place[feature]]; };
        const auto fitting =
            static_cast<double>(std::count_if(sample.possible.begin(), sample.possible.end(), isAsSeen));
        chance *=
            std::pow((fitting + 1) / (sizeOf(sample.possible) + 1), std::min(witnessesInALevel, sizeOf(sample.taken)));
    }
    // Each further value that was seen is another way for chance to look like a habit.
    relation.binds = sizeOf(samples) >= fewestLevels && chance * std::exp2(relation.seen.count() - 1) < byChance;
    for (const auto& [value, times] : expected)
        relation.likelihoods[value] = (observed[value] + 1) / (times + 1);
    return relation;
}

double Relations::likelihood(const ObjectSet& piece, QPoint at, const GroundGrid& terrain, const QRect& area) const {
    const auto relations = m_relations.find(piece);
    if (relations == m_relations.end())
        return 1;
    const Place place = placeOf(at, terrain, area);
    double product = 1;
    for (int feature = 0; feature < FeatureCount; ++feature) {
        const Relation& relation = (*relations)[feature];
        if (relation.binds && !relation.seen[place[feature]])
            return 0;
        // The later features repeat what these say, and would count it again.
        if (const auto found = relation.likelihoods.find(place[feature]);
            feature <= GroundBelow && found != relation.likelihoods.end())
            product *= found->second;
    }
    return product;
}

} // namespace pw
