#include "levels/exporter.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "game/solver.h"
#include "judge/easiestfirst.h"
#include "levels/pictures.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QFileInfo>
#include <QStandardPaths>

namespace pw {
namespace {

std::vector<Board> boardsOf(const std::vector<ExportedLevel>& levels) {
    std::vector<Board> boards;
    std::transform(levels.begin(), levels.end(), std::back_inserter(boards), std::mem_fn(&ExportedLevel::board));
    return boards;
}

Moves solutionOf(const Game& game, const ExportedLevel& level, const StopToken& stop) {
    if (level.solution)
        return *level.solution;
    SolveOptions options;
    options.limits.stop = stop.within(30);
    const Solution found = Solver().solve(game, level.board, options);
    if (!found.isSolved())
        throw Refusal(whyNoSolution(found, game));
    return found.moves;
}

} // namespace

ActionIds Exporter::addActions(Actions& actions, const Ids& ids, const Chooser& choose) {
    const auto add = [&](Act::Id id, const QString& text, auto work) {
        actions.add({id, text}, [this, choose, work] {
            const GamePtr game = m_document.currentGame();
            const std::vector<ExportedLevel> levels = choose();
            if (levels.empty())
                throw Refusal("Choose a level to export first.");
            work(gameOfLevel(game, levels.front().level < 0 ? m_document.level() : levels.front().level), levels);
        });
    };
    add(ids[0], "As a Complete &Game…", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        if (game->traits.exportsToFolder)
            return exportToFolder(game, levels);
        write(askForPath("Export a Game", "-export.txt"), game->withOnlyLevels(boardsOf(levels)).toUtf8());
    });
    add(ids[1], "The &Levels Alone…", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        write(askForPath("Export Levels", "-levels.txt"), game->levelsFile(boardsOf(levels)).toUtf8());
    });
    add(ids[2], "To the &Clipboard", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        QApplication::clipboard()->setText(game->levelsText(boardsOf(levels)));
        emit notice("Copied " + counted(sizeOf(levels), "level") + '.');
    });
    add(ids[3], "As a &Picture (PNG)…", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        exportPicture("Export a Picture", ".png", [game, board = levels.front().board](const StopToken& stop) {
            return levelAsPng(game, board, stop);
        });
    });
    add(ids[4], "&Solution as an Animation (GIF)…",
        [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
            exportPicture("Export an Animation", ".gif", [game, level = levels.front()](const StopToken& stop) {
                return solutionAsGif(game, level.board, solutionOf(*game, level, stop), stop);
            });
        });
    return {ids.begin(), ids.end()};
}

QString Exporter::askForPath(const QString& title, const QString& ending) {
    QString path =
        askForSavePath(m_window, title, m_files.suggestedPath(ending), '*' + ending.right(4) + ";;All files (*)");
    m_files.protectPage(path);
    if (isSameFile(path, m_files.path()))
        throw Refusal("That is the open game's own file, and its other levels would be lost. Choose another name.");
    return path;
}

void Exporter::write(const QString& path, const QByteArray& bytes) {
    if (path.isEmpty())
        return;
    writeFile(path, bytes);
    emit notice("Exported " + QFileInfo(path).fileName() + '.');
}

void Exporter::startJob(const QString& name, std::function<void(BackgroundJob::Run&)> work) {
    if (m_job.isRunning())
        throw Refusal("Another export is still being made.");
    emit notice("Making " + name + "…");
    m_job.disconnect(this);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) { showProblem(m_window, message); });
    m_job.start(std::move(work));
}

void Exporter::exportToFolder(const GamePtr& game, const std::vector<ExportedLevel>& levels) {
    const QDir data(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation));
    const QString folder =
        QFileDialog::getExistingDirectory(m_window, "Add a Collection to a Folder",
                                          !game->traits.dataFolder.isEmpty() && data.exists(game->traits.dataFolder)
                                              ? data.filePath(game->traits.dataFolder)
                                              : QFileInfo(m_files.suggestedPath({})).path());
    if (folder.isEmpty())
        return;
    game->exportLevels(folder, {});
    startJob("the collection", [this, game, levels, folder](BackgroundJob::Run& run) {
        run.post([this, game, folder, sorted = solvedEasiestFirst(*game, levels, run.stop())] {
            orExplain(m_window, [&] {
                const ExportedPlace place = game->exportLevels(folder, sorted).front();
                const auto solved = std::count_if(sorted.begin(), sorted.end(),
                                                  [](const auto& each) { return each.solution.has_value(); });
                emit notice("Exported " + counted(sizeOf(sorted), "level") + ", easiest first, " +
                            (game->traits.moveIsAFrame ? "as " + QFileInfo(place.file).fileName()
                                                       : "with " + counted(solved, "solution")) +
                            '.');
            });
        });
    });
}

void Exporter::exportPicture(const QString& title, const QString& ending,
                             std::function<QByteArray(const StopToken&)> draw) {
    const QString path = askForPath(title, ending);
    if (path.isEmpty())
        return;
    startJob(QFileInfo(path).fileName(), [this, path, draw = std::move(draw)](BackgroundJob::Run& run) {
        run.post([this, path, bytes = draw(run.stop())] { orExplain(m_window, [&] { write(path, bytes); }); });
    });
}

} // namespace pw
