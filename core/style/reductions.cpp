#include "style/reductions.h"

#include "base/basics.h"

namespace pw {

bool Reductions::wantsMore(const Boards& boards) const {
    constexpr std::int64_t mostCells = 2'000'000;
    return std::ssize(boards) * m_board.cellCount() < mostCells && !m_stop.isRequested();
}

Reductions::Boards Reductions::withoutAKind() const {
    Boards boards;
    for (const Piece& piece : m_style.pieces()) {
        Board board = m_board;
        for (const int cell : cellsWith(board, piece.objects)) {
            if (m_open[cell] != 0 && piece.kind != Piece::Kind::Player && !m_style.isWall(board[cell]))
                board[cell] = m_style.dressed(m_style.without(m_style.coreOf(board[cell]), piece.objects), board[cell]);
        }
        if (board != m_board)
            boards.push_back(std::move(board));
    }
    return boards;
}

Reductions::Boards Reductions::withoutABody() const {
    Boards boards;
    for (const PlacedBody& placed : m_parts.bodies.on(m_board, m_open)) {
        if (!wantsMore(boards))
            break;
        const Boards choices = m_parts.withoutBody(m_board, placed, m_open);
        boards.insert(boards.end(), choices.begin(), choices.end());
    }
    return boards;
}

Reductions::Boards Reductions::withABodyNearer() const {
    const std::vector<PlacedBody> bodies = m_parts.bodies.on(m_board, m_open);
    const auto remoteness = [&](const PlacedBody& placed, QPoint at) {
        return std::accumulate(bodies.begin(), bodies.end(), 0, [&](int sum, const PlacedBody& other) {
            return sum + (&other == &placed ? 0 : (other.at - at).manhattanLength());
        });
    };
    Boards boards;
    for (const PlacedBody& placed : bodies) {
        if (!wantsMore(boards))
            break;
        for (const Direction direction : allDirections) {
            const QPoint to = placed.at + stepOf(direction);
            if (remoteness(placed, to) >= remoteness(placed, placed.at))
                continue;
            Board board = m_board;
            m_parts.bodies.lift(board, placed);
            if (m_parts.bodies.place(board, {placed.body, to}, m_open))
                boards.push_back(std::move(board));
        }
    }
    return boards;
}

Reductions::Boards Reductions::withABodyElsewhere(Random& random) const {
    constexpr int placesForEach = 24;
    Boards boards;
    for (const PlacedBody& placed : m_parts.bodies.on(m_board, m_open)) {
        for (int tries = 0; tries < placesForEach && wantsMore(boards); ++tries) {
            Board board = m_board;
            m_parts.bodies.lift(board, placed);
            if (m_parts.bodies.place(board, {placed.body, board.pointOf(random.below(board.cellCount()))}, m_open))
                boards.push_back(std::move(board));
        }
    }
    return boards;
}

Reductions::Boards Reductions::withoutALine() const {
    const Board& board = m_board;
    const int fixtures = countOf(board, m_parts.frames.fixtures());
    Boards boards;
    for (const QPoint across : {QPoint(1, 0), QPoint(0, 1)}) {
        const QSize size = board.size() - QSize(across.x(), across.y());
        const int lines = across.x() * board.width() + across.y() * board.height();
        for (int line = 0; line < lines && lines > 3 && wantsMore(boards); ++line) {
            Board smaller = board.remapped(
                size, [&](QPoint point) { return QPoint::dotProduct(point, across) >= line ? point + across : point; });
            m_parts.frames.chequer().lay(smaller, CellMask(size, 1));
            if (countOf(smaller, m_parts.frames.fixtures()) == fixtures)
                boards.push_back(std::move(smaller));
        }
    }
    return boards;
}

Reductions::Boards Reductions::withoutGround() const {
    Boards boards;
    for (int cell = 0; cell < m_open.cellCount(); ++cell) {
        const ObjectSet& tile = m_board[cell];
        if (m_open[cell] != 0 && isBareGround(tile, m_style) && wantsMore(boards))
            boards.emplace_back(m_board)[cell] = m_style.dressed(m_style.floor(), tile);
    }
    return boards;
}

} // namespace pw
