#pragma once

#include "script/game.h"

#include <QJsonObject>

namespace pw {

/// A board that names its objects, and so survives changes to the legend and the layers.
QJsonObject boardToJson(const Board& board, const Game& game);
/// Nothing if it is malformed or names an object that the game lacks.
std::optional<Board> boardFromJson(const QJsonObject& json, const Game& game);

/// What Puzzlewright keeps about one level.
struct LevelNotes {
    CellMask locks; ///< Empty if no cell is locked.
    QJsonObject settings;
    std::vector<QJsonObject> pins;

    bool isEmpty() const;
};

/// The project comment: what belongs to the project but not to the game. It is a PuzzleScript comment, so the file
/// always runs elsewhere. docs/file-format.md describes it.
struct Project {
    static constexpr int version = 1;

    std::vector<LevelNotes> levels; ///< One for each level of the game.
    /// Entries with pins whose level is gone. They are kept in case it comes back.
    std::vector<QJsonObject> strays;
    /// Why the comment could not be read. It is then never rewritten.
    QString problem;
    int problemLine = 0;

    static Project read(const Game& game);
    /// `source` with this project as its comment. `boards` are its levels, one for each of `levels`.
    QString written(const QString& source, const std::vector<const Board*>& boards, const Game& game) const;
};

} // namespace pw
