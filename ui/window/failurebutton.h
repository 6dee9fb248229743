#pragma once

#include "common/scheduler.h"

#include <QToolButton>

namespace pw {

/// Names the last background job that failed, in the status bar, until the designer has read why.
class FailureButton : public QToolButton {
    Q_OBJECT

public:
    explicit FailureButton(Scheduler& scheduler);

private:
    void showFailure(const QString& job, const QString& message);

    QString m_job;
    QString m_message;
};

} // namespace pw
