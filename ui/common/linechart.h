#pragma once

#include <QWidget>

namespace pw {

/// A small chart of lines over a shared horizontal axis.
class LineChart : public QWidget {
    Q_OBJECT

public:
    struct Series {
        QString name;
        QColor color;
        QList<QPointF> points;
    };
    struct Content {
        std::vector<Series> series;
        double highest = 1;
        QString axisName;
        /// Points are whole numbers that can be clicked, and are drawn as dots.
        bool hasDots = false;
        /// Names to write beside some of the dots.
        QMap<int, QStringList> marks;
        /// Places that have no value. They get a question mark on the axis, and no line crosses them.
        QList<int> unknowns;
        int current = -1;
    };

    LineChart(const QString& name, QString emptyText);
    void setContent(Content content);
    const Content& content() const { return m_content; }

    struct Label {
        int x = 0;
        QString text;
        QRectF box;
    };
    /// The marks that there is room for, each where it covers no other and no dot. The tool tip has them all.
    std::vector<Label> labels() const;

signals:
    void dotChosen(int x);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QRectF plotArea() const;
    std::pair<double, double> range() const;
    QPointF place(QPointF point) const;
    int xAt(qreal pixel) const;
    void paintAxes(QPainter& painter) const;
    void paintLine(QPainter& painter, const Series& series) const;
    void paintDots(QPainter& painter, const Series& series) const;

    QString m_emptyText;
    Content m_content;
};

} // namespace pw
