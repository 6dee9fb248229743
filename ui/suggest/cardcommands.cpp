#include "suggest/cardcommands.h"

#include "base/basics.h"
#include "document/levelediting.h"
#include "generate/wishsettings.h"
#include "intent/storedintent.h"

namespace pw {

CardCommands::CardCommands(Document& document, const RunList& runs, const CardModel& cards, PinnedCards& pins,
                           Suggester& suggester, GalleryPanel& gallery, WishPanel& wishes, Exporter& exporter,
                           Actions& actions)
    : m_document(document), m_runs(runs), m_cards(cards), m_pins(pins), m_suggester(suggester), m_gallery(gallery),
      m_wishes(wishes), m_actions(actions) {
    addRunActions();
    addCardActions();
    gallery.addCommands(cardActions(),
                        exporter.addActions(actions,
                                            {Act::ExportCardsGame, Act::ExportCardsSection, Act::ExportCardsClipboard,
                                             Act::ExportCardsPng, Act::ExportCardsGif},
                                            [this] { return Exporter::Choice{levelsOf(m_gallery.selectedCards())}; }));
    connect(&gallery, &GalleryPanel::selectionChanged, this, &CardCommands::updateActions);
    connect(&gallery, &GalleryPanel::cardOpened, actions[Act::PlayCard], &QAction::trigger);
    updateActions();
}

ActionIds CardCommands::cardActions() {
    return {Act::PlayCard, Act::CardSolution, Act::Separator, Act::ReplaceDraft, Act::AddCard,      Act::EditCard,
            Act::Pin,      Act::Separator,    Act::MoreLike,  Act::Cross,        Act::SimplifyCard, Act::TestCards};
}

void CardCommands::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    updateActions();
}

void CardCommands::updateActions() {
    const std::vector<CardPtr> cards = m_gallery.selectedCards();
    m_actions.setEnabled({Act::PlayCard, Act::ReplaceDraft, Act::MoreLike, Act::SimplifyCard, Act::EditCard},
                         cards.size() == 1);
    m_actions.setEnabled({Act::AddCard, Act::Pin, Act::TestCards}, !cards.empty());
    m_actions[Act::CardSolution]->setEnabled(cards.size() == 1 && m_allowsSpoilers);
    m_actions[Act::Cross]->setEnabled(cards.size() == 2);
    m_actions[Act::Pin]->setChecked(!cards.empty() && cards.front()->isPinned);
}

std::vector<ExportedLevel> CardCommands::levelsOf(const Cards& cards) const {
    const GamePtr game = m_document.gameOrThrow();
    std::vector<ExportedLevel> levels;
    for (const CardPtr& card : cards) {
        levels.push_back({levelediting::translated(card->suggestion.board, *card->game, *game), std::nullopt});
        if (!m_cards.isStale(*card))
            levels.back().solution = card->suggestion.solution;
    }
    return levels;
}

Request CardCommands::requestFor(const Board& draft) const {
    LevelNotes notes = m_document.notes();
    notes.settings = m_wishes.settings();
    return wishsettings::toRequest(notes, m_document.levelGame(), draft);
}

QString CardCommands::intentFor(const ExportedLevel& level) const {
    const GamePtr game = m_document.levelGame();
    const Walkthrough play{level.solution.value_or(Moves())};
    const PlayRecord record = recordOf(*game, level.board, play);
    return record.isWon && record.length() == play.length() && play.length() > 0
               ? storedForm(Intent{play, {}, record}, *game)
               : QString();
}

