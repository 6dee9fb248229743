#include "suggest/rulewishes.h"

#include "base/basics.h"
#include "common/ruletext.h"
#include "common/theme.h"
#include "common/widgets.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QStyledItemDelegate>

namespace pw {
namespace {

/// A mechanic's name or a rule, and below it a box for each wish.
class RuleDelegate final : public QStyledItemDelegate {
public:
    RuleDelegate(RuleWishModel& model, QListView* view) : QStyledItemDelegate(view), m_model(model), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        // The view measures every row whenever one changes, and there may be thousands.
        constexpr int mostRemembered = 20'000;
        const int width = m_view->viewport()->width();
        const int line = option.fontMetrics.height();
        if (!isRule(index))
            return {width, 2 * line + 3 * pad};
        if (width != m_measuredWidth || m_heights.size() > mostRemembered)
            m_heights.clear();
        m_measuredWidth = width;
        int& height = m_heights[index.data().toString()];
        if (height == 0)
            height = textOf(option, index).height();
        return {width, height + line + 3 * pad};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const int wished = index.data(RuleWishModel::wishRole).toInt();
        painter->save();
        if (const bool isChosen = option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_HasFocus);
            isChosen || wished >= 0) {
            QColor tint = option.palette.color(QPalette::Active, QPalette::Highlight);
            tint.setAlpha(isChosen ? 70 : 30);
            painter->fillRect(option.rect, tint);
        }
        if (isRule(index))
            textOf(option, index)
                .paint(*painter, option.rect.topLeft() + QPoint(indent, pad), option.palette.color(QPalette::Text));
        else
            paintName(*painter, option, index);
        painter->setPen(option.palette.color(QPalette::Mid));
        painter->drawLine(option.rect.bottomLeft(), option.rect.bottomRight());
        painter->setPen(theme::faint());
        painter->drawText(option.rect.adjusted(indent, 0, 0, -pad), Qt::AlignBottom, remarkOn(index.row()));
        for (int wish = 0; wish < sizeOf(RuleWishModel::titles()) && m_model.takesWishes(index.row()); ++wish) {
            QStyleOptionButton box;
            box.initFrom(m_view);
            box.rect = boxOf(option, wish);
            box.text = RuleWishModel::titles()[wish];
            box.state = QStyle::State_Enabled | (wish == wished ? QStyle::State_On : QStyle::State_Off);
            box.palette.setColor(QPalette::WindowText,
                                 wish == wished ? option.palette.color(QPalette::Text) : theme::faint());
            m_view->style()->drawControl(QStyle::CE_CheckBox, &box, painter);
        }
        painter->restore();
    }

    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override {
        const int wished = index.data(RuleWishModel::wishRole).toInt();
        if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space)
            return model->setData(index, wished == RuleWishModel::Count ? RuleWishModel::None : wished + 1,
                                  RuleWishModel::wishRole);
        if (event->type() != QEvent::MouseButtonRelease && event->type() != QEvent::MouseButtonDblClick)
            return false;
        const QPoint point = static_cast<QMouseEvent*>(event)->position().toPoint();
        const bool isRelease = event->type() == QEvent::MouseButtonRelease;
        for (int wish = 0; wish < sizeOf(RuleWishModel::titles()); ++wish) {
            if (boxOf(option, wish).contains(point))
                return isRelease &&
                       model->setData(index, wish == wished ? RuleWishModel::None : wish, RuleWishModel::wishRole);
        }
        // One click on the arrow folds a mechanic, and two on its name.
        if (isRule(index) || isRelease != (point.x() < option.rect.left() + indent))
            return false;
        m_model.setUnfolded(index.row(), !m_model.isUnfolded(index.row()));
        return true;
    }

