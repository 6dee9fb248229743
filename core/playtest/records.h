#pragma once

#include "intent/playrecord.h"

#include <QJsonObject>

namespace pw {

/// A tester who makes no move for so long has stopped to think.
constexpr int secondsOfAPause = 10;
/// After so long the tester is taken to have gone, and the clock stops.
constexpr int secondsOfAnAbsence = 300;
/// A level that has been on the screen for so long has been tried, even without a move.
constexpr int secondsOfALook = 30;
constexpr int longestRemark = 2'000;
constexpr int bestRating = 5;

/// One stay in a level, from its start to a win, a skip or a reload.
struct LevelVisit {
    enum class Outcome : std::uint8_t {
        Left,
        Won,
        Skipped,
        Restarted, ///< Where a restart is no move, as in a game that runs in frames.
    };

    int level = -1; ///< Index into TesterRecord::levels, or -1 for a card.
    QString key;    ///< LevelFinder::keyOf its board.
    QString seed = "0";
    Moves moves = {};
    QString frames = {}; ///< In place of the moves, for a game that runs in frames. It is packed as an intent is.
    double seconds = 0;
    Outcome outcome = Outcome::Left;
    std::vector<int> pauses = {}; ///< For each, how many moves came before it.
    bool isResumed = false;       ///< It began at a checkpoint or the like, so it cannot be replayed.
    int rating = 0;               ///< How much the tester liked the level, or 0.
    QString remark = {};

    /// Throws Refusal if its frames are damaged, or are not this game's.
    Walkthrough walkthrough(const Game& game) const;
};

/// What one person did with one version of a game.
struct TesterRecord {
    QString id;
    QString name;
    int revision = 0;   ///< It rises with each change, so a later file of the same tester replaces an earlier one.
    QString rules;      ///< See `rulesKeyOf`.
    QStringList levels; ///< The keys of the game's levels.
    std::vector<LevelVisit> visits;

    /// The name, or else a short form of the id.
    QString label() const;
};

/// A file that a tester sent back, or all that are kept for a game.
struct Playtests {
    QString title;
    QJsonObject boards; ///< By key, as `boardToJson` gives them. A play can be watched when its level has changed.
    std::vector<TesterRecord> testers;

    /// Returns false if the others have nothing that is not here already.
    bool add(const Playtests& others);
    void remove(const QString& testerId);
};

QString rulesKeyOf(const Game& game);
/// With the game's levels, and one tester who has no id and has done nothing.
Playtests blankPlaytests(const Game& game);
/// Throws Refusal, which names their game, unless they are of this one or an earlier version of it.
void checkSameGame(const Playtests& records, const Game& game, const Playtests& kept);

} // namespace pw
