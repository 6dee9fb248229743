#pragma once

#include "generate/pipeline/request.h"

#include <QImage>
#include <QJsonObject>
#include <QPainter>

namespace pw {

/// A suggestion in the gallery, with the game that it was made for.
struct Card {
    Suggestion suggestion;
    GamePtr game;
    std::shared_ptr<const Board> draft;
    /// Of the rules under which it was won. If they have changed since, the card is stale.
    std::size_t behaviour = 0;
    int run = 0; ///< Counted from 1; 0 for a pinned card that came from the file.
    bool isPinned = false;
    QJsonObject pin = {}; ///< As it is, or would be, stored in the project comment.
    /// Of a card that was made for a place in the game's order.
    struct SequenceInfo {
        int place = 0; ///< Among the cards of its run.
        QString purpose;
        QString title;                      ///< Short enough for the card.
        std::vector<std::size_t> followers; ///< The hashes of the levels and cards that come after it.
    };
    std::optional<SequenceInfo> sequence = {};
    /// The designer has played, added or otherwise used it, so it stays when better ones outdo it.
    bool wasUsed = false;
    mutable QImage picture = {};

    const QImage& image() const;
};
using CardPtr = std::shared_ptr<Card>;

/// Null if the pin is malformed or needs an object that is gone. One whose solution no longer wins is stale.
CardPtr cardFromPin(const QJsonObject& pin, const GamePtr& game, std::size_t behaviour);

/// "4.2", or "~4.2" for an estimate.
QString difficultyText(const Suggestion& suggestion);
/// What the score means, and "~" and "≤" where the card has them.
QString keyTo(const Suggestion& suggestion, bool showsLength);
/// Frames the cells that differ from the card's draft, over its picture.
void outlineChanges(QPainter& painter, const QRectF& picture, const Card& card);

/// Something to sort cards by, or to lay them out by.
struct CardMeasure {
    QString name;
    bool isSpoiler = false;
    double (*of)(const Suggestion&) = nullptr;
};
const std::vector<CardMeasure>& cardMeasures();

} // namespace pw
