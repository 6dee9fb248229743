#pragma once

#include "game/objectroles.h"
#include "style/roles.h"

#include <map>

namespace pw {

/// What fewer levels than this have in common may well be chance.
constexpr int fewestLevels = 3;

/// Objects that the designer places as one.
struct Piece {
    enum class Kind : std::uint8_t {
        Player,
        Terrain, ///< Common and at rest: walls, water, ice.
        Thing,
    };
    ObjectSet objects;
    Kind kind = Kind::Thing;
    /// How many a level has, among the levels that have any.
    int fewest = 1;
    int most = 1;
    bool isOptional = false; ///< Some level does without it.
    double share = 0;        ///< Of all cells.
    /// Of its pairs of like neighbours, the share that lie side by side rather than one above the other.
    double horizontalShare = 0.5;
};

/// Two kinds of object of which every level has equally many, like crates and targets.
struct Balance {
    ObjectSet one;
    ObjectSet other;
};

/// The tiles that a game's levels are made of, learned from those that have a player. With none, it goes by the rules
/// and the legend.
class Style {
public:
    /// The draft's own tiles weigh most, since a game may have a different look in each level.
    Style(const Game& game, const RuleAnalysis& analysis, const Board& draft, const ObjectSet& pieces = {});

    const Game& game() const { return m_game; }
    const RoleChoices& choices() const { return m_choices; }
    /// The finished levels that it has learned from, the draft among them if it is one.
    const std::vector<Board>& examples() const { return m_examples; }
    bool hasExamples() const { return !m_examples.empty(); }
    const std::vector<Piece>& pieces() const { return m_pieces; }
    const std::vector<Balance>& balances() const { return m_balances; }
    /// The most used piece with one of these objects, or null.
    const Piece* pieceAmong(const ObjectSet& objects) const;

    /// A cell without its decoration: the objects that play cannot tell from none.
    ObjectSet coreOf(const ObjectSet& cell) const { return cell - m_decoration; }
    const ObjectSet& decoration() const { return m_decoration; }
    /// The terrain in a cell, or the floor if a piece takes its place; and the pieces on it.
    ObjectSet groundOf(const ObjectSet& cell) const;
    ObjectSet stackOf(const ObjectSet& cell) const { return cell - m_decoration - m_terrain; }
    const ObjectSet& terrain() const { return m_terrain; }
    /// Every core in the levels, and in the legend where they are few.
    const std::map<ObjectSet, double>& cores() const { return m_coreWeights; }
    bool isUsualTile(const ObjectSet& cell) const { return m_tileWeights.contains(cell); }
    const ObjectSet& floor() const { return m_floor; }
    /// Empty if the game has no wall.
    const ObjectSet& wall() const { return m_wall; }
    bool isEmpty(const ObjectSet& cell) const { return coreOf(cell) == m_floor; }
    bool isWall(const ObjectSet& cell) const { return cell.intersects(m_wallObjects); }
    const ObjectSet& wallObjects() const { return m_wallObjects; }
    /// Whole cells that are all terrain, the floor among them, with how often they occur.
    const std::vector<std::pair<ObjectSet, double>>& grounds() const { return m_grounds; }

    /// Whether the designer puts objects like these together.
    bool allows(const ObjectSet& core) const;
    /// A whole cell for `core`. It keeps the decoration of `old` where that suits.
    ObjectSet dressed(const ObjectSet& core, const ObjectSet& old) const;
    /// The core with a piece in it, in place of what it cannot share a cell with; or without the piece.
    ObjectSet with(const ObjectSet& core, const ObjectSet& piece) const;
    ObjectSet without(const ObjectSet& core, const ObjectSet& piece) const;

private:
    using Boards = std::vector<const Board*>;

    void countTiles(const Boards& levels, const Board& draft);
    void addLegendTiles(const RuleAnalysis& analysis);
    void chooseFloorAndWall(const Boards& levels, const Board& draft, const RuleAnalysis& analysis);
    void findPieces(const Boards& examples, const RuleAnalysis& analysis);
    void measurePiece(Piece& piece, const Boards& examples, const RuleAnalysis& analysis) const;
    void findBalances(const Boards& examples);
    void findDecoration(const RuleAnalysis& analysis);
    void letShare(const ObjectSet& objects);

    const Game& m_game;
    RoleChoices m_choices;
    std::vector<Board> m_examples;
    ObjectSet m_decoration;
    ObjectSet m_scenery; ///< Decoration that stays in a cell when a piece comes or goes.
    ObjectSet m_terrain;
    ObjectSet m_floor;
    ObjectSet m_wall;
    ObjectSet m_wallObjects;
    std::map<ObjectSet, double> m_tileWeights;
    std::map<ObjectSet, double> m_coreWeights;
    QHash<ObjectSet, ObjectSet> m_usualTile;
    std::vector<ObjectSet> m_companions; ///< By object: those seen in a cell with it.
    std::vector<Piece> m_pieces;
    std::vector<Balance> m_balances;
    std::vector<std::pair<ObjectSet, double>> m_grounds;
};

} // namespace pw
