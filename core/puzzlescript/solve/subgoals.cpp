#include "puzzlescript/solve/subgoals.h"

#include "base/basics.h"

namespace pw {
namespace {

/// More than it usually takes to bring two things together, so that getting what is missing never looks like a loss.
constexpr int movesForAMissingKind = 24;
constexpr int deepestChain = 3;
constexpr int mostWays = 4;
constexpr int mostPairsCompared = 200;

/// Whether the rule adds one of the objects to a cell, or takes one from a cell without leaving another.
bool alters(const Rule& rule, const ObjectSet& objects, int objectCount, bool adds) {
    const auto isMember = [&](PlaneId plane) { return plane < objectCount && objects.has(plane); };
    for (const Part& part : rule.parts) {
        for (const Write& write : part.writes) {
            if (!isMember(write.plane) || (write.kind == Write::Kind::Clear) == adds)
                continue;
            const bool wasThere = std::any_of(part.tests.begin(), part.tests.end(), [&](const Test& test) {
                return test.cell == write.cell && test.kind != Test::Kind::Absent && isMember(test.plane);
            });
            const bool isKept = std::any_of(part.writes.begin(), part.writes.end(), [&](const Write& other) {
                return other.cell == write.cell && other.kind != Write::Kind::Clear && isMember(other.plane);
            });
            if (adds ? !wasThere : wasThere && !isKept)
                return true;
        }
    }
    return false;
}

} // namespace

void Subgoals::attach(const Puzzle& puzzle, Distances& walking) {
    m_puzzle = &puzzle;
    m_walking = &walking;
    m_kinds.clear();
    m_ways.clear();
    m_winning.clear();
    m_gates.clear();
    for (const Program::Step& step : puzzle.program().steps) {
        if ((step.commands & command::Win) != 0)
            addWay(m_winning, step.source);
    }
    findGates();
}

Subgoals::KindId Subgoals::kindOf(const ObjectSet& objects) {
    const auto known =
        std::find_if(m_kinds.begin(), m_kinds.end(), [&](const Kind& kind) { return kind.objects == objects; });
    if (known != m_kinds.end())
        return static_cast<KindId>(known - m_kinds.begin());
    const Script& game = m_puzzle->game();
    const Program& program = m_puzzle->program();
    const KindId id = sizeOf(m_kinds);
    Kind& kind = m_kinds.emplace_back();
    kind.objects = objects;
    kind.isPlayer = objects.intersects(game.player.objects);
    for (const ObjectId object : objects) {
        if (const int slot = program.slotOfPlane[object]; slot >= 0) {
            addUnique(kind.slotList, slot);
            kind.changes = kind.changes || slot < program.changingSlots;
        }
    }
    kind.countAtStart = countIn(id, m_puzzle->start());
    if (!kind.changes)
        return id;
    for (const int index : m_puzzle->reach().liveRules()) {
        const Rule& rule = game.ruleSet->rules[index];
        for (const bool adds : {true, false}) {
            Ways& ways = adds ? kind.makers : kind.removers;
            if (sizeOf(ways) < mostWays && !contains(ways, rule.source) &&
                alters(rule, objects, game.objectCount(), adds))
                addWay(ways, rule.source);
        }
    }
    return id;
}

void Subgoals::addWay(Ways& ways, int sourceRule) {
    addUnique(ways, sourceRule);
    const auto [entry, isNew] = m_ways.try_emplace(sourceRule);
    if (!isNew)
        return;
    const Script& game = m_puzzle->game();
    const SourceRule& rule = game.sourceRules[sourceRule];
    int first = 0;
    for (const int length : rule.rowLengths) {
        std::vector<KindId> row;
        for (const Term& term : rule.terms) {
            if (!term.onRight && term.symbol >= 0 && term.modifier != Modifier::No && term.cell >= first &&
                term.cell < first + length)
                addUnique(row, kindOf(ObjectSet(game.symbols[term.symbol].objects)));
        }
        // The rarest things say most about where the rule can match.
        std::stable_sort(row.begin(), row.end(),
                         [&](KindId a, KindId b) { return m_kinds[a].countAtStart < m_kinds[b].countAtStart; });
        entry->second.rows.push_back(std::move(row));
        first += length;
    }
}

Word Subgoals::cellsOf(KindId kind, const Word* state, int word) const {
    Word cells = 0;
    for (const int slot : m_kinds[kind].slotList)
        cells |= m_puzzle->program().cellsOf(slot, state)[word];
    return cells;
}

int Subgoals::countIn(KindId kind, const Word* state) const {
    int count = 0;
    for (int word = 0; word < m_puzzle->program().words(); ++word)
        count += countBits(cellsOf(kind, state, word));
    return count;
}

/// The cells that the player can get to or beside.
std::vector<Word> Subgoals::floodAround(ConstPlane blocked) const {
    const Program& program = m_puzzle->program();
    std::vector<Word> reached(program.words());
    for (int word = 0; word < program.words(); ++word)
        reached[word] = program.filtered(program.playerFilter, m_puzzle->start(), word);
    std::vector<Word> leaving(program.words());
    Word added = allBits;
    while (added != 0) {
        added = 0;
        for (const Direction direction : allDirections) {
            for (int word = 0; word < program.words(); ++word)
                leaving[word] = reached[word] & m_walking->leaves(direction)[word] & ~blocked[word];
            for (int word = 0; word < program.words(); ++word) {
                const Word arriving = ahead(leaving, word, -program.geometry.step(direction));
                added |= arriving & ~reached[word];
                reached[word] |= arriving;
            }
        }
    }
    return reached;
}

void Subgoals::findGates() {
    const Script& game = m_puzzle->game();
    const Program& program = m_puzzle->program();
    const Word* start = m_puzzle->start();
    std::vector<KindId> wanted;
    for (const WinCondition& condition : game.winConditions)
        wanted.insert(wanted.end(),
                      {kindOf(condition.subject.objects), kindOf(condition.on.value_or(condition.subject).objects)});
    for (const int rule : m_winning) {
        for (const std::vector<KindId>& row : m_ways[rule].rows)
            wanted.insert(wanted.end(), row.begin(), row.end());
    }
    const auto isReached = [&](KindId kind, ConstPlane cells) {
        Word found = 0;
        for (int word = 0; word < program.words(); ++word)
            found |= cellsOf(kind, start, word) & cells[word];
        return found != 0;
    };
    std::vector<Word> open;
    for (int slot = 0; slot < program.changingSlots; ++slot) {
        const ObjectId object = program.planeOfSlot[slot];
        const ConstPlane cells = program.cellsOf(slot, start);
        if (m_puzzle->reach().canMove(object) || game.player.objects.has(object) || isEmpty(cells) ||
            !game.layerOf(object).intersects(game.player.objects))
            continue;
        if (open.empty())
            open = floodAround(std::vector<Word>(program.words()));
        const std::vector<Word> shut = floodAround(cells);
        if (std::any_of(wanted.begin(), wanted.end(),
                        [&](KindId kind) { return isReached(kind, open) && !isReached(kind, shut); }))
            m_gates.push_back(kindOf({object}));
    }
}

Subgoals::Guess Subgoals::nearestPair(KindId one, KindId other, const Word* state) {
    const int words = m_puzzle->program().words();
    // The table has a row for each destination, so that is the side which stays put.
    if (!m_kinds[one].changes || m_kinds[other].isPlayer)
        std::swap(one, other);
    m_cells.clear();
    for (int word = 0; word < words; ++word)
        forEachBit(cellsOf(one, state, word), word, [&](int cell) { m_cells.push_back(cell); });
    Guess best{movesForAMissingKind, -1};
    int pairs = 0;
    for (int word = 0; word < words && pairs < mostPairsCompared; ++word) {
        forEachBit(cellsOf(other, state, word), word, [&](int to) {
            for (const int from : m_cells) {
                ++pairs;
                if (pairs >= mostPairsCompared)
                    break;
                if (const int moves = m_walking->between(from, to); moves < best.moves || best.toVisit < 0)
                    best = {moves, m_kinds[one].isPlayer ? to : from};
            }
        });
    }
    // The player's own way there is counted as its approach.
    best.moves = m_kinds[one].isPlayer ? 0 : std::min(best.moves, movesForAMissingKind - 1);
    return best;
}

Subgoals::Guess Subgoals::guessOf(const Way& way, const Word* state, int depth) {
    Guess sum;
    for (const std::vector<KindId>& row : way.rows) {
        for (const KindId kind : row) {
            if (!m_kinds[kind].changes || countIn(kind, state) > 0)
                continue;
            const std::optional<Guess> making =
                depth < deepestChain ? bestOf(m_kinds[kind].makers, state, depth + 1) : std::nullopt;
            const Guess rest = making.value_or(Guess{movesForAMissingKind, -1});
            return {movesForAMissingKind + rest.moves, rest.toVisit};
        }
    }
    for (const std::vector<KindId>& row : way.rows) {
        if (row.size() < 2)
            continue;
        const Guess meeting = nearestPair(row[0], row[1], state);
        sum = {sum.moves + meeting.moves, sum.toVisit >= 0 ? sum.toVisit : meeting.toVisit};
    }
    return sum;
}

std::optional<Subgoals::Guess> Subgoals::bestOf(const Ways& ways, const Word* state, int depth) {
    std::optional<Guess> best;
    for (const int rule : ways) {
        if (const Guess guess = guessOf(m_ways[rule], state, depth); !best || guess.moves < best->moves)
            best = guess;
    }
    return best;
}

std::optional<int> Subgoals::follow(const Ways& ways, const Word* state, std::vector<int>& toVisit) {
    const std::optional<Guess> best = bestOf(ways, state, 0);
    if (best && best->toVisit >= 0)
        toVisit.push_back(best->toVisit);
    return best ? std::optional(best->moves) : std::nullopt;
}

std::optional<int> Subgoals::toWin(const Word* state, std::vector<int>& toVisit) {
    return follow(m_winning, state, toVisit);
}

std::optional<int> Subgoals::toMake(KindId kind, const Word* state, std::vector<int>& toVisit) {
    return follow(m_kinds[kind].makers, state, toVisit);
}

std::optional<int> Subgoals::toRemove(KindId kind, const Word* state, std::vector<int>& toVisit) {
    return follow(m_kinds[kind].removers, state, toVisit);
}

} // namespace pw
