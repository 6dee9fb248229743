#include "window/mainwindow.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "script/examples.h"

#include <QDir>
#include <QMenuBar>
#include <QMessageBox>

namespace pw {

void MainWindow::addFileActions() {
    m_actions.add({"new", "&New", "new", QKeySequence::New, "A small game to start from."},
                  [this] { m_files.openText("untitled", templateSource()); });
    m_actions.add({"open", "&Open…", "open", QKeySequence::Open}, [this] { m_files.openChosen(); });
    m_actions.add({"save", "&Save", "save", QKeySequence::Save}, [this] { m_files.save(); });
    m_actions.add({"save-as", "Save &As…", {}, Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] { m_files.saveAs(); });
    m_actions.add({"quit", "&Quit", {}, Qt::CTRL | Qt::Key_Q}, [this] { close(); });
    m_actions.add({"about", "&About Puzzlewright"}, [this] {
        QMessageBox::about(
            this, "About Puzzlewright",
            "Puzzlewright " PW_VERSION "\n\nA level editor for PuzzleScript that suggests winnable levels.\n\n"
            "Sketch a level and press F6. Double-click a card to play it, and press R to keep it in place of "
            "the draft, or A to add it. F5 plays the chosen level.\n\n"
            "Free software under the GNU General Public License, version 3.");
    });
}

void MainWindow::addEditActions() {
    QUndoStack& history = m_document.history();
    QAction* undo = m_actions.add({"undo", "&Undo", "undo", QKeySequence::Undo}, [this] {
        m_wishes->store();
        m_document.history().undo();
    });
    QAction* redo =
        m_actions.add({"redo", "&Redo", "redo", Qt::CTRL | Qt::SHIFT | Qt::Key_Z}, [&history] { history.redo(); });
    redo->setShortcuts({redo->shortcut(), Qt::CTRL | Qt::Key_Y});
    m_actions.setEnabled({"undo", "redo"}, false);
    connect(&history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(&history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    connect(&history, &QUndoStack::undoTextChanged, undo,
            [undo](const QString& name) { undo->setText("&Undo " + name); });
    connect(&history, &QUndoStack::redoTextChanged, redo,
            [redo](const QString& name) { redo->setText("&Redo " + name); });

    // These go to the source while it has the focus, and otherwise to the canvas.
    const auto isTyping = [this] { return focusWidget() == m_source; };
    m_actions.add({"cut", "Cu&t", {}, QKeySequence::Cut}, [=, this] {
        if (isTyping())
            return m_source->cut();
        m_canvasPage->copy();
        m_canvasPage->clear();
    });
    m_actions.add({"copy", "&Copy", {}, QKeySequence::Copy},
                  [=, this] { isTyping() ? m_source->copy() : m_canvasPage->copy(); });
    m_actions.add({"paste", "&Paste", {}, QKeySequence::Paste},
                  [=, this] { isTyping() ? m_source->paste() : m_canvasPage->paste(); });
    m_actions.add({"select-all", "Select &All", {}, QKeySequence::SelectAll, {}, m_canvasPage}, [=, this] {
        isTyping() ? m_source->selectAll()
                   : m_canvasPage->canvas().setSelection(m_canvasPage->canvas().sheet().board.rect());
    });
    m_actions.add({"find", "&Find…", "find", QKeySequence::Find}, [this] { m_findBar->open(false); });
    m_actions.add({"find-replace", "R&eplace…", {}, Qt::CTRL | Qt::Key_H}, [this] { m_findBar->open(true); });
    m_actions.add({"find-next", "Find &Next", {}, Qt::Key_F3}, [this] { m_findBar->findNext(true); });
    m_actions.add({"find-previous", "Find Pre&vious", {}, Qt::SHIFT | Qt::Key_F3},
                  [this] { m_findBar->findNext(false); });
    m_actions.add({"complete", "Complete &Word", {}, Qt::CTRL | Qt::Key_Space}, [this] { m_source->complete(); });
    m_actions.add({"definition", "&Go to Definition", {}, Qt::Key_F12}, [this] { m_source->goToDefinition(); });
    m_actions.add({"comment", "Toggle Co&mment", {}, Qt::CTRL | Qt::Key_Slash, {}, m_source},
                  [this] { m_source->toggleComment(); });
    m_actions.add({"fold", "Fold or Unfol&d Sections"}, [this] { m_source->foldAll(); });
    m_source->setContextMenuPolicy(Qt::CustomContextMenu);
    auto* menu = new QMenu(m_source);
    m_actions.fill(menu, {"undo", "redo", "-", "cut", "copy", "paste", "select-all", "-", "definition", "comment"});
    connect(m_source, &QWidget::customContextMenuRequested, menu,
            [this, menu](QPoint position) { menu->popup(m_source->mapToGlobal(position)); });
}

void MainWindow::addViewActions() {
    m_actions.add({"show-source", "Source", {}, Qt::CTRL | Qt::Key_1}, [this] { m_source->setFocus(); });
    m_actions.add({"show-canvas", "Canvas", {}, Qt::CTRL | Qt::Key_2},
                  [this] { m_pages->currentWidget()->setFocus(); });
    m_actions.add({"reset-layout", "&Reset Layout"}, [this] { arrangeDocks(); });
    const auto wrap = [this](bool isOn) {
        m_source->setWrapMode(isOn ? QsciScintilla::WrapWhitespace : QsciScintilla::WrapNone);
    };
    wrap(m_actions.addSwitch({"wrap", "&Wrap Long Lines"}, true, wrap)->isChecked());
    m_actions.addSwitch({"dark", "&Dark Theme"}, true, theme::apply);
    m_actions.addSwitch({"no-spoilers", "No &Spoilers", "hidden", {}, "Hides solutions, lengths and hints everywhere."},
                        false, [this](bool) { applySpoilers(); });
}

void MainWindow::addPlayActions() {
    m_actions.add(
        {"play", "&Play", "play", Qt::Key_F5, "The chosen level, or the chosen card while the gallery has the focus."},
        [this] { playLevel(false); });
    m_actions.add({"play-game", "Play Whole &Game", {}, Qt::CTRL | Qt::Key_F5, "From its title."}, [this] {
        m_playPage->playthrough().startAtTitle(m_document.currentGame());
        showPlay();
    });
    m_actions.add({"solution", "Show &Solution", "solution", Qt::SHIFT | Qt::Key_F5}, [this] { playLevel(true); })
        ->setIconText("Solution");
    m_actions
        .add({"stop", "S&top", "stop", Qt::SHIFT | Qt::Key_F6, "Ends the search, and keeps what it has found."},
             [this] {
                 m_suggester.stop();
                 m_invent->stop();
             })
        ->setEnabled(false);
}

void MainWindow::createFileMenu() {
    QMenu* file = menuBar()->addMenu("&File");
    m_actions.fill(file, {"new"});
    QMenu* examples = named(file->addMenu("New from &Example"), "Examples");
    for (const QString& name : exampleNames())
        examples->addAction(exampleSource(name).section('\n', 0, 0).section(' ', 1), this,
                            [this, name] { m_files.open("example:" + name); });
    m_actions.fill(file, {"open"});
    QMenu* recent = named(file->addMenu("Open &Recent"), "Recent files");
    connect(file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : FileKeeper::recentFiles())
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                              [this, path] { m_files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    m_actions.fill(file, {"-", "save", "save-as", "-", "import"});
    m_actions.fill(file->addMenu(theme::icon("export"), "E&xport Chosen Levels"),
                   m_exporter.addActions(m_actions, "export", [this] {
                       std::vector<ExportedLevel> levels;
                       for (const int level : m_levels->chosenLevels()) {
                           levels.push_back({m_document.game()->levels[level].board, std::nullopt});
                           if (const auto* findings = m_insight.of(level);
                               findings != nullptr && findings->assessment.solution.isSolved())
                               levels.back().solution = findings->assessment.solution.moves;
                       }
                       return levels;
                   }));
    m_actions.fill(file, {"-", "quit"});
}

void MainWindow::createMenus() {
    createFileMenu();
    const auto menu = [this](const QString& title, const QStringList& ids) {
        QMenu* made = menuBar()->addMenu(title);
        m_actions.fill(made, ids);
        return made;
    };
    menu("&Edit", {"undo", "redo", "-", "cut", "copy", "paste", "clear", "select-all", "-", "find", "find-next",
                   "find-previous", "find-replace", "-", "complete", "definition", "comment", "fold"});
    QMenu* level =
        menu("&Level", {"add-level", "duplicate-level", "delete-level", "level-up", "level-down", "previous-level",
                        "next-level", "-", "resize", "flip-across", "flip-down", "rotate-right", "rotate-left"});
    m_actions.fill(level->addMenu("&Shift"), {"shift-up", "shift-down", "shift-left", "shift-right"});
    m_actions.fill(level, {"-", "lock-selection", "unlock-all"});
    QMenu* toolMenu = level->addMenu("&Tools");
    for (const Tool& tool : tools())
        m_actions.fill(toolMenu, {tool.id});
    menu("&Play", {"play", "play-game", "solution", "-", "hint", "copy-moves", "take-position", "leave", "-",
                   "lost-notice", "trace"});
    menu("&Generate", QStringList{"suggest", "simplify", "invent", "stop", "-"} + CardCommands::cardActions());
    menu("&View", {"show-source",  "show-canvas", "show-levels",   "show-wishes",  "show-gallery",
                   "show-insight", "show-invent", "show-problems", "reset-layout", "-",
                   "zoom-in",      "zoom-out",    "fit",           "grid",         "path",
                   "idle",         "heat",        "map",           "run-chart",    "-",
                   "no-spoilers",  "wrap",        "dark"});
    menu("&Help", {"about"});

    QToolBar* bar = m_actions.toolBar("Main tools", {"new", "open", "save", "-", "undo", "redo", "-", "suggest", "stop",
                                                     "-", "play", "solution", "-", "no-spoilers"});
    m_actions.spellOut(bar, {"suggest", "stop", "play", "solution"});
    addToolBar(bar);
}

} // namespace pw
