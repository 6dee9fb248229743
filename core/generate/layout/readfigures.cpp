#include "base/basics.h"
#include "generate/layout/reading.h"

namespace pw {
namespace {

using Shape = Figure::Shape;

/// Groups single pieces with their like: first those that touch, and then those in a regular line.
class FigureGrouper {
public:
    FigureGrouper(std::vector<Figure::Limb> loose, QSize size)
        : m_loose(std::move(loose)), m_isTaken(m_loose.size()), m_at(size) {
        for (int index = 0; index < sizeOf(m_loose); ++index)
            m_at[m_loose[index].at].push_back(index);
    }

    std::vector<Figure> figures() {
        for (int index = 0; index < sizeOf(m_loose); ++index)
            takeCluster(index);
        for (const QPoint step :
             {QPoint(1, 1), QPoint(-1, 1), QPoint(2, 0), QPoint(0, 2), QPoint(3, 0), QPoint(0, 3)}) {
            for (int index = 0; index < sizeOf(m_loose); ++index)
                takeLine(index, step);
        }
        for (int index = 0; index < sizeOf(m_loose); ++index) {
            if (!m_isTaken[index])
                take({index}, Shape::Single);
        }
        return std::move(m_figures);
    }

private:
    /// The free limb with the same piece a step away, or -1.
    int likeAt(int index, QPoint step) const {
        const QPoint point = m_loose[index].at + step;
        if (!m_at.isInside(point))
            return -1;
        for (const int other : m_at[point]) {
            if (!m_isTaken[other] && m_loose[other].piece == m_loose[index].piece)
                return other;
        }
        return -1;
    }

    /// A flood fill over like pieces.
    void takeCluster(int first) {
        if (m_isTaken[first])
            return;
        std::vector<int> members{first};
        m_isTaken[first] = true;
        QRect bounds;
        for (std::size_t next = 0; next < members.size(); ++next) {
            bounds |= QRect(m_loose[members[next]].at, QSize(1, 1));
            for (const Direction direction : allDirections) {
                if (const int other = likeAt(members[next], stepOf(direction)); other >= 0) {
                    m_isTaken[other] = true;
                    members.push_back(other);
                }
            }
        }
        if (members.size() == 1)
            m_isTaken[first] = false;
        else if (sizeOf(members) < bounds.width() * bounds.height())
            take(members, Shape::Cluster);
        else
            take(members, std::min(bounds.width(), bounds.height()) == 1 ? Shape::Row : Shape::Block);
    }

    void takeLine(int first, QPoint step) {
        if (m_isTaken[first])
            return;
        std::vector<int> members;
        for (int next = first; next >= 0; next = likeAt(next, step))
            members.push_back(next);
        // Two that are far apart are as likely chance.
        const int fewest = step.manhattanLength() == 2 ? 2 : 3;
        if (sizeOf(members) >= fewest)
            take(members, step.x() != 0 && step.y() != 0 ? Shape::Diagonal : Shape::SpacedRow);
    }

    void take(const std::vector<int>& members, Shape shape) {
        Figure& figure = m_figures.emplace_back(Figure{shape, {}});
        for (const int member : members) {
            m_isTaken[member] = true;
            figure.limbs.push_back(m_loose[member]);
        }
    }

