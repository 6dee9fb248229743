#pragma once

#include <QListView>

namespace pw {

/// A grid of cards, which says when the designer is pointing at them or has chosen one with the focus here.
class CardView : public QListView {
    Q_OBJECT

public:
    explicit CardView(const QString& name);

    void setEmptyText(const QString& text);
    const QString& emptyText() const { return m_emptyText; }

    void reset() override;

    /// For a picture above two lines of words.
    static QSize cardSize(const QStyleOptionViewItem& option, int leastWidth, int linesOfWords = 2);
    /// Draws a card's ground and border, and returns the room inside it.
    static QRect paintFrame(QPainter& painter, const QStyleOptionViewItem& option);

signals:
    void orderFrozenChanged(bool isOrderFrozen);
    void pointerLeft();
    /// By a double click or Enter.
    void cardOpened();

protected:
    bool event(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void updateOrderFrozen();

    QString m_emptyText;
    bool m_isPointedAt = false; ///< A pointer that merely rests here while cards arrive does not count.
    bool m_hasFocus = false;    ///< A menu does not take it away.
    bool m_isOrderFrozen = false;
};

} // namespace pw
