#pragma once

#include "document/document.h"
#include "suggest/cardmodel.h"

namespace pw {

/// Keeps the gallery's pinned cards the same as the pins in the chosen level's notes.
class PinnedCards : public QObject {
    Q_OBJECT

public:
    PinnedCards(Document& document, CardModel& cards);

    /// Pins a card to the chosen level, or unpins it, as one step of the history.
    void setPinned(const CardPtr& card, bool isPinned);

private:
    void takePins();

    Document& m_document;
    CardModel& m_cards;
};

} // namespace pw
