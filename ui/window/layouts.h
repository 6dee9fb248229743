#pragma once

#include <QDockWidget>
#include <QMainWindow>
#include <QMetaEnum>
#include <QSplitter>
#include <QTimer>

namespace pw {

/// Where the panels are. Each kind of work has a layout, which remembers how the designer left it.
class Layouts : public QObject {
    Q_OBJECT

public:
    // Settings store these two by name.
    enum Panel : std::uint8_t {
        Levels,
        Wishes,
        Gallery,
        Insight,
        Invent,
        Problems,
        Roles,
        Sprites,
        Sounds,
        History,
        Debugger,
        Progression,
        Intent,
        Testers
    };
    Q_ENUM(Panel)
    enum Layout : std::uint8_t { Everything, Write, Draw, Choose };
    Q_ENUM(Layout)

    /// The parts in the middle of the window that a layout shows or hides.
    struct Centre {
        QSplitter* splitter = nullptr; ///< Between the source and the rest.
        QWidget* source = nullptr;
        QWidget* tiles = nullptr;
        QWidget* preview = nullptr;
    };

    Layouts(QMainWindow& window, const Centre& centre);

    QDockWidget* addDock(Panel panel, const QString& title, QWidget* content);
    QDockWidget* dock(Panel panel) const { return m_docks.value(panel); }
    QList<QDockWidget*> docks() const { return m_docks.values(); }
    void showPanel(Panel panel) const;
    /// If it was hidden, it gets room for a line of rules, from the panels on the left if need be.
    void showSource() const;

    Layout current() const { return m_current; }
    void choose(Layout layout);
    /// Puts the current layout back as it was at first.
    void reset();
    /// From and to the settings.
    void restore();
    void save() const;

signals:
    void shown(Layout layout);

private:
    /// Where the current layout's settings are.
    QString keyOf(const QString& name) const;
    void show();
    void showTitles();

    QMainWindow& m_window;
    Centre m_centre;
    QMap<Panel, QDockWidget*> m_docks;
    Layout m_current = Everything;
    QTimer m_titleTimer;
};

} // namespace pw
