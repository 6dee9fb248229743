#include "suggest/cardmodel.h"

#include "base/basics.h"
#include "common/widgets.h"

namespace pw {

CardModel::CardModel(Document& document) : m_cards(document.scope()) {
    connect(&document.scope(), &GameScope::closing, this, &CardModel::beginResetModel);
    connect(&document.scope(), &GameScope::closed, this, &CardModel::endResetModel);
    for (const auto changed : {&Document::gameChanged, &Document::levelChanged}) {
        connect(&document, changed, this, [this, &document] {
            setBehaviour(document.behaviour());
            setGame(document.game());
        });
    }
}

QVariant CardModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Suggestion& suggestion = at(index.row())->suggestion;
    const QString length = lengthText(suggestion.cost, suggestion.isShortest);
    const QString ratings =
        tr("Difficulty %1, score %2").arg(difficultyText(suggestion)).arg(suggestion.score, 0, 'f', 2);
    if (role == Qt::DisplayRole && isStale(*at(index.row())))
        return tr("Rules changed");
    if (role == Qt::DisplayRole)
        return m_allowsSpoilers ? length : tr("Winnable");
    if (role == Qt::AccessibleDescriptionRole)
        return ratings;
    if (role != Qt::ToolTipRole)
        return {};
    if (isStale(*at(index.row())))
        return tr("This level was won under other rules than the game has now.");
    const std::optional<Card::SequenceInfo>& sequence = at(index.row())->sequence;
    const QString about = m_allowsSpoilers ? suggestion.synopsis.text() : QString();
    const int level = levelMadeOf(*at(index.row()));
    QStringList lines;
    if (level >= 0)
        lines << tr("It is level %1 of the game.").arg(level + 1);
    if (sequence && m_allowsSpoilers)
        lines << sequence->purpose;
    if (!about.isEmpty())
        lines << about;
    lines << ratings;
    if (m_allowsSpoilers && !suggestion.explanation.isEmpty())
        lines << suggestion.explanation;
    if (suggestion.reliability)
        lines << suggestion.reliability->remark;
    return plainToolTip(lines.join('\n') + "\n\n" + keyTo(suggestion, m_allowsSpoilers));
}

bool CardModel::isShown(const Card& card) const {
    const double difficulty = card.suggestion.difficulty;
    return (card.isPinned || (card.run > 0 && (m_view.run == allRuns || m_view.run == card.run))) &&
           difficulty >= m_view.leastDifficulty && difficulty <= m_view.mostDifficulty;
}

bool CardModel::comesBefore(const CardPtr& one, const CardPtr& other) const {
    const auto keyOf = [this](const Card& card) {
        // The levels of a sequence keep their order.
        if (card.sequence)
            return std::tuple(true, -card.run, 1.0 * card.sequence->place);
        return std::tuple(!card.isPinned, 0,
                          cardMeasures()[m_view.measure].of(card.suggestion) * (m_view.isAscending ? 1 : -1));
    };
    return keyOf(*one) < keyOf(*other);
}

void CardModel::add(const CardPtr& card) {
    m_cards->all.push_back(card);
    if (!isShown(*card))
        return;
    const auto place = m_isOrderFrozen ? m_cards->shown.end()
                                       : std::find_if(m_cards->shown.begin(), m_cards->shown.end(),
                                                      [&](const CardPtr& other) { return comesBefore(card, other); });
    const auto row = static_cast<int>(place - m_cards->shown.begin());
    beginInsertRows({}, row, row);
    m_cards->shown.insert(place, card);
    endInsertRows();
}

void CardModel::removeIf(const std::function<bool(const Card&)>& isGone) {
    for (int row = rowCount() - 1; row >= 0; --row) {
        if (isGone(*at(row))) {
            beginRemoveRows({}, row, row);
            m_cards->shown.erase(m_cards->shown.begin() + row);
            endRemoveRows();
        }
    }
    std::erase_if(m_cards->all, [&](const CardPtr& card) { return isGone(*card); });
}

