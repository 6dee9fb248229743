#include "generate/methods/auto/edits.h"

#include "base/basics.h"

#include <cmath>

namespace pw {

Edits::Edits(const Draft& draft) : m_draft(draft), m_style(draft.style()) {
    const Board& board = draft.board();
    const auto isWished = [&](const ObjectSet& objects) {
        return objects.intersects(draft.wishes().banned) ||
               std::any_of(draft.wishes().counts.begin(), draft.wishes().counts.end(),
                           [&](const CountWish& wish) { return wish.objects.intersects(objects); });
    };
    ObjectSet followers;
    for (const Balance& balance : m_style.balances()) {
        if (!isWished(balance.one) || !isWished(balance.other))
            m_balances.push_back(balance);
        if (isWished(balance.one | balance.other))
            followers |= balance.one | balance.other;
    }
    for (const Piece* piece : draft.pieces()) {
        if (piece->kind == Piece::Kind::Terrain)
            continue;
        m_movable.push_back(piece);
        m_movableObjects |= piece->objects;
        if (piece->kind != Piece::Kind::Thing)
            continue;
        m_things.push_back(piece);
        const int inDraft = countOf(board, piece->objects);
        const bool isFixedNumber = piece->fewest == piece->most;
        if (!isWished(piece->objects) && !followers.intersects(piece->objects))
            m_limits.push_back({piece->objects,
                                isFixedNumber ? piece->fewest : std::min(piece->fewest, std::max(1, inDraft)),
                                std::max(piece->most, inDraft), piece->isOptional});
    }
    const ObjectSet& players = draft.game().player.objects;
    if (const Piece* player = draft.pieceAmong(players); player != nullptr && !isWished(players)) {
        const int count = draft.hasPlayer() ? countOf(board, players) : draft.mode() == Mode::Vary ? 0 : player->fewest;
        m_limits.push_back({players, count, count, false});
    }
    for (const auto& [ground, weight] : m_style.grounds()) {
        if (!ground.intersects(draft.wishes().banned)) {
            m_grounds.push_back(ground);
            m_groundWeights.push_back(std::sqrt(weight));
        }
    }
    if (m_grounds.empty()) {
        m_grounds.emplace_back();
        m_groundWeights.push_back(1);
    }
    m_draftGroundChanges = groundChanges(board);
    m_strangersAllowed = strangerCount(board) + (draft.mode() == Mode::Vary ? 0 : 2);
}

int Edits::cellNear(const Board& board, int cell, int reach, Random& random) const {
    const int across = random.between(-reach, reach);
    const QPoint point = board.pointOf(cell) + QPoint(across, random.between(-reach, reach));
    return board.isInside(point) && m_draft.isOpen(board.indexOf(point)) ? board.indexOf(point) : -1;
}

int Edits::pickCell(const Board& board, const std::vector<int>& focus, Random& random) const {
    const int near = !focus.empty() && random.chance(0.6) ? cellNear(board, random.pick(focus), 1, random) : -1;
    return near >= 0 ? near : random.pick(m_draft.openCells());
}

std::pair<int, const Piece*> Edits::pickPiece(const Board& board, Random& random) const {
    const std::vector<int> cells = m_draft.openCellsWith(board, m_movableObjects);
    if (cells.empty())
        return {-1, nullptr};
    const int cell = random.pick(cells);
    std::vector<const Piece*> here;
    std::copy_if(m_movable.begin(), m_movable.end(), std::back_inserter(here),
                 [&](const Piece* p) { return board[cell].intersects(p->objects); });
    return {cell, random.pick(here)};
}

const ObjectSet& Edits::pickGround(Random& random) const {
    return m_grounds[random.weighted(m_groundWeights)];
}

/// Mostly one that the level has already, so that it stays about one thing.
const Piece* Edits::pickThing(const Board& board, Random& random) const {
    const ObjectSet present = objectsOn(board);
    std::vector<double> weights;
    for (const Piece* piece : m_things)
        weights.push_back(present.intersects(piece->objects) ? 1 : 0.5 / sizeOf(m_things));
    return m_things.empty() ? nullptr : m_things[random.weighted(weights)];
}

bool Edits::movePiece(Board& board, int from, int to, const Piece& piece) const {
    if (to < 0 || board[to].intersects(piece.objects))
        return false;
    const ObjectSet old = coreAt(board, to);
    m_draft.take(board, from, piece.objects);
    m_draft.put(board, to, piece.objects);
    if (const ObjectSet displaced = (old - board[to]) & m_movableObjects; !displaced.empty())
        m_draft.put(board, from, displaced);
    return true;
}

/// A piece on the cell stays if it can stand on that ground; otherwise nothing is painted.
bool Edits::paint(Board& board, int cell, const ObjectSet& ground) const {
    const ObjectSet pieces = board[cell] & m_movableObjects;
    const ObjectSet core = m_draft.game().withObjects(ground, pieces);
    if (!m_draft.isOpen(cell) || core == coreAt(board, cell) || !core.includes(ground) || !m_style.allows(core) ||
        (!pieces.empty() && m_style.isWall(ground)))
        return false;
    m_draft.setCore(board, cell, core);
    return true;
}

bool Edits::movePatch(Board& board, int cell, Direction direction) const {
    constexpr int largestPatch = 12;
    const ObjectSet core = coreAt(board, cell);
    const Grid<int> patch = floodDistances(board.size(), {cell}, [&](int each) { return coreAt(board, each) == core; });
    std::vector<int> cells;
    for (int each = 0; each < board.cellCount(); ++each) {
        const int next = patch[each] >= 0 ? board.neighbour(each, direction) : -1;
        if (patch[each] >= 0 && (!m_draft.isOpen(each) || next < 0 || !m_draft.isOpen(next) ||
                                 (patch[next] < 0 && board[next].intersects(m_movableObjects))))
            return false;
        if (patch[each] >= 0)
            cells.push_back(each);
    }
    if (sizeOf(cells) > largestPatch || core == m_style.floor())
        return false;
    for (const int each : cells)
        m_draft.setCore(board, each, m_style.floor());
    for (const int each : cells)
        m_draft.setCore(board, board.neighbour(each, direction), core);
    return true;
}

bool Edits::slide(Board& board, int cell, Random& random) const {
    const Direction direction = random.pick(allDirections);
    if (random.chance(0.5))
        return movePatch(board, cell, direction);
    const ObjectSet first = coreAt(board, cell);
    for (int left = random.between(2, 6); left > 0; --left) {
        const int next = board.neighbour(cell, direction);
        if (next < 0 || !m_draft.isOpen(next))
            break;
        m_draft.setCore(board, cell, coreAt(board, next));
        cell = next;
    }
    m_draft.setCore(board, cell, first);
    return true;
}

bool Edits::borrow(Board& board, int cell, Random& random) const {
    const std::vector<Level>& levels = m_draft.game().levels;
    const Board& source = levels.empty() ? m_draft.board() : random.pick(levels).board;
    const QPoint from = source.pointOf(random.below(source.cellCount()));
    const int width = random.between(2, 3);
    const int height = random.between(2, 3);
    bool changed = false;
    for (int index = 0; index < width * height; ++index) {
        const QPoint offset(index % width, index / width);
        const QPoint to = board.pointOf(cell) + offset;
        if (source.isInside(from + offset) && board.isInside(to) &&
            contains(m_grounds, m_style.coreOf(source[from + offset])))
            changed = paint(board, board.indexOf(to), m_style.coreOf(source[from + offset])) || changed;
    }
    return changed;
}

bool Edits::apply(Kind kind, Board& board, const std::vector<int>& focus, Random& random) const {
    int cell = pickCell(board, focus, random);
    const auto [from, piece] =
        kind == Kind::Nudge || kind == Kind::Relocate || kind == Kind::Remove || kind == Kind::Convert
            ? pickPiece(board, random)
            : std::pair<int, const Piece*>(-1, nullptr);
    switch (kind) {
    case Kind::Nudge:
        return piece != nullptr && movePiece(board, from, cellNear(board, from, random.between(1, 2), random), *piece);
    case Kind::Relocate:
        return piece != nullptr && movePiece(board, from, m_draft.placeFor(board, piece->objects, random), *piece);
    case Kind::Swap: {
        const int other = random.chance(0.6) ? cellNear(board, cell, 2, random) : random.pick(m_draft.openCells());
        const ObjectSet core = coreAt(board, cell);
        if (other < 0 || core == coreAt(board, other))
            return false;
        m_draft.setCore(board, cell, coreAt(board, other));
        m_draft.setCore(board, other, core);
        return true;
    }
    case Kind::Paint: {
        const int beside = board.neighbour(cell, random.pick(allDirections));
        const bool copies = beside >= 0 && random.chance(0.5) && contains(m_grounds, coreAt(board, beside));
        return paint(board, cell, copies ? coreAt(board, beside) : pickGround(random));
    }
    case Kind::Stroke: {
        const ObjectSet& ground = pickGround(random);
        const Direction direction = random.pick(allDirections);
        bool changed = false;
        for (int left = random.between(2, 4); left > 0 && cell >= 0; --left, cell = board.neighbour(cell, direction))
            changed = paint(board, cell, ground) || changed;
        return changed;
    }
    case Kind::Add:
    case Kind::Convert: {
        const Piece* added = pickThing(board, random);
        if (added == nullptr ||
            (kind == Kind::Convert && (piece == nullptr || piece->kind != Piece::Kind::Thing || piece == added)))
            return false;
        if (kind == Kind::Convert)
            m_draft.take(board, cell = from, piece->objects);
        else if (board[cell].intersects(m_movableObjects))
            return false;
        m_draft.put(board, cell, added->objects);
        for (const Balance& balance : m_balances) {
            if (const int surplus = countOf(board, balance.one) - countOf(board, balance.other); surplus != 0)
                addAnywhere(board, surplus > 0 ? balance.other : balance.one, random);
        }
        return true;
    }
    case Kind::Remove:
        return piece != nullptr && piece->kind == Piece::Kind::Thing &&
               removeThing(board, from, *piece, -1 - random.below(1000));
    case Kind::Slide: return slide(board, cell, random);
    case Kind::Borrow: return borrow(board, cell, random);
    }
    return false;
}

bool Edits::removeThing(Board& board, int cell, const Piece& piece, int partnerIndex) const {
    m_draft.take(board, cell, piece.objects);
    bool hasPartner = false;
    for (const Balance& balance : m_balances) {
        if (!piece.objects.intersects(balance.one | balance.other))
            continue;
        const ObjectSet& partner = piece.objects.intersects(balance.one) ? balance.other : balance.one;
        const std::vector<int> cells = m_draft.openCellsWith(board, partner);
        if (cells.empty() || partnerIndex >= sizeOf(cells))
            return false;
        m_draft.take(board, cells[std::abs(partnerIndex) % sizeOf(cells)], partner);
        hasPartner = true;
    }
    return hasPartner || partnerIndex <= 0;
}

bool Edits::addAnywhere(Board& board, const ObjectSet& objects, Random& random) const {
    const ObjectSet inDraft = objectsOn(m_draft.board()) & objects;
    const Piece* piece = m_draft.pieceAmong(inDraft.empty() ? objects : inDraft);
    const int cell = piece == nullptr ? -1 : m_draft.placeFor(board, piece->objects, random);
    if (cell >= 0)
        m_draft.put(board, cell, piece->objects);
    return cell >= 0;
}

bool Edits::removeAnywhere(Board& board, const ObjectSet& objects, Random& random) const {
    const std::vector<int> cells = m_draft.openCellsWith(board, objects);
    if (cells.empty())
        return false;
    const int cell = random.pick(cells);
    const Piece* piece = m_style.pieceAmong(board[cell] & objects);
    m_draft.take(board, cell, piece != nullptr ? piece->objects : objects);
    return true;
}

void Edits::mend(Board& board, Random& random) const {
    for (const Limit& limit : m_limits) {
        int count = countOf(board, limit.objects);
        while (count > limit.most && removeAnywhere(board, limit.objects, random))
            --count;
        while (count < limit.fewest && (count > 0 || !limit.mayBeAbsent) && addAnywhere(board, limit.objects, random))
            ++count;
    }
    for (const Balance& balance : m_balances) {
        const int surplus = countOf(board, balance.one) - countOf(board, balance.other);
        const ObjectSet& more = surplus > 0 ? balance.one : balance.other;
        const ObjectSet& fewer = surplus > 0 ? balance.other : balance.one;
        const ObjectSet& players = m_draft.game().player.objects;
        const bool adds = !fewer.intersects(players) && (more.intersects(players) || random.chance(0.5));
        for (int left = std::abs(surplus); left > 0; --left) {
            if (adds || !removeAnywhere(board, more, random))
                addAnywhere(board, fewer, random);
        }
    }
}

void Edits::cross(Board& board, const Board& other, Random& random) const {
    const QPoint corner = board.pointOf(random.pick(m_draft.openCells()));
    const QPoint opposite(random.chance(0.5) ? 0 : board.width() - 1, random.chance(0.5) ? 0 : board.height() - 1);
    const QRect area = QRect::span(corner, opposite);
    for (const int cell : m_draft.openCells()) {
        if (area.contains(board.pointOf(cell)))
            board[cell] = other[cell];
    }
    mend(board, random);
}

Board Edits::populate(double fullness, Random& random) const {
    Board board = m_draft.outline();
    const int open = sizeOf(m_draft.openCells());
    const int strokes = m_draft.mode() == Mode::Room ? random.between(open / 16, open / 5)
                        : random.chance(0.5)         ? random.below(open / 10 + 1)
                                                     : 0;
    for (int made = 0; made < strokes; ++made)
        apply(m_style.hasExamples() && random.chance(0.4) ? Kind::Borrow
              : random.chance(0.5)                        ? Kind::Stroke
                                                          : Kind::Paint,
              board, {}, random);
    // The things of one of the game's own levels are known to go together.
    const std::vector<Level>& levels = m_draft.game().levels;
    const Board& model = levels.empty() ? m_draft.board() : random.pick(levels).board;
    const bool hasModel = countOf(model, m_movableObjects) > 1;
    for (const Piece* piece : m_things) {
        const int minimum = std::max(piece->fewest, m_draft.analysis()[piece->objects.first()].minimumNumber);
        const int wanted = hasModel
                               ? static_cast<int>(std::ceil(countOf(model, piece->objects) * fullness))
                               : minimum + static_cast<int>(fullness * random.unit() * (piece->most - minimum + 1));
        for (int count = countOf(board, piece->objects); count < std::min(wanted, 1 + open / 3); ++count)
            addAnywhere(board, piece->objects, random);
    }
    mend(board, random);
    return board;
}

int Edits::strangerCount(const Board& board) const {
    std::vector<int> kinds;
    kinds.reserve(board.cellCount());
    for (const ObjectSet& cell : board)
        kinds.push_back(m_style.kindOf(m_style.coreOf(cell)));
    int count = 0;
    for (int y = 0, cell = 0; y < board.height(); ++y) {
        for (int x = 0; x < board.width(); ++x, ++cell) {
            count += x + 1 < board.width() && !m_style.allowsBeside(kinds[cell], kinds[cell + 1], true) ? 1 : 0;
            count += y + 1 < board.height() && !m_style.allowsBeside(kinds[cell], kinds[cell + board.width()], false)
                         ? 1
                         : 0;
        }
    }
    return count;
}

int Edits::groundChanges(const Board& board) const {
    int count = 0;
    for (const int cell : m_draft.openCells()) {
        const ObjectSet ground = coreAt(board, cell) - m_movableObjects;
        for (const Direction direction : {Direction::Down, Direction::Right}) {
            const int next = board.neighbour(cell, direction);
            count += next >= 0 && coreAt(board, next) - m_movableObjects != ground ? 1 : 0;
        }
    }
    return count;
}

bool Edits::looksRight(const Board& board) const {
    for (const Limit& limit : m_limits) {
        const int count = countOf(board, limit.objects);
        if (count > limit.most || (count < limit.fewest && (count > 0 || !limit.mayBeAbsent)))
            return false;
    }
    const auto isEven = [&](const Balance& balance) {
        return countOf(board, balance.one) == countOf(board, balance.other);
    };
    return std::all_of(m_balances.begin(), m_balances.end(), isEven) &&
           (!m_style.hasStrangers() || strangerCount(board) <= m_strangersAllowed);
}

} // namespace pw
