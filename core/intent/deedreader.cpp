#include "intent/deedreader.h"

#include "base/basics.h"
#include "intent/pieces.h"
#include "intent/things.h"
#include "judge/mechanicchoices.h"

namespace pw {
namespace {

/// With more than so many of a kind, that they all go is one deed.
constexpr int mostToldSingly = 3;

QRect areaOf(QPoint cell) {
    return {cell, QSize(1, 1)};
}

/// The cells that are at least as far in a direction as this one.
QRect sideBeyond(QPoint cell, Direction direction, QRect board) {
    switch (direction) {
    case Direction::Up: board.setBottom(cell.y()); break;
    case Direction::Down: board.setTop(cell.y()); break;
    case Direction::Left: board.setRight(cell.x()); break;
    case Direction::Right: board.setLeft(cell.x()); break;
    }
    return board;
}

QString wordsForSide(QPoint cell, Direction direction) {
    constexpr std::array words{"up to row %1", "down to row %1", "left to column %1", "right to column %1"};
    return QString(words[static_cast<int>(direction)]).arg(isHorizontal(direction) ? cell.x() : cell.y());
}

/// In a long list, those that do not matter go. The rest are spread evenly over the play if they are still too many.
void keepAFew(std::vector<ToldDeed>& deeds) {
    constexpr int longList = 12;
    if (sizeOf(deeds) > longList)
        std::erase_if(deeds, [](const ToldDeed& told) { return !told.matters; });
    const int count = sizeOf(deeds);
    if (count <= DeedReader::mostDeeds)
        return;
    std::vector<ToldDeed> few;
    few.reserve(DeedReader::mostDeeds);
    for (int place = 0; place < DeedReader::mostDeeds; ++place)
        few.push_back(deeds[place * (count - 1) / (DeedReader::mostDeeds - 1)]);
    deeds = std::move(few);
}

} // namespace

QString textOfCell(QPoint cell) {
    return QString("%1,%2").arg(cell.x()).arg(cell.y());
}

class DeedReader::Reading {
public:
    Reading(const DeedReader& reader, const Board& written, const Moves& moves, const PlayRecord& record)
        : m_reader(reader), m_game(reader.m_game), m_written(written), m_record(record),
          m_end(record.boardAfter(record.length())), m_things(thingsIn(record, moves, m_game, reader.m_inPlay)),
          m_journeys(journeysIn(record, m_game, m_things, reader.m_movers)) {
        // What rules make and take away again, like a beam, only seems to travel.
        const ObjectSet placed = objectsOn(written);
        for (const PieceJourney& journey : m_journeys) {
            if (journey.goneAt && !journey.kind.intersects(placed))
                m_things -= journey.kind;
        }
        std::erase_if(m_journeys, [&](const PieceJourney& journey) { return !journey.kind.intersects(m_things); });
    }

    std::vector<ToldDeed> run() {
        for (const PieceJourney& journey : m_journeys)
            tellJourney(journey);
        tellChanges();
        joinClearances();
        // A thing that appears is mostly a side effect of another deed, or a frame of an animation.
        const auto isAppearance = [](const ToldDeed& told) {
            return told.deed.kind == Deed::Kind::Arrives && !told.deed.origin;
        };
        const bool hasOthers = !std::all_of(m_deeds.begin(), m_deeds.end(), isAppearance);
        for (ToldDeed& told : m_deeds)
            told.matters = told.matters && !(hasOthers && isAppearance(told));
        std::stable_sort(m_deeds.begin(), m_deeds.end(),
                         [](const ToldDeed& a, const ToldDeed& b) { return a.move < b.move; });
        QHash<QString, int> counts;
        for (ToldDeed& told : m_deeds) {
            const int count = ++counts[told.key];
            if (count > 1)
                told.key += '.' + QString::number(count);
        }
        keepAFew(m_deeds);
        return m_deeds;
    }

private:
    const QString& nameOf(ObjectId object) const { return m_game.objects[object].spelling; }

    /// The mechanics that fired in a move, and work with one of these objects.
    std::vector<const Mechanic*> mechanicsAt(int move, const ObjectSet& objects) const {
        const std::vector<int>& fired = m_record.steps[move - 1].firedRules;
        std::vector<const Mechanic*> found;
        for (const Mechanic& mechanic : m_reader.m_mechanics) {
            const auto hasObjects = [&](const ObjectSet& tiles) { return tiles.intersects(objects); };
            if (std::any_of(mechanic.tiles.begin(), mechanic.tiles.end(), hasObjects) &&
                std::find_first_of(fired.begin(), fired.end(), mechanic.rules.begin(), mechanic.rules.end()) !=
                    fired.end())
                found.push_back(&mechanic);
        }
        return found;
    }

