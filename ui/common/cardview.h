#pragma once

#include <QListView>

namespace pw {

/// A grid of cards, which says when the designer's pointer or keyboard is in it.
class CardView : public QListView {
    Q_OBJECT

public:
    explicit CardView(const QString& name);

    void setEmptyText(const QString& text);
    const QString& emptyText() const { return m_emptyText; }

    /// For a picture above two lines of words.
    static QSize cardSize(const QStyleOptionViewItem& option, int leastWidth);
    /// Draws a card's ground and border, and returns the room inside it.
    static QRect paintFrame(QPainter& painter, const QStyleOptionViewItem& option);

signals:
    void heldChanged(bool isHeld);
    /// By a double click or Enter.
    void cardOpened();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_emptyText;
};

} // namespace pw
