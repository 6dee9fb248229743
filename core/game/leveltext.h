#pragma once

#include "base/board.h"
#include "game/moves.h"

#include <QStringList>

#include <optional>

namespace pw {

/// The character that each cell of a level is written with; null where there is none yet.
using Spelling = Grid<QChar>;

/// A glyph that names no background takes the level's first, so a change to that cell reaches others.
enum class Backgrounds : std::uint8_t {
    Exact,     ///< Where need be, another cell is respelled to name it.
    MayFollow, ///< No cell is respelled unless it changed, as if the designer had typed the change.
};

/// Levels as rows of glyphs.
struct WrittenLevels {
    std::vector<QStringList> rows;
    QStringList legendLines; ///< What the game's source would need for glyphs that it lacks.
};

struct ExportedLevel {
    Board board;
    std::optional<Moves> solution;
    int level = -1;     ///< Its place in the game, if it is there. It then keeps its name, its hint and its own rules.
    QString seed = "0"; ///< That the solution wins.
};

/// Where a level was exported to. Only `level` is filled in for a game that is one file.
struct ExportedPlace {
    int level = 0; ///< Counted from 1.
    QString file = {};
    QString recording = {}; ///< The file of its solution, if that was exported too.
    QString seed = {};      ///< That its solution wins, if that has to be given to the engine.
};

/// How a game's levels stand in its source. A change gives the new source, in which all around it stays as it was
/// written. Each throws Refusal for what the format cannot hold.
class LevelText {
public:
    virtual ~LevelText() = default;

    virtual Spelling spellingOf(int level) const = 0;
    /// A cell keeps its character in `spelling` while that describes it.
    virtual WrittenLevels written(const std::vector<Board>& boards, const Spelling& spelling = {}) const = 0;
    virtual Board boardFromRows(const QStringList& rows) const = 0;

    /// Changes only the characters of the cells that differ. `spelling` is for cells that have moved and keep theirs.
    virtual QString withLevelReplaced(int level, const Board& board, const Spelling& spelling,
                                      Backgrounds backgrounds) const = 0;
    /// After a level, or for -1 at the end of the game.
    virtual QString withLevelsInserted(int after, const std::vector<Board>& boards) const = 0;
    virtual QString withLevelDuplicated(int level) const = 0;
    virtual QString withoutLevels(const std::vector<int>& removed) const = 0;
    /// Puts level `order[i]` where level i was.
    virtual QString withLevelsReordered(const std::vector<int>& order) const = 0;
    /// A whole game in one text, with only these levels.
    virtual QString withOnlyLevels(const std::vector<Board>& boards) const = 0;

    /// To be pasted into the source, and the same to stand in a file by itself.
    virtual QString levelsText(const std::vector<Board>& boards) const = 0;
    virtual QString levelsFile(const std::vector<Board>& boards) const = 0;
    /// Writes what the game's own engine reads, as a file or, with the offer FolderExport, into a folder.
    /// With no levels, it only checks that the folder will do.
    virtual std::vector<ExportedPlace> exportLevels(const QString& path,
                                                    const std::vector<ExportedLevel>& exported) const = 0;
};

} // namespace pw
