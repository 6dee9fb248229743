#pragma once

#include "playtest/visitreview.h"
#include "project/project.h"

namespace pw {

struct ReviewedVisit {
    const TesterRecord* tester = nullptr;
    const LevelVisit* visit = nullptr;
    std::shared_ptr<const Board> board; ///< As it was played. Null if the game has lost one of its objects.
    /// The level has changed since, or the rules have and its wins do not show that it plays as it did. It counts in no
    /// figure.
    bool isOlder = false;
    bool hadOtherRules = false;
    VisitReview review = {};

    /// Whether a search of its positions says anything about what the tester had before them.
    bool canBeSearched() const { return !isOlder && !hadOtherRules && review.isReplayed; }
};

/// One tester's visits to one level. Its time and presses count up to the first win.
struct Attempt {
    const TesterRecord* tester = nullptr;
    bool isWon = false;
    bool isSkipped = false; ///< And never won.
    bool isBypass = false;  ///< One of the wins skips the intent.
    double seconds = 0;
    Presses presses = {};
    int rating = 0;
    QStringList remarks = {};
};

/// All that testers did in one level.
struct LevelResults {
    int level = -1;                     ///< -1 for a card, or a level that is no longer in the game.
    std::shared_ptr<const Board> board; ///< Null as for a visit.
    std::vector<ReviewedVisit> visits = {};
    std::vector<Attempt> attempts = {};
    std::vector<Attempt> olderAttempts = {};
    Grid<int> stuck = {}; ///< How many testers got stuck at each cell. Empty if there is no attempt.

    int countOf(bool Attempt::*property) const;
    double medianSeconds() const;
    double medianOf(int Presses::*kind) const;
    /// Nothing if nobody gave one.
    std::optional<double> meanRating() const;
};

struct PlaytestReport {
    GamePtr game;
    std::shared_ptr<const Playtests> records; ///< The visits point into these.
    std::vector<LevelResults> levels;         ///< One for each of the game's, and then any others that were played.

    const Game& rulesOf(const LevelResults& results) const {
        return results.level < 0 ? *game : game->forLevel(results.level);
    }
};

/// Replays every visit, and holds each win to the project's intent. Throws Interrupted if it is stopped.
PlaytestReport reportOn(const GamePtr& game, const Project& project, std::shared_ptr<const Playtests> records,
                        const StopToken& stop = {});

/// The game's levels from the easiest to the hardest, as the testers found them. One that nobody tried keeps its place.
std::vector<int> orderByTesters(const PlaytestReport& report);

/// As CSV, with a row for each tester and level. No spreadsheet takes a tester's words for a formula.
QByteArray tableOf(const PlaytestReport& report);

/// Like "3:07", or "1:03:07".
QString clockText(double seconds);

} // namespace pw
