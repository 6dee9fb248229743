#include "puzzlescript/debug/nearestmatch.h"

#include "base/basics.h"
#include "puzzlescript/script/ruleexpander.h"
#include "puzzlescript/script/vocabulary.h"

#include <span>

namespace pw {
namespace {

using Terms = std::vector<Term>;
/// The terms of each cell of a run without an ellipsis.
using Run = std::vector<Terms>;
using Bracket = std::vector<Run>;

/// By distance from a match. Things that are there but move wrongly, or are in the way, are nearer than missing ones.
enum class Miss : std::uint8_t { None, Movement, InTheWay, Object };

struct Placing {
    static constexpr int impossible = INT32_MAX / 2;

    int cost = impossible;
    std::vector<QPoint> starts; ///< Of each run.
};

std::vector<Bracket> bracketsOf(const SourceRule& rule, const RuleCase& variant) {
    std::vector<Bracket> brackets;
    int cell = 0;
    for (const int length : rule.rowLengths) {
        Bracket& bracket = brackets.emplace_back(1);
        for (const int end = cell + length; cell < end; ++cell) {
            Terms terms;
            for (const Term& term : variant.terms) {
                if (!term.onRight && term.cell == cell)
                    terms.push_back({false, absolute(term.modifier, variant.direction), term.cell, term.symbol});
            }
            if (std::any_of(terms.begin(), terms.end(), [](const Term& term) { return term.symbol < 0; }))
                bracket.emplace_back();
            else
                bracket.back().push_back(terms);
        }
    }
    return brackets;
}

Modifier movementOfArrow(Move move) {
    if (isMouse(move))
        return isRightButton(move) ? Modifier::RightClick : Modifier::LeftClick;
    return static_cast<Modifier>(1 + static_cast<int>(move));
}

class Matcher {
public:
    Matcher(const Script& game, const Snapshot& snapshot, QPoint asked)
        : m_game(game), m_board(snapshot.board), m_asked(asked) {
        for (const Snapshot::Arrow& arrow : snapshot.arrows)
            m_movements[{m_board.indexOf(arrow.cell), arrow.layer}] = movementOfArrow(arrow.move);
    }

    /// With `isAnchored`, only along the line through the cell that was asked about, and covering that.
    Placing bestPlacing(const Bracket& bracket, Direction direction, bool isAnchored) const {
        const QPoint step = stepOf(direction);
        Placing best;
        for (int cell = 0; cell < m_board.cellCount(); ++cell) {
            const QPoint first = m_board.pointOf(cell);
            const bool isOnItsLine = isHorizontal(direction) ? first.y() == m_asked.y() : first.x() == m_asked.x();
            if (m_board.isInside(first - step) || (isAnchored && !isOnItsLine))
                continue;
            if (Placing placing = bestAlong(bracket, first, direction, isAnchored); placing.cost < best.cost)
                best = std::move(placing);
        }
        return isAnchored && best.cost > -anchorBonus / 2 ? Placing() : best;
    }

    void describe(const Bracket& bracket, const Placing& placing, NearestMatch& match) const {
        for (int run = 0; run < sizeOf(bracket); ++run) {
            QPoint cell = placing.starts[run];
            for (const Terms& terms : bracket[run]) {
                for (const Term& term : terms) {
                    const QString words = (movementWord(term.modifier) + ' ' + nameOf(term)).trimmed();
                    match.conditions.push_back({cell, words, missOf(term, cell) == Miss::None});
                    if (!match.conditions.back().holds)
                        match.failures << failureOf(term, cell);
                }
                cell += stepOf(match.direction);
            }
        }
    }

private:
    /// Larger than all failures together, so that a placing over the asked cell always wins.
    static constexpr int anchorBonus = 1'000'000;

    static QString movementWord(Modifier modifier) {
        if (modifier > Modifier::Vertical)
            modifier = modifier <= Modifier::HorizontalPerpendicular ? Modifier::Horizontal : Modifier::Vertical;
        return vocabulary::wordOf(modifier);
    }

    QString nameOf(const Term& term) const { return m_game.symbols[term.symbol].spelling; }

    Modifier movementOf(ObjectId object, QPoint cell) const {
        const auto found = m_movements.find({m_board.indexOf(cell), m_game.objects[object].layer});
        return found == m_movements.end() ? Modifier::Stationary : found->second;
    }

