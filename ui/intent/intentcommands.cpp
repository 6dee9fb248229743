#include "intent/intentcommands.h"

#include "base/textfile.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "generate/wishsettings.h"
#include "intent/intentreading.h"
#include "intent/storedintent.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>

namespace pw {
namespace {

Walkthrough walkthroughOf(const Playthrough& playing) {
    const PlayLog& log = playing.log();
    if (const std::optional<Moves> moves = playing.session()->framesAsMoves())
        return {*moves, log.seed};
    const auto steers = [](const PlayInput& input) { return input.kind == PlayInput::Kind::Steer; };
    return std::any_of(log.inputs.begin(), log.inputs.end(), steers) ? Walkthrough{{}, log.seed, log.inputs}
                                                                     : Walkthrough{playing.inputs(), log.seed};
}

} // namespace

IntentCommands::IntentCommands(Document& document, const InsightService& insight, IntentService& intents,
                               Suggester& suggester, PlayPage& playPage, Actions& actions)
    : m_document(document), m_insight(insight), m_intents(intents), m_suggester(suggester), m_playPage(playPage),
      m_actions(actions) {
    addActions();
    connect(&intents, &IntentService::changed, this, &IntentCommands::updateActions);
    connect(&playPage, &PlayPage::won, this, &IntentCommands::takeWin);
    updateActions();
}

void IntentCommands::addActions() {
    m_actions
        .addForGame({Act::KeepIntent, tr("&Keep as Intent"), "intent", Qt::Key_I,
                     tr("Keeps your win as the way in which the level is meant to be won. Outside play, it keeps the "
                        "best known solution."),
                     &m_playPage},
                    [this] { keepWin(); })
        ->setIconText(tr("Keep"));
    m_actions.addForGame({Act::PasteIntent, tr("&Paste Moves as Intent"), "duplicate", {}, tr("Letters like UULDR.")},
                         [this] { keepText(QApplication::clipboard()->text()); });
    m_actions.addForGame({Act::ReadIntent, tr("Read Moves from a &File…"), "open", {}, tr("A solution in LURD.")},
                         [this] {
                             const QString path = QFileDialog::getOpenFileName(m_playPage.window(), tr("Read Moves"));
                             if (!path.isEmpty())
                                 keepText(readTextFile(path).text);
                         });
    m_actions.addForGame({Act::ForgetIntent, tr("F&orget the Intent"), "delete"},
                         [this] { store(tr("Forget Intent"), m_document.level(), {}); });
    m_actions.addForGame(
        {Act::Seal,
         tr("&Seal"),
         "lock",
         {},
         tr("Suggests the smallest changes under which the intent still wins and its bypasses do not.")},
        [this] { seal(); });
}

void IntentCommands::updateActions() {
    const bool hasIntent = m_intents.hasIntent(m_document.level());
    m_actions.setEnabled({Act::KeepIntent, Act::PasteIntent, Act::ReadIntent}, m_document.level() >= 0);
    m_actions[Act::ForgetIntent]->setEnabled(hasIntent);
    const IntentFindingsPtr findings = m_intents.of(m_document.level());
    const bool mayLeak = !findings || (findings->replay.movesToWin && !findings->report.holds);
    m_actions[Act::Seal]->setEnabled(hasIntent && mayLeak && m_document.game() &&
                                     m_document.game()->traits.provesShortest);
}

void IntentCommands::takeWin() {
    const Playthrough& playing = m_playPage.playthrough();
    if (!m_playPage.followsEdits() || playing.isRecording())
        return;
    m_intents.takeWin(playing.levelGame(), playing.start(), walkthroughOf(playing));
    if (playing.level() >= 0 && !m_intents.hasIntent(playing.level()))
        m_playPage.showNotice(
            tr("%1 keeps this win as the level's intent.")
                .arg(m_actions[Act::KeepIntent]->shortcut().isEmpty()
                         ? tr("Keep as Intent")
                         : m_actions[Act::KeepIntent]->shortcut().toString(QKeySequence::NativeText)));
}

void IntentCommands::keepWin() {
    const Playthrough& playing = m_playPage.playthrough();
    if (playing.session() == nullptr) {
        const std::optional<Moves> known = m_insight.solutionOf(m_document.level());
        if (!known)
            throw Refusal(tr("No solution of this level is known. Win it in play, or paste its moves."));
        return keep(m_document.level(), {*known});
    }
    if (playing.level() < 0 || !m_playPage.followsEdits())
        throw Refusal(tr("Only a level of the open game can have an intent. Add this one first."));
    if (!playing.session()->hasWon())
        throw Refusal(tr("Win the level first. Your moves can then be kept as its intent."));
    keep(playing.level(), walkthroughOf(playing));
    m_playPage.showNotice(tr("Kept as the level's intent."));
}

void IntentCommands::keepText(const QString& text) {
    levelediting::requireLevel(m_document);
    keep(m_document.level(), {movesFromLurd(text)});
}

void IntentCommands::keep(int level, Walkthrough play) {
    // The designer waits for this. Only a play of thousands of moves keeps some of its detours.
    constexpr double secondsForDetours = 1;
    if (level >= sizeOf(m_document.gameOrThrow()->levels))
        throw Refusal(tr("This level is no longer in the game."));
    const GamePtr game = gameOfLevel(m_document.game(), level);
    const Board board = levelediting::wholeBoard(*m_document.game(), level);
    if (const Walkthrough usual{play.moves, "0", play.inputs}; movesToWin(*game, board, usual) == play.length())
        play = usual;
    const LevelNotes& notes = m_document.project().levels[level];
    std::vector<Idea> ideas;
    // An idea that cannot be read is reported in the panel, and is no reason to lose a win.
    failureOf([&] { ideas = ideasFrom(writtenIdeasIn(notes.ideas), *game); });
    const Intent intent =
        intentToKeep(DeedReader(*game), board, play, ideas, readableIntentFrom(notes.intent, *game).value_or(Intent()),
                     StopToken().within(secondsForDetours));
    store(tr("Keep Intent"), level, storedForm(intent, *game));
    m_document.setLevel(level);
    emit notice(tr("Kept as the intent of level %1.").arg(level + 1));
    emit kept();
}

void IntentCommands::store(const QString& name, int level, const QString& intent) {
    levelediting::requireLevel(m_document);
    LevelNotes notes = m_document.project().levels[level];
    notes.intent = intent;
    levelediting::setNotes(m_document, name, level, notes);
}

Intent IntentCommands::chosenIntent() const {
    levelediting::requireLevel(m_document);
    if (m_document.notes().intent.isEmpty())
        throw Refusal(tr("This level has no intent."));
    return intentFrom(m_document.notes().intent, *m_document.levelGame());
}

void IntentCommands::setMatters(const QString& key, bool matters) {
    const auto work = [this, key, matters] {
        Intent intent = chosenIntent();
        intent.choices[key] = matters;
        store(matters ? tr("Tick Deed") : tr("Untick Deed"), m_document.level(),
              storedForm(intent, *m_document.levelGame()));
    };
    m_document.commands().add({tr("Tick Deed"), [this, work] { tryOrShowError(m_playPage.window(), work); }});
}

/// Of the level's wishes, only those about its cells hold. The others would ask for another level.
void IntentCommands::seal() {
    const Board board = levelediting::wholeBoard(m_document);
    Request request = wishsettings::toRequest(m_document.notes(), m_document.levelGame(), board);
    Wishes wishes;
    wishes.mode = Mode::Seal;
    wishes.locks = request.wishes.locks;
    wishes.banned = request.wishes.banned;
    wishes.ideas = request.wishes.ideas;
    request.wishes = wishes;
    request.method = Method::Auto;
    request.settings = {};
    request.intent = chosenIntent();
    m_suggester.start(request, tr("sealed"));
}

} // namespace pw
