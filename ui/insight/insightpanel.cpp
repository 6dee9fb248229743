#include "insight/insightpanel.h"

#include "base/basics.h"
#include "common/theme.h"
#include "common/widgets.h"

#include <QEvent>

namespace pw {

QString verdictOf(const Findings* findings, bool allowsSpoilers) {
    if (findings == nullptr)
        return InsightPanel::tr("Checking…");
    if (!findings->failure.isEmpty() && !findings->solution().isSolved())
        return InsightPanel::tr("Not checked");
    if (findings->isOutline)
        return findings->hasUnknownGlyph ? InsightPanel::tr("Unknown glyph") : InsightPanel::tr("No player yet");
    const Solution& solution = findings->assessment.solution;
    if (!solution.isSolved())
        return solution.verdict == Verdict::Unsolvable ? InsightPanel::tr("Unsolvable") : InsightPanel::tr("Undecided");
    return !allowsSpoilers ? InsightPanel::tr("Solvable") : lengthText(solution.cost, solution.isShortest);
}

InsightPanel::InsightPanel(Document& document, InsightService& insight, Actions& actions)
    : m_document(document), m_insight(insight), m_summary(noteLabel(tr("Level summary"))),
      m_longSearch(new LongSearchView(document, insight, actions)),
      m_tools(actions.toolBar(tr("Insight tools"), {Act::TryHarder})),
      m_chart(new LineChart(tr("Difficulty by level"),
                            tr("The difficulty of each level appears here once it has been solved."))) {
    m_summary->setFixedWidth(300);
    m_summary->setMargin(10);
    m_summary->setAlignment(Qt::AlignTop);
    m_summary->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    actions.showTextBesideIcons(m_tools, {Act::TryHarder});
    auto* words = new QWidget;
    stack(words, {m_summary, m_tools}, 0);
    stack(this, {row({words, m_longSearch, m_chart}, 2)}, 0);
    connect(&insight, &InsightService::changed, this, &InsightPanel::refresh);
    connect(m_chart, &LineChart::dotChosen, this, [this](int number) { m_document.setLevel(number - 1); });
}

void InsightPanel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    m_longSearch->setSpoilers(areAllowed);
    refresh();
}

void InsightPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

QString InsightPanel::summary() const {
    const Findings* findings = m_insight.of(m_document.level());
    if (m_document.level() < 0 || !m_document.isInSync())
        return tr("Insight needs a level, and a source without errors.");
    QString text = tr("Level %1: %2").arg(m_document.level() + 1).arg(verdictOf(findings, m_allowsSpoilers));
    if (findings == nullptr)
        return text;
    if (findings->isOutline)
        return text + "\n\n" +
               (findings->hasUnknownGlyph ? tr("The canvas marks it in red.") : tr("Suggest fills it in."));
    const Solution& solution = findings->solution();
    if (!findings->failure.isEmpty() && !solution.isSolved())
        return text + "\n\n" + findings->failure;
    if (!solution.isSolved())
        return tr("%1, because %2").arg(text, reasonOf(solution, *m_document.game())) + "\n\n" + adviceOn(*findings);
    if (solution.dependsOnSeed)
        text = tr("%1, for seed 0").arg(text);
    const std::optional<Difficulty>& difficulty = findings->assessment.difficulty;
    // The explanation of a rating has the warning in it.
    if (!solution.warning.isEmpty() && (!difficulty || !m_allowsSpoilers))
        text += '\n' + solution.warning;
    if (!difficulty)
        return text;
    return text + '\n' + tr("Difficulty %1 of 10").arg(ratingText(difficulty->rating, difficulty->isEstimate)) +
           "\n\n" + (m_allowsSpoilers ? difficulty->explanation : "");
}

QString InsightPanel::adviceOn(const Findings& unsolved) const {
    if (!unsolved.isUndecided())
        return tr("No sequence of moves wins it. Suggest offers repairs.");
    if (m_insight.changeOf(m_document.level()) == InsightService::Change::SolutionFails)
        return tr("The solution that it had under earlier rules no longer wins.");
    return tr("It has no rating until it has been won.");
}

void InsightPanel::refresh() {
    m_summary->setText(summary());
    const Findings* chosen = m_insight.of(m_document.level());
    m_tools->setVisible(chosen != nullptr && chosen->isUndecided());
    LineChart::Content content;
    content.series = {{tr("Difficulty"), palette().color(QPalette::Link), {}}};
    content.highest = 10;
    content.axisName = tr("by level");
    content.hasDots = true;
    content.current = m_document.level() + 1;
    MechanicSet taught;
    for (int level = 0; level < sizeOf(m_document.levelKeys()); ++level) {
        const Findings* findings = m_insight.of(level);
        if (findings != nullptr && findings->assessment.difficulty)
            content.series.front().points << QPointF(level + 1, findings->assessment.difficulty->rating);
        else if (findings != nullptr && findings->isUndecided())
            content.unknowns << level + 1;
        const RuleFindings* rules = m_allowsSpoilers ? m_insight.rulesOf(level) : nullptr;
        if (rules == nullptr)
            continue;
        for (const int mechanic : rules->charted.needed - taught) {
            content.marks[level + 1] << m_insight.mechanics()[mechanic].name;
            content.axisName = tr("by level, with each mechanic where it is first seen to be needed");
        }
        taught |= rules->charted.needed;
    }
    m_chart->setContent(std::move(content));
}

} // namespace pw
