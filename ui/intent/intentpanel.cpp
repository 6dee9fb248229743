#include "intent/intentpanel.h"

#include "common/theme.h"
#include "common/widgets.h"

#include <QEvent>

namespace pw {

using IntentStatus = IntentFindings::Status;

namespace {

/// What broke comes first, and then what got shorter.
int rankInList(const IntentFindings& findings) {
    if (findings.status() == IntentStatus::Broken)
        return 0;
    return findings.isShorter() ? 1 : 2;
}

} // namespace

IntentPanel::IntentPanel(Document& document, const IntentService& intents, Actions& actions)
    : m_document(document), m_intents(intents), m_actions(actions), m_status(noteLabel(tr("Intent status"))),
      m_bypasses(new ChoiceList(tr("Bypasses"))), m_families(new FamilyList(document)), m_ideas(new IdeaList(document)),
      m_levels(new ChoiceList(tr("Intents of all levels"))) {
    addActions();
    QToolBar* bar =
        actions.toolBar(tr("Intent tools"), {Act::KeepIntent, Act::PasteIntent, Act::ReadIntent, Act::ForgetIntent,
                                             Act::Separator, Act::PlayIntent, Act::ListSolutions, Act::Seal});
    actions.showTextBesideIcons(bar, {Act::KeepIntent, Act::PlayIntent, Act::ListSolutions, Act::Seal});
    named(m_tabs, tr("More about the intent"))->setDocumentMode(true);
    m_tabs->addTab(m_bypasses, tr("Bypasses"));
    m_tabs->addTab(m_families, tr("Solutions"));
    m_tabs->addTab(m_ideas, tr("Ideas"));
    m_tabs->addTab(m_levels, tr("All levels"));
    auto* deeds = new QWidget;
    stack(deeds, {bar, m_status, m_strip}, 2);
    m_sides->addWidget(deeds);
    m_sides->addWidget(m_tabs);
    m_sides->setChildrenCollapsible(false);
    m_sides->setSizes({6800, 3200});
    // The dock that it shares must not grow for it.
    m_sides->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_sides->setMinimumSize(16 * fontMetrics().height(), 7 * fontMetrics().height());
    stack(this, {m_sides}, 0);
    setFocusProxy(m_strip);

    connect(&intents, &IntentService::changed, this, &IntentPanel::refresh);
    connect(&document.scope(), &GameScope::closed, this, [this] { m_strip->present(nullptr, nullptr); });
    connect(m_strip, &DeedStrip::ticked, this, &IntentPanel::ticked);
    connect(m_families, &FamilyList::playRequested, this, &IntentPanel::playRequested);
    connect(m_bypasses, &ChoiceList::chosen, this, [this](int bypass) { compare(m_document.level(), bypass); });
    connect(m_levels, &ChoiceList::chosen, this, [this](int level) {
        const IntentFindingsPtr findings = m_intents.of(level);
        m_document.setLevel(level);
        compare(level, findings && findings->status() == IntentStatus::Bypassed && !findings->isShorter() ? 0 : -1);
    });
    refresh();
}

void IntentPanel::addActions() {
    m_actions
        .add({Act::PlayIntent,
              tr("&Watch the Intent"),
              "play",
              {},
              tr("If it is broken, beside the play as it was kept.")},
             [this] { compare(m_document.level(), -1); })
        ->setIconText(tr("Watch"));
    m_actions
        .addForGame({Act::ListSolutions,
                     tr("&List the Solutions"),
                     "solution",
                     {},
                     tr("One of each family: those that differ in more than walking and order.")},
                    [this] {
                        m_tabs->setCurrentWidget(m_families);
                        m_families->search();
                    })
        ->setIconText(tr("Solutions"));
}

void IntentPanel::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    m_ideas->setSpoilers(areAllowed);
    m_families->forget();
    refresh();
}

void IntentPanel::resizeEvent(QResizeEvent* /*event*/) {
    m_sides->setOrientation(width() > 2 * height() ? Qt::Horizontal : Qt::Vertical);
}

void IntentPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

