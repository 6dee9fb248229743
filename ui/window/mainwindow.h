#pragma once

#include "canvas/canvaspage.h"
#include "document/filekeeper.h"
#include "insight/insightpanel.h"
#include "invent/inventpanel.h"
#include "levels/levelpanel.h"
#include "parts/partsservice.h"
#include "play/playpage.h"
#include "source/findbar.h"
#include "source/problemlist.h"
#include "suggest/cardcommands.h"

#include <QMainWindow>
#include <QPointer>
#include <QSplitter>

namespace pw {

/// Puts the parts of the editor together, and passes what one of them wants on to another.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Of what is kept in QSettings.
    static constexpr int settingsVersion = 1;

    MainWindow();
    ~MainWindow() override;

    /// Shows the window with recovered work, or else the file, or else an example.
    void start(const QString& path);

    Document& document() { return m_document; }
    FileKeeper& files() { return m_files; }
    InsightService& insight() { return m_insight; }
    Suggester& suggester() { return m_suggester; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    // mainwindow.cpp
    void createPanels();
    void arrangeDocks();
    void connectPanels();
    QDockWidget* addDock(Act::Id id, const QString& title, QWidget* content, const QKeySequence& shortcut);
    void showPlay();
    void showCanvas();
    void playLevel(bool showsSolution);
    void showInsight();
    void showTitle();
    void applySpoilers();
    void say(const QString& text);

    // menus.cpp
    void addFileActions();
    void addEditActions();
    void addViewActions();
    void addPlayActions();
    void createMenus();
    void createFileMenu();

    Document m_document;
    FileKeeper m_files{m_document, this};
    Actions m_actions{this};
    ActivePart m_activePart{this, m_actions};
    PartsService m_parts{m_document};
    InsightService m_insight{m_document};
    Suggester m_suggester{m_document};
    Exporter m_exporter{m_document, m_files, this};

    SourceEditor* m_source = nullptr;
    FindBar* m_findBar = nullptr;
    CanvasPage* m_canvasPage = nullptr;
    PlayPage* m_playPage = nullptr;
    QStackedWidget* m_pages = nullptr;
    QSplitter* m_splitter = nullptr;
    LevelPanel* m_levels = nullptr;
    WishPanel* m_wishes = nullptr;
    GalleryPanel* m_gallery = nullptr;
    InventPanel* m_invent = nullptr;
    InsightPanel* m_insightPanel = nullptr;
    ProblemList* m_problems = nullptr;
    std::unique_ptr<CardCommands> m_cardCommands;
    QHash<QString, QDockWidget*> m_docks;
    QPointer<QWidget> m_focusBeforePlay;
    QLabel* m_hover = nullptr;
};

} // namespace pw
