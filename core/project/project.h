#pragma once

#include "game/diagnostics.h"
#include "project/levelfinder.h"
#include "project/projectnames.h"

#include <QJsonArray>

namespace pw {

/// What Puzzlewright keeps about one level.
struct LevelNotes {
    CellMask locks; ///< Empty if no cell is locked.
    QJsonObject settings;
    std::vector<QJsonObject> pins;
    QString intent = {};   ///< See intent/storedintent.h. Empty if there is none.
    QJsonArray ideas = {}; ///< See intent/ideas.h.

    bool isEmpty() const;
};

/// What belongs to the project but not to the game. It is kept in a comment, so the file always runs elsewhere.
class Project {
public:
    std::vector<LevelNotes> levels; ///< One for each level of the game.
    QJsonObject roles;              ///< The designer's corrections: a role's name by an object's.
    QJsonArray mechanics;           ///< Likewise; see judge/mechanicchoices.h.

    /// Only those, which is quicker than `read`.
    static QJsonObject rolesIn(const Game& game);
    static QJsonArray mechanicsIn(const Game& game);

    static Project read(const Game& game) { return read(game, {}); }
    /// With the project of the text before the last edit, notes follow levels and names that were changed by hand.
    static Project read(const Game& game, const Project& earlier);

    /// Why the comment could not be read. It is then never rewritten.
    const QString& problem() const { return m_problem; }
    /// That problem, or else the notes that fit nothing in the game as it is. Those are kept until they do.
    const std::vector<Diagnostic>& warnings() const { return m_warnings; }
    /// There is no comment, and no need for one.
    bool isBlank() const;

    /// The source of a game that has a level for each of `levels`, with this project as its comment.
    QString written(const Game& game) const { return written(game.source, LevelFinder::keysOf(game)); }
    /// The same for a source that has not been compiled, whose levels have these keys.
    QString written(const QString& source, const QStringList& keys) const;

private:
    void takeEntries(const Game& game, int line);
    /// The roles and the mechanics, where there are any.
    QJsonObject corrections() const;

    QJsonObject m_correctionsAsRead;
    std::vector<QJsonObject> m_entries; ///< Those for levels, as they stand in the comment.
    std::vector<QJsonObject> m_strays;  ///< Entries that wait for their level.
    int m_levelsAsRead = 0;
    LevelFinder m_finder;
    ProjectNames m_names;
    QString m_problem;
    std::vector<Diagnostic> m_warnings;
};

} // namespace pw
