#include "levels/exporter.h"

#include "base/basics.h"
#include "base/webpage.h"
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

/// A copy is kept, since the page that the designer chose may be moved or written over.
QString keptPagePath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/page.html";
}

} // namespace

ActionIds Exporter::addActions(Actions& actions, const Ids& ids, const Chooser& choose) {
    const auto add = [&](Act::Id id, const QString& text, auto work) {
        actions.addForGame({id, text}, [this, choose, work] {
            const GamePtr game = m_document.checkedGame();
            const std::vector<ExportedLevel> levels = choose();
            if (levels.empty())
                throw Refusal(tr("Choose a level to export first."));
            work(gameOfLevel(game, levels.front().level < 0 ? m_document.level() : levels.front().level), levels);
        });
    };
    add(ids[0], tr("As a Complete &Game…"), [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        if (game->traits.exportsToFolder)
            return exportToFolder(game, levels);
        write(askForPath(tr("Export a Game"), "-export.txt"), game->withOnlyLevels(boardsOf(levels)).toUtf8());
    });
    add(ids[1], tr("The &Levels Alone…"), [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        write(askForPath(tr("Export Levels"), "-levels.txt"), game->levelsFile(boardsOf(levels)).toUtf8());
    });
    add(ids[2], tr("To the &Clipboard"), [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        QApplication::clipboard()->setText(game->levelsText(boardsOf(levels)));
        emit notice(tr("Copied %n level(s).", nullptr, sizeOf(levels)));
    });
    add(ids[3], tr("As a &Picture (PNG)…"), [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
        exportFile(tr("Export a Picture"), ".png", [game, board = levels.front().board](const StopToken& stop) {
            return levelAsPng(game, board, stop);
        });
    });
    add(ids[4], tr("&Solution as an Animation (GIF)…"),
        [this](const GamePtr& game, const std::vector<ExportedLevel>& levels) {
            exportFile(tr("Export an Animation"), ".gif", [game, level = levels.front()](const StopToken& stop) {
                return playAsGif(game, PlayLog::of(level.board, solutionOf(*game, level, stop)), stop);
            });
        });
    return {ids.begin(), ids.end()};
}

void Exporter::addPageActions(Actions& actions) {
    actions.addForGame({Act::ExportPage, tr("Export a &Playable Page…"), "page", Qt::CTRL | Qt::Key_E,
                        tr("One file that plays in any browser.")},
                       [this] { exportPage(); });
    actions.add({Act::ChoosePage,
                 tr("Choose the Page to Export &Into…"),
                 {},
                 {},
                 tr("Any page that was exported from PuzzleScript. It supplies the engine.")},
                [this] { choosePage(); });
}

bool Exporter::choosePage() {
    const QString path = QFileDialog::getOpenFileName(m_window, tr("Choose a Page That Was Exported from PuzzleScript"),
                                                      QFileInfo(m_files.suggestedPath({})).path(),
                                                      tr("Web pages (*.html *.htm);;All files (*)"));
    if (path.isEmpty())
        return false;
    changeFiles({{keptPagePath(), webpage::withGame(readFile(path), {})}});
    emit notice(tr("From now on, games are exported into a copy of %1.").arg(QFileInfo(path).fileName()));
    return true;
}

void Exporter::exportPage() {
    const GamePtr game = m_document.checkedGame();
    if (!game->traits.playsInPages)
        throw Refusal(tr("Only a PuzzleScript game can be played in a web page."));
    const QString explanation =
        tr("A playable page needs PuzzleScript's engine, which is not part of Puzzlewright.\n\nChoose any page that "
           "was made "
           "with Export at puzzlescript.net, whatever game it holds. It is not changed, and you are asked only once.");
    if (!QFileInfo::exists(keptPagePath()) &&
        (ask(m_window, explanation, {tr("&Choose a Page…"), tr("Cancel")}) != 0 || !choosePage()))
        return;
    exportFile(tr("Export a Playable Page"), ".html",
               [game](const StopToken&) { return game->inPage(readFile(keptPagePath())); });
}

void Exporter::exportPlay(const GamePtr& game, const PlayLog& log) {
    exportFile(tr("Export an Animation"), "-play.gif",
               [game, log](const StopToken& stop) { return playAsGif(game, log, stop); });
}

QString Exporter::askForPath(const QString& title, const QString& ending) {
    QString path = askForSavePath(m_window, title, m_files.suggestedPath(ending),
                                  "*." + ending.section('.', -1) + ";;" + tr("All files (*)"));
    m_files.protectPage(path);
    if (isSameFile(path, m_files.path()))
        throw Refusal(tr("That is the open game's own file, and its other levels would be lost. Choose another name."));
    return path;
}

void Exporter::write(const QString& path, const QByteArray& bytes) {
    if (path.isEmpty())
        return;
    writeFile(path, bytes);
    emit notice(tr("Exported %1.").arg(QFileInfo(path).fileName()));
}

void Exporter::startJob(const QString& name, std::function<void(BackgroundJob::Run&)> work) {
    if (m_job.isRunning())
        throw Refusal(tr("Another export is still being made."));
    emit notice(tr("Making %1…").arg(name));
    m_job.disconnect(this);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) { showProblem(m_window, message); });
    m_job.start(std::move(work));
}

void Exporter::exportToFolder(const GamePtr& game, const std::vector<ExportedLevel>& levels) {
    const QDir data(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation));
    const QString folder =
        QFileDialog::getExistingDirectory(m_window, tr("Add a Collection to a Folder"),
                                          !game->traits.dataFolder.isEmpty() && data.exists(game->traits.dataFolder)
                                              ? data.filePath(game->traits.dataFolder)
                                              : QFileInfo(m_files.suggestedPath({})).path());
    if (folder.isEmpty())
        return;
    game->exportLevels(folder, {});
    startJob(tr("the collection"), [this, game, levels, folder](BackgroundJob::Run& run) {
        run.post([this, game, folder, sorted = solvedEasiestFirst(*game, levels, run.stop())] {
            orExplain(m_window, [&] {
                const ExportedPlace place = game->exportLevels(folder, sorted).front();
                const auto solved = std::count_if(sorted.begin(), sorted.end(),
                                                  [](const auto& each) { return each.solution.has_value(); });
                emit notice(tr("Exported %n level(s), easiest first, %1.", nullptr, sizeOf(sorted))
                                .arg(game->traits.moveIsAFrame
                                         ? tr("as %1").arg(QFileInfo(place.file).fileName())
                                         : tr("with %n solution(s)", nullptr, static_cast<int>(solved))));
            });
        });
    });
}

void Exporter::exportFile(const QString& title, const QString& ending,
                          std::function<QByteArray(const StopToken&)> draw) {
    const QString path = askForPath(title, ending);
    if (path.isEmpty())
        return;
    startJob(QFileInfo(path).fileName(), [this, path, draw = std::move(draw)](BackgroundJob::Run& run) {
        run.post([this, path, bytes = draw(run.stop())] { orExplain(m_window, [&] { write(path, bytes); }); });
    });
}

} // namespace pw
