#pragma once

#include "puzzlescript/script/script.h"

#include <QMap>

#include <iosfwd>

namespace pw {

/// A game with a fixed cast, of which a test writes only what it is about. In `levels`, "/" ends a row and a space
/// ends a level.
///
///     .  floor    P  Player    #  Wall    *  Crate    G  Gem      (all but the floor on one layer)
///     O  Target (below them)    M  Mark (above them)    Thing = Crate or Gem
///     @  Crate and Target       $  Player and Target    &  Player and Mark    %  Crate and Mark
struct TinyGame {
    static constexpr const char* push = "[ > Player | Crate ] -> [ > Player | > Crate ]";

    QString levels = "P*.O";
    QString rules = push;
    QString win = "all Target on Crate";
    QString prelude = {};
    QString sounds = {};

    QString source() const;
    ScriptPtr compiled() const;
    /// In PuzzleScript Next, with its levels in the section "First", and more objects on the Player's layer.
    ///
    ///     1 2 3  Lamp:Hue, where Hue = Red Green Blue, and NextHue maps each to the next
    ///     4 5 6 7  Arrow:directions    Other = Wall or Crate
    QString nextSource() const;
};

/// Has the parts of a page that PuzzleScript exports, around an engine that does nothing.
QByteArray exportedPage();

/// A board as glyphs, with "/" between rows.
QString drawn(const Board& board, const Game& game);
/// Of the examples that are written in PuzzleScript.
QStringList scriptExampleNames();
ScriptPtr example(const QString& name);
ObjectSet objectsNamed(const Game& game, const QString& name);
/// The message of the Refusal that `work` throws; empty if it throws none.
QString refusalOf(const std::function<void()>& work);
/// The bytes of each, by its path from the folder.
QMap<QString, QByteArray> filesUnder(const QString& folder);
/// A file of the project, by its path from the top.
QString projectPath(const QString& name);
/// A file of tests/data.
QString dataPath(const QString& name);

} // namespace pw

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest's name
void PrintTo(const QString& text, std::ostream* stream);
