#include "debugger/debugpanel.h"

#include "base/basics.h"
#include "common/ruletext.h"
#include "common/widgets.h"

#include <QSplitter>
#include <QStyledItemDelegate>

namespace pw {
namespace {

/// One line, with the sprites of the names in it.
class RuleLineDelegate final : public QStyledItemDelegate {
public:
    RuleLineDelegate(const GamePtr& game, QObject* parent) : QStyledItemDelegate(parent), m_game(game) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {100, std::max(17, option.fontMetrics.height()) + 2};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool isChosen = option.state.testFlag(QStyle::State_Selected);
        const QColor color = option.palette.color(isChosen ? QPalette::HighlightedText : QPalette::Text);
        const QString text = index.data().toString();
        if (isChosen)
            painter->fillRect(option.rect, option.palette.color(QPalette::Active, QPalette::Highlight));
        painter->setPen(isChosen ? color : option.palette.color(QPalette::PlaceholderText));
        if (m_game && text.contains('['))
            RuleText(*m_game, text, option.fontMetrics, INT32_MAX / 2)
                .paint(*painter, option.rect.topLeft() + QPoint(4, 1), color);
        else
            painter->drawText(option.rect.adjusted(4, 0, 0, 0), Qt::AlignVCenter, text);
    }

private:
    const GamePtr& m_game;
};

} // namespace

DebugPanel::DebugPanel(Scheduler& scheduler, Debugger& debugger, Actions& actions)
    : m_debugger(debugger), m_actions(actions), m_rule(comboBox(tr("Rule to ask about"), {})),
      m_x(spinBox(tr("Column to ask about"), 0, 99'999)), m_y(spinBox(tr("Row to ask about"), 0, 99'999)),
      m_answer(noteLabel(tr("Debugger's answer"))), m_expanding(scheduler, tr("Expanding the rule"), Priority::Urgent) {
    addActions();
    named(m_stepList, tr("Steps of the move"))->setModel(&m_steps);
    named(m_expansionList, tr("Expansions of the rule"))->setModel(&m_expansions);
    for (QListView* list : {m_stepList, m_expansionList}) {
        list->setItemDelegate(new RuleLineDelegate(m_listedGame, list));
        list->setUniformItemSizes(true);
        list->setEditTriggers(QAbstractItemView::NoEditTriggers);
        list->setFrameShape(QFrame::NoFrame);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list->setMinimumHeight(2 * fontMetrics().height());
    }
    m_rule->setModel(&m_rules);
    m_rule->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    qobject_cast<QListView*>(m_rule->view())->setUniformItemSizes(true);
    m_answer->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QToolBar* stepBar = actions.toolBar(tr("Debugger tools"),
                                        {Act::Debug, Act::Separator, Act::RuleBack, Act::RuleOn, Act::NextBreakpoint});
    QToolBar* askBar = actions.toolBar(tr("Question tools"), {Act::WhyNot});
    actions.showTextBesideIcons(stepBar, {Act::Debug});
    actions.showTextBesideIcons(askBar, {Act::WhyNot});
    auto* left = new QWidget;
    auto* right = new QWidget;
    stack(left, {stepBar, m_stepList}, 1);
    stack(right, {row({m_rule, m_x, m_y, askBar}, 0), m_answer, m_expansionList}, 2);
    auto* splitter = new QSplitter;
    splitter->addWidget(left);
    splitter->addWidget(right);
    splitter->setSizes({5000, 5000});
    stack(this, {splitter}, 0);
    setFocusProxy(m_stepList);

    connect(&debugger, &Debugger::recordChanged, this, &DebugPanel::showRecord);
    connect(&debugger, &Debugger::stepChanged, this, &DebugPanel::showStep);
    connect(m_rule, &QComboBox::currentIndexChanged, this, &DebugPanel::showExpansions);
    connect(m_stepList->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (!chosen.empty() && chosen.front().top() != m_debugger.step())
                    m_debugger.goTo(chosen.front().top());
            });
    showRecord();
    showStep();
}

void DebugPanel::addActions() {
    m_actions.add({Act::RuleBack, tr("Step &Back a Rule"), "back", Qt::ALT | Qt::Key_Left}, [this] {
        m_debugger.goTo(m_debugger.step() < 0 ? m_debugger.stepCount() - 1 : std::max(0, m_debugger.step() - 1));
    });
    m_actions.add({Act::RuleOn, tr("Step O&n a Rule"), "forward", Qt::ALT | Qt::Key_Right},
                  [this] { m_debugger.goTo(m_debugger.step() + 1); });
    m_actions.add({Act::NextBreakpoint, tr("To the Ne&xt Breakpoint"), "breakpoint", Qt::SHIFT | Qt::Key_F4},
                  [this] { m_debugger.goToNextBreakpoint(); });
    m_actions.add({Act::WhyNot,
                   tr("Wh&y Not Here?"),
                   "why",
                   {},
                   tr("Why the chosen rule did not fire at this column and row. A click on the board asks too.")},
                  [this] {
                      askAt({m_x->value(), m_y->value()});
                  });
}

