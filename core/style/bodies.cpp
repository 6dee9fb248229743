#include "style/bodies.h"

#include "base/basics.h"

#include <span>

namespace pw {
namespace {

constexpr int mostSorts = 400;

Direction opposite(Direction direction) {
    return static_cast<Direction>(static_cast<int>(direction) ^ 1);
}

} // namespace

ObjectSet Body::objects() const {
    ObjectSet all;
    for (const Limb& limb : limbs)
        all |= limb.objects;
    return all;
}

bool Body::hasShapeOf(const Body& other) const {
    const auto isAlike = [](const Limb& a, const Limb& b) { return a.offset == b.offset && a.objects == b.objects; };
    return std::is_permutation(limbs.begin(), limbs.end(), other.limbs.begin(), other.limbs.end(), isAlike);
}

Bodies::Bodies(const Style& style, const Habits& habits, const ObjectSet& fixtures)
    : m_style(style), m_habits(habits), m_chosenLimbs(style.choices().with(Role::Body)) {
    for (const auto& [core, weight] : style.cores()) {
        if (const ObjectSet stack = style.stackOf(core); !stack.empty())
            m_stacks.insert(stack);
    }
    for (const ObjectSet& stack : m_stacks) {
        const auto isPartOfIt = [&](const ObjectSet& part) {
            return part != stack && stack.includes(part) && m_stacks.contains(stack - part);
        };
        if (std::none_of(m_stacks.begin(), m_stacks.end(), isPartOfIt))
            m_pieces.push_back(stack);
    }
    // The larger first, and in an order that no hash decides.
    std::sort(m_pieces.begin(), m_pieces.end(), [](const ObjectSet& a, const ObjectSet& b) {
        return a.size() != b.size() ? a.size() > b.size() : a < b;
    });
    for (const auto& [core, weight] : style.cores()) {
        for (const ObjectSet& piece : piecesIn(core)) {
            m_groundsOf[piece].insert(style.groundOf(core));
            m_troddenGrounds.insert(style.groundOf(core));
        }
    }
    for (ObjectId object = 0; object < style.game().objectCount(); ++object) {
        ObjectSet partners = habits.partnersOf(object, std::nullopt);
        for (const Direction direction : allDirections)
            partners |= habits.partnersOf(object, direction);
        if (!partners.empty())
            m_limbObjects |= partners | ObjectSet{object};
    }
    m_limbObjects = style.choices().correct(m_limbObjects, {Role::Body});

    ObjectSet listed;
    for (const Board& level : style.examples()) {
        for (const PlacedBody& placed : on(level, CellMask(level.size(), 1))) {
            listed |= placed.body.objects();
            if (!placed.body.objects().intersects(fixtures))
                addSort(placed.body);
        }
    }
    for (const ObjectSet& piece : m_pieces) {
        const QSet<ObjectSet>& grounds = m_groundsOf[piece];
        if (listed.includes(piece) || piece.intersects(fixtures))
            continue;
        const bool standsOnFloor = grounds.contains(style.floor()) || grounds.empty();
        const ObjectSet& ground = standsOnFloor ? style.floor() : *std::min_element(grounds.begin(), grounds.end());
        addSort({{{{}, piece, ground}}});
    }
}

void Bodies::addSort(const Body& body) {
    const auto known =
        std::find_if(m_sorts.begin(), m_sorts.end(), [&](const Sort& sort) { return sort.body.hasShapeOf(body); });
    if (known != m_sorts.end())
        ++known->seen;
    else if (sizeOf(m_sorts) < mostSorts)
        m_sorts.push_back({body, 1});
}

std::vector<ObjectSet> Bodies::piecesIn(const ObjectSet& cell) const {
    std::vector<ObjectSet> pieces;
    ObjectSet left = m_style.stackOf(cell);
    for (auto piece = m_pieces.begin(); piece != m_pieces.end() && !left.empty(); ++piece) {
        if (left.includes(*piece)) {
            pieces.push_back(*piece);
            left -= *piece;
        }
    }
    if (!left.empty())
        pieces.push_back(left);
    return pieces;
}

bool Bodies::areJoined(const ObjectSet& piece, const ObjectSet& next, Direction direction) const {
    const auto needs = [&](const ObjectSet& one, const ObjectSet& other, Direction way) {
        bool found = false;
        for (const ObjectId object : one& m_limbObjects)
            found = found || (m_habits.partnersOf(object, way) | m_habits.partnersOf(object, std::nullopt))
                                 .intersects(other & m_limbObjects);
        return found;
    };
    return needs(piece, next, direction) || needs(next, piece, opposite(direction)) ||
           (piece.intersects(m_chosenLimbs) && next.intersects(m_chosenLimbs));
}

PlacedBody Bodies::bodyAt(const Board& board, int cell, const ObjectSet& piece) const {
    PlacedBody placed{{{{{}, piece, m_style.groundOf(board[cell])}}}, board.pointOf(cell)};
    std::vector<Body::Limb>& limbs = placed.body.limbs;
    for (std::size_t next = 0; next < limbs.size() && piece.intersects(m_limbObjects); ++next) {
        for (const Direction direction : allDirections) {
            const QPoint offset = limbs[next].offset + stepOf(direction);
            if (!board.isInside(placed.at + offset) || !board[placed.at + offset].intersects(m_limbObjects))
                continue;
            for (const ObjectSet& other : piecesIn(board[placed.at + offset])) {
                const auto isIt = [&](const Body::Limb& limb) {
                    return limb.offset == offset && limb.objects == other;
                };
                if (areJoined(limbs[next].objects, other, direction) && std::none_of(limbs.begin(), limbs.end(), isIt))
                    limbs.push_back({offset, other, m_style.groundOf(board[placed.at + offset])});
            }
        }
    }
    return placed;
}

std::vector<PlacedBody> Bodies::on(const Board& board, const CellMask& open) const {
    std::vector<PlacedBody> found;
    Board taken;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (open[cell] == 0 || m_style.stackOf(board[cell]).empty())
            continue;
        for (const ObjectSet& piece : piecesIn(board[cell])) {
            if (!taken.empty() && taken[cell].intersects(piece))
                continue;
            PlacedBody placed = bodyAt(board, cell, piece);
            if (placed.body.limbs.size() > 1 && taken.empty())
                taken = Board(board.size());
            bool isOpen = true;
            for (const Body::Limb& limb : std::span(placed.body.limbs).subspan(1)) {
                taken[placed.at + limb.offset] |= limb.objects;
                isOpen = isOpen && open[placed.at + limb.offset] != 0;
            }
            if (isOpen)
                found.push_back(std::move(placed));
        }
    }
    return found;
}

