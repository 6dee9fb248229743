#include "generate/pipeline/draft.h"

#include "base/basics.h"
#include "game/offers/objectfacts.h"

namespace pw {
namespace {

Mode modeOf(const Request& request, const Style& style) {
    if (request.wishes.mode == Mode::New)
        return Mode::Room;
    if (request.wishes.mode != Mode::Default)
        return request.wishes.mode;
    const bool playerIsMadeByRules = style.hasExamples() && style.pieceAmong(request.game->player.objects) == nullptr;
    return countOf(request.draft, request.game->player.objects) > 0 || playerIsMadeByRules ? Mode::Vary : Mode::Fill;
}

ObjectSet looseObjectsOf(const Request& request) {
    const bool isGvgais = contains(std::array{Method::Random, Method::Constructive, Method::Fi2Pop}, request.method);
    const ObjectFacts* facts = request.game->offers().objectFacts;
    return isGvgais && facts != nullptr ? facts->objectsPlacedSingly() : ObjectSet();
}

} // namespace

void checkCanBeWon(const Game& game) {
    if (game.player.objects.empty())
        throw Refusal("The game has no Player object, so no level can be played.");
    if (!game.hasWayToWin())
        throw Refusal("The game has no win condition and no rule with \"win\", so no level can be won.");
}

Draft::Draft(const Request& request, const StopToken& stop)
    : m_game(*request.game), m_wishes(request.wishes), m_stop(stop),
      m_parts(m_game, request.draft, looseObjectsOf(request)), m_mode(modeOf(request, m_style)),
      m_board(writable(request.draft, m_game)) {
    const bool hasLocks =
        !m_wishes.locks.empty() && std::any_of(m_wishes.locks.begin(), m_wishes.locks.end(), std::identity());
    if (hasLocks && m_wishes.locks.size() != m_board.size())
        throw Refusal("The locks are for a level of another size.");
    throwIfStopped();
    // New levels may be of any size that the game's own have, even one that is too small to be a room.
    const bool isTiny = m_wishes.mode == Mode::New && std::min(m_board.width(), m_board.height()) < 3;
    if (m_mode == Mode::Room && !isTiny) {
        if (!m_game.traits.levelSize.isEmpty() && !m_wishes.roomSize.isEmpty())
            checkLevelSize(m_wishes.roomSize, m_game);
        Board room = writable(
            m_parts.frames.emptyRoom(m_wishes.roomSize.isEmpty() ? m_board.size() : m_wishes.roomSize, m_board, stop),
            m_game);
        if (hasLocks && room.size() != m_board.size())
            throw Refusal("Locked cells cannot be kept in a room of another size. Unlock them, or keep the size.");
        for (int cell = 0; hasLocks && cell < room.cellCount(); ++cell) {
            if (m_wishes.locks[cell] != 0)
                room[cell] = m_board[cell];
        }
        m_board = room;
    }
    m_fixed = hasLocks ? m_wishes.locks : CellMask(m_board.size());
    for (int cell = 0; m_mode == Mode::Fill && cell < m_board.cellCount(); ++cell) {
        const bool isDrawn = !m_style.isEmpty(m_board[cell]) && !m_style.coreOf(m_board[cell]).empty();
        m_fixed[cell] = isFixed(cell) || isDrawn ? 1 : 0;
    }
    for (const Piece& piece : m_style.pieces()) {
        if (!piece.objects.intersects(m_wishes.banned | m_parts.frames.fixtures()))
            m_pieces.push_back(&piece);
        if (piece.kind != Piece::Kind::Terrain)
            m_things |= piece.objects;
    }
    throwIfStopped();
    findOpenCells();
    limitPlayers(request.method);
    wishForMissingTiles();
    checkWishes();
}

/// Elsewhere a second player makes another puzzle, which the papers' methods are free to try. But a game in frames
/// steers only one, and to fill a draft is to make a level for the player that is drawn.
void Draft::limitPlayers(Method method) {
    const ObjectSet& players = m_game.player.objects;
    const auto isOnPlayers = [&](const CountWish& wish) { return wish.objects.intersects(players); };
    const bool isAskedFor =
        method == Method::Transform || std::any_of(m_wishes.counts.begin(), m_wishes.counts.end(), isOnPlayers);
    if (isAskedFor || !(m_game.traits.runsInFrames() || (m_mode == Mode::Fill && hasPlayer())))
        return;
    int most = std::max(1, countOf(m_board, players));
    for (const Board& level : m_style.examples())
        most = std::max(most, countOf(level, players));
    m_mostPlayers = most;
}

/// A level can only have what is put into it, so the tiles that a wish is about are asked for too.
void Draft::wishForMissingTiles() {
    std::vector<ObjectSet> wanted = m_wishes.wantedTiles;
    for (const Idea& idea : m_wishes.ideas) {
        if (!idea.mustOccur)
            continue;
        for (const BoardPattern::Run& run : idea.pattern->variants.front().runs) {
            for (const BoardPattern::Cell& cell : run.cells)
                wanted.insert(wanted.end(), cell.oneOfEach.begin(), cell.oneOfEach.end());
        }
    }
    const ObjectSet atHand = objectsOn(m_board) | m_game.player.objects;
    for (const ObjectSet& tiles : wanted) {
        const Piece* piece = pieceAmong(tiles);
        const auto isOnThem = [&](const CountWish& wish) { return wish.objects.intersects(tiles); };
        if (piece != nullptr && !tiles.intersects(atHand) && m_mode != Mode::Seal && m_mode != Mode::Simplify &&
            std::none_of(m_wishes.counts.begin(), m_wishes.counts.end(), isOnThem))
            m_wishes.counts.push_back({tiles, 1, piece->kind == Piece::Kind::Terrain ? INT32_MAX : piece->most});
    }
}

void Draft::findOpenCells() {
    m_open = m_parts.frames.openCellsOf(m_board);
    const CellMask fixtures = m_parts.frames.fixturesOn(m_board);
    for (int cell = 0; cell < m_board.cellCount(); ++cell) {
        const bool mustMirror = m_wishes.symmetry != Symmetry::None && !m_board.isOnEdge(cell) && fixtures[cell] == 0;
        m_open[cell] = !isFixed(cell) && (mustMirror || isOpen(cell)) ? 1 : 0;
        if (isOpen(cell))
            m_openCells.push_back(cell);
    }
}

void Draft::checkWishes() const {
    checkCanBeWon(m_game);
    if (m_openCells.empty()) {
        if (std::any_of(m_wishes.locks.begin(), m_wishes.locks.end(), std::identity()))
            throw Refusal("Every cell that could change is locked. Unlock some.");
        if (m_mode == Mode::Fill)
            throw Refusal("The draft has no free cell to fill. Clear some cells, or let it vary the level.");
        throw Refusal("The draft has no cell inside its walls.");
    }
    if (m_mode != Mode::Vary && !hasPlayer() && m_style.pieceAmong(m_game.player.objects) != nullptr &&
        pieceAmong(m_game.player.objects) == nullptr)
        throw Refusal("The player is among the tiles that may not be used, and the draft has none.");
    if (m_wishes.mostMoves > 0 && m_wishes.fewestMoves > m_wishes.mostMoves)
        throw Refusal("The range of moves ends before it starts.");
    if (m_wishes.leastDifficulty > m_wishes.mostDifficulty)
        throw Refusal("The range of difficulty ends before it starts.");
    for (const int rule : m_wishes.requiredRules) {
        if (contains(m_wishes.avoidedRules, rule))
            throw Refusal(
                QString("The rule on line %1 cannot be both required and avoided.").arg(m_game.rules[rule].line));
    }
    QHash<int, int> neededOnLayer;
    for (const CountWish& wish : m_wishes.counts) {
        const QString name = m_game.namesOf(wish.objects).join(" or ");
        const int kept = countOf(m_board, wish.objects) - sizeOf(openCellsWith(m_board, wish.objects));
        if (wish.fewest > wish.most)
            throw Refusal("The range for " + name + " ends before it starts.");
        if (kept > wish.most)
            throw Refusal(QString("%1 is in %2 that cannot change, more than the %3 asked for.")
                              .arg(name, counted(kept, "cell"))
                              .arg(wish.most));
        if (kept < wish.fewest && m_wishes.banned.includes(wish.objects))
            throw Refusal(name + " is asked for, but is among the tiles that may not be used.");
        // A wish for any of several objects is counted by itself, under a key that no layer has.
        const int layer =
            wish.objects.size() == 1 ? m_game.objects[wish.objects.first()].layer : -sizeOf(neededOnLayer) - 1;
        int& needed = neededOnLayer[layer];
        needed += std::max(0, wish.fewest - kept);
        if (needed > sizeOf(m_openCells))
            throw Refusal(QString("The counts do not fit: with %1 they need %2, and %3 can change.")
                              .arg(name, counted(needed, "cell"))
                              .arg(m_openCells.size()));
    }
    if (m_wishes.symmetry != Symmetry::None && m_style.grounds().size() < 2)
        throw Refusal("Symmetry is of the terrain, and this game has only its floor.");
    for (int cell = 0; cell < m_board.cellCount(); ++cell) {
        for (const int mirror : mirrorsOf(cell)) {
            if (isFixed(cell) && isFixed(mirror) &&
                m_style.groundOf(m_board[cell]) != m_style.groundOf(m_board[mirror]))
                throw Refusal(QString("The cells that cannot change are not symmetric, first at %1,%2.")
                                  .arg(m_board.pointOf(cell).x())
                                  .arg(m_board.pointOf(cell).y()));
        }
    }
}

bool Draft::choosesSize() const {
    return m_wishes.mode == Mode::New && m_wishes.roomSize.isEmpty() && m_wishes.symmetry == Symmetry::None &&
           !hasFixedCells();
}

bool Draft::isNearlyBlank() const {
    constexpr int cellsForOneDrawn = 16;
    const CellMask inside = m_parts.frames.openCellsOf(m_board);
    int drawn = 0;
    for (int cell = 0; cell < m_board.cellCount(); ++cell)
        drawn += inside[cell] != 0 && isFixed(cell) && !m_board[cell].intersects(m_game.player.objects) ? 1 : 0;
    return cellsForOneDrawn * drawn <= std::count(inside.begin(), inside.end(), 1);
}

const Piece* Draft::pieceAmong(const ObjectSet& objects) const {
    const auto found =
        std::find_if(m_pieces.begin(), m_pieces.end(), [&](const Piece* p) { return p->objects.intersects(objects); });
    return found == m_pieces.end() ? nullptr : *found;
}

Board Draft::outline() const {
    // A long body, like a row of exits, would hardly ever fit where one of its cells is scattered.
    const ObjectSet standing = m_parts.bodies.limbObjects() - objectsWhere(analysis(), &ObjectRole::moves);
    Board board = m_board;
    for (const int cell : m_openCells)
        setCore(board, cell, m_style.without(m_style.coreOf(board[cell]), m_things - standing));
    return board;
}

std::vector<int> Draft::emptyCells(const Board& board) const {
    throwIfStopped();
    std::vector<int> cells;
    std::copy_if(m_openCells.begin(), m_openCells.end(), std::back_inserter(cells),
                 [&](int cell) { return m_style.isEmpty(board[cell]); });
    return cells;
}

std::vector<int> Draft::openCellsWith(const Board& board, const ObjectSet& objects) const {
    std::vector<int> cells;
    std::copy_if(m_openCells.begin(), m_openCells.end(), std::back_inserter(cells),
                 [&](int cell) { return board[cell].intersects(objects); });
    return cells;
}

int Draft::countPieces(const Board& board) const {
    return countOf(board, m_things);
}

int Draft::placeFor(const Board& board, const ObjectSet& piece, Random& random) const {
    constexpr int tries = 24;
    throwIfStopped();
    for (int attempt = 0; attempt < tries; ++attempt) {
        const int cell = random.pick(m_openCells);
        const ObjectSet core = m_style.coreOf(board[cell]);
        const bool fitsIn = !core.intersects(piece) && m_style.with(core, piece).includes(core - m_style.floor());
        if (core == m_style.floor() || (fitsIn && (!core.intersects(m_things) || random.chance(0.3))) ||
            (attempt >= tries / 2 && !core.intersects(m_things | piece)))
            return cell;
    }
    return -1;
}

std::vector<int> Draft::mirrorsOf(int cell) const {
    const QPoint point = m_board.pointOf(cell);
    const int across = m_board.indexOf({m_board.width() - 1 - point.x(), point.y()});
    const int down = m_board.indexOf({point.x(), m_board.height() - 1 - point.y()});
    const int opposite = m_board.cellCount() - 1 - cell;
    switch (m_wishes.symmetry) {
    case Symmetry::None: break;
    case Symmetry::LeftRight: return {across};
    case Symmetry::UpDown: return {down};
    case Symmetry::Both: return {across, down, opposite};
    case Symmetry::HalfTurn: return {opposite};
    }
    return {};
}

void Draft::makeSymmetric(Board& board, Random& random) const {
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        std::vector<int> group = mirrorsOf(cell);
        group.push_back(cell);
        const auto fixed = std::find_if(group.begin(), group.end(), [&](int each) { return isFixed(each); });
        const auto wall =
            std::find_if(group.begin(), group.end(), [&](int each) { return m_style.isWall(board[each]); });
        int model = 0;
        if (fixed != group.end())
            model = *fixed;
        else if (board.isOnEdge(cell) && wall != group.end())
            model = *wall;
        else
            model = random.pick(group);
        const ObjectSet ground = m_style.groundOf(board[model]);
        for (const int each : group) {
            if (isFixed(each) || m_style.groundOf(board[each]) == ground)
                continue;
            const ObjectSet displaced = board[each] & m_things;
            setCore(board, each, ground);
            if (displaced.empty())
                continue;
            if (const std::vector<int> empty = emptyCells(board); !empty.empty())
                put(board, random.pick(empty), displaced);
        }
    }
}

