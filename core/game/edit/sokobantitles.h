#pragma once

#include <QStringList>

#include <vector>

namespace pw {

/// The lines that one board of a Sokoban collection is drawn on, counted from 0.
struct BoardLines {
    int first = 0;
    int end = 0;
};

/// A title for each board, or an empty one. It is that of a "Title:" line, or else a short heading above the board, or
/// else a ";" line right below it.
QStringList sokobanTitles(const QStringList& lines, const std::vector<BoardLines>& boards);

} // namespace pw
