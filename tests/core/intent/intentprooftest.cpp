#include "core/testing.h"
#include "game/deedwatch.h"
#include "intent/bypasses.h"
#include "intent/families.h"
#include "support/randomgames.h"

#include <QRegularExpression>

#include <deque>
#include <set>

namespace pw {
namespace {

/// Plays every move from every position by replay, and tells positions apart by all that has been done on the way.
/// It visits one solution, a shortest, for each history of deeds. Returns false if the level is too large.
bool visitAllSolutions(const Game& game, const Board& board, const std::vector<Deed>& deeds,
                       const std::function<void(const PlayRecord&)>& visit) {
    constexpr std::size_t mostPositions = 1'500;
    const DeedWatch watch(deeds, board.size());
    struct Way {
        Moves moves;
        std::vector<Word> places;
    };
    std::set<std::tuple<std::size_t, std::vector<Word>, std::vector<int>>> seen;
    std::deque<Way> waiting{{{}, watch.firstPlaces()}};
    for (; !waiting.empty() && seen.size() < mostPositions; waiting.pop_front()) {
        for (const Move move : {Move::Up, Move::Down, Move::Left, Move::Right, Move::Action}) {
            Way way = waiting.front();
            way.moves.push_back(move);
            const PlayRecord record = recordOf(game, board, {way.moves});
            if (record.isWon) {
                visit(record);
                continue;
            }
            const Board after = record.boardAfter(record.length());
            watch.step(watch.planesOf(record.boardAfter(record.length() - 1)), watch.planesOf(after),
                       way.places.data());
            const std::vector<std::optional<int>> firstMoves = firstMovesOf(deeds, record);
            std::vector<int> order;
            order.reserve(firstMoves.size());
            for (const std::optional<int>& own : firstMoves) {
                const auto isEarlier = [&](const std::optional<int>& other) { return other && other < own; };
                order.push_back(own ? static_cast<int>(std::count_if(firstMoves.begin(), firstMoves.end(), isEarlier))
                                    : -1);
            }
            if (seen.emplace(hashOf(after), way.places, order).second)
                waiting.push_back(std::move(way));
        }
    }
    return waiting.empty();
}

/// One whose positions are its boards, and that takes some moves to win.
std::optional<std::pair<ScriptPtr, Moves>> randomSolvedGame(Random& random) {
    TinyGame tiny = randomGame(random);
    tiny.levels.remove(QRegularExpression("#{13,}"));
    for (int walls = 0; walls < 4; ++walls) {
        if (const qsizetype cell = tiny.levels.indexOf('.', random.below(sizeOf(tiny.levels))); cell >= 0)
            tiny.levels[cell] = '#';
    }
    const ScriptPtr game = tiny.compiled();
    const Solution solution =
        Solver().solve(*game, firstBoard(game), {Algorithm::Explore, {}, {.states = 2'000, .stop = {}}});
    if (tiny.rules.contains("checkpoint") || !solution.isSolved() || sizeOf(solution.moves) < 3)
        return std::nullopt;
    return std::pair(game, solution.moves);
}

TEST(IntentProofs, HoldsAndBypassesAgreeWithPlainEnumeration) {
    const QStringList patterns{"[ Player Mark ]", "[ Crate | Wall ]", "[ Player | Gem ]", "[ Crate Target ]",
                               "[ Thing | ... | Target ]"};
    Random random(27);
    int held = 0;
    int bypassed = 0;
    while (held + bypassed < 300) {
        const auto solved = randomSolvedGame(random);
        if (!solved)
            continue;
        const Game& game = *solved->first;
        const Board& board = firstBoard(solved->first);
        std::vector<WrittenIdea> ideas;
        if (random.chance(0.4))
            ideas.push_back({random.pick(patterns), random.chance(0.5)});
        IntentReading reading = readIntent(DeedReader(game), board, {{solved->second}}, ideasFrom(ideas, game));
        std::vector<Deed> watched = reading.deeds();
        for (IntentReading::Point& point : reading.points) {
            point.told.matters = random.chance(0.8);
            if (point.idea.pattern)
                watched.push_back(Deed::matching(point.idea.pattern));
        }
        ObjectSet skippable;
        if (!visitAllSolutions(game, board, watched,
                               [&](const PlayRecord& each) { skippable |= ObjectSet(reading.skippedBy(each)); }))
            continue;
        const BypassReport report = findBypasses(game, board, reading, {});
        ObjectSet found;
        for (const Bypass& bypass : report.bypasses)
            found |= ObjectSet(bypass.skips);
        // A restart rule may leave a level undecided, since an undo could matter after it.
        const bool mayBeUnknown = game.source.contains("restart");
        EXPECT_TRUE(mayBeUnknown ? !report.holds || skippable.empty() : report.holds == skippable.empty())
            << game.source.toStdString();
        EXPECT_EQ(found.empty(), skippable.empty()) << game.source.toStdString();
        EXPECT_TRUE(skippable.includes(found)) << game.source.toStdString();
        ++(skippable.empty() ? held : bypassed);
    }
    EXPECT_GT(std::min(held, bypassed), 25);
}

TEST(IntentProofs, WhereFamiliesAreCompleteEverySolutionIsInOne) {
    Random random(28);
    int complete = 0;
    int several = 0;
    while (complete < 60) {
        const auto solved = randomSolvedGame(random);
        if (!solved)
            continue;
        const Game& game = *solved->first;
        const Board& board = firstBoard(solved->first);
        const SolutionFamilies found = familiesOf(DeedReader(game), board, 5, "0", {.states = 5'000, .stop = {}});
        std::vector<std::vector<Deed>> families;
        std::vector<Deed> all;
        for (const SolutionFamily& family : found.families) {
            EXPECT_TRUE(winsExactly(game, board, family.solution));
            families.emplace_back();
            for (const ToldDeed& told : family.deeds) {
                families.back().push_back(told.deed);
                addUnique(all, told.deed);
            }
        }
        int outside = 0;
        const auto countIfOutside = [&](const PlayRecord& record) {
            const auto hasIt = [&](const std::vector<Deed>& deeds) {
                return !contains(firstMovesOf(deeds, record), std::nullopt);
            };
            outside += std::any_of(families.begin(), families.end(), hasIt) ? 0 : 1;
        };
        // Most have one family, and show little.
        const bool isWorthIt = families.size() > 1 || random.chance(0.05);
        if (!found.isComplete || !isWorthIt || !visitAllSolutions(game, board, all, countIfOutside))
            continue;
        EXPECT_EQ(outside, 0) << game.source.toStdString();
        ++complete;
        several += families.size() > 1 ? 1 : 0;
    }
    EXPECT_GT(several, 10);
}

} // namespace
} // namespace pw