void IntentPanel::compare(int level, int bypass) {
    const IntentFindingsPtr findings = m_intents.of(level);
    if (!findings || !findings->intent || !m_allowsSpoilers || bypass >= sizeOf(findings->report.bypasses))
        return;
    const GamePtr game = gameOfLevel(m_document.game(), level);
    const Board& board = m_document.game()->levels[level].board;
    emit comparisonRequested(
        bypass < 0 ? comparisonWithSaved(game, board, *findings)
                   : comparisonWithBypass(game, board, *findings->reading, findings->report.bypasses[bypass]));
}

QString IntentPanel::statusText(const IntentFindingsPtr& findings) const {
    const int level = m_document.level();
    if (level < 0 || !m_document.isInSync())
        return tr("An intent needs a level, and a source without errors.");
    if (!m_intents.hasIntent(level))
        return tr("Level %1 has no intent. Win it in play and keep that, and every solution is then held to yours.")
            .arg(level + 1);
    if (!findings)
        return tr("Level %1: replaying…").arg(level + 1);
    const QString text = tr("Level %1: %2.").arg(level + 1).arg(findings->summary(m_allowsSpoilers)).replace("….", "…");
    if (!m_allowsSpoilers)
        return text + ' ' + tr("No Spoilers hides the deeds.");
    switch (findings->status()) {
    case IntentStatus::Holds: return text + ' ' + tr("No solution skips a ticked deed.");
    case IntentStatus::Bypassed: return text + ' ' + tr("Seal the level, or untick what does not matter.");
    case IntentStatus::Broken: return text + ' ' + tr("Watch shows what has changed.");
    case IntentStatus::Faulty: return text + ' ' + findings->failure;
    case IntentStatus::Checking:
    case IntentStatus::Unknown: break;
    }
    return m_document.game()->traits.provesShortest
               ? text
               : text + ' ' + tr("This kind of game is not searched for bypasses.");
}

void IntentPanel::refresh() {
    const int level = m_document.level();
    const IntentFindingsPtr findings = m_intents.of(level);
    QPalette colors;
    if (findings && findings->color() != theme::faint())
        colors.setColor(QPalette::WindowText, findings->color());
    m_status->setPalette(colors);
    m_status->setText(statusText(findings));
    m_actions[Act::PlayIntent]->setEnabled(findings && findings->intent && m_allowsSpoilers);
    m_actions[Act::ListSolutions]->setEnabled(level >= 0 && m_allowsSpoilers);
    // After an edit, the strip stays for the moment that it takes to read the intent again.
    const bool isBeingRead = m_intents.hasIntent(level) &&
                             (!findings || (!findings->reading && findings->status() == IntentStatus::Checking));
    const bool isAnotherLevel = level != m_levelOfStrip;
    m_levelOfStrip = level;
    if (isAnotherLevel || !isBeingRead || !m_allowsSpoilers)
        m_strip->present(m_document.levelGame(), m_allowsSpoilers ? findings : nullptr);
    listBypasses(m_allowsSpoilers ? findings : nullptr);
    listLevels();
}

void IntentPanel::listBypasses(const IntentFindingsPtr& findings) {
    std::vector<ChoiceList::Line> lines;
    if (findings) {
        for (const Bypass& bypass : findings->report.bypasses)
            lines.push_back({tr("%n move(s), and skips: %1", nullptr, sizeOf(bypass.moves))
                                 .arg(findings->reading->wordsOf(bypass.skips).join("; ")),
                             sizeOf(lines)});
    }
    m_bypasses->setLines(lines,
                         tr("Solutions that skip a ticked deed appear here. A click plays one beside the intent."));
    m_tabs->setTabText(0, lines.empty() ? tr("Bypasses") : tr("Bypasses (%1)").arg(lines.size()));
}

void IntentPanel::listLevels() {
    std::multimap<int, ChoiceList::Line> byUrgency;
    for (int level = 0; level < sizeOf(m_document.levelKeys()); ++level) {
        if (const IntentFindingsPtr findings = m_intents.of(level))
            byUrgency.insert({rankInList(*findings),
                              {tr("Level %1: %2").arg(level + 1).arg(findings->summary(m_allowsSpoilers)), level,
                               findings->color()}});
    }
    std::vector<ChoiceList::Line> lines;
    lines.reserve(byUrgency.size());
    for (const auto& [urgency, line] : byUrgency)
        lines.push_back(line);
    m_levels->setLines(lines, tr("Each intent is replayed after every change, and listed here."));
}

} // namespace pw
