#pragma once

#include "common/boardimage.h"
#include "playtest/report.h"

#include <QWidget>

namespace pw {

/// A level's board, with how many testers got stuck at each cell.
class StuckMap : public QWidget {
    Q_OBJECT

public:
    StuckMap();

    /// Without a board it is blank. `losingCell` is where a losing move was made from.
    void present(const GamePtr& game, const Board* board, Grid<int> stuck, std::optional<QPoint> losingCell);
    const Grid<int>& stuck() const { return m_stuck; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    BoardImage m_image;
    bool m_hasBoard = false;
    Grid<int> m_stuck;
    std::optional<QPoint> m_losingCell;
};

} // namespace pw
