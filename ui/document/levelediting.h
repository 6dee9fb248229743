#pragma once

#include "document/document.h"

/// Changes to a document's levels and their notes. Each is one step of its history, and throws Refusal if the source
/// has errors.
namespace pw::levelediting {

/// The chosen level. Throws Refusal if there is none.
const Board& currentBoard(Document& document);

/// Locks that do not fit the board are cut or padded to its size.
void replace(Document& document, const QString& name, const Board& board, const CellMask& locks);
/// Adds levels after the chosen one, and chooses the first of them if asked to.
void insert(Document& document, const QString& name, const std::vector<Board>& boards, bool choosesNew,
            const LevelNotes& notes = {});
void remove(Document& document, std::vector<int> levels);
void move(Document& document, int from, int to);
void setNotes(Document& document, const QString& name, int level, const LevelNotes& notes);

/// A board of another game, or of an earlier version of this one. Throws Refusal if an object is gone.
Board translated(const Board& board, const Game& from, const Game& to);

} // namespace pw::levelediting
