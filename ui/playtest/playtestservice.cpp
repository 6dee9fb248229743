#include "playtest/playtestservice.h"

#include "common/widgets.h"
#include "playtest/recordfile.h"

#include <QJsonDocument>

namespace pw {

PlaytestService::PlaytestService(Document& document, FileManager& files) : m_document(document), m_files(files) {
    constexpr int pauseMilliseconds = 150;
    m_debounce.setSingleShot(true);
    m_debounce.setInterval(pauseMilliseconds);
    connect(&m_debounce, &QTimer::timeout, this, &PlaytestService::replay);
    connect(&files, &FileManager::fileChanged, this, &PlaytestService::followFile);
    connect(&document, &Document::gameChanged, this, &PlaytestService::followGame);
    connect(&document.scope(), &GameScope::closed, this, &PlaytestService::changed);
}

const LevelResults* PlaytestService::of(int level) const {
    const PlaytestReport* current = m_state->report.get();
    return current != nullptr && level >= 0 && level < sizeOf(current->game->levels) ? &current->levels[level]
                                                                                     : nullptr;
}

/// Under a new name, the game takes its records along.
void PlaytestService::followFile() {
    const QString path = m_files.path();
    if (path == m_state->gamePath || path.isEmpty())
        return;
    m_state->gamePath = path;
    m_state->problem = failureOf([&] { take(keepPlaytests(path, *m_state->records)); }).value_or(QString());
    emit changed();
}

std::size_t PlaytestService::versionOfGame() const {
    std::size_t version = qHashMulti(0, m_document.game()->behaviourHash(), m_document.levelKeys());
    for (const LevelNotes& notes : m_document.project().levels)
        version = qHashMulti(version, notes.intent, QJsonDocument(notes.ideas).toJson(QJsonDocument::Compact));
    return version;
}

void PlaytestService::followGame() {
    if (!hasRecords() || !m_document.game())
        return;
    m_debounce.start(); // In any case, since its sprites may have changed.
    if (m_state->report && m_state->reportedVersion == versionOfGame())
        return;
    m_replays.abandon();
    if (!m_state->report)
        return;
    m_state->report = nullptr;
    emit changed();
}

void PlaytestService::take(Playtests records) {
    m_state->records = std::make_shared<const Playtests>(std::move(records));
    m_state->problem.clear();
    replay();
}

void PlaytestService::replay() {
    m_debounce.stop();
    if (!hasRecords() || !m_document.game()) {
        m_replays.abandon();
        m_state->report = nullptr;
        return emit changed();
    }
    m_replays.start([this, game = m_document.game(), project = m_document.project(), records = m_state->records,
                     version = versionOfGame()](BackgroundJob::Run& run) {
        const auto report = std::make_shared<const PlaytestReport>(reportOn(game, project, records, run.stop()));
        run.post([this, report, version] {
            m_state->report = report;
            m_state->reportedVersion = version;
            emit changed();
        });
    });
}

void PlaytestService::keep(const Playtests& more) {
    take(keepPlaytests(m_files.path(), more));
}

void PlaytestService::forget(const QString& testerId) {
    take(forgetTester(m_files.path(), testerId));
}

void PlaytestService::import(const QStringList& paths) {
    // A second drop ends the run of the first, so it takes those files on.
    m_state->importing = m_import.isRunning() ? m_state->importing + paths : paths;
    m_import.start([this, all = m_state->importing, game = m_document.gameOrThrow(),
                    gamePath = m_files.path()](BackgroundJob::Run& run) {
        PlaytestImport read;
        if (const auto failure = failureOf([&] { read = importPlaytests(all, *game, readKeptPlaytests(gamePath)); }))
            read.problems << *failure;
        run.post([this, read] {
            m_state->importing.clear();
            std::optional<QString> failure;
            if (!read.records.testers.empty())
                failure = failureOf([&] { keep(read.records); });
            if (failure)
                emit imported(0, {*failure});
            else
                emit imported(sizeOf(read.records.testers), read.problems + read.repeats);
        });
    });
}

} // namespace pw