    void tell(const QString& sort, ToldDeed told) {
        const std::vector<const Mechanic*> mechanics = mechanicsAt(told.move, told.deed.objects);
        if (!mechanics.empty() && std::all_of(mechanics.begin(), mechanics.end(), std::mem_fn(&Mechanic::isIgnored)))
            return;
        const auto isNamed = [](const Mechanic* mechanic) { return mechanic->isNamed && !mechanic->isIgnored; };
        const bool isAJourney = told.deed.origin.has_value() || sort == "moves";
        if (const auto named = std::find_if(mechanics.begin(), mechanics.end(), isNamed);
            named != mechanics.end() && !isAJourney)
            told.words = (*named)->name + ": " + told.words;
        told.key = m_game.objects[told.deed.objects.first()].name + ' ' + sort + ' ' + QString::number(told.move);
        m_deeds.push_back(std::move(told));
    }

    /// What a piece has ended on, such as a target or a switch.
    ObjectSet markUnder(const PieceJourney& journey) const {
        return journey.goneAt ? ObjectSet() : (m_end[journey.stops.back().cell] & m_things) - journey.kind;
    }

    /// Which way a piece goes matters only where it has to go too far, and where it ends only if that is on something.
    void tellJourney(const PieceJourney& journey) {
        const QPoint origin = journey.stops.front().cell;
        const PieceJourney::Stop& last = journey.stops.back();
        const QString name = nameOf((m_record.start[origin] & journey.kind).first());
        const QString subject = name + " from " + textOfCell(origin) + ' ';
        const int toldBefore = sizeOf(m_deeds);
        for (const Direction direction : allDirections) {
            const auto reachOf = [&](const PieceJourney::Stop& stop) {
                return QPoint::dotProduct(stop.cell, stepOf(direction));
            };
            const auto farthest =
                std::max_element(journey.stops.begin(), journey.stops.end(),
                                 [&](const auto& a, const auto& b) { return reachOf(a) < reachOf(b); });
            if (reachOf(*farthest) > std::max(reachOf(journey.stops.front()), reachOf(last)))
                tell("turns", {.deed = {Deed::Kind::Arrives, journey.kind,
                                        sideBeyond(farthest->cell, direction, m_end.rect()), origin},
                               .words = subject + wordsForSide(farthest->cell, direction),
                               .move = farthest->move,
                               .cell = farthest->cell});
        }
        const ObjectSet mark = markUnder(journey);
        const auto endsAlike = [&](const PieceJourney& other) {
            return other.kind == journey.kind && markUnder(other) == mark;
        };
        if (journey.goneAt)
            tell("ends", {.deed = {Deed::Kind::Goes, journey.kind, {}, origin},
                          .words = subject + "is used up",
                          .move = *journey.goneAt,
                          .cell = last.cell});
        else if (!mark.empty() && last.cell != origin)
            tell("ends", {.deed = {Deed::Kind::Arrives, journey.kind, areaOf(last.cell), origin},
                          .words = subject + "to " + textOfCell(last.cell),
                          .move = journey.firstMoveTo(last.cell),
                          .cell = last.cell,
                          .matters = std::count_if(m_journeys.begin(), m_journeys.end(), endsAlike) == 1});
        else if (sizeOf(m_deeds) == toldBefore)
            tell("moves", {.deed = {Deed::Kind::Goes, journey.kind, areaOf(origin)},
                           .words = name + " at " + textOfCell(origin) + " is moved",
                           .move = journey.stops[1].move,
                           .cell = journey.stops[1].cell});
    }

    /// By cell: the things whose going is a deed. What rules put there and keep putting back, like a beam, is none.
    Board standingThings() const {
        Board standing = m_record.start;
        for (ObjectSet& cell : standing)
            cell &= m_things;
        for (const PieceJourney& journey : m_journeys)
            standing[journey.stops.front().cell] -= journey.kind;
        ObjectSet remade;
        for (const PlayRecord::Step& step : m_record.steps) {
            for (const CellChange& change : step.changes)
                remade |= change.gained;
        }
        for (int cell = 0; cell < standing.cellCount(); ++cell)
            standing[cell] -= remade - m_written[cell];
        return standing;
    }

