#include "window/mainwindow.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "kinds/examples.h"
#include "kinds/kinds.h"
#include "play/recordingchooser.h"

#include <QDir>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>

namespace pw {

void MainWindow::addFileActions() {
    m_actions.add({Act::New, "&New", "new", QKeySequence::New, "A small game to start from."},
                  [this] { m_files.openText("untitled", templateSource()); });
    m_actions.add({Act::Open, "&Open…", "open", QKeySequence::Open}, [this] { m_files.openChosen(); });
    m_actions.add({Act::Save, "&Save", "save", QKeySequence::Save}, [this] { m_files.save(); });
    m_actions.add({Act::SaveAs, "Save &As…", {}, Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] { m_files.saveAs(); });
    m_actions.add({Act::Quit, "&Quit", {}, Qt::CTRL | Qt::Key_Q}, [this] { close(); });
    m_actions.add({Act::About, "&About Puzzlewright"}, [this] {
        QMessageBox::about(
            this, "About Puzzlewright",
            "Puzzlewright " PW_VERSION
            "\n\nA level editor for PuzzleScript and KGoldrunner that suggests winnable levels.\n\n"
            "Sketch a level and press F6. Double-click a card to play it, and press R to keep it in place of "
            "the draft, or A to add it. F5 plays the chosen level.\n\n"
            "Free software under the GNU General Public License, version 3.");
    });
}

void MainWindow::addEditActions() {
    QUndoStack& history = m_document.history();
    QAction* undo = m_actions.add({Act::Undo, "&Undo", "undo", QKeySequence::Undo}, [this] {
        emit m_document.aboutToBeUsed();
        m_document.history().undo();
    });
    QAction* redo =
        m_actions.add({Act::Redo, "&Redo", "redo", Qt::CTRL | Qt::SHIFT | Qt::Key_Z}, [&history] { history.redo(); });
    redo->setShortcuts({redo->shortcut(), Qt::CTRL | Qt::Key_Y});
    m_actions.setEnabled({Act::Undo, Act::Redo}, false);
    connect(&history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(&history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    connect(&history, &QUndoStack::undoTextChanged, undo,
            [undo](const QString& name) { undo->setText("&Undo " + name); });
    connect(&history, &QUndoStack::redoTextChanged, redo,
            [redo](const QString& name) { redo->setText("&Redo " + name); });

    m_actions.add({Act::Find, "&Find…", "find", QKeySequence::Find}, [this] { m_findBar->open(false); });
    m_actions.add({Act::FindReplace, "R&eplace…", {}, Qt::CTRL | Qt::Key_H}, [this] { m_findBar->open(true); });
    m_actions.add({Act::FindNext, "Find &Next", {}, Qt::Key_F3}, [this] { m_findBar->findNext(true); });
    m_actions.add({Act::FindPrevious, "Find Pre&vious", {}, Qt::SHIFT | Qt::Key_F3},
                  [this] { m_findBar->findNext(false); });
    m_actions.add({Act::Complete, "Complete &Word", {}, Qt::CTRL | Qt::Key_Space}, [this] { m_source->complete(); });
    m_actions.add({Act::Definition, "&Go to Definition", {}, Qt::Key_F12}, [this] { m_source->goToDefinition(); });
    m_actions.add({Act::Comment, "Toggle Co&mment", {}, Qt::CTRL | Qt::Key_Slash, {}, m_source},
                  [this] { m_source->toggleComment(); });
    m_actions.add({Act::Fold, "Fold or Unfol&d Sections"}, [this] { m_source->foldAll(); });
    m_source->setContextMenuPolicy(Qt::CustomContextMenu);
    auto* menu = new QMenu(m_source);
    m_actions.fill(menu, {Act::Undo, Act::Redo, Act::Separator, Act::Cut, Act::Copy, Act::Paste, Act::SelectAll,
                          Act::Separator, Act::Definition, Act::Comment});
    connect(m_source, &QWidget::customContextMenuRequested, menu,
            [this, menu](QPoint position) { menu->popup(m_source->mapToGlobal(position)); });
}

void MainWindow::addViewActions() {
    m_actions.add({Act::ShowSource, "Source", {}, Qt::CTRL | Qt::Key_1}, [this] { m_source->setFocus(); });
    m_actions.add({Act::ShowCanvas, "Canvas", {}, Qt::CTRL | Qt::Key_2},
                  [this] { m_pages->currentWidget()->setFocus(); });
    m_actions.add({Act::ResetLayout, "&Reset Layout"}, [this] { arrangeDocks(); });
    const auto wrap = [this](bool isOn) {
        m_source->setWrapMode(isOn ? QsciScintilla::WrapWhitespace : QsciScintilla::WrapNone);
    };
    wrap(m_actions.addSwitch({Act::Wrap, "&Wrap Long Lines"}, true, wrap)->isChecked());
    m_actions.addSwitch({Act::Dark, "&Dark Theme"}, true, theme::apply);
    m_actions.addSwitch(
        {Act::NoSpoilers, "No &Spoilers", "hidden", {}, "Hides solutions, lengths and hints everywhere."}, false,
        [this](bool) { applySpoilers(); });
}

void MainWindow::addPlayActions() {
    m_actions.add({Act::Play, "&Play", "play", Qt::Key_F5,
                   "The chosen level, or the chosen card while the gallery has the focus."},
                  [this] { playLevel(false); });
    m_actions.add({Act::PlayGame, "Play Whole &Game", {}, Qt::CTRL | Qt::Key_F5, "From its title."}, [this] {
        m_playPage->playthrough().startAtTitle(m_document.currentGame());
        showPlay();
    });
    m_actions.add(
        {Act::Recording, "Watch a &Recording…", {}, {}, "Of the chosen level, from a file of solutions or plays."},
        [this] {
            if (const auto chosen = chooseRecording(this, m_document, QFileInfo(m_files.suggestedPath({})).path())) {
                m_playPage->playthrough().startRecording(chosen->game, chosen->level);
                showPlay();
            }
        });
    connect(&m_document, &Document::gameChanged, this, [this] {
        m_actions.setEnabled({Act::Recording, Act::MouseSteering},
                             m_document.game() && m_document.game()->traits.hasDigging());
    });
    m_actions.add({Act::Solution, "Show &Solution", "solution", Qt::SHIFT | Qt::Key_F5}, [this] { playLevel(true); })
        ->setIconText("Solution");
    m_actions
        .add({Act::Stop, "S&top", "stop", Qt::SHIFT | Qt::Key_F6, "Ends the search, and keeps what it has found."},
             [this] {
                 m_suggester.stop();
                 m_invent->stop();
             })
        ->setEnabled(false);
}

void MainWindow::createFileMenu() {
    QMenu* file = menuBar()->addMenu("&File");
    m_actions.fill(file, {Act::New});
    QMenu* examples = named(file->addMenu("New from &Example"), "Examples");
    for (const QString& name : exampleNames())
        examples->addAction(compileGame(exampleSource(name)).game->prelude.title, this,
                            [this, name] { m_files.open("example:" + name); });
    m_actions.fill(file, {Act::Open});
    QMenu* recent = named(file->addMenu("Open &Recent"), "Recent files");
    QMenu* encodings = named(file->addMenu("Reopen &with Encoding"), "Encodings");
    for (const QString& name : QStringList{"UTF-8"} + legacyEncodings())
        encodings->addAction(name, this, [this, name] { m_files.open(QString(m_files.path()), name); });
    connect(file, &QMenu::aboutToShow, this, [this, recent, encodings] {
        encodings->setEnabled(!m_files.path().isEmpty());
        recent->clear();
        for (const QString& path : FileKeeper::recentFiles())
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                              [this, path] { m_files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    m_actions.fill(file, {Act::Separator, Act::Save, Act::SaveAs, Act::Separator, Act::Import});
    m_actions.fill(
        file->addMenu(theme::icon("export"), "E&xport Chosen Levels"),
        m_exporter.addActions(
            m_actions, {Act::ExportGame, Act::ExportSection, Act::ExportClipboard, Act::ExportPng, Act::ExportGif},
            [this] {
                std::vector<ExportedLevel> levels;
                for (const int level : m_levels->chosenLevels()) {
                    levels.push_back({levelediting::wholeBoard(*m_document.game(), level), std::nullopt, level});
                    if (const auto* findings = m_insight.of(level);
                        findings != nullptr && findings->assessment.solution.isSolved())
                        levels.back().solution = findings->assessment.solution.moves;
                }
                return levels;
            }));
    m_actions.fill(file, {Act::Separator, Act::Quit});
}

void MainWindow::createMenus() {
    createFileMenu();
    const auto menu = [this](const QString& title, const ActionIds& ids) {
        QMenu* made = menuBar()->addMenu(title);
        m_actions.fill(made, ids);
        return made;
    };
    menu("&Edit", {Act::Undo, Act::Redo, Act::Separator, Act::Cut, Act::Copy, Act::Paste, Act::Clear, Act::SelectAll,
                   Act::Separator, Act::Find, Act::FindNext, Act::FindPrevious, Act::FindReplace, Act::Separator,
                   Act::Complete, Act::Definition, Act::Comment, Act::Fold});
    QMenu* level = menu("&Level", {Act::AddLevel, Act::DuplicateLevel, Act::DeleteLevel, Act::LevelUp, Act::LevelDown,
                                   Act::PreviousLevel, Act::NextLevel, Act::Separator, Act::Resize, Act::FlipAcross,
                                   Act::FlipDown, Act::RotateRight, Act::RotateLeft});
    m_actions.fill(level->addMenu("&Shift"), {Act::ShiftUp, Act::ShiftDown, Act::ShiftLeft, Act::ShiftRight});
    m_actions.fill(level, {Act::Separator, Act::LockSelection, Act::UnlockAll});
    QMenu* toolMenu = level->addMenu("&Tools");
    for (const Tool& tool : tools())
        m_actions.fill(toolMenu, {tool.id});
    menu("&Play", {Act::Play, Act::PlayGame, Act::Solution, Act::Recording, Act::Separator, Act::Pause, Act::SlowMotion,
                   Act::TickByTick, Act::MouseSteering, Act::Separator, Act::Hint, Act::CopyMoves, Act::TakePosition,
                   Act::Leave, Act::Separator, Act::LostNotice, Act::Trace});
    m_actions.fill(menu("&Generate", {Act::Suggest, Act::Simplify, Act::Invent, Act::Stop, Act::Separator}),
                   CardCommands::cardActions());
    menu("&View",
         {Act::ShowSource, Act::ShowCanvas,   Act::ShowLevels, Act::ShowWishes,  Act::ShowGallery, Act::ShowInsight,
          Act::ShowInvent, Act::ShowProblems, Act::ShowRoles,  Act::ResetLayout, Act::Separator,   Act::ZoomIn,
          Act::ZoomOut,    Act::Fit,          Act::Grid,       Act::Path,        Act::Idle,        Act::Heat,
          Act::Map,        Act::RunChart,     Act::Separator,  Act::NoSpoilers,  Act::Wrap,        Act::Dark});
    menu("&Help", {Act::About});

    QToolBar* bar = m_actions.toolBar("Main tools", {Act::New, Act::Open, Act::Save, Act::Separator, Act::Undo,
                                                     Act::Redo, Act::Separator, Act::Suggest, Act::Stop, Act::Separator,
                                                     Act::Play, Act::Solution, Act::Separator, Act::NoSpoilers});
    m_actions.spellOut(bar, {Act::Suggest, Act::Stop, Act::Play, Act::Solution});
    addToolBar(bar);
}

} // namespace pw
