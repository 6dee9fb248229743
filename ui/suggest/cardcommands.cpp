#include "suggest/cardcommands.h"

#include "base/basics.h"
#include "document/levelediting.h"
#include "generate/wishsettings.h"

namespace pw {

CardCommands::CardCommands(Document& document, Suggester& suggester, GalleryPanel& gallery, WishPanel& wishes,
                           Exporter& exporter, Actions& actions)
    : m_document(document), m_suggester(suggester), m_gallery(gallery), m_wishes(wishes), m_actions(actions) {
    addRunActions();
    addCardActions();
    gallery.addCommands(cardActions(),
                        exporter.addActions(actions,
                                            {Act::ExportCardsGame, Act::ExportCardsSection, Act::ExportCardsClipboard,
                                             Act::ExportCardsPng, Act::ExportCardsGif},
                                            [this] { return chosenLevels(); }));
    connect(&gallery, &GalleryPanel::selectionChanged, this, &CardCommands::updateActions);
    connect(&gallery, &GalleryPanel::cardOpened, actions[Act::PlayCard], &QAction::trigger);
    updateActions();
}

ActionIds CardCommands::cardActions() {
    return {Act::PlayCard, Act::CardSolution, Act::Separator, Act::ReplaceDraft, Act::AddCard,     Act::EditCard,
            Act::Pin,      Act::Separator,    Act::MoreLike,  Act::Cross,        Act::SimplifyCard};
}

void CardCommands::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    updateActions();
}

void CardCommands::updateActions() {
    const std::vector<CardPtr> cards = m_gallery.selectedCards();
    m_actions.setEnabled({Act::PlayCard, Act::ReplaceDraft, Act::MoreLike, Act::SimplifyCard, Act::EditCard},
                         cards.size() == 1);
    m_actions.setEnabled({Act::AddCard, Act::Pin}, !cards.empty());
    m_actions[Act::CardSolution]->setEnabled(cards.size() == 1 && m_allowsSpoilers);
    m_actions[Act::Cross]->setEnabled(cards.size() == 2);
    m_actions[Act::Pin]->setChecked(!cards.empty() && cards.front()->isPinned);
}

std::vector<ExportedLevel> CardCommands::chosenLevels() {
    const GamePtr game = m_document.currentGame();
    std::vector<ExportedLevel> levels;
    for (const CardPtr& card : m_gallery.selectedCards()) {
        levels.push_back({levelediting::translated(card->suggestion.board, *card->game, *game), std::nullopt});
        if (!m_suggester.cards().isStale(*card))
            levels.back().solution = card->suggestion.solution;
    }
    return levels;
}

Request CardCommands::requestFor(const Board& draft) {
    m_document.currentGame();
    return wishsettings::toRequest(m_wishes.settings(), m_document.levelGame(), draft, m_document.notes().locks);
}

void CardCommands::addRunActions() {
    m_actions.add(
        {Act::Suggest, tr("&Suggest"), "suggest", Qt::Key_F6, tr("Searches for winnable levels like the chosen one.")},
        [this] {
            const Board draft = levelediting::wholeBoard(m_document);
            m_suggester.start(requestFor(draft), tr("Level %1").arg(m_document.level() + 1));
        });
    m_actions.add({Act::Simplify,
                   tr("Simpli&fy Level"),
                   "simplify",
                   {},
                   tr("Takes out what it can while the solution keeps its length.")},
                  [this] {
                      const Board draft = levelediting::wholeBoard(m_document);
                      Request request = requestFor(draft);
                      request.wishes.mode = Mode::Simplify;
                      request.seconds = 0;
                      m_suggester.start(request, tr("Level %1, simpler").arg(m_document.level() + 1));
                  });
}

void CardCommands::vary(const QString& title, Mode mode, int mostChanges) {
    const std::vector<ExportedLevel> levels = chosenLevels();
    Request request = requestFor(levels.front().board);
    request.partner = levels.size() > 1 ? levels.back().board : Board();
    request.method = Method::Auto;
    request.settings = {};
    request.seconds = mode == Mode::Simplify ? 0 : request.seconds;
    request.wishes.mode = mode;
    request.wishes.mostChanges = mostChanges;
    m_suggester.start(request, title);
}

