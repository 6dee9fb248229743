#include "window/mainwindow.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "kinds/examples.h"
#include "parts/roletable.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>

namespace pw {

MainWindow::MainWindow() {
    // Qt 6.4 copies a list's pixels onto its neighbours when it scrolls by more than its height.
    qputenv("QT_NO_FAST_SCROLL", "1");
    QSettings settings;
    if (!settings.contains("version"))
        settings.setValue("version", settingsVersion);
    theme::apply(settings.value("switches/dark", true).toBool());
    setWindowIcon(theme::icon("puzzlewright"));
    setAcceptDrops(true);
    createPanels();
    addFileActions();
    addEditActions();
    addViewActions();
    addPlayActions();
    createMenus();
    // The frame's size is not known until the window is shown, so room is left for a large one.
    constexpr QMargins frame(8, 48, 8, 8);
    resize(QSize(1440, 900).boundedTo(screen()->availableSize().shrunkBy(frame)));
    arrangeDocks();
    restoreGeometry(settings.value("geometry").toByteArray());
    restoreState(settings.value("docks").toByteArray(), settingsVersion);
    m_splitter->restoreState(settings.value("splitter").toByteArray());
    connectPanels();
    applySpoilers();
}

MainWindow::~MainWindow() {
    // The panels refer to the document, so they go first, and nothing may signal to one that is half gone.
    for (QObject* part : findChildren<QObject*>() + QObjectList{&m_document, &m_insight, &m_parts, &m_suggester,
                                                                &m_suggester.cards(), &m_document.history()})
        part->blockSignals(true);
    m_cardCommands.reset();
    qDeleteAll(m_docks);
    delete takeCentralWidget();
}

void MainWindow::start(const QString& path) {
    if (path.isEmpty())
        m_files.open("example:" + exampleNames().front());
    show();
    if (!path.isEmpty() && !m_files.open(path))
        m_files.open("example:" + exampleNames().front());
    m_files.offerRecovery();
    m_canvasPage->setFocus();
}

QDockWidget* MainWindow::addDock(Act::Id id, const QString& title, QWidget* content, const QKeySequence& shortcut) {
    auto* dock = named(new QDockWidget(title, this), title);
    dock->setWidget(content);
    m_docks.insert(title, dock);
    m_actions.add({id, title, {}, shortcut}, [dock, content] {
        dock->show();
        dock->raise();
        content->setFocus();
    });
    return dock;
}

void MainWindow::createPanels() {
    m_source = new SourceEditor(m_document);
    m_findBar = new FindBar(m_document, *m_source);
    auto* sourcePane = new QWidget;
    stack(sourcePane, {m_source, m_findBar}, 0);
    m_canvasPage = new CanvasPage(m_document, m_actions);
    m_playPage = new PlayPage(m_actions);
    m_pages = new QStackedWidget;
    m_pages->addWidget(m_canvasPage);
    m_pages->addWidget(m_playPage);
    m_splitter = new QSplitter;
    m_splitter->addWidget(sourcePane);
    m_splitter->addWidget(m_pages);
    m_splitter->setChildrenCollapsible(false);
    setCentralWidget(m_splitter);

    m_levels = new LevelPanel(m_document, m_insight, m_actions);
    m_wishes = new WishPanel(m_document);
    m_gallery = new GalleryPanel(m_suggester, m_actions);
    m_invent = new InventPanel(m_document, m_actions);
    m_insightPanel = new InsightPanel(m_document, m_insight);
    m_problems = new ProblemList(m_document, m_files);
    m_cardCommands =
        std::make_unique<CardCommands>(m_document, m_suggester, *m_gallery, *m_wishes, m_exporter, m_actions);
    addDock(Act::ShowLevels, "Levels", m_levels, Qt::CTRL | Qt::Key_3);
    addDock(Act::ShowWishes, "Wishes", m_wishes, Qt::CTRL | Qt::Key_4);
    addDock(Act::ShowGallery, "Gallery", m_gallery, Qt::CTRL | Qt::Key_5);
    addDock(Act::ShowInsight, "Insight", m_insightPanel, Qt::CTRL | Qt::Key_6);
    addDock(Act::ShowInvent, "Invent", m_invent, Qt::CTRL | Qt::Key_7);
    addDock(Act::ShowProblems, "Problems", m_problems, Qt::CTRL | Qt::Key_8);
    addDock(Act::ShowRoles, "Roles", new RoleTable(m_document, m_parts), Qt::CTRL | Qt::Key_9);
    // Their tabs name them, and the height is better spent on cards.
    for (const char* title : {"Gallery", "Insight", "Invent", "Problems", "Roles"})
        m_docks[title]->setTitleBarWidget(new QWidget);
    m_hover = plainLabel();
    m_hover->setObjectName("Hover text");
    m_hover->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(m_hover, 1);
}

void MainWindow::arrangeDocks() {
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::BottomDockWidgetArea, QTabWidget::North);
    setDockOptions(AnimatedDocks | AllowTabbedDocks | GroupedDragging);
    for (QDockWidget* dock : std::as_const(m_docks)) {
        dock->setFloating(false);
        dock->show();
    }
    addDockWidget(Qt::LeftDockWidgetArea, m_docks["Levels"]);
    addDockWidget(Qt::RightDockWidgetArea, m_docks["Wishes"]);
    addDockWidget(Qt::BottomDockWidgetArea, m_docks["Gallery"]);
    for (const char* title : {"Insight", "Invent", "Problems", "Roles"})
        tabifyDockWidget(m_docks["Gallery"], m_docks[title]);
    m_docks["Gallery"]->raise();
    resizeDocks({m_docks["Levels"], m_docks["Wishes"]}, {176, 264}, Qt::Horizontal);
    resizeDocks({m_docks["Gallery"]}, {250}, Qt::Vertical);
    m_splitter->setSizes({460, 540});
}

