#include "window/layouts.h"

#include "base/basics.h"

#include <QLayout>
#include <QSettings>
#include <QStringEncoder>

namespace pw {
namespace {

/// Of what QMainWindow stores. Its state names the docks, so new ones need no new version.
constexpr int stateVersion = 1;

/// Panels that share a side as tabs. Those beyond the first `shown` appear there when they are asked for.
struct Side {
    Qt::DockWidgetArea area;
    std::vector<Layouts::Panel> panels;
    int shown;
    int pixels;
};

std::vector<Side> sidesOf(Layouts::Layout layout, QSize window) {
    using enum Layouts::Panel;
    constexpr int listWidth = 190;
    constexpr int formWidth = 280;
    const Side levels{Qt::LeftDockWidgetArea, {Levels}, 1, listWidth};
    switch (layout) {
    case Layouts::Everything: break;
    case Layouts::Write:
        return {levels,
                {Qt::RightDockWidgetArea, {Sounds, Sprites, Wishes}, 0, formWidth},
                {Qt::BottomDockWidgetArea,
                 {Debugger, Problems, Insight, Invent, Gallery, History, Roles, Progression, Intent, Testers},
                 4,
                 210}};
    case Layouts::Draw:
        return {levels,
                {Qt::RightDockWidgetArea, {Sprites, Sounds, History, Wishes}, 3, formWidth},
                {Qt::BottomDockWidgetArea,
                 {Gallery, Debugger, Insight, Invent, Problems, Roles, Progression, Intent, Testers},
                 0,
                 250}};
    case Layouts::Choose:
        return {{Qt::LeftDockWidgetArea,
                 {Gallery, Intent, Progression, History, Invent, Insight, Problems, Roles, Debugger, Testers},
                 5,
                 (window.width() - formWidth) * 3 / 5},
                {Qt::RightDockWidgetArea, {Wishes, Levels, Sprites, Sounds}, 2, formWidth}};
    }
    return {levels,
            {Qt::RightDockWidgetArea, {Wishes, Sprites, Sounds}, 3, formWidth},
            {Qt::BottomDockWidgetArea,
             {Gallery, Intent, Progression, Testers, History, Debugger, Insight, Invent, Problems, Roles},
             10,
             250}};
}

bool names(const QByteArray& state, const QDockWidget& dock) {
    return state.contains(QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(dock.objectName())));
}

} // namespace

Layouts::Layouts(QMainWindow& window, const Centre& centre) : m_window(window), m_centre(centre) {
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window.setDockOptions(QMainWindow::AllowTabbedDocks | QMainWindow::GroupedDragging);
    m_titleTimer.setSingleShot(true);
    connect(&m_titleTimer, &QTimer::timeout, this, &Layouts::showTitles);
}

QDockWidget* Layouts::addDock(Panel panel, const QString& title, QWidget* content) {
    auto* dock = new QDockWidget(title, &m_window);
    dock->setObjectName(QMetaEnum::fromType<Panel>().valueToKey(panel));
    dock->setAccessibleName(title);
    dock->setWidget(content);
    connect(dock, &QDockWidget::visibilityChanged, &m_titleTimer, qOverload<>(&QTimer::start));
    connect(dock, &QDockWidget::dockLocationChanged, &m_titleTimer, qOverload<>(&QTimer::start));
    return *m_docks.insert(panel, dock);
}

void Layouts::showPanel(Panel panel) const {
    dock(panel)->show();
    dock(panel)->raise();
}

void Layouts::showSource() const {
    if (m_centre.source->isVisible())
        return;
    constexpr int letters = 64;
    const int wanted = letters * m_centre.source->fontMetrics().averageCharWidth();
    const int rest = m_centre.splitter->widget(1)->minimumSizeHint().width();
    const int missing = std::max(0, wanted + rest - m_centre.splitter->width());
    m_centre.source->show();
    for (QDockWidget* each : m_docks) {
        if (m_window.dockWidgetArea(each) == Qt::LeftDockWidgetArea && !each->visibleRegion().isEmpty())
            m_window.resizeDocks({each}, {each->width() - missing}, Qt::Horizontal);
    }
    m_window.layout()->activate();
    m_centre.splitter->setSizes({wanted, std::max(rest, m_centre.splitter->width() - wanted)});
}

