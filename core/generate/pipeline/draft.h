#pragma once

#include "base/random.h"
#include "generate/pipeline/request.h"
#include "style/parts.h"

namespace pw {

/// Throws Refusal for a game without a player, or without a way to win.
void checkCanBeWon(const Game& game);

/// The level that a run starts from, with the game's style and the wishes that concern the board alone.
///
/// On a large level, to make a single board can take seconds. The members that all methods make boards with therefore
/// throw Interrupted once the run is stopped: the constructor, `emptyCells`, `placeFor` and `conform`.
class Draft {
public:
    /// Throws Refusal if the wishes cannot be met.
    explicit Draft(const Request& request, const StopToken& stop = {});

    const StopToken& stop() const { return m_stop; }
    void throwIfStopped() const { m_stop.throwIfRequested(); }

    const Game& game() const { return m_game; }
    const RuleAnalysis& analysis() const { return m_parts.analysis; }
    const Parts& parts() const { return m_parts; }
    const Style& style() const { return m_parts.style; }
    const Wishes& wishes() const { return m_wishes; }
    /// Never Mode::Default or Mode::New.
    Mode mode() const { return m_mode; }
    /// Whether suggestions may have another size than `board`.
    bool choosesSize() const;
    /// Too little is drawn inside the frame to be the plan of a level.
    bool isNearlyBlank() const;
    const Board& board() const { return m_board; }
    bool hasPlayer() const { return countOf(m_board, m_game.player.objects) > 0; }

    /// Locked, or drawn in Mode::Fill.
    bool isFixed(int cell) const { return m_fixed[cell] != 0; }
    bool hasFixedCells() const { return std::any_of(m_fixed.begin(), m_fixed.end(), std::identity()); }
    /// The cells worth changing: those that are not fixed, nor part of the frame, nor a fixture.
    const std::vector<int>& openCells() const { return m_openCells; }
    const CellMask& openMask() const { return m_open; }
    bool isOpen(int cell) const { return m_open[cell] != 0; }
    /// The pieces that may be placed.
    const std::vector<const Piece*>& pieces() const { return m_pieces; }
    const Piece* pieceAmong(const ObjectSet& objects) const;
    bool canPlaceWalls() const { return !m_style.wall().empty() && !m_style.wall().intersects(m_wishes.banned); }

    /// The draft with only terrain, and bodies that never move, left in its open cells.
    Board outline() const;
    /// The open cells that hold only the floor, and those that hold one of `objects`.
    std::vector<int> emptyCells(const Board& board) const;
    std::vector<int> openCellsWith(const Board& board, const ObjectSet& objects) const;
    /// Cells that hold a player or a thing.
    int countPieces(const Board& board) const;

    void setCore(Board& board, int cell, const ObjectSet& core) const {
        board[cell] = m_style.dressed(core, m_board[cell]);
    }
    void put(Board& board, int cell, const ObjectSet& piece) const {
        setCore(board, cell, m_style.with(m_style.coreOf(board[cell]), piece));
    }
    void take(Board& board, int cell, const ObjectSet& piece) const {
        setCore(board, cell, m_style.without(m_style.coreOf(board[cell]), piece));
    }
    /// A cell that the piece can be put in without displacing a thing, or -1. Empty cells are preferred.
    int placeFor(const Board& board, const ObjectSet& piece, Random& random) const;

    /// Bends a board towards the wishes: fixed cells, symmetry, bans and counts. Bodies are made whole.
    void conform(Board& board, Random& random) const;
    /// Takes players out of open cells until there are no more than the level can have.
    void dropSparePlayers(Board& board, Random& random) const;
    /// Whether any wish concerns the board alone, so that `conform` has work to do.
    bool hasBoardWishes() const;
    /// The wish that a board breaks, in a few words; empty if it breaks none.
    QString objection(const Board& board) const;

private:
    void findOpenCells();
    void limitPlayers(Method method);
    void wishForMissingTiles();
    void checkWishes() const;
    std::vector<int> mirrorsOf(int cell) const;
    void makeSymmetric(Board& board, Random& random) const;
    void meetCount(Board& board, const CountWish& wish, Random& random) const;

    const Game& m_game;
    Wishes m_wishes;
    StopToken m_stop;
    Parts m_parts;
    const Style& m_style = m_parts.style;
    Mode m_mode;
    Board m_board;
    CellMask m_fixed;
    CellMask m_open;
    std::vector<int> m_openCells;
    std::vector<const Piece*> m_pieces;
    ObjectSet m_things;
    std::optional<int> m_mostPlayers;
};

} // namespace pw