void Draft::meetCount(Board& board, const CountWish& wish, Random& random) const {
    ObjectSet piece;
    if (const Piece* known = pieceAmong(wish.objects))
        piece = known->objects;
    else if (const ObjectSet allowed = wish.objects - m_wishes.banned; !allowed.empty())
        piece.add(allowed.first());
    else
        piece.add(wish.objects.first());
    for (int count = countOf(board, wish.objects); count < wish.fewest; ++count) {
        const int cell = placeFor(board, piece, random);
        if (cell < 0)
            return;
        put(board, cell, piece);
    }
    const int surplus = countOf(board, wish.objects) - wish.most;
    std::vector<int> cells = surplus > 0 ? openCellsWith(board, wish.objects) : std::vector<int>();
    random.shuffle(cells);
    for (int index = 0; index < std::min(surplus, sizeOf(cells)); ++index)
        take(board, cells[index], wish.objects | piece);
}

void Draft::dropSparePlayers(Board& board, Random& random) const {
    if (m_mostPlayers)
        meetCount(board, {m_game.player.objects, 0, *m_mostPlayers}, random);
}

void Draft::conform(Board& board, Random& random) const {
    throwIfStopped();
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        if (isFixed(cell))
            board[cell] = m_board[cell];
        else if (isOpen(cell) && board[cell].intersects(m_wishes.banned))
            take(board, cell, m_wishes.banned);
    }
    dropSparePlayers(board, random);
    for (const CountWish& wish : m_wishes.counts) {
        meetCount(board, wish, random);
        // Its partner follows, unless it has a wish of its own.
        for (const Balance& balance : m_style.balances()) {
            for (const auto& [side, partner] :
                 {std::pair(balance.one, balance.other), std::pair(balance.other, balance.one)}) {
                const auto isWished = [&objects = partner](const CountWish& other) {
                    return other.objects.intersects(objects);
                };
                if (side.intersects(wish.objects) &&
                    std::none_of(m_wishes.counts.begin(), m_wishes.counts.end(), isWished))
                    meetCount(board, {partner, countOf(board, side), countOf(board, side)}, random);
            }
        }
    }
    if (m_wishes.symmetry != Symmetry::None)
        makeSymmetric(board, random);
    m_parts.bodies.mend(board, m_open, random);
}

