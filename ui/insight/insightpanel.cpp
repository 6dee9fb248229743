#include "insight/insightpanel.h"

#include "base/basics.h"
#include "common/theme.h"
#include "common/widgets.h"

#include <QEvent>

namespace pw {

QString verdictOf(const InsightService::Findings* findings, bool allowsSpoilers) {
    if (findings == nullptr)
        return "Checking…";
    if (findings->isOutline)
        return findings->hasUnknownGlyph ? "Unknown glyph" : "No player yet";
    const Solution& solution = findings->assessment.solution;
    if (!solution.isSolved())
        return solution.verdict == Verdict::Unsolvable ? "Unsolvable" : "Undecided";
    return !allowsSpoilers ? "Solvable" : (solution.isShortest ? "" : "≤ ") + counted(solution.cost, "move");
}

InsightPanel::InsightPanel(Document& document, InsightService& insight)
    : m_document(document), m_insight(insight), m_summary(noteLabel("Level summary")),
      m_chart(
          new LineChart("Difficulty by level", "The difficulty of each level appears here once it has been solved.")) {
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
        return "Insight needs a level, and a source without errors.";
    QString text = QString("Level %1: ").arg(m_document.level() + 1) + verdictOf(findings, m_allowsSpoilers);
    if (findings == nullptr)
        return text;
    if (findings->isOutline)
        return text + (findings->hasUnknownGlyph ? "\n\nThe canvas marks it in red." : "\n\nSuggest fills it in.");
    const Assessment& assessment = findings->assessment;
    if (!assessment.solution.isSolved())
        text += ", because " + reasonOf(assessment.solution, *m_document.game());
    if (assessment.solution.isSolved() && assessment.solution.dependsOnSeed)
        text += ", for seed 0";
    if (!assessment.difficulty)
        return text + "\n\nNo sequence of moves wins it. Suggest offers repairs.";
    return text + QString("\nDifficulty %1 of 10\n\n").arg(assessment.difficulty->rating, 0, 'f', 1) +
           (m_allowsSpoilers ? assessment.difficulty->explanation : "");
}

void InsightPanel::refresh() {
    m_summary->setText(summary());
    LineChart::Content content{
        {{"Difficulty", palette().color(QPalette::Link), {}}}, 10, "by level", true, {}, m_document.level() + 1};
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
            content.marks[level + 1] = "line " + lines.join(", ");
            content.axisName = "by level, with the line of each rule where it is first needed";
        }
    }
    m_chart->setContent(std::move(content));
}

} // namespace pw