void CardCommands::addRunActions() {
    m_actions.addForGame(
        {Act::Suggest, tr("&Suggest"), "suggest", Qt::Key_F6, tr("Searches for winnable levels like the chosen one.")},
        [this] {
            const Board draft = levelediting::wholeBoard(m_document);
            m_suggester.start(requestFor(draft));
        });
    m_actions
        .addForGame({Act::SuggestNew, tr("A &New Level Here"), "draft", Qt::CTRL | Qt::SHIFT | Qt::Key_F6,
                     tr("Makes new levels that would suit the chosen one's place in the game.")},
                    [this] {
                        Request request = requestFor(levelediting::wholeBoard(m_document));
                        request.wishes.mode = Mode::New;
                        request.wishes.roomSize = {};
                        request.wishes.mostChanges = 0;
                        m_suggester.start(request, tr("new"));
                    })
        ->setIconText(tr("New Level"));
    m_actions.addForGame({Act::Simplify,
                          tr("Simpli&fy Level"),
                          "simplify",
                          {},
                          tr("Takes out what it can while the solution keeps its length.")},
                         [this] {
                             const Board draft = levelediting::wholeBoard(m_document);
                             Request request = requestFor(draft);
                             request.wishes.mode = Mode::Simplify;
                             request.seconds = 0;
                             m_suggester.start(request, tr("simpler"));
                         });
}

void CardCommands::vary(const Cards& cards, const QString& remark, Mode mode) {
    const std::vector<ExportedLevel> levels = levelsOf(cards);
    // The wishes and locks of the card's own level hold, while it is there.
    m_document.setLevel(m_runs.levelOf(*cards.front()));
    Request request = requestFor(levels.front().board);
    request.partner = levels.size() > 1 ? levels.back().board : Board();
    request.method = Method::Auto;
    request.settings = {};
    if (mode == Mode::Simplify)
        request.seconds = 0;
    request.wishes.mode = mode;
    request.wishes.mostChanges = 0;
    request.wishes.keepsIdea = levels.size() == 1;
    m_suggester.start(request, remark);
}

void CardCommands::play(const CardPtr& card, bool showsSolution) {
    const ExportedLevel level = levelsOf({card}).front();
    emit playRequested(m_document.levelGame(), level.board, showsSolution, level.solution);
}

void CardCommands::replaceDraft(const CardPtr& card) {
    const ExportedLevel solved = levelsOf({card}).front();
    const int level = m_runs.levelOf(*card);
    if (level < 0 && m_document.level() >= 0)
        throw Refusal(tr("The level that this card was made for has been deleted. Add (A) makes it a new level."));
    m_document.setLevel(level);
    levelediting::replaceWithSolved(m_document, tr("Replace Draft"), solved.board, intentFor(solved));
    passOnSolutions({card});
    emit notice(tr("Replaced level %1. Undo brings it back.").arg(level + 1));
    emit editRequested();
}

void CardCommands::passOnSolutions(const Cards& cards) {
    for (const CardPtr& card : cards) {
        if (m_cards.isStale(*card))
            continue;
        Solution solution;
        solution.moves = card->suggestion.solution;
        solution.dependsOnSeed = card->suggestion.dependsOnSeed;
        emit solutionKnown(levelediting::translated(card->suggestion.board, *card->game, *m_document.game()), solution);
    }
}

int CardCommands::placeForCards() const {
    const std::vector<Level>& levels = m_document.game()->levels;
    const std::vector<CardPtr>& cards = m_cards.all();
    const auto isCard = [&](const Level& level) {
        return std::any_of(cards.begin(), cards.end(),
                           [&](const CardPtr& card) { return card->suggestion.board == level.board; });
    };
    return static_cast<int>(std::find_if_not(levels.begin() + (m_document.level() + 1), levels.end(), isCard) -
                            levels.begin()) -
           1;
}

void CardCommands::addCards(const Cards& cards, bool edits) {
    std::vector<Board> boards;
    QStringList intents;
    for (const ExportedLevel& level : levelsOf(cards)) {
        boards.push_back(level.board);
        intents << intentFor(level);
    }
    if (std::all_of(cards.begin(), cards.end(), [](const CardPtr& card) { return card->sequence.has_value(); })) {
        std::vector<levelediting::Placement> placements;
        placements.reserve(cards.size());
        for (int index = 0; index < sizeOf(cards); ++index)
            placements.push_back(
                {boards[index], cards[index]->sequence.value_or(Card::SequenceInfo()).followers, intents[index]});
        levelediting::insertBefore(m_document, tr("Add Suggestion"), placements);
    } else {
        levelediting::insert(m_document, tr("Add Suggestion"), placeForCards(), boards, edits, {}, intents);
    }
    passOnSolutions(cards);
    emit notice(tr("Added %n level(s).", nullptr, sizeOf(boards)));
    if (edits)
        emit editRequested();
}

