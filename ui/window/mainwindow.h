#pragma once

#include "canvas/canvaspage.h"
#include "debugger/debugpanel.h"
#include "document/filemanager.h"
#include "history/historypanel.h"
#include "insight/insightpanel.h"
#include "intent/comparepage.h"
#include "intent/intentcommands.h"
#include "intent/intentpanel.h"
#include "invent/inventpanel.h"
#include "levels/levelpanel.h"
#include "parts/partsservice.h"
#include "play/playpage.h"
#include "playtest/testercommands.h"
#include "playtest/testerpanel.h"
#include "progression/progressionpanel.h"
#include "publish/pageexporter.h"
#include "sound/soundpanel.h"
#include "source/findbar.h"
#include "source/problemlist.h"
#include "sprites/spritepanel.h"
#include "suggest/cardcommands.h"
#include "suggest/cardpreview.h"
#include "window/layouts.h"

#include <QMainWindow>
#include <QPointer>

namespace pw {

/// Puts the parts of the editor together, and passes what one of them wants on to another.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Of what is kept in QSettings.
    static constexpr int settingsVersion = 2;

    MainWindow();
    ~MainWindow() override;

    /// Shows the window with recovered work, or else the file, or else an example.
    void start(const QString& path);

    Document& document() { return m_document; }
    FileManager& files() { return m_files; }
    InsightService& insight() { return m_insight; }
    IntentService& intents() { return m_intents; }
    PlaytestService& playtests() { return m_playtests; }
    Actions& commands() { return m_actions; }
    SoundPlayer& soundPlayer() { return m_soundPlayer; }
    PartsService& parts() { return m_parts; }
    CardModel& cards() { return m_cards; }
    Suggester& suggester() { return m_suggester; }
    LongRunner& longRunner() { return m_longRunner; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    // mainwindow.cpp
    void createPanels();
    void createCentre();
    void addDock(Layouts::Panel panel, Act::Id id, const QString& title, QWidget* content,
                 const QKeySequence& shortcut);
    void showPlay(bool followsEdits);
    void debug();
    void showCanvas();
    void play(bool showsSolution);
    void playLevel(bool showsSolution);
    /// Of the chosen level.
    void playSolution(const Moves& solution);
    void showComparison(const Comparison& comparison);
    void showInsight();
    void showTitle();
    void forgetNotices();
    void applySpoilers();
    void showNotice(const QString& text);

    // wiring.cpp
    void connectPanels();
    void connectPlay();
    void connectIntents();
    void connectTesters();
    void connectDebugger();
    void connectArt();

    // menus.cpp
    void addFileActions();
    void addEditActions();
    void addViewActions();
    void chooseLayout(Layouts::Layout layout);
    void addLayoutActions();
    void addPlayActions();
    void createMenus();
    void createFileMenu();

    Document m_document;
    FileManager m_files{m_document, this};
    Actions m_actions{this, m_document.commands()};
    FocusTracker m_focusTracker{this, m_actions};
    PartsService m_parts{m_document};
    InsightService m_insight{m_document};
    IntentService m_intents{m_document, m_insight};
    PlaytestService m_playtests{m_document, m_files};
    RunList m_runs{m_document};
    CardModel m_cards{m_document};
    PinnedCards m_pins{m_document, m_cards};
    Suggester m_suggester{m_document, m_runs, m_cards};
    LongRunner m_longRunner{m_document, m_files, m_cards};
    Exporter m_exporter{m_document, m_files, this};
    PageExporter m_pageExporter{m_document, m_files, m_exporter, m_actions, this};
    TesterCommands m_testerCommands{m_document, m_files, m_playtests, m_exporter, m_actions, *this};
    SoundPlayer m_soundPlayer;

    SourceEditor* m_source = nullptr;
    FindBar* m_findBar = nullptr;
    CanvasPage* m_canvasPage = nullptr;
    PlayPage* m_playPage = nullptr;
    ComparePage* m_comparePage = nullptr;
    QStackedWidget* m_pages = nullptr;
    QWidget* m_sourcePane = nullptr;
    CardPreview* m_preview = nullptr;
    LevelPanel* m_levels = nullptr;
    WishPanel* m_wishes = nullptr;
    GalleryPanel* m_gallery = nullptr;
    InventPanel* m_invent = nullptr;
    ProgressionPanel* m_progression = nullptr;
    InsightPanel* m_insightPanel = nullptr;
    IntentPanel* m_intentPanel = nullptr;
    std::unique_ptr<IntentCommands> m_intentCommands;
    TesterPanel* m_testers = nullptr;
    ProblemList* m_problems = nullptr;
    std::unique_ptr<CardCommands> m_cardCommands;
    SpritePanel* m_sprites = nullptr;
    SoundPanel* m_sounds = nullptr;
    HistoryPanel* m_history = nullptr;
    DebugPanel* m_debugPanel = nullptr;
    std::unique_ptr<Debugger> m_debugger;
    std::unique_ptr<Layouts> m_layouts;
    QPointer<QWidget> m_focusBeforePlay;
    QLabel* m_hover = nullptr;
};

} // namespace pw