void DebugPanel::chooseRuleOn(int line) {
    m_caretLine = line;
    for (int rule = 0; m_listedGame && rule < sizeOf(m_listedGame->rules); ++rule) {
        if (m_listedGame->rules[rule].line == line)
            return m_rule->setCurrentIndex(rule);
    }
}

void DebugPanel::askAt(QPoint cell) {
    if (!isVisible() || m_rule->currentIndex() < 0)
        return;
    m_x->setValue(cell.x());
    m_y->setValue(cell.y());
    m_debugger.askWhyNot(m_rule->currentIndex(), cell);
}

void DebugPanel::listRules() {
    const bool isFirst = m_listedGame == nullptr;
    m_listedGame = m_debugger.game();
    QStringList rules;
    for (const RuleLabel& rule : m_listedGame->rules)
        rules << QString::number(rule.line) + ":  " + rule.text;
    const QSignalBlocker blocker(m_rule);
    const int chosen = m_rule->currentIndex();
    m_rules.setStringList(rules);
    m_rule->setCurrentIndex(std::min(std::max(0, chosen), sizeOf(rules) - 1));
    if (isFirst)
        chooseRuleOn(m_caretLine);
}

void DebugPanel::showRecord() {
    const MoveRecord* record = m_debugger.record().get();
    if (record != nullptr && m_listedGame != m_debugger.game())
        listRules();
    QStringList steps;
    for (int step = 0; step < m_debugger.stepCount(); ++step)
        steps << m_debugger.describe(step);
    if (record != nullptr && !record->isWhole())
        steps << tr("The move goes on, but no more steps are kept.");
    m_steps.setStringList(steps);
    if (record != nullptr) {
        m_x->setMaximum(m_debugger.levelSize().width() - 1);
        m_y->setMaximum(m_debugger.levelSize().height() - 1);
    }
    m_actions.setEnabled({Act::RuleBack, Act::RuleOn, Act::NextBreakpoint, Act::WhyNot}, !steps.empty());
    showExpansions();
}

void DebugPanel::showStep() {
    const MoveRecord* record = m_debugger.record().get();
    const int step = record != nullptr ? m_debugger.step() : -1;
    const int rule = step >= 0 ? record->steps()[step].rule : -1;
    m_stepList->selectionModel()->setCurrentIndex(m_steps.index(step), QItemSelectionModel::ClearAndSelect);
    const std::optional<RuleVerdict>& verdict = m_debugger.verdict();
    if (rule >= 0 && !m_debugger.isAsking())
        m_rule->setCurrentIndex(rule);
    markExpansion();
    m_answer->setForegroundRole(verdict ? QPalette::Text : QPalette::PlaceholderText);
    if (verdict) {
        m_answer->setText(verdict->explanation);
    } else if (m_debugger.stepCount() > 0) {
        m_answer->setText(
            tr("Choose a rule here or in the source, and click a cell to see why it did not fire there."));
    } else {
        m_answer->setText(tr(
            "Play, and make a move: its steps appear here. Click beside a rule's line number to stop when it fires."));
    }
    emit lineReached(rule >= 0 && !m_debugger.isAsking() ? m_listedGame->rules[rule].line : 0);
}

void DebugPanel::showExpansions() {
    m_expanding.abandon();
    if (m_debugger.record() == nullptr || m_rule->currentIndex() < 0)
        return m_expansions.setStringList({});
    m_expanding.start([this, game = m_listedGame, record = m_debugger.record(),
                       rule = m_rule->currentIndex()](BackgroundJob::Run& run) {
        run.post([this, texts = record->expansionsOf(rule)] {
            m_expansions.setStringList(texts);
            markExpansion();
        });
    });
}

void DebugPanel::markExpansion() {
    const MoveRecord* record = m_debugger.record().get();
    const MoveStep* step = record != nullptr && m_debugger.step() >= 0 ? &record->steps()[m_debugger.step()] : nullptr;
    const bool hasFired = step != nullptr && step->rule >= 0 && step->rule == m_rule->currentIndex();
    m_expansionList->selectionModel()->setCurrentIndex(m_expansions.index(hasFired ? step->expansion : -1),
                                                       QItemSelectionModel::ClearAndSelect);
}

} // namespace pw
