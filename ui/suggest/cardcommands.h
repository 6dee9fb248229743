#pragma once

#include "levels/exporter.h"
#include "suggest/gallerypanel.h"
#include "suggest/wishpanel.h"

namespace pw {

/// Starting runs, and everything that can be done with a card.
class CardCommands : public QObject {
    Q_OBJECT

public:
    CardCommands(Document& document, Suggester& suggester, GalleryPanel& gallery, WishPanel& wishes, Exporter& exporter,
                 Actions& actions);

    /// The actions that work on the chosen cards.
    static ActionIds cardActions();
    bool hasCard() const { return !m_gallery.selectedCards().empty(); }
    void playCard(bool showsSolution);
    void setSpoilers(bool areAllowed);

signals:
    /// With `showsSolution` and no solution, one has to be searched for.
    void playWanted(const GamePtr& game, const Board& board, bool showsSolution, const std::optional<Moves>& solution);
    void editWanted();
    void notice(const QString& text);

private:
    void addRunActions();
    void addCardActions();
    void updateActions();
    /// In the document's current game.
    std::vector<ExportedLevel> chosenLevels();
    Request requestFor(const Board& draft);
    void vary(const QString& title, Mode mode, int mostChanges);
    /// The chosen level, or the last of the cards that have been added after it.
    int placeForCards() const;
    void addCards(bool edits);

    Document& m_document;
    Suggester& m_suggester;
    GalleryPanel& m_gallery;
    WishPanel& m_wishes;
    Actions& m_actions;
    bool m_allowsSpoilers = true;
};

} // namespace pw
