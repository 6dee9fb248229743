#include "levels/exporter.h"

#include "common/widgets.h"
#include "levels/pictures.h"
#include "script/basics.h"
#include "script/leveledits.h"
#include "solve/solver.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>

namespace pw {
namespace {

std::vector<Board> boardsOf(const std::vector<ExportedLevel>& levels) {
    std::vector<Board> boards;
    std::transform(levels.begin(), levels.end(), std::back_inserter(boards), std::mem_fn(&ExportedLevel::board));
    return boards;
}

} // namespace

QStringList Exporter::addActions(Actions& actions, const QString& prefix, const Chooser& choose) {
    QStringList ids;
    const auto add = [&](const QString& id, const QString& text, auto work) {
        ids << prefix + id;
        actions.add({prefix + id, text}, [this, choose, work] {
            const GamePtr game = m_document.currentGame();
            const std::vector<ExportedLevel> levels = choose();
            if (levels.empty())
                throw Refusal("Choose a level to export first.");
            work(game, levels);
        });
    };
    add("-game", "As a Complete &Game…", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        write(askForPath("Export a Game", "-export.txt"), leveledits::withOnly(*game, boardsOf(levels)).toUtf8());
    });
    add("-section", "As a &LEVELS Section…", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        write(askForPath("Export Levels", "-levels.txt"), leveledits::levelsSection(*game, boardsOf(levels)).toUtf8());
    });
    add("-clipboard", "To the &Clipboard", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        QApplication::clipboard()->setText(leveledits::levelsText(*game, boardsOf(levels)));
        emit notice("Copied " + counted(sizeOf(levels), "level") + '.');
    });
    add("-png", "As a &Picture (PNG)…", [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        write(askForPath("Export a Picture", ".png"), levelAsPng(game, levels.front().board));
    });
    add("-gif", "&Solution as an Animation (GIF)…",
        [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) { exportGif(game, levels.front()); });
    return ids;
}

QString Exporter::askForPath(const QString& title, const QString& ending) {
    QString path = QFileDialog::getSaveFileName(m_window, title, m_files.suggestedPath(ending),
                                                '*' + ending.right(4) + ";;All files (*)");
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

void Exporter::exportGif(const GamePtr& game, const ExportedLevel& level) {
    if (m_job.isRunning())
        throw Refusal("Another animation is still being made.");
    const QString path = askForPath("Export an Animation", ".gif");
    if (path.isEmpty())
        return;
    emit notice("Making the animation…");
    m_job.disconnect(this);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) { showProblem(m_window, message); });
    m_job.start([this, game, level, path](BackgroundJob::Run& run) {
        SolveOptions options;
        options.limits.stop = run.stop().within(30);
        const Solution found = level.solution ? Solution() : Solver().solve(*game, level.board, options);
        if (!level.solution && !found.isSolved())
            throw Refusal(found.verdict == Verdict::Unsolvable
                              ? "This level cannot be won."
                              : "No solution was found: " + cutoffReason(found, *game) + '.');
        run.post([this, path, bytes = solutionAsGif(game, level.board, level.solution.value_or(found.moves))] {
            orExplain(m_window, [&] { write(path, bytes); });
        });
    });
}

} // namespace pw
