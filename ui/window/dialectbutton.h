#pragma once

#include "document/document.h"

#include <QToolButton>

namespace pw {

/// Says which dialect of PuzzleScript the source was read in. Its menu sets one by hand.
class DialectButton : public QToolButton {
    Q_OBJECT

public:
    explicit DialectButton(Document& document);

private:
    void refresh();

    Document& m_document;
};

} // namespace pw