QAction* CardCommands::addForCards(const ActionSpec& spec, std::function<void(const Cards&)> handler) {
    return m_actions.add(spec, [this, id = spec.id, handler = std::move(handler)] {
        const Cards cards = m_gallery.selectedCards();
        for (const CardPtr& card : cards)
            card->wasUsed = true;
        if (!cards.empty())
            m_actions.whenCompiled(id, [handler, cards] { handler(cards); });
    });
}

void CardCommands::addCardActions() {
    QWidget* scope = m_gallery.cardArea();
    addForCards({Act::PlayCard, tr("&Play Card"), "play", {}, tr("Enter, F5 or a double click plays it too.")},
                [this](const Cards& cards) { play(cards.front(), false); })
        ->setIconText(tr("Play"));
    addForCards({Act::CardSolution, tr("Show Card's S&olution"), "solution", Qt::Key_S, {}, scope},
                [this](const Cards& cards) { play(cards.front(), true); });
    addForCards({Act::ReplaceDraft, tr("&Replace Draft"), "replace", Qt::Key_R,
                 tr("Puts this card in place of the level that it was made for."), scope},
                [this](const Cards& cards) { replaceDraft(cards.front()); })
        ->setIconText(tr("Replace"));
    addForCards({Act::AddCard, tr("&Add as New Level"), "add", Qt::Key_A,
                 tr("After the chosen level and the cards added to it, or in the place that it was made for."), scope},
                [this](const Cards& cards) { addCards(cards, false); })
        ->setIconText(tr("Add"));
    addForCards({Act::EditCard, tr("&Edit Card"), "edit", Qt::Key_E,
                 tr("Adds it as a new level, and opens that on the canvas."), scope},
                [this](const Cards& cards) { addCards(cards, true); });
    addForCards({Act::Pin, tr("Pi&n"), "pin", Qt::Key_P,
                 tr("Keeps the card in the game's file, with the chosen level."), scope},
                [this](const Cards& cards) {
                    const bool pins = !cards.front()->isPinned;
                    updateActions();
                    for (const CardPtr& card : cards)
                        m_pins.setPinned(card, pins);
                })
        ->setCheckable(true);
    addForCards({Act::MoreLike, tr("&More Like This"), "more", Qt::Key_M,
                 tr("Keeps what this card's solution does, and changes the rest."), scope},
                [this](const Cards& cards) { vary(cards, tr("more like a card"), Mode::Vary); });
    addForCards({Act::Cross, tr("&Cross Two Cards"), "cross", Qt::Key_C,
                 tr("Choose two cards with Ctrl, and this mixes them."), scope},
                [this](const Cards& cards) { vary(cards, tr("two cards crossed"), Mode::Vary); });
    addForCards({Act::SimplifyCard,
                 tr("S&implify Card"),
                 "simplify",
                 {},
                 tr("Takes out what it can while the solution keeps its length.")},
                [this](const Cards& cards) { vary(cards, tr("a card, simpler"), Mode::Simplify); });
    addForCards({Act::TestCards,
                 tr("Test Cards &with Someone…"),
                 "testers",
                 {},
                 tr("The chosen cards fill the window in turn, and what the person in front of it does is recorded.")},
                [this](const Cards& cards) {
                    std::vector<Board> boards;
                    for (const ExportedLevel& level : levelsOf(cards))
                        boards.push_back(level.board);
                    emit testRequested(m_document.levelGame(), boards);
                });
}

} // namespace pw
