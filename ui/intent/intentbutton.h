#pragma once

#include "intent/intentservice.h"

#include <QToolButton>

namespace pw {

/// Says in the status bar how many intents are broken or have got shorter, for as long as any are.
class IntentButton : public QToolButton {
    Q_OBJECT

public:
    IntentButton(const Document& document, const IntentService& intents);

private:
    void refresh();

    const Document& m_document;
    const IntentService& m_intents;
};

} // namespace pw