    std::vector<Figure::Limb> m_loose;
    std::vector<bool> m_isTaken;
    Grid<std::vector<int>> m_at;
    std::vector<Figure> m_figures;
};

/// How `one` turns into `other` in a mirror, if it does. Pieces may be swapped only for others on their layer.
std::optional<Figure::Image> imageBetween(const Figure& one, const Figure& other, const Reflection& mirror,
                                          const QRect& area, const Game& game) {
    if (one.limbs.size() != other.limbs.size())
        return std::nullopt;
    Figure::Image image{mirror};
    for (const Figure::Limb& limb : one.limbs) {
        const QPoint at = imageOf(limb.at, mirror, area);
        const auto isTwin = [&](const Figure::Limb& each) {
            const bool areAlike =
                game.layerOf(limb.piece.first()).intersects(each.piece) &&
                limb.piece.intersects(game.player.objects) == each.piece.intersects(game.player.objects);
            return each.at == at && each.under == limb.under && each.carried == limb.carried && areAlike;
        };
        const auto twin = std::find_if(other.limbs.begin(), other.limbs.end(), isTwin);
        if (twin == other.limbs.end())
            return std::nullopt;
        const auto contradicts = [&](const auto& swap) {
            return swap.first == limb.piece && swap.second != twin->piece;
        };
        if (std::any_of(image.swaps.begin(), image.swaps.end(), contradicts))
            return std::nullopt;
        addUnique(image.swaps, std::pair(limb.piece, twin->piece));
    }
    return image;
}

/// For each figure, the one that a mirror turns it into, or -1.
std::vector<int> twinsOf(const std::vector<Figure>& figures, const Reflection& mirror, const QRect& area,
                         const Game& game) {
    QMultiHash<QPoint, int> byCorner;
    for (int index = 0; index < sizeOf(figures); ++index)
        byCorner.insert(figures[index].bounds().topLeft(), index);
    std::vector<int> twins;
    for (const Figure& figure : figures) {
        const QRect bounds = figure.bounds();
        const QRect image =
            QRect::span(imageOf(bounds.topLeft(), mirror, area), imageOf(bounds.bottomRight(), mirror, area));
        int& twin = twins.emplace_back(-1);
        for (auto [other, end] = byCorner.equal_range(image.topLeft()); other != end; ++other) {
            if (imageBetween(figure, figures[*other], mirror, area, game))
                twin = *other;
        }
    }
    return twins;
}

/// Whether most pieces are mirrored, and more than could be by chance. A player needs no twin.
bool isMostlyMirrored(const std::vector<Figure>& figures, const std::vector<int>& twins, const Game& game) {
    int pieces = 0;
    int mirrored = 0;
    for (int index = 0; index < sizeOf(figures); ++index) {
        const int limbs = sizeOf(figures[index].limbs);
        mirrored += twins[index] >= 0 ? limbs : 0;
        pieces += twins[index] >= 0 || !figures[index].objects().intersects(game.player.objects) ? limbs : 0;
    }
    return mirrored >= 3 && 3 * mirrored >= 2 * pieces;
}

/// Each figure takes in its mirror images.
void joinImages(Layout& layout, const std::vector<Figure>& figures, const Game& game) {
    const QRect& area = layout.frame->area;
    std::vector<std::vector<int>> twins;
    for (const Reflection& mirror : layout.terrainMirrors) {
        if (std::vector<int> each = twinsOf(figures, mirror, area, game); isMostlyMirrored(figures, each, game)) {
            layout.figureMirrors.push_back(mirror);
            twins.push_back(std::move(each));
        }
    }
    std::vector<int> owners(figures.size(), -1);
    for (int index = 0; index < sizeOf(figures); ++index) {
        if (owners[index] >= 0)
            continue;
        owners[index] = index;
        Figure& figure = layout.figures.emplace_back(figures[index]);
        for (int which = 0; which < sizeOf(twins); ++which) {
            const int twin = twins[which][index];
            if (twin < 0 || (owners[twin] >= 0 && owners[twin] != index))
                continue;
            owners[twin] = index;
            if (const auto image = imageBetween(figures[index], figures[twin], layout.figureMirrors[which], area, game))
                figure.images.push_back(*image);
        }
    }
}

} // namespace

void readFigures(Layout& layout, const Board& board, const GroundGrid& terrain, const Grounds& grounds) {
    std::vector<Figure> figures;
    std::vector<Figure::Limb> loose;
    for (const PlacedBody& placed : grounds.parts().bodies.on(board, layout.frame->open)) {
        Figure body{Shape::Body, {}};
        for (const Body::Limb& limb : placed.body.limbs) {
            const QPoint at = placed.at + limb.offset;
            const GroundId own = grounds.of(board[at]);
            body.limbs.push_back(
                {at, limb.objects, terrain[at], own == terrain[at] ? std::nullopt : std::optional(own)});
        }
        if (body.limbs.size() == 1)
            loose.push_back(body.limbs.front());
        else
            figures.push_back(std::move(body));
    }
    const std::vector<Figure> grouped = FigureGrouper(std::move(loose), board.size()).figures();
    figures.insert(figures.end(), grouped.begin(), grouped.end());
    joinImages(layout, figures, grounds.style().game());
}

} // namespace pw
