#pragma once

#include "suggest/cardmodel.h"

#include <QComboBox>
#include <QTableWidget>
#include <QTimer>

namespace pw {

/// Of a cell of the map: whether its card was won under other rules than the game has now.
constexpr int staleCardRole = Qt::UserRole + 1;

/// The cards laid out on two axes that the designer picks, with the best of each region.
class CardMap : public QWidget {
    Q_OBJECT

public:
    explicit CardMap(const CardModel& model);

    std::vector<CardPtr> selectedCards() const;
    void setSpoilers(bool areAllowed);

signals:
    void selectionChanged();
    void cardOpened();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();
    /// Brings the cards that are on the map up to date, without moving any.
    void describeCards();

    const CardModel& m_model;
    QComboBox* m_across;
    QComboBox* m_up;
    QTableWidget* m_table;
    std::vector<CardPtr> m_cells;
    QTimer m_debounce;
};

/// Lists the measures in a combo box, without those that would spoil a level unless they are allowed.
void listMeasures(QComboBox& box, bool allowsSpoilers, int preferred);

} // namespace pw
