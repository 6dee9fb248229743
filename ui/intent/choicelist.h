#pragma once

#include <QListWidget>

namespace pw {

/// Lines of words, of which a click or Enter opens one. It says why it is empty.
class ChoiceList : public QListWidget {
    Q_OBJECT

public:
    struct Line {
        QString text;
        int number = -1; ///< What `chosen` gives. A line without one is only a remark.
        QColor color = {};

        bool operator==(const Line&) const = default;
    };

    explicit ChoiceList(const QString& name);
    void setLines(const std::vector<Line>& lines, const QString& emptyText = {});

signals:
    void chosen(int number);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Line> m_lines;
    QString m_emptyText;
};

} // namespace pw
