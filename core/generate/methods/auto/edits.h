#pragma once

#include "generate/pipeline/draft.h"

namespace pw {

/// The changes that `auto` tries. They keep to the game's style, and `looksRight` catches those that do not.
class Edits {
public:
    enum class Kind : std::uint8_t {
        Nudge,    ///< A piece, to a cell nearby.
        Relocate, ///< A piece, to anywhere.
        Swap,     ///< Two cells.
        Paint,    ///< A cell's ground, mostly as a neighbour's.
        Stroke,   ///< A short run of ground.
        Add,      ///< A thing, with its partner.
        Remove,
        Convert, ///< A thing into another.
        Slide,   ///< A run of cells along its line, or a patch of like cells as one.
        Borrow,  ///< A patch of ground from another level.
    };
    static constexpr int kindCount = 10;

    explicit Edits(const Draft& draft);

    /// `focus` lists cells where the solution goes, near which edits matter most. Returns false if it did nothing.
    bool apply(Kind kind, Board& board, const std::vector<int>& focus, Random& random) const;
    /// Takes a rectangle of `other`, and mends the counts.
    void cross(Board& board, const Board& other, Random& random) const;
    /// A new level on the draft's outline. `fullness`, from 0 to 1, says how many pieces to try.
    Board populate(double fullness, Random& random) const;

    /// Whether its counts and its neighbouring tiles are such as the game's levels have.
    bool looksRight(const Board& board) const;
    /// How many more changes of ground between neighbours it has than the draft: specks and ragged walls.
    int roughness(const Board& board) const { return std::max(0, groundChanges(board) - m_draftGroundChanges); }
    /// Brings the counts back within the style's.
    void mend(Board& board, Random& random) const;
    /// Removes a thing from a cell, with the partner of that index, or of any negative index counted round and round.
    /// False if there is no such partner.
    bool removeThing(Board& board, int cell, const Piece& piece, int partnerIndex) const;
    const std::vector<const Piece*>& things() const { return m_things; }

private:
    struct Limit {
        ObjectSet objects;
        int fewest = 0;
        int most = 0;
        bool mayBeAbsent = false;
    };

    ObjectSet coreAt(const Board& board, int cell) const { return m_style.coreOf(board[cell]); }
    int pickCell(const Board& board, const std::vector<int>& focus, Random& random) const;
    int cellNear(const Board& board, int cell, int reach, Random& random) const;
    std::pair<int, const Piece*> pickPiece(const Board& board, Random& random) const;
    const ObjectSet& pickGround(Random& random) const;
    const Piece* pickThing(const Board& board, Random& random) const;
    bool movePiece(Board& board, int from, int to, const Piece& piece) const;
    bool paint(Board& board, int cell, const ObjectSet& ground) const;
    bool slide(Board& board, int cell, Random& random) const;
    bool movePatch(Board& board, int cell, Direction direction) const;
    bool borrow(Board& board, int cell, Random& random) const;
    bool addAnywhere(Board& board, const ObjectSet& objects, Random& random) const;
    bool removeAnywhere(Board& board, const ObjectSet& objects, Random& random) const;
    int strangerCount(const Board& board) const;
    int groundChanges(const Board& board) const;

    const Draft& m_draft;
    const Style& m_style;
    std::vector<const Piece*> m_things;
    std::vector<const Piece*> m_movable; ///< Things and players.
    ObjectSet m_movableObjects;
    std::vector<ObjectSet> m_grounds;
    std::vector<double> m_groundWeights;
    std::vector<Limit> m_limits;
    std::vector<Balance> m_balances;
    int m_strangersAllowed = 0;
    int m_draftGroundChanges = 0;
};

} // namespace pw
