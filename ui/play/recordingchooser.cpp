#include "play/recordingchooser.h"

#include "base/basics.h"
#include "document/levelediting.h"
#include "game/offers/recordings.h"
#include "kinds/gamefiles.h"
#include "kinds/kinds.h"

#include <QFileDialog>
#include <QInputDialog>

namespace pw {

std::optional<ChosenRecording> chooseRecording(QWidget* window, Document& document, const QString& folder) {
    const Board board = levelediting::currentBoard(document);
    if (!recordingNamesOf(*document.game()).empty())
        return ChosenRecording{document.game(), document.level()};
    const QString path = QFileDialog::getOpenFileName(window, QObject::tr("Watch a Recording"), folder,
                                                      QObject::tr("Recordings (sol_*.txt rec_*.txt);;All files (*)"));
    if (path.isEmpty())
        return std::nullopt;
    const GamePtr game = compileGame(readGame(path).file.text).game;
    if (!game || recordingNamesOf(*game).empty())
        throw Refusal(QObject::tr("%1 holds no recordings.").arg(QFileInfo(path).fileName()));
    const auto found = std::find_if(game->levels.begin(), game->levels.end(),
                                    [&](const Level& level) { return level.board == board; });
    if (found != game->levels.end())
        return ChosenRecording{game, static_cast<int>(found - game->levels.begin())};
    bool isChosen = false;
    const QString name = QInputDialog::getItem(window, QObject::tr("Watch a Recording"),
                                               QObject::tr("None of these is of the chosen level. Watch another?"),
                                               recordingNamesOf(*game), 0, false, &isChosen);
    return isChosen ? std::optional(ChosenRecording{game, static_cast<int>(recordingNamesOf(*game).indexOf(name))})
                    : std::nullopt;
}

} // namespace pw
