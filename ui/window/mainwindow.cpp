#include "window/mainwindow.h"

#include "base/basics.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "kinds/examples.h"
#include "parts/roletable.h"
#include "playtest/recordfile.h"
#include "window/failurebutton.h"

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
    // Version 2 only adds keys.
    if (settings.value("version").toInt() < settingsVersion)
        settings.setValue("version", settingsVersion);
    theme::apply(settings.value("switches/dark", true).toBool());
    setWindowIcon(theme::applicationIcon());
    setAcceptDrops(true);
    createCentre();
    createPanels();
    addFileActions();
    addEditActions();
    addViewActions();
    addLayoutActions();
    addPlayActions();
    createMenus();
    // The frame's size is not known until the window is shown, so room is left for a large one.
    constexpr QMargins frame(8, 48, 8, 8);
    resize(QSize(1440, 900).boundedTo(screen()->availableSize().shrunkBy(frame)));
    restoreGeometry(settings.value("geometry").toByteArray());
    m_layouts->restore();
    connectPanels();
    applySpoilers();
}

MainWindow::~MainWindow() {
    // The panels refer to the document, so they go first, and nothing may signal to one that is half gone.
    for (QObject* part :
         findChildren<QObject*>() + QObjectList{&m_document, &m_insight, &m_intents, &m_playtests, &m_parts,
                                                &m_suggester, &m_longRunner, &m_runs, &m_cards, &m_document.history(),
                                                &m_document.scheduler(), &m_document.commands()})
        part->blockSignals(true);
    qDeleteAll(findChildren<TestScreen*>());
    m_cardCommands.reset();
    m_intentCommands.reset();
    m_debugger->blockSignals(true);
    qDeleteAll(m_layouts->docks());
    m_layouts.reset();
    m_debugger.reset();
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

void MainWindow::addDock(Layouts::Panel panel, Act::Id id, const QString& title, QWidget* content,
                         const QKeySequence& shortcut) {
    m_layouts->addDock(panel, title, content);
    m_actions.add({id, title, {}, shortcut}, [this, panel, content] {
        m_layouts->showPanel(panel);
        content->setFocus();
    });
}

void MainWindow::createCentre() {
    m_source = new SourceEditor(m_document);
    m_findBar = new FindBar(m_document, *m_source);
    m_sourcePane = new QWidget;
    stack(m_sourcePane, {m_source, m_findBar}, 0);
    m_canvasPage = new CanvasPage(m_document, m_parts, m_actions);
    m_playPage = new PlayPage(m_document.scheduler(), m_actions);
    m_pages = new QStackedWidget;
    m_pages->addWidget(m_canvasPage);
    m_pages->addWidget(m_playPage);
    m_comparePage = new ComparePage;
    m_pages->addWidget(m_comparePage);
    m_preview = new CardPreview(m_cards);
    auto* levelSide = new QSplitter(Qt::Vertical);
    levelSide->addWidget(m_pages);
    levelSide->addWidget(m_preview);
    levelSide->setSizes({4600, 5400});
    levelSide->setChildrenCollapsible(false);
    auto* splitter = new QSplitter;
    splitter->addWidget(m_sourcePane);
    splitter->addWidget(levelSide);
    splitter->setChildrenCollapsible(false);
    setCentralWidget(splitter);
    m_layouts =
        std::make_unique<Layouts>(*this, Layouts::Centre{splitter, m_sourcePane, m_canvasPage->tilePane(), m_preview});
}

void MainWindow::createPanels() {
    m_levels = new LevelPanel(m_document, m_insight, m_intents, m_playtests, m_parts, m_actions);
    m_wishes = new WishPanel(m_document, m_parts, m_actions);
    m_gallery = new GalleryPanel(m_document.scope(), m_runs, m_cards, m_suggester, m_longRunner, m_actions);
    m_progression = new ProgressionPanel(m_document, m_insight, m_playtests, m_suggester, m_actions);
    m_invent = new InventPanel(m_document, m_actions);
    m_insightPanel = new InsightPanel(m_document, m_insight, m_actions);
    m_intentCommands =
        std::make_unique<IntentCommands>(m_document, m_insight, m_intents, m_suggester, *m_playPage, m_actions);
    m_intentPanel = new IntentPanel(m_document, m_intents, m_actions);
    m_testers = new TesterPanel(m_document, m_playtests, m_actions);
    m_problems = new ProblemList(m_document, m_files);
    m_sprites = new SpritePanel(m_document, m_actions);
    m_sounds = new SoundPanel(m_document, m_soundPlayer);
    m_history = new HistoryPanel(m_document, m_insight, m_actions);
    m_actions
        .addForGame({Act::Debug, tr("&Debug the Last Move"), "debug", Qt::Key_F4, tr("Steps through it rule by rule.")},
                    [this] { debug(); })
        ->setIconText(tr("Debug"));
    m_debugger = std::make_unique<Debugger>(m_document.scheduler(), m_playPage->playthrough(), [this] {
        return m_playPage->followsEdits() ? m_source->breakpoints() : QSet<int>();
    });
    m_debugPanel = new DebugPanel(m_document.scheduler(), *m_debugger, m_actions);
    m_cardCommands = std::make_unique<CardCommands>(m_document, m_runs, m_cards, m_pins, m_suggester, *m_gallery,
                                                    *m_wishes, m_exporter, m_actions);
    addDock(Layouts::Levels, Act::ShowLevels, tr("Levels"), m_levels, Qt::CTRL | Qt::Key_3);
    addDock(Layouts::Wishes, Act::ShowWishes, tr("Wishes"), m_wishes, Qt::CTRL | Qt::Key_4);
    addDock(Layouts::Gallery, Act::ShowGallery, tr("Gallery"), m_gallery, Qt::CTRL | Qt::Key_5);
    addDock(Layouts::Insight, Act::ShowInsight, tr("Insight"), m_insightPanel, Qt::CTRL | Qt::Key_6);
    addDock(Layouts::Invent, Act::ShowInvent, tr("Invent"), m_invent, Qt::CTRL | Qt::Key_7);
    addDock(Layouts::Problems, Act::ShowProblems, tr("Problems"), m_problems, Qt::CTRL | Qt::Key_8);
    addDock(Layouts::Roles, Act::ShowRoles, tr("Roles"), new RoleTable(m_document, m_parts), Qt::CTRL | Qt::Key_9);
    addDock(Layouts::Sprites, Act::ShowSprites, tr("Sprites"), m_sprites, Qt::ALT | Qt::Key_1);
    addDock(Layouts::Sounds, Act::ShowSounds, tr("Sounds"), m_sounds, Qt::ALT | Qt::Key_2);
    addDock(Layouts::History, Act::ShowHistory, tr("History"), m_history, Qt::ALT | Qt::Key_3);
    addDock(Layouts::Debugger, Act::ShowDebugger, tr("Debugger"), m_debugPanel, Qt::ALT | Qt::Key_4);
    addDock(Layouts::Progression, Act::ShowProgression, tr("Progression"), m_progression, Qt::ALT | Qt::Key_5);
    addDock(Layouts::Intent, Act::ShowIntent, tr("Intent"), m_intentPanel, Qt::ALT | Qt::Key_6);
    addDock(Layouts::Testers, Act::ShowTesters, tr("Testers"), m_testers, Qt::ALT | Qt::Key_7);
    m_hover = plainLabel();
    m_hover->setObjectName("Hover text");
    m_hover->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(m_hover, 1);
    statusBar()->addPermanentWidget(new FailureButton(m_document.scheduler()));
}

void MainWindow::showNotice(const QString& text) {
    constexpr int milliseconds = 6000;
    statusBar()->showMessage(text, milliseconds);
}

void MainWindow::forgetNotices() {
    statusBar()->clearMessage();
    m_hover->clear();
    // An open menu may offer the last game's roles, colours or rules.
    while (QWidget* popup = QApplication::activePopupWidget())
        popup->close();
}

void MainWindow::showTitle() {
    setWindowTitle(m_files.displayName().replace("[*]", "[*][*]") + "[*]");
    setWindowModified(!m_document.history().isClean());
}

void MainWindow::showPlay(bool followsEdits) {
    if (m_pages->currentWidget() != m_playPage || !m_focusTracker.isWithin(m_playPage))
        m_focusBeforePlay = focusWidget();
    m_pages->setCurrentWidget(m_playPage);
    m_playPage->begin(followsEdits);
    m_playPage->setFocus();
    m_hover->clear();
}

void MainWindow::showCanvas() {
    const bool keepsFocus = m_focusTracker.isWithin(m_levels);
    m_playPage->leave();
    if (!keepsFocus)
        m_canvasPage->setFocus();
}

void MainWindow::play(bool showsSolution) {
    if (m_focusTracker.isWithin(m_gallery) && m_actions[Act::PlayCard]->isEnabled())
        return m_actions[showsSolution ? Act::CardSolution : Act::PlayCard]->trigger();
    if (m_focusTracker.isWithin(m_invent) && m_actions[Act::PlayInvention]->isEnabled() && !showsSolution)
        return m_actions[Act::PlayInvention]->trigger();
    m_actions.whenCompiled(showsSolution ? Act::Solution : Act::Play, [=, this] { playLevel(showsSolution); });
}

void MainWindow::playLevel(bool showsSolution) {
    levelediting::requireLevel(m_document);
    m_playPage->playthrough().startAtLevel(m_document.game(), m_document.level());
    showPlay(true);
    if (showsSolution)
        m_playPage->showSolution(m_insight.solutionOf(m_document.level()));
}

void MainWindow::playSolution(const Moves& solution) {
    if (!m_document.isInSync())
        return;
    playLevel(false);
    m_playPage->showSolution(solution);
}

void MainWindow::showComparison(const Comparison& comparison) {
    m_playPage->leave();
    m_pages->setCurrentWidget(m_comparePage);
    m_comparePage->present(comparison);
    m_comparePage->setFocus();
}

void MainWindow::debug() {
    const Playthrough& playing = m_playPage->playthrough();
    const bool isInLevel = !playing.board().empty();
    const GamePtr& game = isInLevel ? playing.game() : m_document.gameOrThrow();
    if (game->offers().debugging == nullptr)
        throw Refusal(tr("Only PuzzleScript's turns can be stepped through rule by rule."));
    if (!isInLevel)
        play(false);
    m_layouts->showPanel(Layouts::Debugger);
    m_debugger->begin();
    m_playPage->setFocus();
}

void MainWindow::showInsight() {
    const bool allowsSpoilers = !m_actions[Act::NoSpoilers]->isChecked();
    const auto shows = [&](Act::Id id) { return allowsSpoilers && m_actions[id]->isChecked(); };
    m_insight.setWantsEffects(shows(Act::Heat) || shows(Act::Idle));
    const Findings* findings = allowsSpoilers ? m_insight.of(m_document.level()) : nullptr;
    Overlays overlays{
        {}, {}, 0, shows(Act::Heat), shows(Act::Idle), m_actions[Act::Grid]->isChecked(), m_parts.fixtures()};
    m_parts.setWantsElements(m_actions[Act::Elements]->isChecked());
    overlays.elements = m_parts.elements();
    if (findings != nullptr) {
        overlays.path = shows(Act::Path) ? findings->path : std::vector<QPoint>();
        overlays.effects = findings->effects.value_or(Grid<CellEffect>());
        overlays.shortest = findings->assessment.solution.cost;
    }
    m_canvasPage->canvas().setOverlays(std::move(overlays));
    const bool hasNotes = findings != nullptr && !findings->isOutline;
    const RuleFindings* rules = hasNotes ? m_insight.rulesOf(m_document.level()) : nullptr;
    m_source->showRuleUse(rules != nullptr ? rules->notes : std::vector<RuleNote>());
}

void MainWindow::applySpoilers() {
    const bool areAllowed = !m_actions[Act::NoSpoilers]->isChecked();
    m_levels->setSpoilers(areAllowed);
    m_gallery->setSpoilers(areAllowed);
    m_cardCommands->setSpoilers(areAllowed);
    m_history->setSpoilers(areAllowed);
    m_insightPanel->setSpoilers(areAllowed);
    m_progression->setSpoilers(areAllowed);
    m_intentPanel->setSpoilers(areAllowed);
    m_testers->setSpoilers(areAllowed);
    m_wishes->setSpoilers(areAllowed);
    if (m_pages->currentWidget() == m_comparePage)
        showCanvas();
    m_playPage->setSpoilers(areAllowed);
    m_actions.setEnabled(
        {Act::Solution, Act::Path, Act::Heat, Act::Idle, Act::LostNotice, Act::ExportGif, Act::ExportCardsGif},
        areAllowed);
    showInsight();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    m_testerCommands.endTest();
    if (!m_files.mayDiscard())
        return event->ignore();
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    m_layouts->save();
    m_suggester.stop();
    m_longRunner.stop();
    m_invent->stop();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile() && !m_testerCommands.isTesting())
        event->acceptProposedAction();
}

/// A panel that has no use for Esc passes it on, so that it ends play wherever the focus is.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Cancel) && m_playPage->isVisible())
        m_playPage->leave();
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        paths << url.toLocalFile();
    // Questions wait until the drop is over, or the program that it came from would hang.
    QTimer::singleShot(0, this, [this, paths, path = paths.value(0)] {
        if (std::any_of(paths.begin(), paths.end(), seemsToBePlaytests))
            m_actions.whenCompiled(Act::ImportTests, [this, paths] { m_testerCommands.import(paths); });
        else if (QStringList{"xsb", "sok"}.contains(QFileInfo(path).suffix().toLower()))
            m_actions.whenCompiled(Act::Import, [this, path] { m_levels->importSokobanFile(path); });
        else
            m_files.open(path);
    });
    event->acceptProposedAction();
}

} // namespace pw