void Bodies::lift(Board& board, const PlacedBody& placed) const {
    for (const Body::Limb& limb : placed.body.limbs) {
        ObjectSet& cell = board[placed.at + limb.offset];
        const ObjectSet rest = m_style.coreOf(cell) - limb.objects;
        // Ground that is only ever seen under a piece goes with it.
        const bool isKnown = !m_style.stackOf(rest).empty() || (!rest.empty() && m_style.cores().contains(rest));
        cell = m_style.dressed(isKnown ? rest : m_style.floor(), cell);
    }
}

bool Bodies::standsOn(const ObjectSet& piece, const ObjectSet& ground) const {
    const auto seen = m_groundsOf.constFind(piece);
    if (seen == m_groundsOf.cend())
        return ground == m_style.floor();
    // One that is seen on the floor and on other ground is taken to stand wherever others do.
    return seen->contains(ground) ||
           (seen->size() > 1 && m_troddenGrounds.contains(ground) && !m_style.isWall(ground) &&
            m_style.game().withObjects(ground, piece).includes(ground));
}

std::optional<ObjectSet> Bodies::coreWith(const ObjectSet& cell, const Body::Limb& limb) const {
    const Game& game = m_style.game();
    const ObjectSet stack = m_style.stackOf(cell);
    if (stack.intersects(limb.objects) || (!stack.empty() && !m_stacks.contains(stack | limb.objects)))
        return std::nullopt;
    const ObjectSet ground = m_style.groundOf(cell);
    if (standsOn(limb.objects, ground)) {
        // Some pieces are always drawn in place of the floor.
        const ObjectSet bare = stack | limb.objects;
        const ObjectSet whole = game.withObjects(ground, bare);
        const bool replacesFloor =
            ground == m_style.floor() && !m_style.cores().contains(whole) && m_style.cores().contains(bare);
        return replacesFloor ? bare : whole;
    }
    if (stack.empty() && !m_style.isWall(cell))
        return game.withObjects(limb.ground, limb.objects);
    return std::nullopt;
}

bool Bodies::place(Board& board, const PlacedBody& placed, const CellMask& open) const {
    std::vector<std::pair<QPoint, ObjectSet>> before;
    for (const Body::Limb& limb : placed.body.limbs) {
        const QPoint point = placed.at + limb.offset;
        const std::optional<ObjectSet> core =
            board.isInside(point) && open[point] != 0 ? coreWith(board[point], limb) : std::nullopt;
        if (!core) {
            for (auto each = before.rbegin(); each != before.rend(); ++each)
                board[each->first] = each->second;
            return false;
        }
        before.emplace_back(point, board[point]);
        board[point] = m_style.dressed(*core, board[point]);
    }
    return true;
}

bool Bodies::lacksPartner(const Board& board, int cell) const {
    for (const ObjectId object : board[cell] & m_limbObjects) {
        bool hasAny = m_habits.partnersOf(object, std::nullopt).empty();
        for (const Direction direction : allDirections) {
            const int beside = board.neighbour(cell, direction);
            const ObjectSet next = beside >= 0 ? board[beside] : ObjectSet();
            if (const ObjectSet& partners = m_habits.partnersOf(object, direction);
                !partners.empty() && !next.intersects(partners))
                return true;
            hasAny = hasAny || next.intersects(m_habits.partnersOf(object, std::nullopt));
        }
        if (!hasAny)
            return true;
    }
    return false;
}

void Bodies::mend(Board& board, const CellMask& open, Random& random) const {
    std::vector<std::pair<QPoint, ObjectSet>> fragments;
    for (std::size_t before = SIZE_MAX; before != fragments.size() && !m_limbObjects.empty();) {
        before = fragments.size();
        for (int cell = 0; cell < board.cellCount(); ++cell) {
            if (open[cell] == 0 || !lacksPartner(board, cell))
                continue;
            const ObjectSet stack = m_style.stackOf(board[cell]);
            fragments.emplace_back(board.pointOf(cell), stack & m_limbObjects);
            lift(board, {{{{{}, stack & m_limbObjects, {}}}}, board.pointOf(cell)});
        }
    }
    for (const auto& [point, objects] : fragments) {
        std::vector<PlacedBody> wholes;
        for (const Sort& sort : m_sorts) {
            for (const Body::Limb& limb : sort.body.limbs) {
                if (limb.objects.intersects(objects))
                    wholes.push_back({sort.body, point - limb.offset});
            }
        }
        if (!wholes.empty() && !board[point].intersects(m_limbObjects))
            place(board, random.pick(wholes), open);
    }
}

} // namespace pw
