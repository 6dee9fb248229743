#include "generate/methods/steadystate/genomes.h"

#include "base/basics.h"

namespace pw {
namespace {

/// In a maze, the entrance and the exit stay where they are.
ObjectSet mazeEnds(const Draft& draft) {
    const ObjectSet& players = draft.game().player.objects;
    ObjectSet ends;
    for (const WinCondition& condition : draft.game().winConditions) {
        const ObjectSet named = condition.subject.objects | condition.on.value_or(CellFilter{}).objects;
        if (named.intersects(players))
            ends |= named | players;
    }
    return ends;
}

class PieceList final : public GenomeCoding {
public:
    PieceList(const Draft& draft, const Board& base) : m_draft(draft), m_base(base), m_open(draft.openMask()) {
        // Where the designer has drawn only an outline, nothing says where the ends are or how many pieces it takes.
        const bool isOutline = draft.mode() == Mode::Fill || draft.mode() == Mode::Room;
        const ObjectSet ends = isOutline ? ObjectSet() : mazeEnds(draft);
        for (const int cell : draft.openCells())
            m_open[cell] = base[cell].intersects(ends) ? 0 : 1;
        for (const PlacedBody& placed : draft.parts().bodies.on(base, m_open)) {
            if (placed.body.limbs.size() > 1) {
                m_pieces.push_back(placed.body);
                draft.parts().bodies.lift(m_base, placed);
            }
        }
        for (const int cell : draft.openCells()) {
            if (m_open[cell] == 0)
                continue;
            m_cells.push_back(cell);
            if (!draft.style().isEmpty(m_base[cell]))
                m_pieces.push_back(oneCell(draft.style().coreOf(m_base[cell])));
            draft.setCore(m_base, cell, draft.style().floor());
        }
        m_needed = sizeOf(m_pieces);
        if (m_pieces.empty() || m_pieces.size() >= m_cells.size())
            throw Refusal("steady-state moves the draft's pieces about, so it needs pieces and empty cells. Add some, "
                          "or use auto.");
        if (isOutline)
            addSpares();
    }

    Genome randomGenome(Random& random) const override {
        Genome cells = m_cells;
        random.shuffle(cells);
        cells.resize(m_pieces.size());
        const double shareLeftOut = m_needed < sizeOf(cells) ? random.unit() : 0;
        for (int spare = m_needed; spare < sizeOf(cells); ++spare) {
            if (random.chance(shareLeftOut))
                cells[spare] = leftOut;
        }
        return cells;
    }

    void cross(Genome& one, Genome& other, Random& random) const override {
        // A swap that would put two pieces on one cell is left out.
        const auto isFreeIn = [](const Genome& genome, int cell) { return cell == leftOut || !contains(genome, cell); };
        for (int piece = 0; piece < sizeOf(one); ++piece) {
            if (random.flip() && isFreeIn(one, other[piece]) && isFreeIn(other, one[piece]))
                std::swap(one[piece], other[piece]);
        }
    }

    void mutate(Genome& genome, Random& random) const override {
        int cell = random.pick(m_cells);
        while (contains(genome, cell))
            cell = random.pick(m_cells);
        const int piece = random.below(sizeOf(genome));
        const bool mayBeLeftOut = piece >= m_needed && genome[piece] != leftOut;
        genome[piece] = mayBeLeftOut && random.flip() ? leftOut : cell;
    }

    Board decode(const Genome& genome) const override {
        Board board = m_base;
        for (int piece = sizeOf(genome) - 1; piece >= 0; --piece) {
            const Body& body = m_pieces[piece];
            if (body.limbs.size() > 1)
                m_draft.parts().bodies.place(board, {body, board.pointOf(genome[piece])}, m_open);
            else if (genome[piece] != leftOut)
                m_draft.setCore(board, genome[piece], body.limbs.front().objects);
        }
        return board;
    }

private:
    static constexpr int leftOut = -1;

    static Body oneCell(const ObjectSet& core) { return {{{{}, core, {}}}}; }

