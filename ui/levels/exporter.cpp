#include "levels/exporter.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "levels/pictures.h"
#include "script/leveledits.h"
#include "solve/solver.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>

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
            work(game, levels);
        });
    };
    add(ids[0], "As a Complete &Game…", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        write(askForPath("Export a Game", "-export.txt"), leveledits::withOnly(*game, boardsOf(levels)).toUtf8());
    });
    add(ids[1], "As a &LEVELS Section…", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        write(askForPath("Export Levels", "-levels.txt"), leveledits::levelsSection(*game, boardsOf(levels)).toUtf8());
    });
    add(ids[2], "To the &Clipboard", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        QApplication::clipboard()->setText(leveledits::levelsText(*game, boardsOf(levels)));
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

void Exporter::exportPicture(const QString& title, const QString& ending,
                             std::function<QByteArray(const StopToken&)> draw) {
    if (m_job.isRunning())
        throw Refusal("Another picture is still being made.");
    const QString path = askForPath(title, ending);
    if (path.isEmpty())
        return;
    emit notice("Making " + QFileInfo(path).fileName() + "…");
    m_job.disconnect(this);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) { showProblem(m_window, message); });
    m_job.start([this, path, draw = std::move(draw)](BackgroundJob::Run& run) {
        run.post([this, path, bytes = draw(run.stop())] { orExplain(m_window, [&] { write(path, bytes); }); });
    });
}

} // namespace pw
