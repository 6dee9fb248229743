#include "intent/intent.h"

#include "base/basics.h"
#include "intent/things.h"

#include <span>

namespace pw {
namespace {

QString nameOfMove(const Walkthrough& play, int number) {
    return play.inputs.empty() ? QString("move %1 (%2)").arg(QString::number(number), nameOf(play.moves[number - 1]))
                               : QString("move %1").arg(number);
}

bool isProvedLostAfter(int moves, const Game& game, const Board& board, const Walkthrough& play,
                       const StopToken& stop) {
    constexpr std::int64_t briefWork = 300'000;
    const std::unique_ptr<Session> session = game.start(board, {play.seed, stop});
    session->finishAgain(stop);
    for (const Move move : std::span(play.moves).first(moves))
        session->play(move);
    return session->searchOnwards()({.work = briefWork, .stop = stop}).verdict == Verdict::Unsolvable;
}

/// By bisection. It is 0 if the level cannot be won at all.
std::optional<int> firstFatalMove(const Game& game, const Board& board, const Walkthrough& play,
                                  const StopToken& stop) {
    if (!game.traits.provesShortest || !isProvedLostAfter(play.length(), game, board, play, stop))
        return std::nullopt;
    int open = -1;
    int lost = play.length();
    while (lost - open > 1) {
        const int middle = (open + lost) / 2;
        if (isProvedLostAfter(middle, game, board, play, stop))
            lost = middle;
        else
            open = middle;
    }
    return lost;
}

/// A level that has been resized is compared as seen from its player.
QPoint offsetBetween(const Board& before, const Board& after, const Game& game) {
    const std::vector<int> from = cellsWith(before, game.player.objects);
    const std::vector<int> to = cellsWith(after, game.player.objects);
    if (before.size() == after.size() || from.empty() || to.empty())
        return {};
    return after.pointOf(to.front()) - before.pointOf(from.front());
}

/// Moves are compared by what they change, since the boards differ throughout wherever the level has been edited.
int firstDifference(const Intent& intent, const PlayRecord& now, const Game& game) {
    const PlayRecord& saved = intent.saved;
    ObjectSet compared = objectsInPlay(game);
    if (intent.lacksObjects) {
        ObjectSet known = objectsOn(saved.start);
        for (const PlayRecord::Step& step : saved.steps) {
            for (const CellChange& change : step.changes)
                known |= change.gained;
        }
        compared &= known;
    }
    const QPoint offset = offsetBetween(saved.start, now.start, game);
    for (int index = 0; index < std::min(saved.length(), now.length()); ++index) {
        std::vector<CellChange> expected = changesTo(compared, saved.steps[index]);
        for (CellChange& change : expected)
            change.cell += offset;
        if (expected != changesTo(compared, now.steps[index]))
            return index + 1;
    }
    return std::clamp(now.length(), 1, saved.length());
}

} // namespace

QString whyNoWin(const Game& game, const Board& board, const Walkthrough& play, const StopToken& stop) {
    if (play.length() == 0)
        return "There are no moves.";
    const PlayRecord record = recordOf(game, board, play, stop);
    const QString opening = "These moves do not win: ";
    if (record.isLost && record.length() > 0)
        return opening + nameOfMove(play, record.length()) + " loses the level.";
    if (record.length() < play.length())
        return opening + nameOfMove(play, record.length() + 1) + " cannot be played here.";
    const std::optional<int> fatal = firstFatalMove(game, board, play, stop);
    if (fatal == 0)
        return opening + "the level cannot be won at all.";
    const auto isIdle = [](const PlayRecord::Step& step) { return step.changes.empty(); };
    const int idle =
        1 + static_cast<int>(std::find_if(record.steps.begin(), record.steps.end(), isIdle) - record.steps.begin());
    if (!game.traits.runsInFrames() && idle <= fatal.value_or(record.length()))
        return opening + nameOfMove(play, idle) + " is the first that changes nothing.";
    if (fatal)
        return opening + "after " + nameOfMove(play, *fatal) + " the level can no longer be won.";
    return opening + "they end with " + nameOfMove(play, play.length()) + ", and the level is not yet won.";
}

Intent intentOf(const Game& game, const Board& board, Walkthrough play, const StopToken& stop) {
    PlayRecord record = recordOf(game, board, play, stop);
    if (stop.isRequested())
        throw Refusal("The moves were not played to their end in the time.");
    if (!record.isWon)
        throw Refusal(whyNoWin(game, board, play, stop));
    if (record.steps.empty())
        throw Refusal("This level is won before the first move, so there is no solution to keep.");
    if (play.inputs.empty())
        play.moves.resize(record.length());
    else
        play.inputs.resize(record.length());
    return {std::move(play), {}, std::move(record), true};
}

IntentReplay replayIntent(const Game& game, const Board& board, const Intent& intent, const StopToken& stop) {
    IntentReplay replayed{movesToWin(game, board, intent.play, stop)};
    if (!replayed.movesToWin && !intent.saved.steps.empty())
        replayed.differsAt = firstDifference(intent, recordOf(game, board, intent.play, stop), game);
    return replayed;
}

std::optional<Intent> turnedWithLevel(const Game& game, const Board& before, const Board& after, const Intent& intent) {
    constexpr unsigned reflectionCount = 8;
    for (unsigned bits = 1; bits < reflectionCount && before != after; ++bits) {
        const Reflection reflection{(bits & 1U) != 0, (bits & 2U) != 0, (bits & 4U) != 0};
        const Walkthrough turned{movesThrough(intent.play.moves, reflection), intent.play.seed};
        if (reflection.of(before) != after || movesToWin(game, after, intent.play) ||
            movesToWin(game, after, turned).value_or(0) == 0)
            continue;
        Intent followed = intentOf(game, after, turned);
        followed.choices = intent.choices;
        return followed;
    }
    return std::nullopt;
}

} // namespace pw