    Miss missOf(const Term& term, QPoint cell) const {
        const Symbol& symbol = m_game.symbols[term.symbol];
        int present = 0;
        int fitting = 0;
        for (const ObjectId object : symbol.objects) {
            if (!m_board[cell].has(object))
                continue;
            const Modifier movement = movementOf(object, cell);
            ++present;
            fitting += term.modifier == Modifier::None || term.modifier == movement ||
                               contains(movementsOf(term.modifier), movement)
                           ? 1
                           : 0;
        }
        if (term.modifier == Modifier::No)
            return present == 0 ? Miss::None : Miss::InTheWay;
        const int needed = symbol.kind == Symbol::Kind::Aggregate ? sizeOf(symbol.objects) : 1;
        if (present < needed)
            return Miss::Object;
        return fitting < needed ? Miss::Movement : Miss::None;
    }

    QString failureOf(const Term& term, QPoint cell) const {
        const QString place = QString("%1,%2").arg(cell.x()).arg(cell.y());
        const ObjectSet there = m_board[cell] & ObjectSet(m_game.symbols[term.symbol].objects);
        if (term.modifier == Modifier::No)
            return "It needs no " + nameOf(term) + " at " + place + ", but " + m_game.namesOf(there).back() +
                   " is there.";
        if (missOf(term, cell) == Miss::Object)
            return "It needs " + nameOf(term) + " at " + place + ", which has only " +
                   m_game.namesOf(m_board[cell]).join(", ") + '.';
        return "It needs " + quoted(QString(movementWord(term.modifier) + ' ' + nameOf(term))) + " at " + place +
               ", but that is " + quoted(movementWord(movementOf(there.first(), cell))) + '.';
    }

    int costOf(const Run& run, QPoint cell, QPoint step, bool isAnchored) const {
        int cost = 0;
        for (const Terms& terms : run) {
            const bool isAsked = isAnchored && cell == m_asked;
            for (const Term& term : terms) {
                // Of equal placings, the designer means the one that has their cell right.
                cost += static_cast<int>(missOf(term, cell)) * (isAsked ? 5 : 4);
            }
            cost -= isAsked ? anchorBonus : 0;
            cell += step;
        }
        return cost;
    }

    Placing bestAlong(const Bracket& bracket, QPoint first, Direction direction, bool isAnchored) const {
        const int length = isHorizontal(direction) ? m_board.width() : m_board.height();
        const QPoint step = stepOf(direction);
        // By place along the line: the best placing of the runs so far that ends there or before.
        std::vector<Placing> upTo(length + 1, {0, {}});
        for (const Run& run : bracket) {
            std::vector<Placing> next(length + 1);
            for (int start = 0, end = sizeOf(run); end <= length; ++start, ++end) {
                const QPoint cell = first + step * start;
                const bool isPossible = upTo[start].cost < Placing::impossible;
                const int cost =
                    isPossible ? upTo[start].cost + costOf(run, cell, step, isAnchored) : Placing::impossible;
                if (start > 0 && next[end - 1].cost <= cost) {
                    next[end] = next[end - 1];
                } else {
                    next[end] = {cost, upTo[start].starts};
                    next[end].starts.push_back(cell);
                }
            }
            upTo = std::move(next);
        }
        return upTo.back();
    }

    const Script& m_game;
    const Board& m_board;
    QPoint m_asked;
    std::map<std::pair<int, int>, Modifier> m_movements; ///< By cell and layer.
};

} // namespace

std::optional<NearestMatch> nearestMatch(const Script& game, const SourceRule& rule, const Snapshot& snapshot,
                                         QPoint cell) {
    const Matcher matcher(game, snapshot, cell);
    std::optional<NearestMatch> nearest;
    qint64 leastCost = 0;
    for (const RuleCase& variant : variantsOf(rule)) {
        const Direction direction = variant.direction;
        const std::vector<Bracket> brackets = bracketsOf(rule, variant);
        std::vector<Placing> free;
        free.reserve(brackets.size());
        for (const Bracket& bracket : brackets)
            free.push_back(brackets.size() > 1 ? matcher.bestPlacing(bracket, direction, false) : Placing());
        // One bracket lies over the cell, and the others wherever they fit best.
        for (int anchored = 0; anchored < sizeOf(brackets); ++anchored) {
            std::vector<Placing> placings = free;
            placings[anchored] = matcher.bestPlacing(brackets[anchored], direction, true);
            qint64 cost = 0;
            for (const Placing& placing : placings)
                cost += placing.cost;
            if (cost >= leastCost)
                continue;
            leastCost = cost;
            nearest = NearestMatch{direction, {}, {}};
            for (int index = 0; index < sizeOf(brackets); ++index)
                matcher.describe(brackets[index], placings[index], *nearest);
        }
    }
    return nearest;
}

} // namespace pw
