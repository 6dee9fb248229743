#include "generate/layout/figureeditor.h"

#include "base/basics.h"

#include <cmath>

namespace pw {
namespace {

using Shape = Figure::Shape;

bool isLine(const Figure& figure) {
    return figure.shape == Shape::Row || figure.shape == Shape::Diagonal || figure.shape == Shape::SpacedRow;
}

/// Twice the middle, so that it is whole.
QPoint centreOf(const QRect& rect) {
    return rect.topLeft() + rect.bottomRight();
}

QPoint centreOfImage(const Figure& figure, const Reflection& mirror, const QRect& area) {
    const QRect bounds = figure.bounds();
    return imageOf(bounds.topLeft(), mirror, area) + imageOf(bounds.bottomRight(), mirror, area);
}

/// Moves it onto the mirror's axis, as nearly as cells allow.
void centreOn(Figure& figure, const Reflection& mirror, const QRect& area) {
    const QPoint way = centreOfImage(figure, mirror, area) - centreOf(figure.bounds());
    figure.moveBy({way.x() / 4, way.y() / 4});
}

void turn(Figure& figure, const Reflection& reflection) {
    const QRect bounds = figure.bounds();
    const int side = std::max(bounds.width(), bounds.height());
    for (Figure::Limb& limb : figure.limbs)
        limb.at = imageOf(limb.at, reflection, {bounds.topLeft(), QSize(side, side)});
}

/// A line of another length, from the same first cell.
void setLength(Figure& line, int length) {
    const auto comesFirst = [](const Figure::Limb& a, const Figure::Limb& b) {
        return std::pair(a.at.y(), a.at.x()) < std::pair(b.at.y(), b.at.x());
    };
    std::sort(line.limbs.begin(), line.limbs.end(), comesFirst);
    const QPoint step = line.limbs[1].at - line.limbs[0].at;
    line.limbs.resize(length, line.limbs.front());
    for (int index = 1; index < length; ++index)
        line.limbs[index].at = line.limbs[0].at + index * step;
    if (length == 1)
        line.shape = Shape::Single;
}

bool touch(const std::vector<Figure::Limb>& one, const std::vector<Figure::Limb>& other) {
    return std::any_of(one.begin(), one.end(), [&](const Figure::Limb& a) {
        return std::any_of(other.begin(), other.end(),
                           [&](const Figure::Limb& b) { return QRect(-1, -1, 3, 3).contains(a.at - b.at); });
    });
}

} // namespace

FigureEditor::FigureEditor(Layout& layout, const EditScope& scope)
    : m_layout(layout), m_scope(scope), m_random(scope.random), m_area(layout.frame->area),
      m_terrain(terrainOf(layout)) {}

int FigureEditor::pickFigure(const ObjectSet& among) const {
    std::vector<int> choices;
    for (int index = 0; index < sizeOf(m_layout.figures); ++index) {
        const std::vector<Figure::Limb> limbs = m_layout.figures[index].limbsIn(m_area);
        const auto isFree = [&](const Figure::Limb& limb) { return m_scope.isFree(limb.at); };
        const auto isWanted = [&](const Figure::Limb& limb) { return among.empty() || limb.piece.intersects(among); };
        if (std::all_of(limbs.begin(), limbs.end(), isFree) && std::any_of(limbs.begin(), limbs.end(), isWanted))
            choices.push_back(index);
    }
    return choices.empty() ? -1 : m_random.pick(choices);
}

Figure FigureEditor::take(int index) {
    Figure figure = std::move(m_layout.figures[index]);
    m_layout.figures.erase(m_layout.figures.begin() + index);
    return figure;
}

int FigureEditor::countOf(const ObjectSet& objects) const {
    int count = pw::countOf(m_layout.frame->backdrop, objects);
    for (const Figure& figure : m_layout.figures) {
        for (const Figure::Limb& limb : figure.limbsIn(m_area))
            count += limb.piece.intersects(objects) ? 1 : 0;
    }
    return count;
}

Board FigureEditor::piecesOnBoard() const {
    Board pieces(m_terrain.size());
    for (const Figure& figure : m_layout.figures) {
        for (const Figure::Limb& limb : figure.limbsIn(m_area)) {
            if (pieces.isInside(limb.at))
                pieces[limb.at] |= limb.piece;
        }
    }
    return pieces;
}

double FigureEditor::weightOf(const Figure& figure, const Board& pieces) const {
    // Designers put a figure in line with another, or with the middle, about this much more often than chance would.
    constexpr double forBeingInLine = 2;
    const LayoutStyle& style = m_scope.style;
    const std::vector<Figure::Limb> limbs = figure.limbsIn(m_area);
    double product = 1;
    for (const Figure::Limb& limb : limbs) {
        if (!m_scope.isFree(limb.at) || !style.grounds.canStand(limb, m_terrain[limb.at]))
            return 0;
        const ObjectSet& there = pieces[limb.at];
        if (!there.empty() && (there.intersects(limb.piece) || !style.grounds.isKnownStack(there | limb.piece)))
            return 0;
        product *= style.relations.likelihood(limb.piece, limb.at, m_terrain, m_area);
    }
    const QPoint centre = centreOf(figure.bounds());
    bool sharesX = centre.x() == centreOf(m_area).x();
    bool sharesY = centre.y() == centreOf(m_area).y();
    for (const Figure& other : m_layout.figures) {
        const QPoint itsCentre = centreOf(other.bounds());
        sharesX = sharesX || itsCentre.x() == centre.x();
        sharesY = sharesY || itsCentre.y() == centre.y();
    }
    return std::pow(product, 1.0 / sizeOf(limbs)) * (sharesX ? forBeingInLine : 1) * (sharesY ? forBeingInLine : 1);
}

bool FigureEditor::place(const Figure& figure, int fewest, int most) {
    constexpr int placesCompared = 6;
    constexpr int mostTries = 150;
    const Board pieces = piecesOnBoard();
    std::vector<Figure> choices;
    std::vector<double> weights;
    for (int tries = 0; tries < mostTries && sizeOf(choices) < placesCompared; ++tries) {
        Figure moved = figure;
        // A body's cells are pictures of its parts, which do not turn with it.
        if (figure.shape != Shape::Body && figure.shape != Shape::Single)
            turn(moved, m_random.pick(m_scope.style.symmetries));
        const QRect bounds = moved.bounds();
        const QSize slack = m_area.size() - bounds.size();
        if (!slack.isValid())
            continue;
        const int x = m_random.between(0, slack.width());
        moved.moveBy(m_area.topLeft() + QPoint(x, m_random.between(0, slack.height())) - bounds.topLeft());
        // On an axis, it is its own image and has fewer cells.
        for (int round = 0; round < 2 && !moved.images.empty(); ++round) {
            if (sizeOf(moved.limbsIn(m_area)) > most || (fewest < most && m_random.flip()))
                centreOn(moved, m_random.pick(moved.images).mirror, m_area);
        }
        const int cells = sizeOf(moved.limbsIn(m_area));
        if (cells < fewest || cells > most || cells % sizeOf(moved.limbs) != 0)
            continue;
        if (const double weight = weightOf(moved, pieces); weight > 0) {
            choices.push_back(std::move(moved));
            weights.push_back(weight);
        }
    }
    if (choices.empty())
        return false;
    m_layout.figures.push_back(std::move(choices[m_random.weighted(weights)]));
    return true;
}

bool FigureEditor::putBack(const Figure& figure, int cells) {
    if (sizeOf(figure.limbsIn(m_area)) != cells || weightOf(figure, piecesOnBoard()) == 0)
        return false;
    m_layout.figures.push_back(figure);
    return true;
}

bool FigureEditor::placeNew(const ObjectSet& objects, int most) {
    std::vector<const Figure*> known;
    for (const Figure& figure : m_scope.style.figures) {
        if (figure.objects().intersects(objects) &&
            (sizeOf(figure.limbs) <= most || isLine(figure) || figure.shape == Shape::Body))
            known.push_back(&figure);
    }
    if (known.empty())
        return false;
    Figure figure = *m_random.pick(known);
    if (isLine(figure) && sizeOf(figure.limbs) > most)
        setLength(figure, most);
    // It takes the level's symmetry, with the swaps that it had in its own.
    const std::vector<Figure::Image> images = std::exchange(figure.images, {});
    const bool isPlayer = figure.objects().intersects(m_scope.style.style().game().player.objects);
    for (const Reflection& mirror : m_layout.figureMirrors) {
        const auto had =
            std::find_if(images.begin(), images.end(), [&](const auto& image) { return image.mirror == mirror; });
        if (had != images.end())
            figure.images.push_back(*had);
        else if (figure.shape != Shape::Body && !isPlayer)
            figure.images.push_back({mirror});
    }
    const int cellsOfEach = figure.shape == Shape::Body ? sizeOf(figure.limbs) : 1;
    return place(figure, 1, most * cellsOfEach);
}

bool FigureEditor::placeCount(const ObjectSet& objects, int count) {
    const int wanted = countOf(objects) + count;
    for (int failures = 0; countOf(objects) < wanted;) {
        if (!placeNew(objects, wanted - countOf(objects)))
            ++failures;
        if (failures > 2)
            return false;
    }
    return true;
}

bool FigureEditor::removeOne(const ObjectSet& objects) {
    const int index = pickFigure(objects);
    if (index < 0)
        return false;
    Figure figure = take(index);
    if (isLine(figure) && m_random.flip()) {
        setLength(figure, sizeOf(figure.limbs) - 1);
        if (sizeOf(figure.limbsIn(m_area)) % sizeOf(figure.limbs) == 0)
            m_layout.figures.push_back(std::move(figure));
    }
    return true;
}

bool FigureEditor::move() {
    const int index = pickFigure();
    if (index < 0)
        return false;
    Figure figure = take(index);
    const int cells = sizeOf(figure.limbsIn(m_area));
    // A lone player may leave the axis of a symmetric level, as designers often let it.
    if (cells == 1 && figure.objects().intersects(m_scope.style.style().game().player.objects) && m_random.flip())
        figure.images.clear();
    return place(figure, cells, cells);
}

bool FigureEditor::nudge() {
    const int index = pickFigure();
    if (index < 0)
        return false;
    Figure figure = take(index);
    const int cells = sizeOf(figure.limbsIn(m_area));
    figure.moveBy(stepOf(m_random.pick(allDirections)));
    return putBack(figure, cells);
}

bool FigureEditor::moveGroup() {
    const int index = pickFigure();
    if (index < 0)
        return false;
    std::vector<Figure> group{take(index)};
    for (std::size_t next = 0; next < group.size(); ++next) {
        for (int other = sizeOf(m_layout.figures) - 1; other >= 0; --other) {
            if (touch(group[next].limbs, m_layout.figures[other].limbs))
                group.push_back(take(other));
        }
    }
    const QPoint direction = stepOf(m_random.pick(allDirections));
    const QPoint step = direction * m_random.between(1, 3);
    for (Figure& figure : group) {
        const int cells = sizeOf(figure.limbsIn(m_area));
        figure.moveBy(step);
        if (!putBack(figure, cells))
            return false;
    }
    return group.size() > 1;
}

bool FigureEditor::swap() {
    std::array<Figure, 2> pair;
    std::array<int, 2> cells{};
    for (const int which : {0, 1}) {
        const int index = pickFigure();
        if (index < 0)
            return false;
        pair[which] = take(index);
        cells[which] = sizeOf(pair[which].limbsIn(m_area));
    }
    const QPoint way = (centreOf(pair[1].bounds()) - centreOf(pair[0].bounds())) / 2;
    pair[0].moveBy(way);
    pair[1].moveBy(-way);
    return pair[0].objects() != pair[1].objects() && putBack(pair[0], cells[0]) && putBack(pair[1], cells[1]);
}

bool FigureEditor::balance() {
    const int index = pickFigure();
    if (index < 0)
        return false;
    Figure figure = take(index);
    const int cells = sizeOf(figure.limbsIn(m_area));
    const Reflection mirror = m_random.pick(mirrorsOf(m_area));
    if (const int other = pickFigure(figure.objects()); other >= 0 && m_random.flip())
        figure.moveBy((centreOfImage(m_layout.figures[other], mirror, m_area) - centreOf(figure.bounds())) / 2);
    else
        centreOn(figure, mirror, m_area);
    return putBack(figure, cells);
}

bool FigureEditor::regroup() {
    const int index = pickFigure();
    if (index < 0 || m_layout.figures[index].shape == Shape::Body)
        return false;
    const ObjectSet objects = m_layout.figures[index].objects();
    const int before = countOf(objects);
    take(index);
    if (const int other = pickFigure(objects); other >= 0 && m_random.flip())
        take(other);
    return placeCount(objects, before - countOf(objects)) && mendCast();
}

bool FigureEditor::add() {
    const std::vector<Quota>& cast = m_scope.allowance.cast;
    if (cast.empty())
        return false;
    const Quota& quota = m_random.pick(cast);
    const int room = quota.most - countOf(quota.objects);
    if (room <= 0 || !placeNew(quota.objects, room))
        return false;
    for (const Balance& balance : m_scope.style.style().balances()) {
        const int surplus = countOf(balance.one) - countOf(balance.other);
        if (surplus != 0 && !placeCount(surplus > 0 ? balance.other : balance.one, std::abs(surplus)))
            return false;
    }
    return true;
}

bool FigureEditor::remove() {
    if (!removeOne({}))
        return false;
    for (const Balance& balance : m_scope.style.style().balances()) {
        const int surplus = countOf(balance.one) - countOf(balance.other);
        if (surplus != 0 && !removeOne(surplus > 0 ? balance.one : balance.other))
            return false;
    }
    return mendCast();
}

bool FigureEditor::resize() {
    const int index = pickFigure();
    if (index < 0 || !isLine(m_layout.figures[index]))
        return false;
    Figure line = take(index);
    const int copies = sizeOf(line.limbsIn(m_area)) / sizeOf(line.limbs);
    const QPoint centre = centreOf(line.bounds());
    // One that is its own mirror image changes at both ends.
    const int ends = copies < sizeOf(line.images) + 1 ? 2 : 1;
    const int change = m_random.flip() ? ends : -ends;
    if (sizeOf(line.limbs) + change < 1)
        return false;
    setLength(line, sizeOf(line.limbs) + change);
    const QPoint drift = centreOf(line.bounds()) - centre;
    if (ends == 2)
        line.moveBy(-drift / 2);
    else if (m_random.flip())
        line.moveBy(-drift);
    return putBack(line, copies * sizeOf(line.limbs)) && mendCast();
}

bool FigureEditor::convert() {
    const int index = pickFigure();
    if (index < 0 || m_layout.figures[index].shape == Shape::Body)
        return false;
    Figure figure = take(index);
    const ObjectSet was = figure.objects();
    const Game& game = m_scope.style.style().game();
    std::vector<const Figure*> others;
    for (const Figure& known : m_scope.style.figures) {
        const ObjectSet& piece = known.limbs.front().piece;
        if (known.shape != Shape::Body && piece != was && game.layerOf(was.first()).intersects(piece))
            others.push_back(&known);
    }
    if (others.empty())
        return false;
    const ObjectSet piece = m_random.pick(others)->limbs.front().piece;
    for (Figure::Limb& limb : figure.limbs)
        limb.piece = piece;
    return putBack(figure, sizeOf(figure.limbsIn(m_area))) && mendCast();
}

bool FigureEditor::placeAll(std::vector<Figure> figures) {
    m_random.shuffle(figures);
    std::stable_sort(figures.begin(), figures.end(),
                     [](const Figure& a, const Figure& b) { return a.limbs.size() > b.limbs.size(); });
    return std::all_of(figures.begin(), figures.end(), [&](const Figure& figure) {
        const int cells = sizeOf(figure.limbsIn(m_area));
        return place(figure, cells, cells);
    });
}

bool FigureEditor::mendCast() {
    const auto bringWithin = [this](const ObjectSet& objects, int fewest, int most) {
        while (countOf(objects) > most) {
            if (!removeOne(objects))
                return false;
        }
        return placeCount(objects, fewest - countOf(objects));
    };
    const Style& style = m_scope.style.style();
    for (const Quota& quota : m_scope.allowance.cast) {
        // Terrain is counted on the drawn board.
        if (!style.stackOf(quota.objects).empty() && !bringWithin(quota.objects, quota.fewest, quota.most))
            return false;
    }
    for (const Balance& balance : style.balances()) {
        const bool oneLeads = m_random.flip();
        const int count = countOf(oneLeads ? balance.one : balance.other);
        if (!bringWithin(oneLeads ? balance.other : balance.one, count, count))
            return false;
    }
    return true;
}

} // namespace pw
