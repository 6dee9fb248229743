#pragma once

#include "puzzlescript/script/script.h"

#include <QSet>
#include <QStringList>

namespace pw {

/// Writes boards as rows of glyphs that compile to exactly those boards.
/// A cell that no glyph describes gets a new one, which the writer remembers for the legend.
class LevelWriter {
public:
    explicit LevelWriter(const Script& game);

    /// A cell keeps its character in `spelling` while that describes it. An empty cell keeps an unknown character.
    QStringList rowsOf(const Board& board, const Spelling& spelling = {}, Backgrounds backgrounds = Backgrounds::Exact);

    /// The lines that the rows so far need in the legend, like "% = Crate and Target".
    const QStringList& newLegendLines() const { return m_newLegendLines; }
    /// Adds those lines to the game's source.
    TextEdit legendEdit() const;

private:
    /// What each cell's glyph has to name, if those without a background are given `fill`.
    struct Plan {
        Board named;
        bool isExact = true;
        int respelled = 0; ///< Cells whose old character will not do.
    };

    Plan planFor(const Board& board, ObjectId fill, const Spelling& spelling, Backgrounds backgrounds) const;
    Plan bestPlan(const Board& board, const Spelling& spelling, Backgrounds backgrounds) const;
    const ObjectSet* meaningOf(QChar character) const;
    QChar glyphFor(const ObjectSet& objects);
    QChar addGlyph(const ObjectSet& objects);
    bool isFree(QChar character) const;

    const Script& m_game;
    QHash<ObjectSet, QChar> m_glyphOf;
    QHash<QChar, ObjectSet> m_meaningOf;
    QSet<QChar> m_unknownGlyphs; ///< A new glyph must not give a typo a meaning.
    QStringList m_newLegendLines;
};

/// Where a level or a message goes that comes after all others. Throws Refusal if there is no LEVELS section.
int endOfScreens(const Script& game);

} // namespace pw