bool Draft::hasBoardWishes() const {
    return !m_wishes.counts.empty() || !m_wishes.banned.empty() || m_wishes.symmetry != Symmetry::None ||
           std::any_of(m_wishes.locks.begin(), m_wishes.locks.end(), std::identity());
}

QString Draft::objection(const Board& board) const {
    const bool hasOwnSize = board.size() != m_board.size();
    if (hasOwnSize && objectsOn(board).intersects(m_wishes.banned))
        return "used a tile that is not allowed";
    for (int cell = 0; cell < board.cellCount() && !hasOwnSize; ++cell) {
        if (isFixed(cell) && board[cell] != m_board[cell])
            return "changed a locked cell";
        if (!isFixed(cell) && board[cell].intersects(m_wishes.banned) && (isOpen(cell) || board[cell] != m_board[cell]))
            return "used a tile that is not allowed";
        if (m_wishes.symmetry == Symmetry::None)
            continue;
        for (const int mirror : mirrorsOf(cell)) {
            if (m_style.groundOf(board[cell]) != m_style.groundOf(board[mirror]))
                return "were not symmetric";
        }
    }
    for (const CountWish& wish : m_wishes.counts) {
        if (const int count = countOf(board, wish.objects); count < wish.fewest || count > wish.most)
            return "had the wrong number of " + m_game.namesOf(wish.objects).join(" or ");
    }
    if (m_mostPlayers && countOf(board, m_game.player.objects) > *m_mostPlayers)
        return "had more players than any level of the game";
    if (m_wishes.mostChanges > 0 && cellsApart(board, m_board) > m_wishes.mostChanges)
        return "changed too many cells";
    return {};
}

} // namespace pw
