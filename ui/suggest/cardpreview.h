#pragma once

#include "common/boardimage.h"
#include "suggest/cardmodel.h"

#include <QWidget>

namespace pw {

/// One card in large, with what differs from its draft, and what its figures mean.
class CardPreview : public QWidget {
    Q_OBJECT

public:
    explicit CardPreview(const CardModel& model);

    /// Null shows none.
    void setCard(const CardPtr& card);
    const CardPtr& card() const { return m_card; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString figures() const;
    QString remarks() const;

    const CardModel& m_model;
    CardPtr m_card;
    BoardImage m_image;
};

} // namespace pw
