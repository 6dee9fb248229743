#pragma once

#include "publish/exporter.h"
#include "suggest/gallerypanel.h"
#include "suggest/pinnedcards.h"
#include "suggest/wishpanel.h"

namespace pw {

/// Starting runs, and everything that can be done with a card.
class CardCommands : public QObject {
    Q_OBJECT

public:
    CardCommands(Document& document, const RunList& runs, const CardModel& cards, PinnedCards& pins,
                 Suggester& suggester, GalleryPanel& gallery, WishPanel& wishes, Exporter& exporter, Actions& actions);

    /// The actions that work on the chosen cards.
    static ActionIds cardActions();
    void setSpoilers(bool areAllowed);

signals:
    /// With `showsSolution` and no solution, one has to be searched for.
    void playRequested(const GamePtr& game, const Board& board, bool showsSolution,
                       const std::optional<Moves>& solution);
    void testRequested(const GamePtr& game, const std::vector<Board>& boards);
    void editRequested();
    /// A card has become a level.
    void solutionKnown(const Board& board, const Solution& solution);
    void notice(const QString& text);

private:
    using Cards = std::vector<CardPtr>;

    void addRunActions();
    void addCardActions();
    /// The command is for the cards that were chosen when it was given, though it may have to wait for the compile.
    QAction* addForCards(const ActionSpec& spec, std::function<void(const Cards&)> handler);
    void updateActions();
    /// In the document's current game.
    std::vector<ExportedLevel> levelsOf(const Cards& cards) const;
    Request requestFor(const Board& draft) const;
    /// The solution of a card, to be stored with its level. Empty for one that is stale.
    QString intentFor(const ExportedLevel& level) const;
    void play(const CardPtr& card, bool showsSolution);
    /// One card is varied around its idea, and two are crossed.
    void vary(const Cards& cards, const QString& remark, Mode mode);
    void replaceDraft(const CardPtr& card);
    /// The chosen level, or the last of the cards that have been added after it.
    int placeForCards() const;
    void addCards(const Cards& cards, bool edits);
    void passOnSolutions(const Cards& cards);

    Document& m_document;
    const RunList& m_runs;
    const CardModel& m_cards;
    PinnedCards& m_pins;
    Suggester& m_suggester;
    GalleryPanel& m_gallery;
    WishPanel& m_wishes;
    Actions& m_actions;
    bool m_allowsSpoilers = true;
};

} // namespace pw