void MainWindow::connectPanels() {
    connect(&m_files, &FileKeeper::notice, this, &MainWindow::say);
    connect(&m_exporter, &Exporter::notice, this, &MainWindow::say);
    connect(m_source, &SourceEditor::notice, this, &MainWindow::say);
    connect(m_levels, &LevelPanel::notice, this, &MainWindow::say);
    connect(m_wishes, &WishPanel::notice, this, &MainWindow::say);
    connect(m_invent, &InventPanel::notice, this, &MainWindow::say);
    connect(m_cardCommands.get(), &CardCommands::notice, this, &MainWindow::say);
    connect(&m_canvasPage->canvas(), &Canvas::notice, this, &MainWindow::say);
    connect(&m_canvasPage->canvas(), &Canvas::hovered, m_hover, &QLabel::setText);

    connect(&m_files, &FileKeeper::fileChanged, this, &MainWindow::showTitle);
    connect(&m_document.history(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&m_document, &Document::loaded, this, &MainWindow::showCanvas);
    connect(&m_insight, &InsightService::changed, this, &MainWindow::showInsight);
    connect(&m_parts, &PartsService::changed, this, &MainWindow::showInsight);
    connect(m_canvasPage, &CanvasPage::overlaysSwitched, this, &MainWindow::showInsight);
    connect(m_problems, &ProblemList::lineChosen, m_source, &SourceEditor::goToLine);
    connect(m_problems, &ProblemList::countChanged, this, [this](int count) {
        m_docks["Problems"]->setWindowTitle(count == 0 ? "Problems" : QString("Problems (%1)").arg(count));
    });
    connect(&m_files, &FileKeeper::openedWithProblems, m_docks["Problems"], &QWidget::raise);

    connect(m_levels, &LevelPanel::playWanted, m_actions[Act::Play], &QAction::trigger);
    connect(m_levels, &LevelPanel::levelChosen, this,
            [this] { m_pages->currentWidget() == m_playPage ? showCanvas() : void(); });
    connect(m_playPage, &PlayPage::lineChosen, m_source, &SourceEditor::goToLine);
    connect(m_playPage, &PlayPage::left, this, [this] {
        const bool hadFocus = m_activePart.isWithin(m_playPage);
        m_pages->setCurrentWidget(m_canvasPage);
        if (hadFocus)
            (m_focusBeforePlay && m_focusBeforePlay->isVisible() ? m_focusBeforePlay.data() : m_canvasPage)->setFocus();
    });
    connect(m_playPage, &PlayPage::positionTaken, this, [this](const GamePtr& game, const Board& board) {
        if (orExplain(this, [&] {
                levelediting::insert(m_document, "Edit from Here", m_document.level(),
                                     {levelediting::translated(board, *game, *m_document.currentGame())}, true);
            }))
            showCanvas();
    });
    connect(m_cardCommands.get(), &CardCommands::editWanted, this, &MainWindow::showCanvas);
    connect(m_cardCommands.get(), &CardCommands::playWanted, this,
            [this](const GamePtr& game, const Board& board, bool showsSolution, const std::optional<Moves>& solution) {
                m_playPage->playthrough().startAlone(game, board);
                showPlay();
                if (showsSolution)
                    m_playPage->showSolution(solution);
            });
    connect(m_invent, &InventPanel::playWanted, this, [this](const GamePtr& game) {
        m_playPage->playthrough().startAtLevel(game, 0);
        showPlay();
    });
    connect(m_invent, &InventPanel::openWanted, this,
            [this](const QString& source) { m_files.openText("invented", source, true); });

    const auto showJobs = [this] {
        const bool isBusy = m_suggester.isRunning() || m_invent->isRunning();
        m_actions[Act::Stop]->setEnabled(isBusy);
        m_insight.setPaused(isBusy);
    };
    connect(&m_suggester, &Suggester::runningChanged, this, showJobs);
    connect(m_invent, &InventPanel::runningChanged, this, showJobs);
    for (const auto& [action, dock] :
         {std::pair(Act::Suggest, "Gallery"), std::pair(Act::Simplify, "Gallery"), std::pair(Act::Invent, "Invent")}) {
        connect(m_actions[action], &QAction::triggered, m_docks[dock], &QWidget::show);
        connect(m_actions[action], &QAction::triggered, m_docks[dock], &QWidget::raise);
    }
}

void MainWindow::say(const QString& text) {
    constexpr int milliseconds = 6000;
    statusBar()->showMessage(text, milliseconds);
}

void MainWindow::showTitle() {
    setWindowTitle(m_files.displayName().replace("[*]", "[*][*]") + "[*]");
    setWindowModified(!m_document.history().isClean());
}

void MainWindow::showPlay() {
    if (m_pages->currentWidget() != m_playPage || !m_activePart.isWithin(m_playPage))
        m_focusBeforePlay = focusWidget();
    m_pages->setCurrentWidget(m_playPage);
    m_playPage->begin();
    m_playPage->setFocus();
    m_hover->clear();
}

void MainWindow::showCanvas() {
    const bool keepsFocus = m_activePart.isWithin(m_levels);
    m_playPage->leave();
    if (!keepsFocus)
        m_canvasPage->setFocus();
}

void MainWindow::playLevel(bool showsSolution) {
    if (m_activePart.isWithin(m_gallery) && m_cardCommands->hasCard())
        return m_cardCommands->playCard(showsSolution);
    if (m_activePart.isWithin(m_invent) && m_actions[Act::PlayInvention]->isEnabled() && !showsSolution)
        return m_actions[Act::PlayInvention]->trigger();
    levelediting::currentBoard(m_document);
    m_playPage->playthrough().startAtLevel(m_document.game(), m_document.level());
    showPlay();
    const InsightService::Findings* findings = m_insight.of(m_document.level());
    if (showsSolution)
        m_playPage->showSolution(findings != nullptr && findings->assessment.solution.isSolved()
                                     ? std::optional(findings->assessment.solution.moves)
                                     : std::nullopt);
}

void MainWindow::showInsight() {
    const bool allowsSpoilers = !m_actions[Act::NoSpoilers]->isChecked();
    const auto shows = [&](Act::Id id) { return allowsSpoilers && m_actions[id]->isChecked(); };
    m_insight.setWantsEffects(shows(Act::Heat) || shows(Act::Idle));
    const InsightService::Findings* findings = allowsSpoilers ? m_insight.of(m_document.level()) : nullptr;
    Overlays overlays{
        {}, {}, 0, shows(Act::Heat), shows(Act::Idle), m_actions[Act::Grid]->isChecked(), m_parts.fixtures()};
    if (findings != nullptr) {
        overlays.path = shows(Act::Path) ? findings->path : std::vector<QPoint>();
        overlays.effects = findings->effects.value_or(Grid<CellEffect>());
        overlays.shortest = findings->assessment.solution.cost;
    }
    m_canvasPage->canvas().setOverlays(std::move(overlays));
    m_source->showRuleUse(findings != nullptr && !findings->isOutline
                              ? findings->ruleUse.value_or(std::vector<RuleUse>())
                              : std::vector<RuleUse>());
}

void MainWindow::applySpoilers() {
    const bool areAllowed = !m_actions[Act::NoSpoilers]->isChecked();
    m_levels->setSpoilers(areAllowed);
    m_gallery->setSpoilers(areAllowed);
    m_cardCommands->setSpoilers(areAllowed);
    m_insightPanel->setSpoilers(areAllowed);
    m_playPage->setSpoilers(areAllowed);
    m_actions.setEnabled(
        {Act::Solution, Act::Path, Act::Heat, Act::Idle, Act::LostNotice, Act::ExportGif, Act::ExportCardsGif},
        areAllowed);
    showInsight();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!m_files.mayDiscard())
        return event->ignore();
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("docks", saveState(settingsVersion));
    settings.setValue("splitter", m_splitter->saveState());
    m_suggester.stop();
    m_invent->stop();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Questions wait until the drop is over, or the program that it came from would hang.
    QTimer::singleShot(0, this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] {
        if (QStringList{"xsb", "sok"}.contains(QFileInfo(path).suffix().toLower()))
            orExplain(this, [&] { m_levels->importSokobanFile(path); });
        else
            m_files.open(path);
    });
    event->acceptProposedAction();
}

} // namespace pw
