#include "window/failurebutton.h"

#include "common/theme.h"
#include "common/widgets.h"

namespace pw {

FailureButton::FailureButton(Scheduler& scheduler) {
    named(this, tr("Failure"));
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    hide();
    connect(&scheduler, &Scheduler::failed, this, &FailureButton::showFailure);
    connect(&scheduler, &Scheduler::requested, this, [this](const QString& job) {
        if (job == m_job)
            hide();
    });
    connect(&scheduler.scope(), &GameScope::closed, this, &QWidget::hide);
    connect(this, &QToolButton::clicked, this, [this] {
        hide();
        showProblem(window(), m_message);
    });
}

void FailureButton::showFailure(const QString& job, const QString& message) {
    constexpr int mostLetters = 60;
    m_job = job;
    m_message = tr("%1 failed. %2").arg(job, message);
    const int room = mostLetters * fontMetrics().averageCharWidth();
    setText(fontMetrics().elidedText(m_message.simplified(), Qt::ElideRight, room).replace('&', "&&"));
    setToolTip(plainToolTip(m_message));
    setAccessibleDescription(m_message);
    setIcon(theme::icon("error", theme::bad()));
    show();
}

} // namespace pw
