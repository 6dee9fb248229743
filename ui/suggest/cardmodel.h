#pragma once

#include "document/document.h"
#include "suggest/card.h"

#include <QAbstractListModel>

namespace pw {

/// The cards of all runs, filtered and sorted. While its order is frozen, no card changes its place: new ones go to the
/// end.
class CardModel : public QAbstractListModel {
    Q_OBJECT

public:
    static constexpr int allRuns = -1;
    static constexpr int pinnedOnly = -2;
    /// The run of the cards that long runs have kept for the chosen level.
    static constexpr int longRuns = 1'000'000'000;

    struct View {
        int run = allRuns; ///< Pinned cards are shown with any run.
        int measure = 0;   ///< In cardMeasures().
        bool isAscending = false;
        double leastDifficulty = 0;
        double mostDifficulty = 10;
    };

    explicit CardModel(Document& document);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_cards->shown.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    const CardPtr& at(int row) const { return m_cards->shown[row]; }
    const std::vector<CardPtr>& shown() const { return m_cards->shown; }
    const std::vector<CardPtr>& all() const { return m_cards->all; }

    void add(const CardPtr& card);
    /// Forgets cards for good.
    void removeIf(const std::function<bool(const Card&)>& isGone);
    /// The card that the run of `blank` has for this level, so that it stays chosen; or else a new one, not yet added.
    CardPtr cardFor(const Card& blank, const Suggestion& suggestion) const;
    /// Leaves a run with these cards, and those of its others that are pinned or were used.
    void replaceRun(int run, const std::vector<CardPtr>& cards);
    /// Forgets the oldest runs' cards, other than pinned ones, if all of them take too much memory. Returns the number
    /// before which the runs are gone, or 0.
    int dropOldRuns();
    void setView(const View& view);
    void setOrderFrozen(bool isOrderFrozen);
    bool isOrderFrozen() const { return m_isOrderFrozen; }
    bool isSorted() const;
    /// Even while its order is frozen.
    void sortNow();
    /// Redraws the cards, and sorts them unless its order is frozen.
    void refresh();

    bool isStale(const Card& card) const { return card.behaviour != m_behaviour; }
    /// The level of the game that the card has become, or -1.
    int levelMadeOf(const Card& card) const;
    void setSpoilers(bool areAllowed);
    bool allowsSpoilers() const { return m_allowsSpoilers; }

private:
    void setBehaviour(std::size_t behaviour);
    void setGame(const GamePtr& game);
    bool isShown(const Card& card) const;
    bool comesBefore(const CardPtr& one, const CardPtr& other) const;

    struct Cards {
        std::vector<CardPtr> all;
        std::vector<CardPtr> shown;
        GamePtr game;
    };

    PerGame<Cards> m_cards;
    View m_view;
    std::size_t m_behaviour = 0;
    bool m_isOrderFrozen = false;
    bool m_allowsSpoilers = true;
};

} // namespace pw
