#include "playtest/visitlist.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "playtest/resultwords.h"

namespace pw {
namespace {

QString headlineOf(const ReviewedVisit& reviewed) {
    const LevelVisit& visit = *reviewed.visit;
    const Presses& presses = reviewed.review.presses;
    // In the order of LevelVisit::Outcome.
    const std::array outcomes{VisitList::tr("left after %1"), VisitList::tr("won in %1"),
                              VisitList::tr("skipped after %1"), VisitList::tr("restarted after %1")};
    QStringList parts{outcomes[static_cast<int>(visit.outcome)].arg(clockText(visit.seconds)),
                      VisitList::tr("%n move(s)", nullptr, presses.moves)};
    if (presses.undos > 0)
        parts << VisitList::tr("%n undo(s)", nullptr, presses.undos);
    if (presses.restarts > 0 && visit.outcome != LevelVisit::Outcome::Restarted)
        parts << VisitList::tr("%n restart(s)", nullptr, presses.restarts);
    return reviewed.tester->label() + ": " + parts.join(", ") + '.';
}

} // namespace

VisitList::VisitList(Scheduler& scheduler) : m_search(scheduler, tr("Finding losing moves"), Priority::Display) {
    named(this, tr("Testers' plays"));
    setWordWrap(true);
    setSpacing(2);
    setAlternatingRowColors(true);
    setTextElideMode(Qt::ElideNone);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setResizeMode(QListView::Adjust);
    connect(this, &QListWidget::currentRowChanged, this, &VisitList::chosenChanged);
}

void VisitList::present(const std::shared_ptr<const PlaytestReport>& report, const LevelResults* results,
                        bool allowsSpoilers) {
    if (results == m_results && allowsSpoilers == m_allowsSpoilers)
        return;
    m_search.abandon();
    m_results = nullptr;
    clear();
    m_report = report;
    m_results = results;
    m_allowsSpoilers = allowsSpoilers;
    m_losingMoves.assign(results != nullptr ? results->visits.size() : 0, std::nullopt);
    for (int row = 0; row < sizeOf(m_losingMoves); ++row) {
        auto* item = new QListWidgetItem(textOf(row), this);
        if (results->visits[row].isOlder)
            item->setForeground(theme::faint());
        if (!results->visits[row].review.skips.empty())
            item->setIcon(theme::icon("warning", theme::caution()));
    }
    if (count() > 0 && allowsSpoilers && results->board)
        searchForLosingMoves();
}

QString VisitList::textOf(int row) const {
    const ReviewedVisit& reviewed = m_results->visits[row];
    const LevelVisit& visit = *reviewed.visit;
    QStringList lines{headlineOf(reviewed) + (visit.rating > 0 ? "  " + starsOf(visit.rating) : QString())};
    if (reviewed.isOlder)
        lines << tr("This was an older version of the level or its rules.");
    else if (!reviewed.review.isReplayed)
        lines << (visit.isResumed ? tr("It began in the middle of the level, so it cannot be watched.")
                                  : tr("Its moves do not lead to the same end here."));
    if (const std::optional<LosingMove>& losing = m_losingMoves[row]) {
        const QString text = losing->isFirst ? tr("It could no longer be won after move %1 (%2).")
                                             : tr("It could no longer be won after move %1 (%2) at the latest.");
        lines << text.arg(losing->number).arg(nameOf(losing->move));
    }
    if (!reviewed.review.skips.empty())
        lines << (m_allowsSpoilers ? tr("The win skips: %1.").arg(reviewed.review.skips.join("; "))
                                   : tr("The win skips the intent."));
    if (!visit.remark.trimmed().isEmpty())
        lines << "“" + visit.remark + "”";
    return lines.join('\n');
}

void VisitList::searchForLosingMoves() {
    m_search.start([this, report = m_report, results = m_results](BackgroundJob::Run& run) {
        constexpr std::int64_t statesForAPosition = 50'000;
        const Game& game = report->rulesOf(*results);
        LosingMoveFinder finder(game, *results->board, {.states = statesForAPosition, .stop = run.stop()});
        for (int row = 0; row < sizeOf(results->visits) && !run.stop().isRequested(); ++row) {
            const ReviewedVisit& each = results->visits[row];
            if (!each.canBeSearched())
                continue;
            run.post([this, row, losing = finder.firstIn(each.visit->walkthrough(game))] {
                m_losingMoves[row] = losing;
                item(row)->setText(textOf(row));
                if (row == currentRow())
                    emit chosenChanged();
            });
        }
    });
}

const ReviewedVisit* VisitList::chosen() const {
    return m_results != nullptr && currentRow() >= 0 ? &m_results->visits[currentRow()] : nullptr;
}

std::optional<LosingMove> VisitList::chosenLosingMove() const {
    return chosen() != nullptr ? m_losingMoves[currentRow()] : std::nullopt;
}

QString VisitList::headline() const {
    return chosen() != nullptr ? headlineOf(*chosen()) : QString();
}

} // namespace pw
