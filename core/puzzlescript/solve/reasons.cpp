#include "puzzlescript/solve/reasons.h"

namespace pw {
namespace {

using Obstacle = DeadEnds::Obstacle;

/// One side of the win condition that cannot be met.
struct Side {
    QString name;
    const ObjectClass& objects;

    bool isAbsent() const { return isEmpty(objects.may()); }
};

/// The longest name that means just these objects, since the shortest is usually a glyph.
QString nameOf(const Script& game, const CellFilter& filter) {
    if (filter.objects.size() == 1)
        return game.objects[filter.objects.first()].spelling;
    QString name;
    for (const Symbol& symbol : game.symbols) {
        const bool isAlike =
            ObjectSet(symbol.objects) == filter.objects && (symbol.kind == Symbol::Kind::Aggregate) == filter.needsAll;
        if (isAlike && symbol.spelling.size() > name.size())
            name = symbol.spelling;
    }
    if (!name.isEmpty())
        return name;
    return game.namesOf(filter.objects).join(filter.needsAll ? " and " : " or ");
}

QString whyApart(const Side& mover, const Side& place, const QString& otherwise) {
    for (const Side* side : {&mover, &place}) {
        if (side->isAbsent())
            return "there is no " + side->name + ", and no rule ever makes one";
    }
    if (!mover.objects.isConstant || !place.objects.isConstant)
        return otherwise;
    if (mover.objects.isPushed || place.objects.isPushed)
        return "every " + (mover.objects.isPushed ? mover : place).name + " is stuck where it stands";
    return "no rule ever moves " + mover.name + " or " + place.name;
}

QString describe(const Obstacle& obstacle, const Puzzle& puzzle, const DeadEnds::Sides& sides) {
    const Script& game = puzzle.game();
    const WinCondition& condition = game.winConditions[obstacle.goal];
    const Side subject{nameOf(game, condition.subject), sides.subject};
    const Side on{nameOf(game, condition.on.value_or(condition.subject)), sides.on};
    const Side& supply = obstacle.subjectIsSupply ? subject : on;
    const Side& place = obstacle.subjectIsSupply ? on : subject;
    const QPoint point = puzzle.program().geometry.pointOf(std::max(0, obstacle.cell));
    const auto there = [&](const Side& side) {
        return "the " + side.name + QString(" at %1,%2").arg(point.x()).arg(point.y());
    };
    switch (obstacle.kind) {
    case Obstacle::Kind::NeverLeaves:
        return condition.on ? "no rule ever parts " + there(subject) + " from its " + on.name
                            : "no rule ever removes " + there(subject);
    case Obstacle::Kind::NeverMeet:
        return whyApart(subject, on, "no " + subject.name + " can ever meet any " + on.name);
    case Obstacle::Kind::NeverCovered:
        return whyApart(on, subject,
                        subject.objects.isConstant && !on.objects.isConstant
                            ? "no " + on.name + " can ever reach " + there(subject)
                            : there(subject) + " can never reach any " + on.name);
    case Obstacle::Kind::Stranded: return there(supply) + " can never reach any " + place.name;
    case Obstacle::Kind::Unmatched:
        return "too many of " + supply.name + " can reach only the same few of " + place.name +
               ", so they cannot all be matched";
    default: break;
    }
    const QString numbers = QString(": %1 where it takes %2").arg(obstacle.found).arg(obstacle.needed);
    return whyApart(supply, place,
                    obstacle.found > 0 ? "too few of " + supply.name + " can be matched with " + place.name + numbers
                                       : "no " + supply.name + " can ever meet any " + place.name);
}

} // namespace

QString proofInWords(const SearchSpace& space) {
    const std::optional<Obstacle>& obstacle = space.deadEnds().obstacle();
    if (obstacle && obstacle->kind == Obstacle::Kind::NoWayToWin)
        return R"(there is no win condition, and no rule that says "win" can ever fire)";
    if (obstacle)
        return describe(*obstacle, space.puzzle(), space.deadEnds().sidesOf(obstacle->goal));
    const QString tried = space.size() == 1 ? "every move from the start was tried"
                                            : QString("all %1 positions were tried").arg(space.size());
    return space.folds() || space.deadEnds().prunes()
               ? tried + ", leaving out plain walks and positions that are already lost"
               : tried;
}

} // namespace pw