    /// Terrain and pieces that come in any number, for up to a third of the empty cells.
    void addSpares() {
        const Style& style = m_draft.style();
        ObjectSet counted = m_draft.parts().bodies.limbObjects();
        for (const Balance& balance : style.balances())
            counted |= balance.one | balance.other;
        std::vector<Body> spares;
        for (const Piece* piece : m_draft.pieces()) {
            const bool isFree =
                piece->kind == Piece::Kind::Terrain || (piece->kind == Piece::Kind::Thing && piece->most > 1);
            if (isFree && !piece->objects.intersects(counted))
                spares.push_back(oneCell(style.with(style.floor(), piece->objects)));
        }
        for (int spare = 0; !spares.empty() && spare < (sizeOf(m_cells) - m_needed) / 3; ++spare)
            m_pieces.push_back(spares[spare % sizeOf(spares)]);
    }

    const Draft& m_draft;
    Board m_base;
    CellMask m_open;
    std::vector<int> m_cells;
    std::vector<Body> m_pieces; ///< The larger bodies first, so that they are placed last, around the rest.
    int m_needed = 0;           ///< Those after so many may be left out.
};

class CellString final : public GenomeCoding {
public:
    CellString(const Draft& draft, const Board& base) : m_base(base) {
        std::vector<ObjectSet> grounds;
        ObjectSet terrain;
        for (const auto& [ground, weight] : draft.style().grounds()) {
            terrain |= ground;
            if (!ground.intersects(draft.wishes().banned) && weight > 0.01)
                grounds.push_back(ground);
        }
        for (const int cell : draft.openCells()) {
            // A piece stays on its cell, which takes the grounds that can lie under it.
            const ObjectSet piece = draft.style().coreOf(base[cell]) - terrain;
            std::vector<ObjectSet> choices;
            for (const ObjectSet& ground : grounds) {
                const ObjectSet core = draft.game().withObjects(ground, piece);
                if (core.includes(ground) && (piece.empty() || !draft.style().isWall(ground)))
                    choices.push_back(draft.style().dressed(core, base[cell]));
            }
            if (choices.size() > 1)
                m_sites.emplace_back(cell, std::move(choices));
        }
        if (m_sites.empty())
            throw Refusal("The cells representation needs at least two kinds of ground. Use pieces, or auto.");
    }

    Genome randomGenome(Random& random) const override {
        Genome genome;
        for (const auto& [cell, choices] : m_sites)
            genome.push_back(random.below(sizeOf(choices)));
        return genome;
    }

    void cross(Genome& one, Genome& other, Random& random) const override {
        const int first = random.below(sizeOf(one) + 1);
        const int second = random.below(sizeOf(one) + 1);
        std::swap_ranges(one.begin() + std::min(first, second), one.begin() + std::max(first, second),
                         other.begin() + std::min(first, second));
    }

    void mutate(Genome& genome, Random& random) const override {
        const int site = random.below(sizeOf(genome));
        genome[site] = random.below(sizeOf(m_sites[site].second));
    }

    Board decode(const Genome& genome) const override {
        Board board = m_base;
        for (int site = 0; site < sizeOf(genome); ++site)
            board[m_sites[site].first] = m_sites[site].second[genome[site]];
        return board;
    }

private:
    Board m_base;
    std::vector<std::pair<int, std::vector<ObjectSet>>> m_sites;
};

} // namespace

std::unique_ptr<GenomeCoding> makeCoding(Representation representation, const Draft& draft, const Board& base) {
    const bool isMostlyGround =
        2 * (sizeOf(draft.emptyCells(base)) + draft.countPieces(base)) < sizeOf(draft.openCells());
    const ObjectSet ends = mazeEnds(draft);
    const bool hasPiecesToMove = std::any_of(draft.openCells().begin(), draft.openCells().end(), [&](int cell) {
        return !draft.style().isEmpty(base[cell]) && !base[cell].intersects(ends);
    });
    if (representation == Representation::Cells ||
        (representation == Representation::Default && (isMostlyGround || !hasPiecesToMove)))
        return std::make_unique<CellString>(draft, base);
    return std::make_unique<PieceList>(draft, base);
}

} // namespace pw
