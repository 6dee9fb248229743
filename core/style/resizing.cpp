#include "style/resizing.h"

#include "base/basics.h"

namespace pw {

std::vector<Resizing::Line> Resizing::linesAfter(const std::vector<Content>& contents, int atStart, int atEnd) {
    std::vector<Line> lines;
    lines.reserve(contents.size());
    for (int line = 0; line < sizeOf(contents); ++line)
        lines.push_back({line, false});
    const auto contentOf = [&](const Line& line) { return line.isNew ? Content::Floor : contents[line.source]; };
    const auto changeStart = [&](int change) {
        for (int done = 0; done < std::abs(change); ++done) {
            const auto isInner = [&](const Line& line) {
                return line.source >= 0 && contentOf(line) != Content::Frame;
            };
            const auto inner = std::find_if(lines.begin(), lines.end(), isInner);
            const bool isRoom = inner != lines.end();
            if (change > 0 && isRoom)
                lines.insert(inner, {inner->source, true});
            else if (change > 0)
                lines.insert(lines.begin(), {-1, true});
            else
                lines.erase(isRoom && contentOf(*inner) == Content::Floor ? inner : lines.begin());
        }
    };
    // Growing comes first, so that there is always a line left to remove.
    for (const bool grows : {true, false}) {
        for (const int change : {atStart, atEnd}) {
            if ((change > 0) == grows)
                changeStart(change);
            std::reverse(lines.begin(), lines.end());
        }
    }
    return lines;
}

Resizing::Resizing(const Board& board, const QMargins& change, const Game& game, const Frames* frames) {
    const CellMask open = frames != nullptr ? frames->openCellsOf(board) : CellMask(board.size());
    std::vector<Content> columns(board.width(), Content::Frame);
    std::vector<Content> rows(board.height(), Content::Frame);
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        Content content = Content::Frame;
        if (open[cell] != 0)
            content = frames->style().isEmpty(board[cell]) ? Content::Floor : Content::More;
        for (Content* line : {&columns[board.pointOf(cell).x()], &rows[board.pointOf(cell).y()]})
            *line = std::max(*line, content);
    }
    m_columns = linesAfter(columns, change.left(), change.right());
    m_rows = linesAfter(rows, change.top(), change.bottom());

    const ObjectSet ground = board[0] & game.backgroundLayer();
    m_board = Board(sizeOf(m_columns), sizeOf(m_rows), ground.empty() ? ObjectSet{game.background} : ground);
    for (int cell = 0; cell < m_board.cellCount(); ++cell) {
        const Line& column = m_columns[m_board.pointOf(cell).x()];
        const Line& row = m_rows[m_board.pointOf(cell).y()];
        const QPoint source(column.source, row.source);
        if (!board.isInside(source))
            continue;
        if (!column.isNew && !row.isNew) {
            m_board[cell] = board[source];
            continue;
        }
        // Only walls go on into a new line, not the pieces or counters that stand beside them.
        const Style& style = frames->style();
        const bool isWall =
            open[source] == 0 && style.isWall(board[source]) && !board[source].intersects(frames->fixtures());
        const bool isOutside = open[source] == 0 && style.isEmpty(board[source]);
        m_board[cell] = isWall || isOutside ? board[source] : style.dressed(style.floor(), {});
    }
}

} // namespace pw