    /// One deed for each move in which a standing thing goes, or a new kind of thing appears.
    void tellChanges() {
        Board standing = standingThings();
        ObjectSet seen = objectsOn(m_record.start);
        for (const PieceJourney& journey : m_journeys)
            seen |= journey.kind;
        for (int move = 1; move <= m_record.length(); ++move) {
            const PlayRecord::Step& step = m_record.steps[move - 1];
            std::vector<CellChange> losses;
            std::optional<CellChange> novelty;
            for (const CellChange& change : changesTo(m_things, step)) {
                if (const ObjectSet lost = change.lost & standing[change.cell]; !lost.empty())
                    losses.push_back({change.cell, lost, change.gained});
                if (!seen.includes(change.gained))
                    novelty = {change.cell, {}, change.gained - seen};
                standing[change.cell] -= change.lost;
                seen |= change.gained;
            }
            if (!losses.empty())
                tellLoss(mainChangeAmong(losses, step), move);
            else if (novelty)
                tell("appears", {.deed = {Deed::Kind::Arrives, {novelty->gained.first()}, m_end.rect()},
                                 .words = nameOf(novelty->gained.first()) + " appears",
                                 .move = move,
                                 .cell = novelty->cell});
        }
    }

    /// A thing that turns into another says more than one that is only gone, and the nearest is the cause of the rest.
    static const CellChange& mainChangeAmong(const std::vector<CellChange>& losses, const PlayRecord::Step& step) {
        const auto rankOf = [&](const CellChange& change) {
            return std::pair(change.gained.empty(),
                             (change.cell - step.playerAfter.value_or(QPoint())).manhattanLength());
        };
        return *std::min_element(losses.begin(), losses.end(),
                                 [&](const CellChange& a, const CellChange& b) { return rankOf(a) < rankOf(b); });
    }

    void tellLoss(const CellChange& change, int move) {
        const ObjectId object = change.lost.first();
        ObjectSet successors = change.gained;
        for (const PieceJourney& journey : m_journeys)
            successors -= journey.kind;
        const QString verb = successors.empty() ? " goes" : " becomes " + nameOf(successors.first());
        tell("goes", {.deed = {Deed::Kind::Goes, {object}, areaOf(change.cell)},
                      .words = nameOf(object) + " at " + textOfCell(change.cell) + verb,
                      .move = move,
                      .cell = change.cell});
    }

    void joinClearances() {
        for (const ObjectId object : (objectsOn(m_record.start) & m_things) - objectsOn(m_end)) {
            const auto isOfIt = [&](const ToldDeed& told) {
                return told.deed.kind == Deed::Kind::Goes && told.deed.objects == ObjectSet{object};
            };
            if (std::count_if(m_deeds.begin(), m_deeds.end(), isOfIt) <= mostToldSingly)
                continue;
            const Deed all{Deed::Kind::AllGo, {object}};
            const QPoint cell = std::find_if(m_deeds.rbegin(), m_deeds.rend(), isOfIt)->cell;
            std::erase_if(m_deeds, isOfIt);
            tell("clears", {.deed = all,
                            .words = "Every " + nameOf(object) + " goes",
                            .move = firstMovesOf({all}, m_record).front().value_or(m_record.length()),
                            .cell = cell});
        }
    }

    const DeedReader& m_reader;
    const Game& m_game;
    const Board& m_written;
    const PlayRecord& m_record;
    Board m_end;
    ObjectSet m_things;
    std::vector<PieceJourney> m_journeys;
    std::vector<ToldDeed> m_deeds;
};

DeedReader::DeedReader(const Game& game) : m_game(game) {
    // Where a deed cannot be forbidden in a search, there is no use in telling it.
    if (!game.traits.provesShortest)
        return;
    const RuleAnalysis analysis = game.analyseRules();
    m_inPlay = objectsInPlay(game);
    m_movers = objectsWhere(analysis, &ObjectRole::moves) | objectsWhere(analysis, &ObjectRole::teleports);
    m_mechanics = allMechanicsOf(game);
}

std::vector<ToldDeed> DeedReader::deedsIn(const Board& board, const Moves& moves, const PlayRecord& record) const {
    return m_inPlay.empty() ? std::vector<ToldDeed>() : Reading(*this, board, moves, record).run();
}

} // namespace pw
