#include "insight/insightpanel.h"

#include "base/basics.h"
#include "common/theme.h"
#include "common/widgets.h"

#include <QEvent>

namespace pw {

QString verdictOf(const InsightService::Findings* findings, bool allowsSpoilers) {
    if (findings == nullptr)
        return InsightPanel::tr("Checking…");
    if (findings->isOutline)
        return findings->hasUnknownGlyph ? InsightPanel::tr("Unknown glyph") : InsightPanel::tr("No player yet");
    const Solution& solution = findings->assessment.solution;
    if (!solution.isSolved())
        return solution.verdict == Verdict::Unsolvable ? InsightPanel::tr("Unsolvable") : InsightPanel::tr("Undecided");
    return !allowsSpoilers ? InsightPanel::tr("Solvable") : lengthText(solution.cost, solution.isShortest);
}

InsightPanel::InsightPanel(Document& document, InsightService& insight)
    : m_document(document), m_insight(insight), m_summary(noteLabel(tr("Level summary"))),
      m_chart(new LineChart(tr("Difficulty by level"),
                            tr("The difficulty of each level appears here once it has been solved."))) {
    m_summary->setFixedWidth(300);
    m_summary->setMargin(10);
    m_summary->setAlignment(Qt::AlignTop);
    m_summary->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    stack(this, {row({m_summary, m_chart}, 1)}, 0);
    connect(&insight, &InsightService::changed, this, &InsightPanel::refresh);
    connect(m_chart, &LineChart::dotChosen, this, [this](int number) { m_document.setLevel(number - 1); });
}

void InsightPanel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    refresh();
}

void InsightPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

QString InsightPanel::summary() const {
    const InsightService::Findings* findings = m_insight.of(m_document.level());
    if (m_document.level() < 0 || !m_document.isInSync())
        return tr("Insight needs a level, and a source without errors.");
    QString text = tr("Level %1: %2").arg(m_document.level() + 1).arg(verdictOf(findings, m_allowsSpoilers));
    if (findings == nullptr)
        return text;
    if (findings->isOutline)
        return text + "\n\n" +
               (findings->hasUnknownGlyph ? tr("The canvas marks it in red.") : tr("Suggest fills it in."));
    const Assessment& assessment = findings->assessment;
    if (!assessment.solution.isSolved())
        text = tr("%1, because %2").arg(text, reasonOf(assessment.solution, *m_document.game()));
    if (assessment.solution.isSolved() && assessment.solution.dependsOnSeed)
        text = tr("%1, for seed 0").arg(text);
    if (!assessment.difficulty)
        return text + "\n\n" + tr("No sequence of moves wins it. Suggest offers repairs.");
    return text + '\n' + tr("Difficulty %1 of 10").arg(assessment.difficulty->rating, 0, 'f', 1) + "\n\n" +
           (m_allowsSpoilers ? assessment.difficulty->explanation : "");
}

void InsightPanel::refresh() {
    m_summary->setText(summary());
    LineChart::Content content{{{tr("Difficulty"), palette().color(QPalette::Link), {}}},
                               10,
                               tr("by level"),
                               true,
                               {},
                               m_document.level() + 1};
    QSet<int> neededBefore;
    for (int level = 0; m_document.game() && level < sizeOf(m_document.game()->levels); ++level) {
        const InsightService::Findings* findings = m_insight.of(level);
        if (findings == nullptr || !findings->assessment.difficulty)
            continue;
        content.series.front().points << QPointF(level + 1, findings->assessment.difficulty->rating);
        QStringList lines;
        for (int rule = 0; m_allowsSpoilers && findings->ruleUse && rule < sizeOf(*findings->ruleUse); ++rule) {
            if ((*findings->ruleUse)[rule] == RuleUse::Needed && !neededBefore.contains(rule)) {
                neededBefore.insert(rule);
                lines << QString::number(m_document.game()->rules[rule].line);
            }
        }
        if (!lines.empty()) {
            content.marks[level + 1] = tr("line %1").arg(lines.join(", "));
            content.axisName = tr("by level, with the line of each rule where it is first needed");
        }
    }
    m_chart->setContent(std::move(content));
}

} // namespace pw