void CardCommands::playCard(bool showsSolution) {
    const ExportedLevel level = chosenLevels().front();
    emit playWanted(m_document.levelGame(), level.board, showsSolution, level.solution);
}

int CardCommands::placeForCards() const {
    const std::vector<Level>& levels = m_document.game()->levels;
    const std::vector<CardPtr>& cards = m_suggester.cards().all();
    const auto isCard = [&](const Level& level) {
        return std::any_of(cards.begin(), cards.end(),
                           [&](const CardPtr& card) { return card->suggestion.board == level.board; });
    };
    return static_cast<int>(std::find_if_not(levels.begin() + (m_document.level() + 1), levels.end(), isCard) -
                            levels.begin()) -
           1;
}

void CardCommands::addCards(bool edits) {
    std::vector<Board> boards;
    for (const ExportedLevel& level : chosenLevels())
        boards.push_back(level.board);
    const std::vector<CardPtr> cards = m_gallery.selectedCards();
    if (std::all_of(cards.begin(), cards.end(), [](const CardPtr& card) { return card->part.has_value(); })) {
        std::vector<levelediting::Placement> placements;
        placements.reserve(cards.size());
        for (int index = 0; index < sizeOf(cards); ++index)
            placements.push_back({boards[index], cards[index]->part.value_or(Card::Part()).followers});
        levelediting::insertBefore(m_document, tr("Add Suggestion"), placements);
    } else {
        levelediting::insert(m_document, tr("Add Suggestion"), placeForCards(), boards, edits);
    }
    emit notice(tr("Added %n level(s).", nullptr, sizeOf(boards)));
    if (edits)
        emit editWanted();
}

void CardCommands::addCardActions() {
    QWidget* scope = m_gallery.cardArea();
    m_actions
        .add({Act::PlayCard, tr("&Play Card"), "play", {}, tr("Enter, F5 or a double click plays it too.")},
             [this] { playCard(false); })
        ->setIconText(tr("Play"));
    m_actions.add({Act::CardSolution, tr("Show Card's S&olution"), "solution", Qt::Key_S, {}, scope},
                  [this] { playCard(true); });
    m_actions
        .add({Act::ReplaceDraft, tr("&Replace Draft"), "replace", Qt::Key_R,
              tr("Puts this card in place of the chosen level."), scope},
             [this] {
                 levelediting::replace(m_document, tr("Replace Draft"), chosenLevels().front().board,
                                       m_document.notes().locks);
                 emit editWanted();
             })
        ->setIconText(tr("Replace"));
    m_actions
        .add({Act::AddCard, tr("&Add as New Level"), "add", Qt::Key_A,
              tr("After the chosen level and the cards added to it, or in the place that it was made for."), scope},
             [this] { addCards(false); })
        ->setIconText(tr("Add"));
    m_actions.add({Act::EditCard, tr("&Edit Card"), "edit", Qt::Key_E,
                   tr("Adds it as a new level, and opens that on the canvas."), scope},
                  [this] { addCards(true); });
    m_actions
        .add({Act::Pin, tr("Pi&n"), "pin", Qt::Key_P, tr("Keeps the card in the game's file, with the chosen level."),
              scope},
             [this] {
                 const bool pins = m_actions[Act::Pin]->isChecked();
                 updateActions();
                 for (const CardPtr& card : m_gallery.selectedCards())
                     m_suggester.setPinned(card, pins);
             })
        ->setCheckable(true);
    m_actions.add({Act::MoreLike, tr("&More Like This"), "more", Qt::Key_M, tr("Searches close to this card."), scope},
                  [this] {
                      vary(tr("More like a card"), Mode::Vary,
                           6 + m_gallery.selectedCards().front()->suggestion.board.cellCount() / 30);
                  });
    m_actions.add({Act::Cross, tr("&Cross Two Cards"), "cross", Qt::Key_C,
                   tr("Choose two cards with Ctrl, and this mixes them."), scope},
                  [this] { vary(tr("Two cards crossed"), Mode::Vary, 0); });
    m_actions.add({Act::SimplifyCard,
                   tr("S&implify Card"),
                   "simplify",
                   {},
                   tr("Takes out what it can while the solution keeps its length.")},
                  [this] { vary(tr("A card, simpler"), Mode::Simplify, 0); });
}

} // namespace pw
