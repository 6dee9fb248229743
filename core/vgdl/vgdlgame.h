#pragma once

#include "game/compilation.h"
#include "game/offers/agents.h"
#include "game/offers/completions.h"
#include "game/offers/folderexport.h"
#include "game/offers/inventing.h"
#include "game/offers/levelfiles.h"
#include "game/offers/objectfacts.h"
#include "vgdl/engine/interactiontable.h"
#include "vgdl/engine/stage.h"

namespace pw::vgdl {

/// A VGDL game: its description and its level files, as one bundle. Its members are defined where their work is.
class VgdlGame final : public Game,
                       public Agents,
                       public Completions,
                       public FolderExport,
                       public Inventing,
                       public LevelFiles,
                       public ObjectFacts {
public:
    /// The background of a cell that lacks the game's floor, and of all cells if it has none.
    static constexpr ObjectId nothing = 0;

    std::shared_ptr<const RuleSet> ruleSet;
    std::shared_ptr<const InteractionTable> interactionTable;
    Types typeOfObject;
    std::vector<ObjectId> objectOfType; ///< -1 for a mere group.
    ImageFinder findImage;

    QString stem; ///< The description's file name without its ending.
    TextSpan description;
    int endOfFiles = 0;                              ///< The project comment follows.
    std::vector<std::optional<TextSpan>> levelTexts; ///< Nothing for a file that is missing.

    QStringView descriptionText() const { return QStringView(source).mid(description.offset, description.length); }
    Stage stageOf(const Board& board) const { return stageOf(board, *ruleSet); }
    /// For other rules about the same sprites.
    Stage stageOf(const Board& board, const RuleSet& otherRules) const;
    /// Empty if the glyph is not mapped.
    ObjectSet cellOfGlyph(QChar glyph) const;
    /// Adds a background. Sprites that are never mapped on the floor, as walls often are not, count as lying on it, so
    /// that taking one away leaves floor and not a hole.
    ObjectSet cellOfSprites(const ObjectSet& objectsThere) const;
    ObjectSet objectsOf(const Types& types) const;
    bool hasWinningEnding() const;
    /// The whole source, with another description.
    QString withDescription(const QString& text) const;

    Offers offers() const override;
    std::size_t behaviourHash() const override;
    GamePtr compileLike(const QString& text) const override;
    std::unique_ptr<Session> start(const Board& board, const PlayOptions& options = {}) const override;
    RuleAnalysis analyseRules() const override;
    ObjectSet objectsWithoutEffect() const override;
    ObjectSet objectsThatOnlyCount() const override { return {}; }
    ObjectSet objectsPlacedSingly() const override;
    bool hasWayToWin() const override { return !winConditions.empty() || hasWinningEnding(); }
    QStringList completions(int line, const QString& before) const override;
    InventReport invent(const InventRequest& request, const StopToken& stop,
                        const InventListener& listener) const override;
    QString withInvention(const Invention& invention) const override;

    Spelling spellingOf(int level) const override;
    WrittenLevels written(const std::vector<Board>& boards, const Spelling& spelling = {}) const override;
    Board boardFromRows(const QStringList& rows) const override;
    QString withLevelReplaced(int level, const Board& board, const Spelling& spelling,
                              Backgrounds backgrounds) const override;
    QString withLevelsInserted(int after, const std::vector<Board>& boards) const override;
    QString withLevelDuplicated(int level) const override;
    QString withoutLevels(const std::vector<int>& removed) const override;
    QString withLevelsReordered(const std::vector<int>& order) const override;
    QString withOnlyLevels(const std::vector<Board>& boards) const override;
    QString levelsText(const std::vector<Board>& boards) const override;
    QString levelsFile(const std::vector<Board>& boards) const override;
    std::vector<ExportedPlace> exportLevels(const QString& path,
                                            const std::vector<ExportedLevel>& exported) const override;
    QString engineFolder() const override { return {}; }
    bool exportsSolutions() const override { return false; }
    QString missingFileOf(int level) const override;

    Solution solve(Solver& solver, const Board& board, const SolveOptions& options) const override;
    Solution shorten(Solver& solver, const Board& board, const SolveOptions& options,
                     const Solution& known) const override;
    Difficulty rate(Solver& solver, const Board& board, const Moves& moves, const SearchLimits& limits) const override;
    std::optional<Reliability> reliabilityOf(Solver& solver, const Board& board, const Solution& solution,
                                             const StopToken& stop) const override;
    AgentPace agentPace() const override;
    Episode playEpisode(Solver& solver, const Board& board, Agent agent, const EpisodeOptions& options) const override;
};

/// Throws Refusal unless it is a whole number.
std::int64_t seedOf(const QString& text);

} // namespace pw::vgdl
