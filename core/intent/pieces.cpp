#include "intent/pieces.h"

#include "base/basics.h"
#include "game/deedwatch.h"

namespace pw {
namespace {

/// The cells that some objects have left in one move, and those that they have reached.
struct Displacement {
    DeedWatch::Cells left;
    DeedWatch::Cells reached;

    Displacement(const ObjectSet& objects, const PlayRecord::Step& step) {
        for (const CellChange& change : step.changes) {
            const bool loses = change.lost.intersects(objects);
            const bool gains = change.gained.intersects(objects);
            if (loses && !gains)
                left.append(change.cell);
            else if (gains && !loses)
                reached.append(change.cell);
        }
    }

    bool isAlongRowsOrColumns() const {
        const auto areInLine = [](QPoint one, QPoint other) { return one.x() == other.x() || one.y() == other.y(); };
        return !left.empty() && std::equal(left.begin(), left.end(), reached.begin(), reached.end(), areInLine);
    }
};

void addKind(std::vector<ObjectSet>& kinds, ObjectSet kind) {
    for (const ObjectSet& other : kinds)
        kind |= other.intersects(kind) ? other : ObjectSet();
    std::erase_if(kinds, [&](const ObjectSet& other) { return other.intersects(kind); });
    kinds.push_back(std::move(kind));
}

/// Rules may move a piece by way of helpers, so the play is looked at as well.
std::vector<ObjectSet> kindsOfPieces(const PlayRecord& record, const Game& game, const ObjectSet& things,
                                     const ObjectSet& movers) {
    std::vector<ObjectSet> kinds;
    for (const PlayRecord::Step& step : record.steps) {
        ObjectSet lost;
        ObjectSet gained;
        for (const CellChange& change : changesTo(things, step)) {
            lost |= change.lost;
            gained |= change.gained;
        }
        for (const ObjectId object : lost& gained) {
            if (movers.has(object) || Displacement({object}, step).isAlongRowsOrColumns())
                addKind(kinds, {object});
        }
        for (const ObjectId before : lost - gained) {
            for (const ObjectId after : (gained - lost) & game.layerOf(before)) {
                const ObjectSet forms{before, after};
                if (forms.intersects(movers) && Displacement(forms, step).isAlongRowsOrColumns())
                    addKind(kinds, forms);
            }
        }
    }
    return kinds;
}

void addJourneys(std::vector<PieceJourney>& all, const ObjectSet& kind, const PlayRecord& record) {
    std::vector<PieceJourney> journeys;
    for (const int cell : cellsWith(record.start, kind))
        journeys.push_back({kind, {{0, record.start.pointOf(cell)}}});
    for (int move = 1; move <= record.length(); ++move) {
        const Displacement displacement(kind, record.steps[move - 1]);
        for (PieceJourney& journey : journeys) {
            const QPoint cell = journey.stops.back().cell;
            if (journey.goneAt || !displacement.left.contains(cell))
                continue;
            if (const std::optional<QPoint> next = DeedWatch::placeAfter(cell, displacement.left, displacement.reached))
                journey.stops.push_back({move, *next});
            else
                journey.goneAt = move;
        }
    }
    std::copy_if(journeys.begin(), journeys.end(), std::back_inserter(all),
                 [](const PieceJourney& journey) { return journey.stops.size() > 1; });
}

} // namespace

int PieceJourney::firstMoveTo(QPoint cell) const {
    return std::find_if(stops.begin() + 1, stops.end(), [&](const Stop& stop) { return stop.cell == cell; })->move;
}

std::vector<PieceJourney> journeysIn(const PlayRecord& record, const Game& game, const ObjectSet& things,
                                     const ObjectSet& movers) {
    std::vector<PieceJourney> journeys;
    for (const ObjectSet& kind : kindsOfPieces(record, game, things, movers))
        addJourneys(journeys, kind, record);
    return journeys;
}

} // namespace pw
