#include "intent/intentreading.h"

#include "base/basics.h"
#include "intent/detours.h"

namespace pw {
namespace {

using PointKind = IntentReading::Point::Kind;

/// A shortcut saves more than a fifth of the moves, and more than stepping round a pillar does.
int longestShortcutOf(int length) {
    constexpr int leastSaving = 4;
    return std::min((4 * length - 1) / 5, length - leastSaving);
}

} // namespace

std::vector<Deed> IntentReading::deeds() const {
    std::vector<Deed> all;
    for (const Point& point : points) {
        if (point.kind == PointKind::Deed)
            all.push_back(point.told.deed);
    }
    return all;
}

std::vector<int> IntentReading::skippedBy(const PlayRecord& other) const {
    const std::vector<std::optional<int>> firstMoves = firstMovesOf(deeds(), other);
    const bool isAnotherOrder =
        !contains(firstMoves, std::nullopt) && !std::is_sorted(firstMoves.begin(), firstMoves.end());
    const auto isSkipped = [&](int index) {
        switch (points[index].kind) {
        case PointKind::Deed: return !firstMoves[index];
        case PointKind::Idea: return !points[index].idea.isKeptBy(other);
        case PointKind::LongWay: break;
        }
        return other.length() <= longestShortcut && !isAnotherOrder;
    };
    std::vector<int> skipped;
    for (int index = 0; index < sizeOf(points); ++index) {
        if (points[index].told.matters && isSkipped(index))
            skipped.push_back(index);
    }
    return skipped;
}

QStringList IntentReading::wordsOf(const std::vector<int>& indices) const {
    QStringList words;
    for (const int index : indices)
        words << points[index].told.words;
    return words;
}

IntentReading movedTo(const Game& game, const Board& board, const Walkthrough& play, IntentReading reading,
                      const StopToken& stop) {
    constexpr double shareForDetours = 0.5;
    reading.play = withoutDetours(game, board, play, stop.withShareOfTime(shareForDetours));
    reading.record = recordOf(game, board, reading.play, stop);
    if (!reading.record.isWon)
        throw Interrupted{};
    reading.longestShortcut = longestShortcutOf(reading.record.length());
    return reading;
}

IntentReading readIntent(const DeedReader& reader, const Board& board, const Intent& intent,
                         const std::vector<Idea>& ideas, const StopToken& stop) {
    IntentReading reading = movedTo(reader.game(), board, intent.play, {}, stop);
    if (!reader.game().traits.provesShortest)
        return reading;
    const int length = reading.record.length();
    for (const ToldDeed& told : reader.deedsIn(board, reading.play.moves, reading.record))
        reading.points.push_back({PointKind::Deed, told});
    const QPoint nowhere(-1, -1);
    for (const Idea& idea : ideas) {
        const int move = idea.firstMoveIn(reading.record).value_or(length);
        reading.points.push_back({PointKind::Idea, {{}, idea.words(), idea.words(), move, nowhere}, idea});
    }
    if (reading.longestShortcut > 0) {
        const QString words = "The long way, of about " + counted(length, "move");
        reading.points.push_back({PointKind::LongWay, {{}, words, "long way", length, nowhere}});
    }
    for (IntentReading::Point& point : reading.points)
        point.told.matters = intent.choices.value(point.told.key, point.told.matters);
    return reading;
}

} // namespace pw
