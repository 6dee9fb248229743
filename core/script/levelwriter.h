#pragma once

#include "script/textedit.h"

#include <QSet>
#include <QStringList>

namespace pw {

/// Writes boards as rows of glyphs that compile to exactly those boards.
/// A cell that no glyph describes gets a new one, which the writer remembers for the legend.
class LevelWriter {
public:
    explicit LevelWriter(const Game& game);

    /// Cells that `oldRows` already describes keep their characters.
    QStringList rowsOf(const Board& board, const QStringList& oldRows = {});

    /// The lines that the rows so far need in the legend, like "% = Crate and Target".
    const QStringList& newLegendLines() const { return m_newLegendLines; }
    /// Adds those lines to the game's source.
    TextEdit legendEdit() const;

private:
    /// The objects that each cell's glyph has to name, if cells without a background are given `fill`.
    std::optional<Board> spelledOut(const Board& board, ObjectId fill, const QStringList& oldRows) const;
    const ObjectSet* meaningOfOld(const QStringList& oldRows, QPoint point) const;
    QChar glyphFor(const ObjectSet& objects);
    QChar addGlyph(const ObjectSet& objects);
    bool isFree(QChar character) const;

    const Game& m_game;
    QHash<ObjectSet, QChar> m_glyphOf;
    QHash<QChar, ObjectSet> m_meaningOf;
    QStringList m_newLegendLines;
};

/// The nearest board that a level can hold: one object to a layer, and a background everywhere.
Board writable(Board board, const Game& game);

} // namespace pw
