#include "suggest/longrunner.h"

#include "base/parallel.h"
#include "common/widgets.h"
#include "kinds/resultspath.h"
#include "longrun/longrun.h"
#include "longrun/resultfile.h"

#include <QFileInfo>
#include <QRandomGenerator>

#include <numeric>

namespace pw {
namespace {

constexpr int secondsInAMinute = 60;

QString meterOf(const LongRunProgress& progress, double seconds) {
    const int left = qCeil(std::max(0.0, seconds - progress.seconds) / secondsInAMinute);
    return LongRunner::tr("Long run: %n minute(s) left,  %1 found,  %2 kept for all levels", nullptr, left)
        .arg(progress.found)
        .arg(progress.kept);
}

} // namespace

LongRunner::LongRunner(Document& document, FileManager& files, CardModel& cards)
    : m_document(document), m_files(files), m_cards(cards) {
    constexpr int reloadMilliseconds = 300;
    m_reload.setSingleShot(true);
    m_reload.setInterval(reloadMilliseconds);
    connect(&m_reload, &QTimer::timeout, this, &LongRunner::load);
    connect(&m_running, &BackgroundJob::runningChanged, this, &LongRunner::runningChanged);
    connect(&m_running, &BackgroundJob::failed, this, &LongRunner::remarked);
    connect(&m_loading, &BackgroundJob::failed, this, &LongRunner::remarked);
    connect(&document, &Document::levelChanged, this, [this] {
        // Those of another level must not stand there while these are read.
        m_cards.replaceRun(CardModel::longRuns, {});
        load();
    });
    connect(&document, &Document::gameChanged, this, [this] {
        m_loading.abandon();
        m_reload.start();
    });
    connect(&files, &FileManager::fileChanged, &m_reload, qOverload<>(&QTimer::start));
}

QString LongRunner::resultsPath() const {
    if (m_files.path().isEmpty())
        throw Refusal(tr("A long run keeps its results in a file beside the game. Save the game first."));
    return locateResults(m_files.path());
}

void LongRunner::ask(QWidget* parent, const std::vector<int>& chosen) {
    constexpr int minutesInAWeek = 7 * 24 * 60;
    if (isRunning())
        throw Refusal(tr("A long run is going on. Stop it first."));
    std::vector<int> all(m_document.gameOrThrow()->levels.size());
    std::iota(all.begin(), all.end(), 0);
    QLabel* where = plainLabel(QFileInfo(resultsPath()).fileName());
    QDialog dialog(parent);
    QComboBox* which =
        comboBox(tr("Levels of the long run"), {tr("All %n level(s)", nullptr, sizeOf(all)),
                                                tr("The %n chosen in the list", nullptr, sizeOf(chosen))});
    which->setCurrentIndex(chosen.size() > 1 ? 1 : 0);
    QSpinBox* minutes = spinBox(tr("Minutes of the long run"), 1, minutesInAWeek);
    minutes->setValue(10);
    if (askForm(dialog, tr("Long Run"),
                {{tr("Suggest for"), which}, {tr("Minutes"), minutes}, {tr("Results go to"), where}}))
        start(which->currentIndex() == 0 ? all : chosen, minutes->value() * secondsInAMinute);
}

void LongRunner::start(const std::vector<int>& levels, double seconds) {
    const LongRunRequest request{m_document.gameOrThrow(),
                                 levels,
                                 resultsPath(),
                                 seconds,
                                 QRandomGenerator::global()->generate64(),
                                 coreCount()};
    emit started();
    m_running.start([this, request](BackgroundJob::Run& run) {
        const auto onKept = [&](int level) {
            run.post([this, key = LevelFinder::keyOf(request.game->levels[level].board, *request.game), level] {
                const bool isChosen =
                    level == m_document.level() || key == m_document.levelKeys().value(m_document.level());
                if (isChosen && !m_reload.isActive())
                    m_reload.start();
            });
        };
        const auto onProgress = [&](const LongRunProgress& progress) {
            run.post([this, progress, all = request.seconds] {
                emit advanced(progress.seconds / all, meterOf(progress, all));
            });
        };
        const auto onTrouble = [&](int level, const QString& reason) {
            run.post([this, level, reason] { emit remarked(tr("Level %1: %2").arg(level + 1).arg(reason)); });
        };
        const LongRunProgress end = runLong(request, run.stop(), {onKept, onProgress, onTrouble});
        run.post([this, end] {
            emit advanced(1, tr("%n suggestion(s) kept. Choose a level to see its own.", nullptr, end.kept));
            load();
        });
    });
}

void LongRunner::load() {
    m_loading.abandon();
    const GamePtr game = m_document.game();
    if (!game || m_document.level() < 0 || m_files.path().isEmpty() || !QFile::exists(resultsPath()))
        return m_cards.replaceRun(CardModel::longRuns, {});
    const Card blank{{},
                     m_document.levelGame(),
                     std::make_shared<Board>(*m_document.board()),
                     m_document.behaviour(),
                     CardModel::longRuns};
    m_loading.start([this, blank, game, path = resultsPath(), level = m_document.level()](BackgroundJob::Run& run) {
        run.post([this, blank, kept = ResultFile::read(path, *game, level, run.stop())] { show(blank, kept); });
    });
}

void LongRunner::show(const Card& blank, const std::vector<Suggestion>& kept) {
    std::vector<CardPtr> cards;
    cards.reserve(kept.size());
    for (const Suggestion& suggestion : kept)
        cards.push_back(m_cards.cardFor(blank, suggestion));
    m_cards.replaceRun(blank.run, cards);
}

} // namespace pw
