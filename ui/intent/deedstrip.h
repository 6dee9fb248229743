#pragma once

#include "intent/intentfindings.h"

#include <QListWidget>

namespace pw {

/// The points of an intent in a row, each with a small board and a box to tick.
class DeedStrip : public QListWidget {
    Q_OBJECT

public:
    DeedStrip();

    /// With null findings, or none that have been read, it is empty.
    void present(const GamePtr& game, const IntentFindingsPtr& findings);

signals:
    /// `key` is ToldDeed::key.
    void ticked(const QString& key, bool matters);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void listPoints(const GamePtr& game);

    std::shared_ptr<const IntentReading> m_reading;
};

} // namespace pw