/// A tab names its panel, and the height of a title is better spent on what is in it.
void Layouts::showTitles() {
    for (QDockWidget* each : std::as_const(m_docks)) {
        const QList<QDockWidget*> others = m_window.tabifiedDockWidgets(each);
        const bool hasTab = !std::all_of(others.begin(), others.end(), std::mem_fn(&QWidget::isHidden));
        if (QWidget* blank = each->titleBarWidget(); hasTab != (blank != nullptr) && !each->isHidden()) {
            each->setTitleBarWidget(hasTab ? new QWidget : nullptr);
            delete blank;
        }
    }
}

QString Layouts::keyOf(const QString& name) const {
    return m_current == Everything
               ? name
               : QString(QMetaEnum::fromType<Layout>().valueToKey(m_current)).toLower() + '/' + name;
}

void Layouts::reset() {
    for (QDockWidget* each : std::as_const(m_docks)) {
        each->setFloating(false);
        m_window.removeDockWidget(each);
    }
    const std::vector<Side> sides = sidesOf(m_current, m_window.size());
    for (const Side& side : sides) {
        QDockWidget* first = dock(side.panels.front());
        m_window.addDockWidget(side.area, first);
        for (int index = 0; index < sizeOf(side.panels); ++index) {
            if (index > 0)
                m_window.tabifyDockWidget(first, dock(side.panels[index]));
            dock(side.panels[index])->setVisible(index < side.shown);
        }
        first->raise();
    }
    m_centre.source->setVisible(m_current == Everything || m_current == Write);
    m_centre.tiles->setVisible(m_current == Everything || m_current == Draw);
    m_centre.preview->setVisible(m_current == Choose);
    showTitles();
    for (const Side& side : sides)
        m_window.resizeDocks({dock(side.panels.front())}, {side.pixels},
                             side.area == Qt::BottomDockWidgetArea ? Qt::Vertical : Qt::Horizontal);
    m_centre.splitter->setSizes(m_current == Write ? QList{5800, 4200} : QList{4000, 6000});
}

void Layouts::show() {
    reset();
    emit shown(m_current);
    const QSettings settings;
    const QByteArray state = settings.value(keyOf("docks")).toByteArray();
    if (!m_window.restoreState(state, stateVersion))
        return;
    m_centre.splitter->restoreState(settings.value(keyOf("splitter")).toByteArray());
    // A panel that is newer than the saved layout joins its usual neighbours, and is hidden if they are.
    for (const Side& side : sidesOf(m_current, m_window.size())) {
        QDockWidget* first = dock(side.panels.front());
        for (const Panel panel : side.panels) {
            if (names(state, *dock(panel)) || dock(panel) == first)
                continue;
            m_window.tabifyDockWidget(first, dock(panel));
            dock(panel)->setHidden(dock(panel)->isHidden() || first->isHidden());
            first->raise();
        }
    }
    showTitles();
}

void Layouts::choose(Layout layout) {
    if (layout == m_current)
        return;
    save();
    m_current = layout;
    show();
}

void Layouts::restore() {
    const int stored = QMetaEnum::fromType<Layout>().keyToValue(QSettings().value("layout").toString().toUtf8());
    m_current = static_cast<Layout>(std::max(0, stored));
    show();
}

void Layouts::save() const {
    QSettings settings;
    settings.setValue("layout", QString(QMetaEnum::fromType<Layout>().valueToKey(m_current)));
    settings.setValue(keyOf("docks"), m_window.saveState(stateVersion));
    settings.setValue(keyOf("splitter"), m_centre.splitter->saveState());
}

} // namespace pw
