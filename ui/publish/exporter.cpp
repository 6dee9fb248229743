#include "publish/exporter.h"

#include "base/basics.h"
#include "base/datafolder.h"
#include "base/outputfile.h"
#include "common/widgets.h"
#include "game/edit/screenorder.h"
#include "game/offers/folderexport.h"
#include "game/solver.h"
#include "judge/easiestfirst.h"
#include "kinds/kinds.h"
#include "publish/pictures.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QFileInfo>

namespace pw {
namespace {

QString engineFolderOf(const Game& game) {
    const FolderExport* offer = game.offers().folderExport;
    return offer != nullptr ? offer->engineFolder() : QString();
}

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

/// Whether its own program reads the folder that the game is in, and goes by the names there.
bool reservesNames(const GamePtr& game) {
    return game && !engineFolderOf(*game).isEmpty();
}

} // namespace

ActionIds Exporter::addActions(Actions& actions, const Ids& ids, const Chooser& choose) {
    const auto add = [&](Act::Id id, const QString& text, auto work) {
        actions.addForGame({id, text}, [this, choose, work] {
            const GamePtr game = m_document.gameOrThrow();
            const Choice choice = choose();
            if (choice.levels.empty())
                throw Refusal(tr("Choose a level to export first."));
            const int level = choice.levels.front().level;
            work(gameOfLevel(game, level < 0 ? m_document.level() : level), choice);
        });
    };
    add(ids[0], tr("As a Complete &Game…"), [this](const GamePtr& game, const Choice& choice) {
        if (game->offers().folderExport != nullptr)
            return exportToFolder(game, choice.levels);
        exportText(tr("Export a Game"), "-export.txt",
                   choice.screens.empty() ? game->withOnlyLevels(boardsOf(choice.levels))
                                          : gameOfScreens(game, choice.screens));
    });
    add(ids[1], tr("The &Levels Alone…"), [this](const GamePtr& game, const Choice& choice) {
        exportText(tr("Export Levels"), "-levels.txt",
                   choice.screens.empty()
                       ? game->levelsFile(boardsOf(choice.levels))
                       : game->levelsFile({}).trimmed() + "\n\n" + textOfScreens(*game, choice.screens));
    });
    add(ids[2], tr("To the &Clipboard"), [this](const GamePtr& game, const Choice& choice) {
        QApplication::clipboard()->setText(choice.screens.empty() ? game->levelsText(boardsOf(choice.levels))
                                                                  : textOfScreens(*game, choice.screens));
        emit notice(tr("Copied %n level(s).", nullptr, sizeOf(choice.levels)));
    });
    add(ids[3], tr("As a &Picture (PNG)…"), [this](const GamePtr& game, const Choice& choice) {
        exportFile(tr("Export a Picture"), ".png", [game, board = choice.levels.front().board](const StopToken& stop) {
            return levelAsPng(game, board, stop);
        });
    });
    add(ids[4], tr("&Solution as an Animation (GIF)…"), [this](const GamePtr& game, const Choice& choice) {
        exportFile(tr("Export an Animation"), ".gif", [game, level = choice.levels.front()](const StopToken& stop) {
            return playAsGif(game, PlayLog::of(level.board, solutionOf(*game, level, stop)), stop);
        });
    });
    return {ids.begin(), ids.end()};
}

void Exporter::exportPlay(const GamePtr& game, const PlayLog& log) {
    exportFile(tr("Export an Animation"), "-play.gif",
               [game, log](const StopToken& stop) { return playAsGif(game, log, stop); });
}

QString Exporter::askForPath(const QString& title, const QString& ending) {
    const QString usual = m_files.suggestedPath(ending);
    QString path = askForSavePath(m_window, title, reservesNames(m_document.game()) ? withUnreservedName(usual) : usual,
                                  "*." + ending.section('.', -1) + ";;" + tr("All files (*)"));
    m_files.protect(path);
    return path;
}

void Exporter::exportText(const QString& title, const QString& ending, const QString& text) {
    if (const QString path = askForPath(title, ending); !path.isEmpty())
        write(path, encodeTextOrUtf8(fittedToName(path, text), m_files.format()));
}

void Exporter::write(const QString& path, const QByteArray& bytes) {
    const QString backup = QFileInfo(writeOutput(path, bytes)).fileName();
    const QString name = QFileInfo(path).fileName();
    emit notice(backup.isEmpty() ? tr("Exported %1.").arg(name)
                                 : tr("Exported %1. What was there is kept as %2.").arg(name, backup));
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
    const QDir data(userDataFolder());
    const QString engineFolder = engineFolderOf(*game);
    const QString folder = QFileDialog::getExistingDirectory(m_window, tr("Add a Collection to a Folder"),
                                                             !engineFolder.isEmpty() && data.exists(engineFolder)
                                                                 ? data.filePath(engineFolder)
                                                                 : QFileInfo(m_files.suggestedPath({})).path());
    if (folder.isEmpty())
        return;
    game->exportLevels(folder, {});
    startJob(tr("the collection"), [this, game, levels, folder](BackgroundJob::Run& run) {
        run.post([this, game, folder, sorted = solvedEasiestFirst(*game, levels, run.stop())] {
            tryOrShowError(m_window, [&] {
                const ExportedPlace place = game->exportLevels(folder, sorted).front();
                const auto solved = std::count_if(sorted.begin(), sorted.end(),
                                                  [](const auto& each) { return each.solution.has_value(); });
                emit notice(tr("Exported %n level(s), easiest first, %1.", nullptr, sizeOf(sorted))
                                .arg(!game->offers().folderExport->exportsSolutions()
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
    if (reservesNames(m_document.game()) && hasReservedName(path))
        throw Refusal(tr("KGoldrunner would take %1 for a game, and then list none of that folder. Choose a name that "
                         "does not start with game_.")
                          .arg(QFileInfo(path).fileName()));
    startJob(QFileInfo(path).fileName(), [this, path, draw = std::move(draw)](BackgroundJob::Run& run) {
        run.post([this, path, bytes = draw(run.stop())] { tryOrShowError(m_window, [&] { write(path, bytes); }); });
    });
}

} // namespace pw
