#include "generate/layout/reshaping.h"

#include "base/basics.h"
#include "generate/layout/reading.h"

namespace pw {
namespace {

/// The lines of a level across one axis.
struct Lines {
    const Layout& layout;
    const Board& board;
    const Board& bare; ///< Without the figures.
    QPoint step;

    int count() const { return step.x() * board.width() + step.y() * board.height(); }
    int length() const { return board.cellCount() / count(); }
    QPoint at(int line, int along) const { return line * step + along * step.transposed(); }
    int indexOf(QPoint point) const { return QPoint::dotProduct(point, step); }

    /// Whether the frame runs on through it, so that no stamp is cut.
    bool isPlain(int line) const {
        const auto isLike = [&](int other) {
            for (int along = 0; along < length(); ++along) {
                if (!layout.frame->isOpen(at(line, along)) && !layout.frame->outside &&
                    bare[at(line, along)] != bare[at(other, along)])
                    return false;
            }
            return true;
        };
        return !layout.frame->hasStamps || (line > 0 && isLike(line - 1)) || (line + 1 < count() && isLike(line + 1));
    }

    bool hasFigures(int line) const {
        for (int along = 0; along < length(); ++along) {
            if (board[at(line, along)] != bare[at(line, along)])
                return true;
        }
        return false;
    }
};

/// Where the rules tell left from right, a flip turns each object into its twin.
ObjectSet twinsIn(const ObjectSet& objects, const Reflection& reflection, const LayoutStyle& style) {
    if (reflection != Reflection{false, true, false})
        return objects;
    ObjectSet twins;
    for (const ObjectId object : objects)
        twins.add(style.mirrorTwins[object]);
    return twins;
}

} // namespace

std::optional<Board> reflected(const Board& board, const Layout& layout, const Reflection& reflection,
                               const LayoutStyle& style) {
    const Frame& frame = *layout.frame;
    const QSize fixedSize = style.style().game().traits.levelSize;
    if (reflection.transposes && !fixedSize.isEmpty())
        return std::nullopt;
    if (!frame.hasStamps) {
        Board image = reflection.of(board);
        for (ObjectSet& cell : image)
            cell = twinsIn(cell, reflection, style);
        return image;
    }
    if (reflection.transposes && frame.area.width() != frame.area.height())
        return std::nullopt;
    Layout image = layout;
    image.remainder.clear();
    image.patches.clear();
    for (const Patch& patch : layout.patches) {
        for (const QRect& rect : patch.rectsIn(frame.area))
            image.patches.push_back({QRect::span(imageOf(rect.topLeft(), reflection, frame.area),
                                                 imageOf(rect.bottomRight(), reflection, frame.area)),
                                     patch.ground});
    }
    for (Figure& figure : image.figures) {
        figure.limbs = figure.limbsIn(frame.area);
        figure.images.clear();
        for (Figure::Limb& limb : figure.limbs) {
            limb.at = imageOf(limb.at, reflection, frame.area);
            limb.piece = twinsIn(limb.piece, reflection, style);
        }
    }
    const std::optional<DrawnLevel> drawn = draw(image, style.grounds);
    return drawn ? std::optional(drawn->board) : std::nullopt;
}

std::optional<Board> withLineChanged(const Board& board, const Layout& layout, QPoint step, int change,
                                     const LayoutStyle& style, Random& random) {
    Layout terrainOnly = layout;
    terrainOnly.figures.clear();
    const Board bare = draw(terrainOnly, style.grounds).value_or(DrawnLevel{board, {}}).board;
    const Lines lines{layout, board, bare, step};
    const QRect& area = layout.frame->area;
    const int first = lines.indexOf(area.topLeft());
    const int last = lines.indexOf(area.bottomRight());
    const int line = random.between(first, last);
    std::vector<int> chosen{line};
    const auto flipsThisAxis = [&](const Reflection& mirror) {
        return !mirror.transposes && (step.x() == 1 ? mirror.flipsLeftRight : mirror.flipsUpDown);
    };
    const std::vector<Reflection>& mirrors = layout.terrainMirrors;
    // The middle line of a symmetric level is its own twin, and is taken twice so that pieces stay on the axis.
    if (std::any_of(mirrors.begin(), mirrors.end(), flipsThisAxis) &&
        (std::abs(change) > 1 || 2 * line != first + last))
        chosen.push_back(first + last - line);
    const bool drops = change < 0;
    for (const int each : chosen) {
        if (!lines.isPlain(each) || (drops && lines.hasFigures(each)) ||
            (drops && last - first + 1 - sizeOf(chosen) < 2))
            return std::nullopt;
    }
    // Each line of the result, as the one that it comes from and whether that is a copy.
    std::vector<std::pair<int, bool>> sources;
    for (int each = 0; each < lines.count(); ++each) {
        const auto times = static_cast<int>(std::count(chosen.begin(), chosen.end(), each));
        const int copies = drops ? 0 : times;
        const int copiesBefore = 2 * each > first + last ? copies : copies / 2;
        sources.insert(sources.end(), copiesBefore, {each, true});
        if (!drops || times == 0)
            sources.emplace_back(each, false);
        sources.insert(sources.end(), copies - copiesBefore, {each, true});
    }
    const QPoint corner = lines.at(sizeOf(sources), lines.length());
    Board result(corner.x(), corner.y());
    for (int each = 0; each < sizeOf(sources); ++each) {
        const auto [source, isCopy] = sources[each];
        const Board& from = isCopy ? bare : board;
        for (int along = 0; along < lines.length(); ++along)
            result[lines.at(each, along)] = from[lines.at(source, along)];
    }
    style.grounds.parts().frames.chequer().lay(result, CellMask(result.size(), 1));
    return result;
}

Board withoutLabels(Board board, const Frame& frame, const LayoutStyle& style) {
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (frame.open[cell] != 0 && style.style().isUsualTile(board[cell] - style.labels))
            board[cell] -= style.labels;
    }
    return board;
}