CardPtr CardModel::cardFor(const Card& blank, const Suggestion& suggestion) const {
    const auto known = std::find_if(m_cards->all.begin(), m_cards->all.end(), [&](const CardPtr& card) {
        return card->run == blank.run && card->behaviour == blank.behaviour &&
               card->suggestion.board == suggestion.board;
    });
    CardPtr card = known != m_cards->all.end() ? *known : std::make_shared<Card>(blank);
    // A second search may have shortened its solution and lowered its rating.
    card->suggestion = suggestion;
    return card;
}

void CardModel::replaceRun(int run, const std::vector<CardPtr>& cards) {
    removeIf([&](const Card& card) {
        return card.run == run && !card.isPinned && !card.wasUsed &&
               std::none_of(cards.begin(), cards.end(), [&](const CardPtr& kept) { return kept.get() == &card; });
    });
    for (const CardPtr& card : cards) {
        if (!contains(m_cards->all, card))
            add(card);
    }
    refresh();
}

int CardModel::dropOldRuns() {
    constexpr qint64 mostCells = 3'000'000;
    constexpr int cellsOfAnyCard = 600;
    qint64 cells = 0;
    for (auto card = all().rbegin(); card != all().rend(); ++card) {
        cells += (*card)->suggestion.board.cellCount() + cellsOfAnyCard;
        if (cells > mostCells && (*card)->run != longRuns) {
            const int firstKept = (*card)->run + 1;
            removeIf([&](const Card& each) { return each.run < firstKept && !each.isPinned; });
            return firstKept;
        }
    }
    return 0;
}

void CardModel::setView(const View& view) {
    beginResetModel();
    m_view = view;
    m_cards->shown.clear();
    std::copy_if(m_cards->all.begin(), m_cards->all.end(), std::back_inserter(m_cards->shown),
                 [this](const CardPtr& card) { return isShown(*card); });
    std::stable_sort(m_cards->shown.begin(), m_cards->shown.end(), std::bind_front(&CardModel::comesBefore, this));
    endResetModel();
}

void CardModel::setOrderFrozen(bool isOrderFrozen) {
    const bool isReleased = m_isOrderFrozen && !isOrderFrozen;
    m_isOrderFrozen = isOrderFrozen;
    if (isReleased)
        refresh();
}

bool CardModel::isSorted() const {
    return std::is_sorted(shown().begin(), shown().end(), std::bind_front(&CardModel::comesBefore, this));
}

void CardModel::sortNow() {
    if (isSorted())
        return;
    emit layoutAboutToBeChanged();
    std::vector<CardPtr>& cards = m_cards->shown;
    const std::vector<CardPtr> before = cards;
    std::stable_sort(cards.begin(), cards.end(), std::bind_front(&CardModel::comesBefore, this));
    for (const QModelIndex& old : persistentIndexList()) {
        const auto row = std::find(cards.begin(), cards.end(), before[old.row()]) - cards.begin();
        changePersistentIndex(old, index(static_cast<int>(row)));
    }
    emit layoutChanged();
}

void CardModel::refresh() {
    if (shown().empty())
        return;
    if (!m_isOrderFrozen)
        sortNow();
    emit dataChanged(index(0), index(rowCount() - 1));
}

void CardModel::setBehaviour(std::size_t behaviour) {
    if (behaviour == m_behaviour)
        return;
    m_behaviour = behaviour;
    refresh();
}

void CardModel::setGame(const GamePtr& game) {
    if (game == m_cards->game)
        return;
    m_cards->game = game;
    if (!shown().empty())
        emit dataChanged(index(0), index(rowCount() - 1));
}

int CardModel::levelMadeOf(const Card& card) const {
    const GamePtr& game = m_cards->game;
    if (!game || !game->hasObjectsOf(*card.game))
        return -1;
    const auto found = std::find_if(game->levels.begin(), game->levels.end(),
                                    [&](const Level& level) { return level.board == card.suggestion.board; });
    return found == game->levels.end() ? -1 : static_cast<int>(found - game->levels.begin());
}

void CardModel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    refresh();
}

} // namespace pw
