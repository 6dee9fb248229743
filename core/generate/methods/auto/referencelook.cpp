#include "generate/methods/auto/referencelook.h"

#include "base/basics.h"
#include "base/median.h"

#include <cmath>

namespace pw {
namespace {

constexpr int mostNeighbours = 4;

/// What a measure costs for each unit that it lies below the usual, and above. All weights here are rounded from a
/// logistic fit to readers' verdicts, which docs/performance.md describes.
struct Weight {
    Look::Measure measure;
    double below;
    double above;
};
constexpr std::array weights{
    Weight{Look::Description, 0, 1.5}, Weight{Look::Asymmetry, -0.2, 0.7}, Weight{Look::PieceAsymmetry, -1, 3},
    Weight{Look::KindAsymmetry, 2, 3}, Weight{Look::Figures, 0, 2.5},      Weight{Look::Clumping, 1.5, 0.3},
    Weight{Look::Jumble, 0, 1.5},      Weight{Look::Spread, 0.7, 1.5},     Weight{Look::Emptiness, 0, 4},
    Weight{Look::Stubs, 0, 0.8},       Weight{Look::Clearance, 1.1, 0},    Weight{Look::Distance, 4, 0},
    Weight{Look::Surprise, 0, 0.3}};
constexpr std::array weightsOfSize{Weight{Look::Room, 0, 1.5}, Weight{Look::Size, 1.5, 1},
                                   Weight{Look::Aspect, 0.7, 0}};
/// For the logarithms of counts.
constexpr double forNewContacts = 0.6;
constexpr double forLostHabits = 0.8;

template <class Visit>
void forEachContact(const Board& board, const Visit& visit) {
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        for (const Direction direction : {Direction::Right, Direction::Down}) {
            if (const int beside = board.neighbour(cell, direction); beside >= 0)
                visit(qHashMulti(0, board[cell].hash(), board[beside].hash(), static_cast<int>(direction)));
        }
    }
}

struct Headcount {
    int all = 0;
    int seated = 0;
};

std::map<ObjectSet, Headcount> headcountsOf(const Look& look) {
    std::map<ObjectSet, Headcount> counts;
    for (const Look::Piece& piece : look.pieces) {
        ++counts[piece.objects].all;
        counts[piece.objects].seated += piece.isSeated ? 1 : 0;
    }
    return counts;
}

/// Doors that have left their doorways, and kinds that were equally many and are no longer.
int habitsLostBy(const Look& look, const Look& model) {
    std::map<ObjectSet, Headcount> now = headcountsOf(look);
    const std::map<ObjectSet, Headcount> before = headcountsOf(model);
    int lost = 0;
    for (const auto& [kind, had] : before) {
        const Headcount has = now[kind];
        lost += had.seated == had.all ? has.all - has.seated : 0;
        for (const auto& [otherKind, other] : before)
            lost += kind < otherKind && had.all > 1 && had.all == other.all && has.all != now[otherKind].all ? 1 : 0;
    }
    return lost;
}

} // namespace

ReferenceLook::ReferenceLook(const LayoutStyle& style, std::vector<Look> neighbours, bool weighsSize)
    : m_weighsSize(weighsSize) {
    if (sizeOf(style.levels) >= fewestLevels) {
        for (const Board& level : style.style().examples())
            forEachContact(level, [this](std::size_t contact) { m_contacts.insert(contact); });
    }
    if (neighbours.empty())
        return;
    neighbours.erase(neighbours.begin() + std::min(sizeOf(neighbours), mostNeighbours), neighbours.end());
    Look::Measures& medians = m_medians.emplace();
    for (int measure = 0; measure < Look::MeasureCount; ++measure) {
        std::vector<double> values;
        values.reserve(neighbours.size());
        for (const Look& look : neighbours)
            values.push_back(look.measures[measure]);
        medians[measure] = medianOf(values);
    }
    std::map<ObjectId, int> levelsWith;
    for (const Look& look : neighbours) {
        for (const ObjectId object : look.objects) {
            const int levels = ++levelsWith[object];
            if (2 * levels > sizeOf(neighbours))
                m_commonObjects.add(object);
        }
    }
    learnCommonPieces(neighbours);
}

void ReferenceLook::learnCommonPieces(const std::vector<Look>& neighbours) {
    for (const Reflection corner : {Reflection(), {false, true, false}, {false, false, true}, {false, true, true}}) {
        std::map<std::tuple<int, int, ObjectSet>, int> counts;
        std::vector<Look::Piece> common;
        for (const Look& look : neighbours) {
            for (const Look::Piece& piece : look.pieces) {
                const QPoint at = imageOf(piece.at, corner, look.sketch.rect());
                const int count = ++counts[{at.x(), at.y(), piece.objects}];
                if (count == fewestLevels)
                    common.push_back({at, piece.objects});
            }
        }
        if (common.size() > m_commonPieces.size()) {
            m_commonPieces = std::move(common);
            m_corner = corner;
        }
    }
}

int ReferenceLook::newContactsIn(const Board& board) const {
    int count = 0;
    if (!m_contacts.empty())
        forEachContact(board, [&](std::size_t contact) { count += m_contacts.contains(contact) ? 0 : 1; });
    return count;
}

int ReferenceLook::commonPiecesLostBy(const Look& look) const {
    const auto isLost = [&](const Look::Piece& common) {
        const QPoint place = imageOf(common.at, m_corner, look.sketch.rect());
        const auto isIt = [&](const Look::Piece& piece) {
            return piece.at == place && piece.objects == common.objects;
        };
        return std::none_of(look.pieces.begin(), look.pieces.end(), isIt);
    };
    return static_cast<int>(std::count_if(m_commonPieces.begin(), m_commonPieces.end(), isLost));
}

double ReferenceLook::oddnessOf(const Look& look, const Board& board, const Look* model, bool isVariation) const {
    double oddness = forNewContacts * std::log1p(newContactsIn(board));
    if (!m_medians || model == nullptr)
        return oddness;
    const ObjectSet lacking = (isVariation ? model->objects : m_commonObjects) - look.objects;
    for (const int lost : {commonPiecesLostBy(look), habitsLostBy(look, *model), lacking.size()})
        oddness += forLostHabits * std::log1p(lost);
    const Look::Measures& usual = isVariation ? model->measures : *m_medians;
    const auto add = [&](const Weight& weight) {
        const double surplus = look.measures[weight.measure] - usual[weight.measure];
        oddness += surplus > 0 ? weight.above * surplus : -weight.below * surplus;
    };
    std::for_each(weights.begin(), weights.end(), add);
    if (m_weighsSize)
        std::for_each(weightsOfSize.begin(), weightsOfSize.end(), add);
    return oddness;
}

} // namespace pw
