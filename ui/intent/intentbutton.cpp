#include "intent/intentbutton.h"

#include "common/theme.h"
#include "common/widgets.h"

namespace pw {

IntentButton::IntentButton(const Document& document, const IntentService& intents)
    : m_document(document), m_intents(intents) {
    named(this, tr("Changed intents"));
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    hide();
    connect(&intents, &IntentService::changed, this, &IntentButton::refresh);
}

void IntentButton::refresh() {
    int broken = 0;
    int shorter = 0;
    for (int level = 0; level < sizeOf(m_document.levelKeys()); ++level) {
        if (const IntentFindingsPtr findings = m_intents.of(level)) {
            broken += findings->status() == IntentFindings::Status::Broken ? 1 : 0;
            shorter += findings->isShorter() ? 1 : 0;
        }
    }
    QStringList parts;
    if (broken > 0)
        parts << tr("%n intent(s) broke", nullptr, broken);
    if (shorter > 0)
        parts << tr("%n intent(s) got shorter", nullptr, shorter);
    if (const QString words = parts.join(", "); words != text()) {
        setText(words);
        setIcon(theme::icon("warning", broken > 0 ? theme::bad() : theme::caution()));
    }
    setVisible(!parts.empty());
}

} // namespace pw