std::optional<Board> folded(const Board& board, const FramePtr& frame, const LayoutStyle& style, Random& random) {
    constexpr Reflection leftRight{false, true, false};
    constexpr std::array mirrors{leftRight, leftRight, Reflection{false, false, true}, Reflection{false, true, true}};
    const Reflection mirror = random.pick(mirrors);
    // Only the rules can tell whether up and down may change places.
    if (mirror != leftRight && !contains(style.symmetries, mirror))
        return std::nullopt;
    const Style& tiles = style.style();
    const ObjectSet& players = tiles.game().player.objects;
    const bool keepsFirstHalf = random.flip();
    const bool cutsAcross = !mirror.flipsLeftRight || (mirror.flipsUpDown && random.flip());
    const auto rankOf = [&](QPoint point) {
        return cutsAcross ? std::pair(point.y(), point.x()) : std::pair(point.x(), point.y());
    };
    Board whole = board;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        const QPoint point = board.pointOf(cell);
        const QPoint image = imageOf(point, mirror, frame->area);
        if (frame->open[cell] == 0 || image == point || (rankOf(point) < rankOf(image)) == keepsFirstHalf ||
            !frame->isOpen(image))
            continue;
        const ObjectSet& source = board[image];
        whole[cell] =
            source.intersects(players) ? tiles.dressed(tiles.groundOf(source), source) : twinsIn(source, mirror, style);
    }
    // Drawn again, it gets the outline and the edges that suit its new shape.
    Layout layout = readLayout(whole, frame, style.grounds);
    layout.remainder.clear();
    const std::optional<DrawnLevel> drawn = draw(layout, style.grounds);
    return drawn ? std::optional(drawn->board) : std::nullopt;
}

Board spliced(Board board, const Frame& frame, const Board& other, Random& random) {
    const QPoint step = stepOf(random.pick(allDirections));
    const int one = QPoint::dotProduct(frame.area.topLeft(), step);
    const int two = QPoint::dotProduct(frame.area.bottomRight(), step);
    const int third = std::abs(two - one) / 3;
    const int cut = random.between(std::min(one, two) + third, std::max(one, two) - third);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (frame.open[cell] != 0 && QPoint::dotProduct(board.pointOf(cell), step) > cut)
            board[cell] = other[cell];
    }
    return board;
}

} // namespace pw
