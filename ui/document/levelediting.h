#pragma once

#include "document/document.h"

/// Changes to a document's levels and their notes. Each is one step of its history, and throws Refusal if the source
/// has errors or is not yet compiled.
namespace pw::levelediting {

/// Throws Refusal unless the text is compiled, has no error, and has a level.
void requireLevel(const Document& document);
/// The chosen level as it is written. Throws Refusal if there is none.
const Board& currentBoard(const Document& document);
/// A level to search or export. Throws Refusal if it has an unknown glyph, since part of it would be left out.
const Board& wholeBoard(const Game& game, int level);
const Board& wholeBoard(const Document& document);

/// Locks that do not fit the board are cut or padded to its size. See LevelText::withLevelReplaced for the rest.
void replace(Document& document, const QString& name, const Board& board, const CellMask& locks,
             const Spelling& spelling = {}, Backgrounds backgrounds = Backgrounds::Exact);
/// The same with another level in its place. `intent` is that level's, and is stored unless the old one still wins.
void replaceWithSolved(Document& document, const QString& name, const Board& board, const QString& intent);
/// Adds levels after level `after`, and chooses the first of them if asked to.
void insert(Document& document, const QString& name, int after, const std::vector<Board>& boards, bool choosesNew,
            const QStringList& levelNames = {}, const QStringList& intents = {});
struct Placement {
    Board board;
    std::vector<std::size_t> followers; ///< Hashes of boards.
    QString intent = {};
};
/// Adds each in front of the first level that is among its followers, or else at the end, and chooses the last.
void insertBefore(Document& document, const QString& name, const std::vector<Placement>& placements);
/// Moves, copies and deletes levels and messages, as `withScreens` does. Each level's notes go with it.
void arrange(Document& document, const QString& name, const std::vector<int>& screens, int chosenLevel);
void setNotes(Document& document, const QString& name, int level, const LevelNotes& notes);
/// Corrects an object's role, or with an empty `role` takes the correction back.
void setRole(Document& document, const QString& object, const QString& role);
/// See Project::mechanics.
void setMechanics(Document& document, const QString& name, const QJsonArray& choices);
/// A change to the words around the levels. Throws Refusal if it would add, remove or alter a level.
void recaption(Document& document, const QString& name, const std::function<QString(const Game&)>& change);
/// Any new text, with the project comment brought up to date for what it has renamed. It may have errors.
void rewrite(Document& document, const QString& name, const QString& text, int level = -1);

/// A board of another game, or of an earlier version of this one. Throws Refusal if an object is gone.
Board translated(const Board& board, const Game& from, const Game& to);

} // namespace pw::levelediting