private:
    static constexpr int pad = 3;
    static constexpr int indent = 18;

    bool isRule(const QModelIndex& index) const { return m_model.at(index.row()).rule >= 0; }

    RuleText textOf(const QStyleOptionViewItem& option, const QModelIndex& index) const {
        return {*m_model.game(), index.data().toString(), option.fontMetrics,
                m_view->viewport()->width() - indent - pad};
    }

    QString remarkOn(int row) const {
        if (const int rule = m_model.at(row).rule; rule >= 0)
            return QString::number(m_model.game()->rules[rule].line);
        const Mechanic& group = m_model.groupAt(row);
        return group.isIgnored ? RuleWishes::tr("ignored") : RuleWishes::tr("%n rule(s)", nullptr, sizeOf(group.rules));
    }

    void paintName(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
        const QRect line(option.rect.left(), option.rect.top() + pad, option.rect.width() - pad,
                         option.fontMetrics.height());
        QStyleOption arrow = option;
        arrow.rect = QRect(line.left() + pad, line.top(), indent - 2 * pad, line.height());
        m_view->style()->drawPrimitive(m_model.isUnfolded(index.row()) ? QStyle::PE_IndicatorArrowDown
                                                                       : QStyle::PE_IndicatorArrowRight,
                                       &arrow, &painter);
        QFont bold = option.font;
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(m_model.takesWishes(index.row()) ? option.palette.color(QPalette::Text) : theme::faint());
        painter.drawText(line.adjusted(indent, 0, 0, 0), Qt::AlignLeft,
                         QFontMetrics(bold).elidedText(index.data().toString(), Qt::ElideRight, line.width() - indent));
        painter.setFont(option.font);
    }

    static QRect boxOf(const QStyleOptionViewItem& option, int wish) {
        const int line = option.fontMetrics.height();
        QRect box(option.rect.right(), option.rect.bottom() - line - pad, 0, line);
        for (int each = sizeOf(RuleWishModel::titles()) - 1; each >= wish; --each) {
            const int width = option.fontMetrics.horizontalAdvance(RuleWishModel::titles()[each]) + line + 10;
            box = {box.left() - width, box.top(), width, line};
        }
        return box;
    }

    RuleWishModel& m_model;
    QListView* m_view;
    mutable int m_measuredWidth = 0;
    mutable QHash<QString, int> m_heights;
};

} // namespace

RuleWishes::RuleWishes() : m_key(noteLabel(tr("Key to the wishes"))) {
    auto* search = named(new QLineEdit, tr("Find a mechanic or a rule"));
    search->setPlaceholderText(tr("Find…"));
    search->setClearButtonEnabled(true);
    named(m_menuButton, tr("Change the chosen mechanics"))->setText(tr("Mechanic"));
    m_menuButton->setPopupMode(QToolButton::InstantPopup);
    m_menuButton->setMenu(new QMenu(m_menuButton));
    named(m_list, tr("Rules to use"))->setModel(&m_model);
    m_list->setAccessibleDescription(tr("Space goes through the wishes. Right and Left unfold and fold a mechanic."));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->installEventFilter(this);
    m_list->setItemDelegate(new RuleDelegate(m_model, m_list));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setLayoutMode(QListView::Batched);
    m_list->setBatchSize(30);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // Its coming and going would wrap the rules anew.
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_key->setForegroundRole(QPalette::PlaceholderText);
    QWidget* bar = row({search, m_menuButton}, 0);
    bar->layout()->setContentsMargins(4, 4, 4, 4);
    stack(this, {bar, m_list, m_key}, 1);
    connect(search, &QLineEdit::textChanged, &m_model, &RuleWishModel::setSearch);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RuleWishes::choiceChanged);
    connect(&m_model, &RuleWishModel::listed, this, &RuleWishes::choiceChanged);
    setFocusProxy(m_list);
    connect(&m_model, &RuleWishModel::listed, this, &RuleWishes::explain);
    connect(&m_model, &RuleWishModel::listed, m_list->viewport(), qOverload<>(&QWidget::update));
    explain();
}

std::vector<int> RuleWishes::chosenRows() const {
    std::vector<int> rows;
    for (const QModelIndex& index : m_list->selectionModel()->selectedIndexes())
        rows.push_back(index.row());
    std::sort(rows.begin(), rows.end());
    return rows;
}

void RuleWishes::offer(const QList<QAction*>& actions) {
    m_list->addActions(actions);
    m_menuButton->menu()->addActions(actions);
}

bool RuleWishes::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if ((key != Qt::Key_Left && key != Qt::Key_Right) || !m_list->currentIndex().isValid())
        return false;
    int row = m_list->currentIndex().row();
    while (m_model.at(row).rule >= 0)
        --row;
    m_list->setCurrentIndex(m_model.index(row));
    m_model.setUnfolded(row, key == Qt::Key_Right);
    return true;
}

void RuleWishes::explain() {
    const int leftOut = m_model.leftOut();
    m_key->setText(
        tr("Use: the level needs the mechanic, or every solution fires the rule. Avoid: no solution fires it. Count: "
           "only these count as rule firings.") +
        (leftOut > 0 ? ' ' + tr("Not listed: %n rule(s) for looks or sounds alone.", nullptr, leftOut) : ""));
}

} // namespace pw
