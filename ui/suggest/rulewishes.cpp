#include "suggest/rulewishes.h"

#include "base/basics.h"
#include "common/ruletext.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "project/projectnames.h"

#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace pw {
namespace {

/// As the project comment has them, in the order of Wish.
const QStringList& wishNames() {
    static const QStringList names{"require", "avoid", "count"};
    return names;
}

/// The rule, and below it its line and a box for each wish.
class RuleDelegate final : public QStyledItemDelegate {
public:
    RuleDelegate(const RuleWishModel& model, QListView* view)
        : QStyledItemDelegate(view), m_model(model), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        // The view measures every row whenever one changes, and there may be thousands.
        const int width = m_view->viewport()->width();
        if (std::exchange(m_measuredWidth, width) != width || m_heights.size() > 2 * qsizetype{m_model.rowCount()})
            m_heights.clear();
        int& height = m_heights[m_model.ruleAt(index.row()).text];
        if (height == 0)
            height = textOf(option, index).height();
        return {width, height + option.fontMetrics.height() + 3 * pad};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const int wished = index.data(RuleWishModel::wishRole).toInt();
        painter->save();
        if (const bool hasFocus = option.state.testFlag(QStyle::State_HasFocus); hasFocus || wished >= 0) {
            QColor tint = option.palette.color(QPalette::Active, QPalette::Highlight);
            tint.setAlpha(hasFocus ? 60 : 30);
            painter->fillRect(option.rect, tint);
        }
        textOf(option, index)
            .paint(*painter, option.rect.topLeft() + QPoint(pad, pad), option.palette.color(QPalette::Text));
        painter->setPen(option.palette.color(QPalette::Mid));
        painter->drawLine(option.rect.bottomLeft(), option.rect.bottomRight());
        painter->setPen(theme::faint());
        painter->drawText(option.rect.adjusted(pad, 0, 0, -pad), Qt::AlignBottom,
                          QString::number(m_model.ruleAt(index.row()).line));
        for (int wish = 0; wish < sizeOf(wishNames()); ++wish) {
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
        for (int wish = 0; wish < sizeOf(wishNames()) && event->type() == QEvent::MouseButtonRelease; ++wish) {
            if (boxOf(option, wish).contains(static_cast<QMouseEvent*>(event)->position().toPoint()))
                return model->setData(index, wish == wished ? RuleWishModel::None : wish, RuleWishModel::wishRole);
        }
        return false;
    }

private:
    static constexpr int pad = 3;

    RuleText textOf(const QStyleOptionViewItem& option, const QModelIndex& index) const {
        return {*m_model.game(), m_model.ruleAt(index.row()).text, option.fontMetrics,
                m_view->viewport()->width() - 2 * pad};
    }

    static QRect boxOf(const QStyleOptionViewItem& option, int wish) {
        const int line = option.fontMetrics.height();
        QRect box(option.rect.right(), option.rect.bottom() - line - pad, 0, line);
        for (int each = sizeOf(wishNames()) - 1; each >= wish; --each) {
            const int width = option.fontMetrics.horizontalAdvance(RuleWishModel::titles()[each]) + line + 10;
            box = {box.left() - width, box.top(), width, line};
        }
        return box;
    }

    const RuleWishModel& m_model;
    QListView* m_view;
    mutable int m_measuredWidth = 0;
    mutable QHash<QString, int> m_heights;
};

} // namespace

void RuleWishModel::list(const GamePtr& game, const std::vector<bool>& decorates) {
    std::vector<int> rules;
    m_leftOut = 0;
    for (int rule = 0; rule < sizeOf(game->rules); ++rule) {
        // Nothing can be proved about a rule that is built in.
        if (game->rules[rule].line == 0)
            continue;
        if (decorates[rule] && (m_wishes.empty() || !m_wishes.contains(ruleKeyOf(game->rules[rule]))))
            ++m_leftOut;
        else
            rules.push_back(rule);
    }
    const auto readsAlike = [&](int now, int then) { return game->rules[now].text == m_game->rules[then].text; };
    // A reset would lose the place that the list is scrolled to.
    const bool isSame = std::equal(rules.begin(), rules.end(), m_rules.begin(), m_rules.end(), readsAlike);
    if (!isSame)
        beginResetModel();
    m_game = game;
    m_rules = std::move(rules);
    if (!isSame)
        endResetModel();
    emit listed();
}

void RuleWishModel::setWishes(const QJsonObject& wishes) {
    if (std::exchange(m_wishes, wishes) != wishes && rowCount() > 0)
        emit dataChanged(index(0), index(rowCount() - 1));
}

QVariant RuleWishModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != wishRole && role != Qt::AccessibleDescriptionRole))
        return {};
    const RuleLabel& rule = ruleAt(index.row());
    if (role == Qt::DisplayRole)
        return rule.text;
    const auto wish = static_cast<int>(wishNames().indexOf(m_wishes[ruleKeyOf(rule)].toString()));
    return role == wishRole ? QVariant(wish) : titles().value(wish);
}

bool RuleWishModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != wishRole)
        return false;
    QJsonObject changed = m_wishes;
    changed.insert(ruleKeyOf(ruleAt(index.row())),
                   value.toInt() == None ? QJsonValue(QJsonValue::Undefined) : wishNames().at(value.toInt()));
    setWishes(changed);
    emit edited();
    return true;
}

RuleWishes::RuleWishes() : m_key(noteLabel(tr("Key to the wishes"))) {
    named(m_list, tr("Rules to use"))->setModel(&m_model);
    m_list->setAccessibleDescription(tr("Space goes through the wishes for a rule."));
    m_list->setItemDelegate(new RuleDelegate(m_model, m_list));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setLayoutMode(QListView::Batched);
    m_list->setBatchSize(30);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // Its coming and going would wrap the rules anew.
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_key->setForegroundRole(QPalette::PlaceholderText);
    stack(this, {m_key, m_list}, 1);
    setFocusProxy(m_list);
    connect(&m_model, &RuleWishModel::listed, this, &RuleWishes::explain);
    connect(&m_model, &RuleWishModel::listed, m_list->viewport(), qOverload<>(&QWidget::update));
    explain();
}

void RuleWishes::explain() {
    const int leftOut = m_model.leftOut();
    m_key->setText(
        tr("Use: every solution needs the rule. Avoid: none fires it. Count: with Counting set to rule firings, only "
           "these count.") +
        (leftOut > 0 ? ' ' + tr("Not listed: %n rule(s) for looks or sounds alone.", nullptr, leftOut) : ""));
}

} // namespace pw
