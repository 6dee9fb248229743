#include "generate/methods/auto/origins.h"

#include "base/basics.h"
#include "generate/layout/reading.h"
#include "generate/layout/reshaping.h"

#include <cmath>

namespace pw {
namespace {

/// Whether the designer wishes for a far longer or harder level than this, which has to be fuller too.
bool asksForMoreThan(const Model* model, const Wishes& wishes) {
    if (model == nullptr || !model->level.isWinnable())
        return false;
    return 2 * wishes.fewestMoves > 3 * model->level.solution.cost ||
           wishes.leastDifficulty > model->difficulty.value_or(10) + 2;
}

std::vector<std::pair<Reflection, int>> mirrorsKeptBy(const Layout& layout, const Board& board) {
    std::vector<std::pair<Reflection, int>> mirrors;
    for (const Reflection& mirror : mirrorsOf(layout.frame->area)) {
        if (!layout.figures.empty() &&
            (contains(layout.figureMirrors, mirror) || contains(layout.terrainMirrors, mirror)))
            mirrors.emplace_back(mirror, cellsOutOfSymmetry(board, *layout.frame, mirror));
    }
    return mirrors;
}

} // namespace

Origins::Origins(const Draft& draft, const LayoutStyle& style, const Study& study, const Model* ownModel)
    : m_draft(draft), m_style(style), m_models(study.models), m_rooms(study.rooms), m_ownModel(ownModel),
      m_draftLayout(readLayout(draft.board(), style.grounds)) {
    const std::vector<Board>& levels = style.style().examples();
    const bool hasFewLevels = sizeOf(levels) < fewestLevels;
    m_sizeVaries = {hasFewLevels, hasFewLevels};
    for (const Board& level : levels) {
        m_sizeVaries[0] = m_sizeVaries[0] || level.width() != levels.front().width();
        m_sizeVaries[1] = m_sizeVaries[1] || level.height() != levels.front().height();
        m_hasUprightLevels = m_hasUprightLevels || level.height() > level.width();
    }
    const Game& game = draft.game();
    if (!game.traits.levelSize.isEmpty() || !game.prelude.flickScreen.isEmpty())
        m_sizeVaries = {false, false};
}

const Model& Origins::pickModel(Random& random) const {
    std::vector<double> weights;
    weights.reserve(m_models.size());
    for (const Model& model : m_models)
        weights.push_back(model.weight);
    return m_models[random.weighted(weights)];
}

/// Each piece of the model may be somewhat fewer or more, within the game's own numbers, and no other comes in.
std::vector<Quota> Origins::castLike(const Model* model, const Board& fitted, double scale) const {
    const Wishes& wishes = m_draft.wishes();
    const bool isOutOfReach = model != nullptr && !model->level.isWinnable();
    std::vector<Quota> cast;
    ObjectSet wished;
    for (const CountWish& wish : wishes.counts) {
        cast.push_back({wish.objects, wish.fewest, wish.most});
        wished |= wish.objects;
    }
    for (const Balance& balance : m_style.style().balances()) {
        if (wished.intersects(balance.one | balance.other))
            wished |= balance.one | balance.other;
    }
    const bool hasFewLevels = sizeOf(m_style.levels) < fewestLevels;
    for (const Piece& piece : m_style.style().pieces()) {
        const int count = model != nullptr ? countOf(fitted, piece.objects) : 0;
        const int drawn = m_draft.mode() == Mode::Fill ? countOf(m_draft.board(), piece.objects) : 0;
        if (piece.objects.intersects(wished | m_draft.parts().frames.fixtures()))
            continue;
        if (piece.objects.intersects(wishes.banned)) {
            const int kept =
                countOf(m_draft.board(), piece.objects) - sizeOf(m_draft.openCellsWith(m_draft.board(), piece.objects));
            cast.push_back({piece.objects, 0, kept});
        } else if (piece.kind == Piece::Kind::Terrain) {
            if (hasFewLevels && !m_style.style().isWall(piece.objects))
                cast.push_back({piece.objects, 0, INT32_MAX});
        } else if (piece.kind == Piece::Kind::Player) {
            const bool isUsual = &piece == m_style.style().pieceAmong(m_draft.game().player.objects);
            int players = model != nullptr ? count : static_cast<int>(isUsual);
            if (m_draft.mode() == Mode::Fill && m_draft.hasPlayer())
                players = drawn;
            cast.push_back({piece.objects, players, players});
        } else if (count == 0) {
            const int fewest = model != nullptr || piece.isOptional ? 0 : piece.fewest;
            const int most = std::max(drawn, hasFewLevels ? piece.most : 0);
            cast.push_back({piece.objects, fewest, most});
        } else {
            const auto scaled = static_cast<int>(std::lround(count * std::min(1.0, scale)));
            const int fewest = isOutOfReach ? 1 : std::max(std::min(piece.fewest, scaled), scaled - scaled / 3);
            const int more = count + count / 2 + 1;
            const int most =
                std::max({drawn, count, asksForMoreThan(model, wishes) ? more : std::min(piece.most, more)});
            cast.push_back({piece.objects, piece.isOptional && isOutOfReach ? 0 : std::max(1, fewest), most});
        }
    }
    return cast;
}

std::shared_ptr<Origin> Origins::originFor(const Model* model, const Board& board, const Layout& layout,
                                           const Board& withCast) const {
    const Layout& reference = model != nullptr ? model->layout : layout;
    auto origin = std::make_shared<Origin>();
    origin->model = model;
    origin->frame = layout.frame;
    origin->free = layout.frame->open;
    for (int cell = 0; cell < board.cellCount() && board.size() == m_draft.board().size(); ++cell) {
        if (m_draft.isFixed(cell))
            origin->free[cell] = 0;
    }
    const bool hasToGrow = asksForMoreThan(model, m_draft.wishes());
    if (!hasToGrow) {
        for (const QPoint cell : m_style.conventions.cellsAsUsual(layout))
            origin->free[cell] = 0;
    }
    Allowance& allowance = origin->allowance = m_style.conventions.allowanceFor(reference, *layout.frame);
    allowance.cast = castLike(model, withCast, 1.0 * layout.frame->openCellCount() / reference.frame->openCellCount());
    // The designer's wishes go before the game's habits.
    allowance.uncounted = m_draft.wishes().banned;
    for (const CountWish& wish : m_draft.wishes().counts) {
        allowance.uncounted |= wish.objects;
        allowance.figures += 2 * wish.fewest;
        allowance.texture.jumble += wish.fewest;
    }
    for (const Balance& balance : m_style.style().balances()) {
        if (allowance.uncounted.intersects(balance.one | balance.other))
            allowance.uncounted |= balance.one | balance.other;
    }
    const bool isOverdrawn = m_draft.mode() != Mode::Vary && m_draft.hasFixedCells();
    if (isOverdrawn || allowance.uncounted.intersects(m_style.style().terrain()) ||
        m_draft.wishes().symmetry != Symmetry::None) {
        allowance.keepsTerrain = false;
        allowance.holes = INT32_MAX;
        allowance.texture.isOpenToEdge = true;
    }
    // A level or two say little about how full a level may be.
    if (sizeOf(m_style.levels) < fewestLevels || hasToGrow) {
        const int cells = layout.frame->openCellCount();
        allowance.keepsTerrain = false;
        allowance.figures = std::max(allowance.figures, cells / 4);
        allowance.texture.jumble = std::max(allowance.texture.jumble, cells / 8);
        allowance.texture.corners = std::max(allowance.texture.corners, cells / 2);
        allowance.texture.specks = std::max(allowance.texture.specks, cells / 8);
    }
    origin->board = board;
    for (const Reflection& symmetry : m_style.symmetries) {
        if (Board image = symmetry.of(board); image.size() == board.size() && image != board)
            origin->images.push_back(std::move(image));
    }
    origin->elements = layout.elementKeys();
    origin->descriptionLength = descriptionLength(reference);
    origin->pieces = std::min(reference.pieceCount(), reference.pieceCount() * layout.frame->openCellCount() /
                                                          reference.frame->openCellCount());
    origin->mirrors = mirrorsKeptBy(layout, board);
    return origin;
}

Start Origins::ofDraft() const {
    const Layout& layout = m_ownModel->layout;
    const std::shared_ptr<Origin> origin = originFor(m_ownModel, m_draft.board(), layout, m_draft.board());
    origin->isDraft = true;
    return {origin, layout, false, m_ownModel->level.isWinnable() ? m_ownModel->level.solution.moves : Moves()};
}

Start Origins::ofOutline(Random& random) const {
    const Model* model = hasModels() ? &pickModel(random) : nullptr;
    const std::shared_ptr<Origin> origin =
        originFor(model, m_draft.board(), m_draftLayout, model != nullptr ? model->level.board : m_draft.board());
    // What the designer has drawn is there whatever the model has.
    const Allowance drawn = m_style.conventions.allowanceFor(m_draftLayout, *m_draftLayout.frame);
    Allowance& allowance = origin->allowance;
    Texture& texture = allowance.texture;
    allowance.keepsTerrain = false;
    allowance.holes = INT32_MAX;
    allowance.figures += drawn.figures;
    texture.corners += m_draftLayout.patches.empty() ? 0 : drawn.texture.corners;
    texture.specks += drawn.texture.specks;
    texture.pinches += drawn.texture.pinches;
    texture.jumble += drawn.texture.jumble;
    texture.rooms = std::max(texture.rooms, drawn.texture.rooms);
    texture.emptyRooms = std::max(texture.emptyRooms, drawn.texture.rooms - 1);
    texture.stranded = std::max(texture.stranded, drawn.texture.stranded);
    texture.isOpenToEdge = true;
    texture.play = drawn.texture.play;
    origin->descriptionLength += origin->model != nullptr ? sizeOf(m_draftLayout.patches) : allowance.figures;
    return {origin, m_draftLayout, true};
}

std::optional<Board> Origins::resized(Board board, QSize size, Random& random) const {
    constexpr int mostFailures = 12;
    for (int failures = 0; board.size() != size && failures < mostFailures;) {
        const QSize missing = size - board.size();
        const bool isWidth = missing.height() == 0 || (missing.width() != 0 && random.flip());
        const int change = isWidth ? missing.width() : missing.height();
        Layout layout = readLayout(board, m_style.grounds);
        // A size that was asked for goes before symmetry.
        if (failures > mostFailures / 2)
            layout.terrainMirrors.clear();
        const std::optional<Board> changed =
            withLineChanged(board, layout, isWidth ? QPoint(1, 0) : QPoint(0, 1), change, m_style, random);
        const QSize gained = changed ? changed->size() - board.size() : QSize();
        if (changed && std::abs(gained.width() + gained.height()) <= std::abs(change))
            board = *changed;
        else
            ++failures;
    }
    return board.size() == size ? board : m_draft.parts().frames.stretched(board, size, &random, m_draft.stop());
}

Board Origins::ofAnotherSize(Board board, Random& random) const {
    for (int tries = random.below(4); tries > 0; --tries) {
        const int axis = random.below(2);
        const int change = random.flip() ? 2 : -2;
        if (m_sizeVaries[axis])
            board =
                withLineChanged(board, readLayout(board, m_style.grounds), {1 - axis, axis}, change, m_style, random)
                    .value_or(board);
    }
    return board;
}

void Origins::makeWayForPlayers(Board& board) const {
    const Style& style = m_style.style();
    for (const int player : cellsWith(m_draft.board(), m_draft.game().player.objects)) {
        if (!m_draft.isFixed(player) || style.isEmpty(board[player]))
            continue;
        for (const Direction outwards : allDirections) {
            if (board.neighbour(player, outwards) >= 0)
                continue;
            for (int cell = 0; cell < board.cellCount(); ++cell) {
                const QPoint inner = board.pointOf(cell) - stepOf(outwards);
                if (board.neighbour(cell, outwards) < 0 && board.isInside(inner))
                    board[cell] = style.dressed(style.groundOf(board[inner]), board[cell]);
            }
        }
    }
}

void Origins::recast(Start& start, Origin& origin, const Model& model) const {
    const std::shared_ptr<const Origin> own = originFor(&model, origin.board, start.layout, model.level.board);
    origin.model = &model;
    origin.allowance.cast = own->allowance.cast;
    origin.allowance.figures = own->allowance.figures;
    origin.allowance.texture.jumble = own->allowance.texture.jumble;
    origin.descriptionLength = own->descriptionLength + sizeOf(start.layout.patches) - sizeOf(model.layout.patches);
    origin.pieces = own->pieces;
    origin.isRecast = true;
    std::erase_if(start.layout.figures, [&](const Figure& figure) { return origin.isFree(figure); });
}

/// The levels near the draft know the mechanics of its place, but a room that is like theirs would seem a repeat.
const Model& Origins::pickRoom(Random& random) const {
    const int count = sizeOf(m_models) + sizeOf(m_rooms);
    const int one = random.below(count);
    const int index = std::max(one, random.below(count));
    return index < sizeOf(m_models) ? m_models[index] : m_rooms[index - sizeOf(m_models)];
}

Reflection Origins::pickReflection(const Model& model, bool choosesSize, Random& random) const {
    // Left as it is, a model would be too easy to know again, unless it is the game's way to keep things in place.
    if (!m_style.conventions.cellsAsUsual(model.layout).empty())
        return {};
    const QSize own = model.level.board.size();
    const auto misfit = [wanted = m_draft.board().size()](QSize each) {
        return std::abs(each.width() - wanted.width()) + std::abs(each.height() - wanted.height());
    };
    const bool mayTurn = choosesSize ? m_hasUprightLevels && m_sizeVaries[0] && m_sizeVaries[1]
                                     : misfit(own.transposed()) <= misfit(own);
    // Any level may be tried from right to left. It is turned only as the rules allow.
    std::vector<Reflection> reflections{{false, true, false}};
    for (const Reflection& symmetry : m_style.symmetries) {
        if (symmetry != Reflection() && (!symmetry.transposes || mayTurn || own.width() == own.height()))
            addUnique(reflections, symmetry);
    }
    return random.pick(reflections);
}

bool Origins::reshape(Start& start, Origin& origin, Random& random) const {
    const Board& other = pickModel(random).level.board;
    std::optional<Board> board;
    enum Shape : std::uint8_t { Folded, Spliced, AsItIs, ShapeCount };
    const int shape = random.below(ShapeCount);
    if (shape == Folded)
        board = folded(origin.board, origin.frame, m_style, random);
    else if (shape == Spliced && other.size() == origin.board.size() && other != origin.model->level.board)
        board = spliced(origin.board, *origin.frame, other, random);
    if (!board)
        return true;
    start.layout = readLayout(*board, origin.frame, m_style.grounds);
    start.solution.clear();
    origin.mirrors = mirrorsKeptBy(start.layout, *board);
    return m_style.conventions.admitTerrain({origin.frame->backdrop, terrainOf(start.layout)}, *origin.frame,
                                            origin.allowance);
}

std::optional<Start> Origins::ofModel(bool choosesSize, Random& random) const {
    const Model& cast = pickModel(random);
    const Model& model = random.flip() ? pickRoom(random) : cast;
    const QSize size = m_draft.board().size();
    const Reflection reflection = pickReflection(model, choosesSize, random);
    const std::optional<Board> image =
        reflected(withoutLabels(model.level.board, *model.layout.frame, m_style), model.layout, reflection, m_style);
    if (!image)
        return std::nullopt;
    std::optional<Board> board = choosesSize ? ofAnotherSize(*image, random) : resized(*image, size, random);
    if (!board)
        return std::nullopt;
    if (!choosesSize && board->size() == size)
        makeWayForPlayers(*board);
    const Layout fitted = readLayout(*board, m_style.grounds);
    if (fitted.frame->area.isEmpty())
        return std::nullopt;
    const std::shared_ptr<Origin> origin = originFor(&model, *board, fitted, *image);
    Start start{origin, fitted};
    if (board == image && model.level.isWinnable() && &model == &cast)
        start.solution = movesThrough(model.level.solution.moves, reflection);
    if (!reshape(start, *origin, random))
        return std::nullopt;
    if (&model != &cast)
        recast(start, *origin, cast);
    return start;
}

} // namespace pw
