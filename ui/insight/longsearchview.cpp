#include "insight/longsearchview.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "common/boardimage.h"
#include "common/widgets.h"
#include "document/levelediting.h"

#include <QLocale>

namespace pw {

LongSearchView::LongSearchView(Document& document, InsightService& insight, Actions& actions)
    : m_document(document), m_insight(insight), m_actions(actions), m_status(noteLabel(tr("Search progress"))) {
    actions.addForGame({Act::TryHarder, tr("Tr&y Harder"), "find", Qt::CTRL | Qt::SHIFT | Qt::Key_F5,
                        tr("Gives this level all cores, until it is decided or you stop the search.")},
                       [this] { start(); });
    actions
        .add({Act::WatchBest,
              tr("Watch the Best So Far"),
              "play",
              {},
              tr("Plays the way to the position that Try Harder has found nearest to a win.")},
             [this] { watch(); })
        ->setIconText(tr("Watch"));
    QToolBar* bar = actions.toolBar(tr("Search tools"), {Act::WatchBest});
    actions.showTextBesideIcons(bar, {Act::WatchBest});
    m_status->setAlignment(Qt::AlignTop);
    m_status->setMargin(10);
    m_status->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    m_status->setFixedWidth(14 * fontMetrics().height());
    named(m_picture, tr("Best position so far"))->setAlignment(Qt::AlignCenter);
    m_picture->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    m_picture->setFixedWidth(m_status->width());
    auto* words = new QWidget;
    stack(words, {m_status, bar}, 0);
    stack(this, {row({words, m_picture})}, 0);

    m_ticker.setInterval(std::chrono::milliseconds(500));
    connect(&m_ticker, &QTimer::timeout, this, &LongSearchView::refresh);
    connect(&m_job, &BackgroundJob::runningChanged, this, [this](bool isRunning) {
        if (isRunning)
            m_ticker.start();
        else
            m_ticker.stop();
        emit runningChanged(isRunning);
    });
    connect(&m_job, &BackgroundJob::failed, this, [this] {
        m_search->reset();
        refresh();
    });
    connect(&insight, &InsightService::changed, this, &LongSearchView::refresh);
    refresh();
}

void LongSearchView::setSpoilers(bool areAllowed) {
    m_allowsSpoilers = areAllowed;
    refresh();
}

int LongSearchView::searchedLevel() const {
    const std::optional<Search>& search = *m_search;
    const auto isSearched = [&](int level) {
        return search && level >= 0 && m_document.levelKeys()[level] == search->levelKey &&
               m_document.behaviourOf(level) == search->behaviour &&
               !m_document.game()->levels[level].hasUnknownGlyph();
    };
    if (isSearched(m_document.level()))
        return m_document.level();
    for (int level = 0; level < sizeOf(m_document.levelKeys()); ++level) {
        if (isSearched(level))
            return level;
    }
    return -1;
}

void LongSearchView::start() {
    const Board board = levelediting::wholeBoard(m_document);
    const GamePtr rules = m_document.levelGame();
    *m_search = Search{rules, board, m_document.behaviour(), m_document.levelKeys()[m_document.level()]};
    m_job.start([this, rules, board](BackgroundJob::Run& run) {
        // A search with a deadline forgets when its memory is full, and takes the first result that any core finds.
        constexpr double secondsOfAMonth = 2.6e6;
        SolveOptions options;
        options.limits.threads = coreCount();
        options.limits.stop = run.stop().within(secondsOfAMonth);
        options.checksSolution = true;
        options.onProgress = [&](const SearchProgress& progress) {
            const Board best =
                progress.best ? replay(*rules, board, progress.best->moves, {"0", run.stop()}).board : Board();
            // The replay may then have been cut short.
            if (run.stop().isRequested())
                return;
            run.post([this, progress, best] {
                if (std::optional<Search>& search = *m_search) {
                    search->progress = progress;
                    search->bestBoard = best;
                }
            });
        };
        run.post([this, solution = Solver().solve(*rules, board, options)] { finish(solution); });
    });
    refresh();
}

void LongSearchView::finish(const Solution& solution) {
    std::optional<Search>& search = *m_search;
    if (!search)
        return;
    search->progress.expanded = solution.expanded;
    if (solution.cutoff == Cutoff::Time)
        search->outcome = tr("The search was stopped.");
    else
        search->outcome = solution.isSolved() ? tr("It is solved.") : whyNoSolution(solution, *search->rules);
    if (solution.verdict != Verdict::Unknown)
        search->progress.best.reset();
    if (solution.isSolved())
        m_insight.offerSolution(*search->rules, search->board, solution);
    else if (const int level = searchedLevel(); level >= 0 && solution.verdict == Verdict::Unsolvable)
        m_insight.takeProof(level, solution);
    refresh();
}

void LongSearchView::watch() {
    const std::optional<Search>& search = *m_search;
    if (searchedLevel() < 0 || !search || !search->progress.best)
        return;
    const Moves moves = search->progress.best->moves;
    m_document.setLevel(searchedLevel());
    emit playRequested(moves);
}

QString LongSearchView::statusText(int level) const {
    const std::optional<Search>& search = *m_search;
    if (!search)
        return {};
    const QString positions = QLocale().toString(static_cast<qlonglong>(search->progress.expanded));
    const auto seconds = static_cast<int>(secondsSince(search->began));
    QStringList lines;
    if (search->outcome.isEmpty())
        lines << tr("Trying harder on level %1").arg(level + 1)
              << tr("%1 positions in %2:%3").arg(positions).arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
    else
        lines << tr("Level %1, after %2 positions:").arg(level + 1).arg(positions) << search->outcome;
    if (const std::optional<BestPosition>& best = search->progress.best; best && m_allowsSpoilers)
        lines << tr("The best position so far is %1 in, with %2 left to put right.")
                     .arg(counted(sizeOf(best->moves), "move"), counted(best->unmet, "cell"));
    return lines.join('\n');
}

void LongSearchView::refresh() {
    std::optional<Search>& search = *m_search;
    // While the source has errors the level may yet come back as it was.
    if (search && m_document.isInSync() && searchedLevel() < 0) {
        search.reset();
        m_job.abandon();
    }
    const Findings* findings = m_insight.of(m_document.level());
    m_actions[Act::TryHarder]->setEnabled(m_document.level() >= 0 && (findings == nullptr || findings->isUndecided()));
    const int level = searchedLevel();
    const bool showsBest = level >= 0 && search && search->progress.best && m_allowsSpoilers;
    m_actions[Act::WatchBest]->setEnabled(showsBest);
    setVisible(level >= 0 && (isRunning() || level == m_document.level()));
    m_status->setText(statusText(level));
    m_picture->setVisible(showsBest);
    if (showsBest && !search->bestBoard.empty())
        m_picture->setPixmap(QPixmap::fromImage(imageOf(search->rules, search->bestBoard))
                                 .scaled(m_picture->size().shrunkBy({4, 4, 4, 4}), Qt::KeepAspectRatio));
}

} // namespace pw
