#include "window/mainwindow.h"

#include "common/widgets.h"
#include "document/levelediting.h"
#include "intent/intentbutton.h"

#include <QStatusBar>

// What one part of the window wants, passed on to another.
namespace pw {

void MainWindow::connectPanels() {
    connect(&m_files, &FileManager::notice, this, &MainWindow::showNotice);
    connect(&m_exporter, &Exporter::notice, this, &MainWindow::showNotice);
    connect(&m_pageExporter, &PageExporter::notice, this, &MainWindow::showNotice);
    connect(m_source, &SourceEditor::notice, this, &MainWindow::showNotice);
    connect(m_levels, &LevelPanel::notice, this, &MainWindow::showNotice);
    connect(m_wishes, &WishPanel::notice, this, &MainWindow::showNotice);
    connect(m_invent, &InventPanel::notice, this, &MainWindow::showNotice);
    connect(m_cardCommands.get(), &CardCommands::notice, this, &MainWindow::showNotice);
    connect(&m_canvasPage->canvas(), &Canvas::notice, this, &MainWindow::showNotice);
    connect(&m_canvasPage->canvas(), &Canvas::hovered, m_hover, &QLabel::setText);

    connect(&m_files, &FileManager::fileChanged, this, &MainWindow::showTitle);
    connect(&m_document.history(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&m_document.commands(), &CommandQueue::notice, this, &MainWindow::showNotice);
    connect(&m_document.scope(), &GameScope::closed, this, &MainWindow::forgetNotices);
    connect(&m_document, &Document::loaded, this, &MainWindow::showCanvas);
    connect(&m_insight, &InsightService::changed, this, &MainWindow::showInsight);
    connect(&m_parts, &PartsService::changed, this, &MainWindow::showInsight);
    connect(m_canvasPage, &CanvasPage::overlaysSwitched, this, &MainWindow::showInsight);
    connect(m_source, &SourceEditor::showRequested, m_layouts.get(), &Layouts::showSource);
    connect(m_problems, &ProblemList::lineChosen, m_source, &SourceEditor::goToLine);
    connect(m_problems, &ProblemList::countChanged, this, [this](int count) {
        m_layouts->dock(Layouts::Problems)
            ->setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    });
    connect(&m_files, &FileManager::openedWithProblems, this, [this] { m_layouts->showPanel(Layouts::Problems); });
    connect(m_levels, &LevelPanel::messageChosen, m_source, &SourceEditor::reveal);
    connect(m_levels, &LevelPanel::editingBegun, this, [this] { m_layouts->showPanel(Layouts::Levels); });
    connect(m_gallery, &GalleryPanel::cardLookedAt, m_preview, &CardPreview::setCard);
    connect(m_cardCommands.get(), &CardCommands::editRequested, this, &MainWindow::showCanvas);
    connect(m_cardCommands.get(), &CardCommands::solutionKnown, this,
            [this](const Board& board, const Solution& solution) {
                m_insight.offerSolution(*m_document.game(), board, solution);
            });
    connect(m_invent, &InventPanel::openRequested, this,
            [this](const QString& source) { m_files.openText("invented", source, true); });

    const auto showJobs = [this] {
        const bool needsAllCores =
            m_suggester.isRunning() || m_invent->isRunning() || m_insightPanel->longSearch().isRunning();
        m_actions[Act::Stop]->setEnabled(needsAllCores || m_longRunner.isRunning());
        // A long run would keep the level list waiting for hours.
        m_insight.setPaused(needsAllCores);
        m_intents.setPaused(needsAllCores);
    };
    connect(&m_suggester, &Suggester::runningChanged, this, showJobs);
    connect(&m_longRunner, &LongRunner::runningChanged, this, showJobs);
    connect(&m_insightPanel->longSearch(), &LongSearchView::runningChanged, this, showJobs);
    connect(&m_insightPanel->longSearch(), &LongSearchView::playRequested, this, &MainWindow::playSolution);
    connect(&m_longRunner, &LongRunner::started, this, [this] { m_layouts->showPanel(Layouts::Gallery); });
    connect(m_progression, &ProgressionPanel::runStarted, this, [this] { m_layouts->showPanel(Layouts::Gallery); });
    connect(m_progression, &ProgressionPanel::lineChosen, m_source, &SourceEditor::goToLine);
    connect(m_invent, &InventPanel::runningChanged, this, showJobs);
    for (const auto& [action, panel] :
         {std::pair(Act::Suggest, Layouts::Gallery), std::pair(Act::SuggestNew, Layouts::Gallery),
          std::pair(Act::Simplify, Layouts::Gallery), std::pair(Act::Seal, Layouts::Gallery),
          std::pair(Act::ListSolutions, Layouts::Intent), std::pair(Act::Invent, Layouts::Invent),
          std::pair(Act::TryHarder, Layouts::Insight)})
        connect(m_actions[action], &QAction::triggered, this, [this, shown = panel] { m_layouts->showPanel(shown); });
    connectPlay();
    connectIntents();
    connectTesters();
    connectDebugger();
    connectArt();
}

void MainWindow::connectPlay() {
    connect(m_levels, &LevelPanel::playRequested, m_actions[Act::Play], &QAction::trigger);
    connect(m_levels, &LevelPanel::levelChosen, this, [this] {
        if (m_pages->currentWidget() != m_canvasPage)
            showCanvas();
    });
    connect(&m_document, &Document::gameChanged, this, [this] { m_playPage->takeEdit(m_document.game()); });
    connect(m_playPage, &PlayPage::solved, this,
            [this](const GamePtr& game, const Board& board, const Solution& solution) {
                if (game->behaviourHash() == m_document.behaviour())
                    m_insight.offerSolution(*game, board, solution);
            });
    connect(m_playPage, &PlayPage::lineChosen, m_source, &SourceEditor::goToLine);
    connect(m_playPage, &PlayPage::animationRequested, this, [this](const GamePtr& game, const PlayLog& log) {
        tryOrShowError(this, [&] { m_exporter.exportPlay(game, log); });
    });
    connect(m_playPage, &PlayPage::left, this, [this] {
        const bool hadFocus = m_focusTracker.isWithin(m_playPage);
        m_pages->setCurrentWidget(m_canvasPage);
        if (!hadFocus)
            return;
        if (m_focusBeforePlay && m_focusBeforePlay->isVisible())
            m_focusBeforePlay->setFocus();
        else
            m_canvasPage->setFocus();
    });
    connect(m_playPage, &PlayPage::positionTaken, this, [this](const GamePtr& game, const Board& board) {
        if (tryOrShowError(this, [&] {
                levelediting::insert(m_document, tr("Edit from Here"), m_document.level(),
                                     {levelediting::translated(board, *game, *m_document.gameOrThrow())}, true);
            }))
            showCanvas();
    });
    const auto playAlone = [this](const GamePtr& game, const Board& board) {
        m_playPage->playthrough().startAlone(game, board);
        // Where each level has rules of its own, one that is not in the game has none to follow.
        showPlay(game.get() == m_document.game().get());
    };
    connect(m_history, &HistoryPanel::playRequested, this, playAlone);
    connect(m_cardCommands.get(), &CardCommands::playRequested, this,
            [this, playAlone](const GamePtr& game, const Board& board, bool showsSolution,
                              const std::optional<Moves>& solution) {
                playAlone(game, board);
                if (showsSolution)
                    m_playPage->showSolution(solution);
            });
    connect(m_invent, &InventPanel::playRequested, this, [this](const GamePtr& game) {
        m_playPage->playthrough().startAtLevel(game, 0);
        showPlay(false);
    });
}

void MainWindow::connectIntents() {
    const auto showPanel = [this] { m_layouts->showPanel(Layouts::Intent); };
    connect(m_intentCommands.get(), &IntentCommands::notice, this, &MainWindow::showNotice);
    connect(m_intentCommands.get(), &IntentCommands::kept, this, showPanel);
    connect(m_intentPanel, &IntentPanel::ticked, m_intentCommands.get(), &IntentCommands::setMatters);
    connect(m_intentPanel, &IntentPanel::comparisonRequested, this, &MainWindow::showComparison);
    connect(m_intentPanel, &IntentPanel::playRequested, this, &MainWindow::playSolution);
    connect(m_progression, &ProgressionPanel::playRequested, this, &MainWindow::playSolution);
    connect(m_comparePage, &ComparePage::left, this, &MainWindow::showCanvas);
    // A comparison is of the level as it was when it began.
    for (const auto changed : {&Document::gameChanged, &Document::levelChanged}) {
        connect(&m_document, changed, this, [this] {
            if (m_pages->currentWidget() == m_comparePage)
                m_pages->setCurrentWidget(m_canvasPage);
        });
    }
    auto* summary = new IntentButton(m_document, m_intents);
    statusBar()->insertPermanentWidget(1, summary);
    summary->hide();
    connect(summary, &QToolButton::clicked, this, showPanel);
    connect(summary, &QToolButton::clicked, m_intentPanel, &IntentPanel::showAllLevels);
}

void MainWindow::connectTesters() {
    connect(&m_testerCommands, &TesterCommands::notice, this, &MainWindow::showNotice);
    connect(&m_testerCommands, &TesterCommands::testBegun, this, &MainWindow::showCanvas);
    connect(&m_testerCommands, &TesterCommands::resultsRequested, m_actions[Act::ShowTesters], &QAction::trigger);
    connect(&m_testerCommands, &TesterCommands::soundTriggered, this, [this](const GamePtr& game, SoundSeed seed) {
        if (m_actions[Act::Sound]->isChecked())
            m_soundPlayer.play(game, seed);
    });
    connect(m_cardCommands.get(), &CardCommands::testRequested, this,
            [this](const GamePtr& game, const std::vector<Board>& boards) {
                tryOrShowError(this, [&] { m_testerCommands.startTest(game, boards); });
            });
    connect(m_testers, &TesterPanel::watchRequested, this,
            [this](const GamePtr& game, const Board& board, const Walkthrough& play, const QString& remark) {
                tryOrShowError(this, [&] {
                    m_playPage->watch(game, board, play, remark);
                    showPlay(false);
                });
            });
}

void MainWindow::connectDebugger() {
    connect(m_debugger.get(), &Debugger::stepChanged, this,
            [this] { m_playPage->view().showStep(m_debugger->picture()); });
    connect(m_debugger.get(), &Debugger::stoppedAtBreakpoint, this, [this] {
        m_playPage->holdSolution();
        m_layouts->showPanel(Layouts::Debugger);
    });
    connect(m_debugPanel, &DebugPanel::lineReached, this,
            [this](int line) { m_source->showStepAt(m_playPage->followsEdits() ? line : 0); });
    connect(m_source, &SourceEditor::caretMoved, m_debugPanel, &DebugPanel::chooseRuleOn);
    connect(&m_playPage->view(), &PlayView::cellClicked, m_debugPanel, &DebugPanel::askAt);
}

void MainWindow::connectArt() {
    connect(m_sprites, &SpritePanel::notice, this, &MainWindow::showNotice);
    connect(m_sounds, &SoundPanel::notice, this, &MainWindow::showNotice);
    connect(m_sprites, &SpritePanel::editingBegun, this, [this] { m_layouts->showPanel(Layouts::Sprites); });
    connect(m_sprites, &SpritePanel::objectAdded, this,
            [this](ObjectId object) { m_canvasPage->tiles().choose({object}); });
    connect(&m_canvasPage->tiles(), &TilePalette::tilePicked, this,
            [this](const ObjectSet& tile) { m_sprites->choose(tile.toVector().back()); });
    connect(m_source, &SourceEditor::caretMoved, m_sprites, &SpritePanel::chooseObjectOn);

    connect(m_source, &SourceEditor::seedClicked, this,
            [this](SoundSeed seed) { m_soundPlayer.play(m_document.game(), seed); });
    connect(&m_playPage->playthrough(), &Playthrough::soundTriggered, this, [this](SoundSeed seed) {
        if (m_actions[Act::Sound]->isChecked())
            m_soundPlayer.play(m_playPage->playthrough().game(), seed);
    });
    connect(&m_soundPlayer, &SoundPlayer::foundNoDevice, this,
            [this] { showNotice(tr("No audio device was found, so sounds are not heard.")); });
}

} // namespace pw
