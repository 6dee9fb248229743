#include "suggest/pinnedcards.h"

#include "base/basics.h"
#include "document/levelediting.h"
#include "generate/storedsuggestion.h"

namespace pw {

PinnedCards::PinnedCards(Document& document, CardModel& cards) : m_document(document), m_cards(cards) {
    // The model was made first, so by then it knows which cards are stale.
    for (const auto changed : {&Document::gameChanged, &Document::levelChanged})
        connect(&document, changed, this, &PinnedCards::takePins);
}

/// The text says what is pinned, so undo and reload change the pins too. The chosen level's are shown.
void PinnedCards::takePins() {
    std::vector<QJsonObject> pins = m_document.game() ? m_document.notes().pins : std::vector<QJsonObject>();
    bool hasChanged = false;
    for (const CardPtr& card : m_cards.all()) {
        // One from the file is replayed again under new rules, which it may well survive.
        const bool canStay =
            !card->pin.empty() && (card->run > 0 || !m_cards.isStale(*card) || card->game == m_document.levelGame());
        const bool isPinned = canStay && contains(pins, card->pin);
        if (isPinned)
            std::erase(pins, card->pin);
        hasChanged = hasChanged || isPinned != card->isPinned;
        card->isPinned = isPinned;
    }
    m_cards.removeIf([](const Card& card) { return card.run == 0 && !card.isPinned; });
    for (const QJsonObject& pin : pins) {
        if (const CardPtr card = cardFromPin(pin, m_document.levelGame(), m_document.behaviour()))
            m_cards.add(card);
    }
    if (hasChanged)
        m_cards.refresh();
}

void PinnedCards::setPinned(const CardPtr& card, bool isPinned) {
    levelediting::requireLevel(m_document);
    if (card->pin.empty())
        card->pin = storedForm(card->suggestion, *card->game);
    LevelNotes notes = m_document.notes();
    std::erase(notes.pins, card->pin);
    if (isPinned)
        notes.pins.push_back(card->pin);
    levelediting::setNotes(m_document, isPinned ? tr("Pin") : tr("Unpin"), m_document.level(), notes);
}

} // namespace pw
