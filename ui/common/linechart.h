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
        /// Words to write under some of the dots.
        QMap<int, QString> marks;
        int current = -1;
    };

    LineChart(const QString& name, QString emptyText);
    void setContent(Content content);
    const Content& content() const { return m_content; }

signals:
    void dotChosen(int x);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QRectF plotArea() const;
    std::pair<double, double> range() const;
    QPointF place(QPointF point) const;
    void paintAxes(QPainter& painter) const;

    QString m_emptyText;
    Content m_content;
};

} // namespace pw
