#include "window/dialectbutton.h"
#include "window/mainwindow.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "game/edit/screenorder.h"
#include "kinds/examples.h"
#include "kinds/kinds.h"
#include "play/recordingchooser.h"
#include "suggest/mechaniccommands.h"
#include "window/shortcutdialog.h"

#include <QActionGroup>
#include <QDir>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QStatusBar>

namespace pw {

void MainWindow::addFileActions() {
    m_actions.add({Act::New, tr("&New"), "new", QKeySequence::New, tr("A small game to start from.")},
                  [this] { m_files.openText("untitled", templateSource()); });
    m_actions.add({Act::Open, tr("&Open…"), "open", QKeySequence::Open}, [this] { m_files.openChosen(); });
    m_actions.add({Act::Save, tr("&Save"), "save", QKeySequence::Save}, [this] { m_files.save(); });
    m_actions.add({Act::SaveAs, tr("Save &As…"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] { m_files.saveAs(); });
    m_actions.add({Act::Quit, tr("&Quit"), {}, Qt::CTRL | Qt::Key_Q}, [this] { close(); });
    m_actions.add({Act::About, tr("&About Puzzlewright")}, [this] {
        QMessageBox::about(
            this, tr("About Puzzlewright"),
            tr("Puzzlewright %1\n\nA level editor for PuzzleScript, KGoldrunner and VGDL that suggests winnable "
               "levels.\n\n"
               "Sketch a level and press F6. Double-click a card to play it, and press R to keep it in place of "
               "the draft, or A to add it. F5 plays the chosen level.\n\n"
               "Free software under the GNU General Public License, version 3.")
                .arg(PW_VERSION));
    });
}

void MainWindow::addEditActions() {
    QUndoStack& history = m_document.history();
    QAction* undo = m_actions.add({Act::Undo, tr("&Undo"), "undo", QKeySequence::Undo}, [this] {
        emit m_document.aboutToBeUsed();
        m_document.history().undo();
    });
    QAction* redo = m_actions.add(
        {Act::Redo, tr("&Redo"), "redo", Qt::CTRL | Qt::SHIFT | Qt::Key_Z, {}, nullptr, Qt::CTRL | Qt::Key_Y},
        [&history] { history.redo(); });
    m_actions.setEnabled({Act::Undo, Act::Redo}, false);
    connect(&history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(&history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    connect(&history, &QUndoStack::undoTextChanged, undo,
            [undo](const QString& name) { undo->setText(tr("&Undo %1").arg(name)); });
    connect(&history, &QUndoStack::redoTextChanged, redo,
            [redo](const QString& name) { redo->setText(tr("&Redo %1").arg(name)); });

    m_actions.add({Act::Find, tr("&Find…"), "find", QKeySequence::Find}, [this] { m_findBar->open(false); });
    m_actions.add({Act::FindReplace, tr("R&eplace…"), {}, Qt::CTRL | Qt::Key_H}, [this] { m_findBar->open(true); });
    m_actions.add({Act::FindNext, tr("Find &Next"), {}, Qt::Key_F3}, [this] { m_findBar->findNext(true); });
    m_actions.add({Act::FindPrevious, tr("Find Pre&vious"), {}, Qt::SHIFT | Qt::Key_F3},
                  [this] { m_findBar->findNext(false); });
    m_actions.add({Act::Complete, tr("Complete &Word"), {}, Qt::CTRL | Qt::Key_Space},
                  [this] { m_source->complete(); });
    m_actions.add({Act::Definition, tr("&Go to Definition"), {}, Qt::Key_F12}, [this] { m_source->goToDefinition(); });
    m_actions.add({Act::Comment, tr("Toggle Co&mment"), {}, Qt::CTRL | Qt::Key_Slash, {}, m_source},
                  [this] { m_source->toggleComment(); });
    m_actions.add({Act::Fold, tr("Fold or Unfol&d Sections")}, [this] { m_source->foldAll(); });
    m_actions.add({Act::Breakpoint,
                   tr("Toggle Brea&kpoint"),
                   {},
                   Qt::CTRL | Qt::Key_B,
                   tr("On the rule at the caret. A click on its line number does the same.")},
                  [this] { m_source->toggleBreakpoint(m_source->caretLine()); });
    auto* commands = new CommandPalette(this);
    m_actions.add({Act::FindCommand,
                   tr("Find a &Command…"),
                   "find",
                   Qt::CTRL | Qt::SHIFT | Qt::Key_P,
                   {},
                   nullptr,
                   Qt::CTRL | Qt::Key_K},
                  [this, commands] { commands->open(commandsOf(*menuBar(), m_actions)); });
    m_actions.add({Act::Shortcuts, tr("&Keyboard Shortcuts…")}, [this] {
        auto* dialog = findChild<ShortcutDialog*>();
        if (dialog == nullptr)
            dialog = new ShortcutDialog(this, m_actions, commandsOf(*menuBar(), m_actions));
        dialog->show();
        dialog->activateWindow();
    });
    m_source->setContextMenuPolicy(Qt::CustomContextMenu);
    auto* menu = new QMenu(m_source);
    m_actions.fill(menu, {Act::Undo, Act::Redo, Act::Separator, Act::Cut, Act::Copy, Act::Paste, Act::SelectAll,
                          Act::Separator, Act::Definition, Act::Comment, Act::Breakpoint});
    connect(m_source, &QWidget::customContextMenuRequested, menu,
            [this, menu](QPoint position) { menu->popup(m_source->mapToGlobal(position)); });
}

void MainWindow::addViewActions() {
    m_actions.add({Act::ShowSource, tr("Source"), {}, Qt::CTRL | Qt::Key_1}, [this] {
        m_layouts->showSource();
        m_source->setFocus();
    });
    m_actions.add({Act::ShowCanvas, tr("Canvas"), {}, Qt::CTRL | Qt::Key_2},
                  [this] { m_pages->currentWidget()->setFocus(); });
    const auto wrap = [this](bool isOn) {
        m_source->setWrapMode(isOn ? QsciScintilla::WrapWhitespace : QsciScintilla::WrapNone);
    };
    wrap(m_actions.addSwitch({Act::Wrap, tr("&Wrap Long Lines")}, true, wrap)->isChecked());
    m_actions.addSwitch({Act::Dark, tr("&Dark Theme")}, true, theme::apply);
    m_actions.addSwitch(
        {Act::NoSpoilers, tr("No &Spoilers"), "hidden", {}, tr("Hides solutions, lengths and hints everywhere.")},
        false, [this](bool) { applySpoilers(); });
}

void MainWindow::chooseLayout(Layouts::Layout layout) {
    const bool isPlaying = m_pages->currentWidget() == m_playPage;
    m_layouts->choose(layout);
    if (isPlaying)
        m_playPage->setFocus();
    else if (layout == Layouts::Write)
        m_source->setFocus();
    else if (layout == Layouts::Choose)
        m_gallery->setFocus();
    else
        m_canvasPage->setFocus();
}

void MainWindow::addLayoutActions() {
    // In the order of Layout.
    const std::array<ActionSpec, 4> specs{
        {{Act::LayoutEverything, tr("&Everything"), {}, Qt::Key_F8, tr("A layout with a little of everything.")},
         {Act::LayoutWrite, tr("Wr&ite"), {}, Qt::Key_F9, tr("A layout for writing and debugging rules.")},
         {Act::LayoutDraw, tr("Dr&aw"), {}, Qt::Key_F10, tr("A layout for drawing levels and sprites.")},
         {Act::LayoutChoose, tr("Choos&e"), {}, Qt::Key_F11, tr("A layout for choosing among suggestions.")}}};
    auto* group = new QActionGroup(this);
    for (const ActionSpec& spec : specs) {
        const auto layout = static_cast<Layouts::Layout>(group->actions().size());
        group->addAction(m_actions.add(spec, [this, layout] { chooseLayout(layout); }))->setCheckable(true);
    }
    connect(m_layouts.get(), &Layouts::shown, group,
            [group](Layouts::Layout layout) { group->actions()[layout]->setChecked(true); });
    m_actions.add({Act::ResetLayout, tr("&Reset This Layout")}, [this] { m_layouts->reset(); });
}

void MainWindow::addPlayActions() {
    m_actions.addSwitch({Act::Sound, tr("Sound in Pla&y"), "sound"}, true, [](bool) {});
    m_actions.add({Act::Play, tr("&Play"), "play", Qt::Key_F5,
                   tr("The chosen level, or the chosen card while the gallery has the focus.")},
                  [this] { play(false); });
    m_actions.addForGame({Act::PlayGame, tr("Play Whole &Game"), {}, Qt::CTRL | Qt::Key_F5, tr("From its title.")},
                         [this] {
                             m_playPage->playthrough().startAtTitle(m_document.gameOrThrow());
                             showPlay(true);
                         });
    m_actions.addForGame({Act::Recording,
                          tr("Watch a &Recording…"),
                          {},
                          {},
                          tr("Of the chosen level, from a file of solutions or plays.")},
                         [this] {
                             if (const auto chosen =
                                     chooseRecording(this, m_document, QFileInfo(m_files.suggestedPath({})).path())) {
                                 m_playPage->playthrough().startRecording(chosen->game, chosen->level);
                                 showPlay(false);
                             }
                         });
    connect(&m_document, &Document::gameChanged, this, [this] {
        const Offers offers = m_document.game() ? m_document.game()->offers() : Offers();
        m_actions.setEnabled({Act::Recording}, offers.recordings != nullptr);
        m_actions.setEnabled({Act::MouseSteering}, offers.mouseSteering != nullptr);
    });
    m_actions.add({Act::Solution, tr("Show &Solution"), "solution", Qt::SHIFT | Qt::Key_F5}, [this] { play(true); })
        ->setIconText(tr("Solution"));
    m_actions.addForGame({Act::LongRun,
                          tr("&Long Run…"),
                          {},
                          Qt::CTRL | Qt::Key_F6,
                          tr("Suggests for many levels, for minutes or overnight, and keeps the best.")},
                         [this] { m_longRunner.ask(this, m_levels->chosenLevels()); });
    m_actions
        .add({Act::Stop, tr("S&top"), "stop", Qt::SHIFT | Qt::Key_F6,
              tr("Ends the search, and keeps what it has found.")},
             [this] {
                 m_suggester.stop();
                 m_longRunner.stop();
                 m_invent->stop();
                 m_insightPanel->longSearch().stop();
             })
        ->setEnabled(false);
}

void MainWindow::createFileMenu() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_actions.fill(file, {Act::New});
    QMenu* examples = named(file->addMenu(tr("New from &Example")), tr("Examples"));
    for (const QString& name : exampleNames())
        examples->addAction(compileGame(exampleSource(name)).game->prelude.title, this,
                            [this, name] { m_files.open("example:" + name); });
    m_actions.fill(file, {Act::Open});
    QMenu* recent = named(file->addMenu(tr("Open &Recent")), tr("Recent files"));
    QMenu* encodings = named(file->addMenu(tr("Reopen &with Encoding")), tr("Encodings"));
    for (const QString& name : QStringList{"UTF-8"} + legacyEncodings())
        encodings->addAction(name, this, [this, name] { m_files.open(QString(m_files.path()), name); });
    auto* dialect = new DialectButton(m_document);
    statusBar()->addPermanentWidget(dialect);
    file->addMenu(dialect->menu());
    connect(file, &QMenu::aboutToShow, this, [this, recent, encodings] {
        encodings->setEnabled(!m_files.path().isEmpty());
        recent->clear();
        for (const QString& path : FileManager::recentFiles())
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                              [this, path] { m_files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    m_actions.fill(file, {Act::Separator, Act::Save, Act::SaveAs, Act::Separator, Act::Import});
    m_actions.fill(file->addMenu(theme::icon("export"), tr("E&xport Chosen Levels")),
                   m_exporter.addActions(
                       m_actions,
                       {Act::ExportGame, Act::ExportSection, Act::ExportClipboard, Act::ExportPng, Act::ExportGif},
                       [this] {
                           Exporter::Choice choice;
                           for (const int level : m_levels->chosenLevels())
                               choice.levels.push_back({levelediting::wholeBoard(*m_document.game(), level),
                                                        m_insight.solutionOf(level), level});
                           if (const std::vector<int> rows = m_levels->chosenRows();
                               rows.size() > choice.levels.size() && !levelsAmong(*m_document.game(), rows).empty())
                               choice.screens = rows;
                           return choice;
                       }));
    m_actions.fill(file,
                   {Act::ExportPage, Act::ExportZip, Act::UpdateEngine, Act::ChoosePage, Act::Separator, Act::Quit});
}

void MainWindow::createMenus() {
    createFileMenu();
    const auto menu = [this](const QString& title, const ActionIds& ids) {
        QMenu* made = menuBar()->addMenu(title);
        m_actions.fill(made, ids);
        return made;
    };
    menu(tr("&Edit"), {Act::Undo,       Act::Redo,         Act::Separator,   Act::Cut,       Act::Copy,
                       Act::Paste,      Act::Clear,        Act::SelectAll,   Act::Separator, Act::Find,
                       Act::FindNext,   Act::FindPrevious, Act::FindReplace, Act::Separator, Act::Complete,
                       Act::Definition, Act::Comment,      Act::Fold,        Act::Separator, Act::Shortcuts});
    QMenu* level = menu(tr("&Level"), {Act::AddLevel, Act::AddMessage, Act::Rename, Act::DuplicateLevel,
                                       Act::DeleteLevel, Act::LevelUp, Act::LevelDown, Act::MessagesFollow,
                                       Act::PreviousLevel, Act::NextLevel, Act::Separator, Act::Resize, Act::FlipAcross,
                                       Act::FlipDown, Act::RotateRight, Act::RotateLeft});
    m_actions.fill(level->addMenu(tr("&Shift")), {Act::ShiftUp, Act::ShiftDown, Act::ShiftLeft, Act::ShiftRight});
    m_actions.fill(level, {Act::Separator, Act::LockSelection, Act::UnlockAll});
    QMenu* toolMenu = level->addMenu(tr("&Tools"));
    for (const Tool& tool : tools())
        m_actions.fill(toolMenu, {tool.id});
    m_actions.fill(level->addMenu(tr("Histor&y")), {Act::PlayVersion, Act::RestoreVersion, Act::BranchVersion});
    menu(tr("&Sprite"),
         {Act::NewObject, Act::RotatedCopies, Act::Separator, Act::AddInk, Act::ChangeInk, Act::DropUnusedInks,
          Act::Separator, Act::FlipSpriteAcross, Act::FlipSpriteDown, Act::RotateSprite, Act::PasteImage});
    menu(tr("&Play"),
         {Act::Play,      Act::PlayGame,   Act::Solution,   Act::TryHarder,    Act::WatchBest,     Act::Recording,
          Act::Separator, Act::Pause,      Act::SlowMotion, Act::TickByTick,   Act::MouseSteering, Act::Separator,
          Act::Hint,      Act::CopyMoves,  Act::ExportPlay, Act::TakePosition, Act::Leave,         Act::Separator,
          Act::Sound,     Act::LostNotice, Act::Trace});
    QMenu* intent =
        menu(tr("&Intent"), {Act::KeepIntent, Act::PasteIntent, Act::ReadIntent, Act::ForgetIntent, Act::Separator,
                             Act::PlayIntent, Act::ListSolutions, Act::Seal, Act::Separator});
    m_actions.fill(intent->addMenu(tr("&Mechanics")), MechanicCommands::ids());
    menu(tr("&Testers"),
         {Act::TestHere, Act::TestCards, Act::ExportTestPage, Act::ImportTests, Act::Separator, Act::WatchTester,
          Act::ForgetTester, Act::Separator, Act::OrderByTesters, Act::ExportTestTable});
    menu(tr("&Debug"), {Act::Debug, Act::RuleBack, Act::RuleOn, Act::NextBreakpoint, Act::Breakpoint, Act::WhyNot});
    m_actions.fill(menu(tr("&Generate"), {Act::Suggest, Act::SuggestNew, Act::Simplify, Act::LongRun, Act::FillGaps,
                                          Act::DraftGame, Act::Invent, Act::Stop, Act::Separator}),
                   CardCommands::cardActions());
    QMenu* view = menu(tr("&View"), {Act::LayoutEverything, Act::LayoutWrite, Act::LayoutDraw, Act::LayoutChoose,
                                     Act::ResetLayout, Act::Separator});
    m_actions.fill(view->addMenu(tr("Pane&ls")),
                   {Act::ShowSource, Act::ShowCanvas, Act::ShowLevels, Act::ShowWishes, Act::ShowGallery,
                    Act::ShowInsight, Act::ShowInvent, Act::ShowProblems, Act::ShowRoles, Act::ShowSprites,
                    Act::ShowSounds, Act::ShowHistory, Act::ShowDebugger, Act::ShowProgression, Act::ShowIntent,
                    Act::ShowTesters});
    m_actions.fill(view, {Act::ShowTiles, Act::Separator, Act::ZoomIn, Act::ZoomOut, Act::Fit, Act::Grid, Act::Elements,
                          Act::Path, Act::Idle, Act::Heat, Act::Map, Act::RunChart, Act::Separator, Act::NoSpoilers,
                          Act::Wrap, Act::Dark});
    menu(tr("&Help"), {Act::FindCommand, Act::About});

    QToolBar* bar = m_actions.toolBar(tr("Main tools"), {Act::New, Act::Open, Act::Save, Act::Separator, Act::Undo,
                                                         Act::Redo, Act::Separator, Act::Suggest, Act::SuggestNew,
                                                         Act::Stop, Act::Separator, Act::Play, Act::Solution,
                                                         Act::Debug, Act::Separator, Act::Sound, Act::NoSpoilers});
    m_actions.showTextBesideIcons(bar, {Act::Suggest, Act::SuggestNew, Act::Stop, Act::Play, Act::Solution});
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    m_actions.fill(bar, {Act::LayoutEverything, Act::LayoutWrite, Act::LayoutDraw, Act::LayoutChoose, Act::Separator,
                         Act::FindCommand});
    bar->setObjectName("Main tools"); // Saved layouts know it by this, in any language.
    addToolBar(bar);
}

} // namespace pw
