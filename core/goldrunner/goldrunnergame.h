#pragma once

#include "game/offers/folderexport.h"
#include "game/offers/mousesteering.h"
#include "game/offers/recordings.h"
#include "game/offers/routes.h"
#include "goldrunner/rules/recording.h"
#include "goldrunner/tiles.h"

namespace pw::goldrunner {

/// In one game, whose files number them with three digits.
constexpr int mostLevels = 999;

/// A file of KGoldrunner levels. Its members are defined in `files` and `play`.
class GoldrunnerGame final : public Game, public FolderExport, public MouseSteering, public Recordings, public Routes {
public:
    enum class Format : std::uint8_t {
        Shipped,    ///< A game_*.txt.
        UserFolder, ///< A bundle of games.dat and its levels, which may hold several games.
        OneLevel,   ///< A bundle of one .grl.
        Recordings,
    };
    /// What KGoldrunner calls a game.
    struct Series {
        Rules rules;
        QString prefix;
        TextSpan count; ///< Where the number of its levels is written; empty if it is not.
    };
    /// The rest of what is known about a level. Its extent in Game::levels runs from its heading to the next.
    struct Entry {
        int series = 0;
        Rules rules;
        int body = 0; ///< Where its heading ends.
        TextSpan layout;
    };

    GoldrunnerGame() { describeTiles(*this); }

    Format format = Format::Shipped;
    Rules ruleSet; ///< Under which a board is played.
    std::vector<Series> series;
    std::vector<Entry> entries;
    std::vector<Recording> plays;
    QStringList playNames; ///< One for each of `plays`.
    int endOfLevels = 0;
    /// Copies of it for the other rules that its levels have.
    std::vector<std::shared_ptr<const GoldrunnerGame>> variants;

    Setup setupOf(const Board& board) const { return {layoutOf(board), ruleSet}; }

    Offers offers() const override;
    bool hasWayToWin() const override { return !winConditions.empty(); }
    std::size_t behaviourHash() const override;
    GamePtr compileLike(const QString& text) const override;
    const Game& forLevel(int level) const override;
    RuleAnalysis analyseRules() const override;
    std::unique_ptr<Session> start(const Board& board, const PlayOptions& options = {}) const override;
    Move moveOfButton(bool isRightButton) const override { return isRightButton ? Move::DigRight : Move::DigLeft; }
    const QStringList& recordingNames() const override { return playNames; }
    std::unique_ptr<Session> watch(int level) const override;

    Spelling spellingOf(int level) const override;
    WrittenLevels written(const std::vector<Board>& boards, const Spelling& spelling = {}) const override;
    Board boardFromRows(const QStringList& lines) const override;
    QString withLevelReplaced(int level, const Board& board, const Spelling& spelling,
                              Backgrounds backgrounds) const override;
    QString withLevelsInserted(int after, const std::vector<Board>& boards) const override;
    QString withLevelDuplicated(int level) const override;
    QString withoutLevels(const std::vector<int>& removed) const override;
    QString withLevelsReordered(const std::vector<int>& order) const override;
    QString withOnlyLevels(const std::vector<Board>& boards) const override;
    QString levelsText(const std::vector<Board>& boards) const override;
    QString levelsFile(const std::vector<Board>& boards) const override { return withOnlyLevels(boards); }
    std::vector<ExportedPlace> exportLevels(const QString& path,
                                            const std::vector<ExportedLevel>& exported) const override;
    QString engineFolder() const override { return "kgoldrunner"; }
    bool exportsSolutions() const override { return true; }

    Solution solve(Solver& solver, const Board& board, const SolveOptions& options) const override;
    Solution shorten(Solver& solver, const Board& board, const SolveOptions& options,
                     const Solution& known) const override;
    Difficulty rate(Solver& solver, const Board& board, const Moves& moves, const SearchLimits& limits) const override;
    std::optional<Reliability> reliabilityOf(Solver& solver, const Board& board, const Solution& solution,
                                             const StopToken& stop) const override;
    RouteGoals routeGoals() const override;
    RouteReport tryRoutes(Solver& solver, const Board& board, const RouteGoals& routeGoals, int plans,
                          const SearchLimits& limits) const override;
};

/// Any text will do. "0" gives 0, as a World has by default.
std::uint64_t seedOf(const QString& text);

} // namespace pw::goldrunner
