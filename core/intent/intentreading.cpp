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

/// One that is kept stays as long as it was, even if it now wins sooner.
int lengthOfLongWay(const Intent& intent, const PlayRecord& now) {
    return intent.isKept ? intent.play.length() : now.length();
}

std::vector<ToldDeed> savedDeedsOf(const DeedReader& reader, const Intent& intent) {
    return intent.saved.steps.empty() ? std::vector<ToldDeed>()
                                      : reader.deedsIn(intent.saved.start, intent.play.moves, intent.saved);
}

/// What the moves did when they were kept, and no longer do though it is still there to be done.
std::vector<ToldDeed> lapsedDeedsOf(const DeedReader& reader, const Intent& intent, const PlayRecord& now) {
    const Board& before = intent.saved.start;
    if (before.size() != now.start.size())
        return {};
    const auto isAsBefore = [&](QPoint cell) { return now.start[cell].includes(before[cell]); };
    std::vector<ToldDeed> lapsed;
    for (ToldDeed& told : savedDeedsOf(reader, intent)) {
        const bool isOfOneCell = told.deed.area.size() == QSize(1, 1);
        const QPoint subject = told.deed.origin.value_or(isOfOneCell ? told.deed.area.topLeft() : told.cell);
        told.move = std::min(told.move, now.length());
        if ((told.matters || intent.choices.value(told.key)) && isAsBefore(subject) && isAsBefore(told.cell) &&
            !firstMovesOf({told.deed}, now).front())
            lapsed.push_back(std::move(told));
    }
    return lapsed;
}

std::vector<Idea> ideasAmong(const std::vector<IntentReading::Point>& points) {
    std::vector<Idea> ideas;
    for (const IntentReading::Point& point : points) {
        if (point.kind == PointKind::Idea)
            ideas.push_back(point.idea);
    }
    return ideas;
}

/// Fills in all but the points.
void replay(const Game& game, const Board& board, const Intent& intent, const std::vector<Idea>& ideas,
            const StopToken& stop, IntentReading& reading) {
    constexpr double shareForDetours = 0.5;
    reading.play = intent.isKept
                       ? intent.play
                       : withoutDetours(game, board, intent.play, ideas, stop.withShareOfTime(shareForDetours));
    reading.record = recordOf(game, board, reading.play, stop);
    if (!reading.record.isWon)
        throw Interrupted{};
    reading.longestShortcut = longestShortcutOf(lengthOfLongWay(intent, reading.record));
    if (reading.play.inputs.empty())
        reading.play.moves.resize(reading.record.length());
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

IntentReading movedTo(const Game& game, const Board& board, const Intent& intent, IntentReading reading,
                      const StopToken& stop) {
    replay(game, board, intent, ideasAmong(reading.points), stop, reading);
    return reading;
}

IntentReading readIntent(const DeedReader& reader, const Board& board, const Intent& intent,
                         const std::vector<Idea>& ideas, const StopToken& stop) {
    IntentReading reading;
    replay(reader.game(), board, intent, ideas, stop, reading);
    if (!reader.game().traits.provesShortest)
        return reading;
    const int length = reading.record.length();
    std::vector<ToldDeed> deeds = reader.deedsIn(board, reading.play.moves, reading.record);
    for (const ToldDeed& lapsed : lapsedDeedsOf(reader, intent, reading.record)) {
        const auto isLater = [&](const ToldDeed& told) { return told.move > lapsed.move; };
        if (sizeOf(deeds) < DeedReader::mostDeeds)
            deeds.insert(std::find_if(deeds.begin(), deeds.end(), isLater), lapsed);
    }
    for (const ToldDeed& told : deeds)
        reading.points.push_back({PointKind::Deed, told});
    const QPoint nowhere(-1, -1);
    for (const Idea& idea : ideas) {
        const int move = idea.firstMoveIn(reading.record).value_or(length);
        reading.points.push_back({PointKind::Idea, {{}, idea.words(), idea.words(), move, nowhere}, idea});
    }
    if (reading.longestShortcut > 0) {
        const QString words = "The long way, of about " + counted(lengthOfLongWay(intent, reading.record), "move");
        reading.points.push_back({PointKind::LongWay, {{}, words, "long way", length, nowhere}});
    }
    for (IntentReading::Point& point : reading.points)
        point.told.matters = intent.choices.value(point.told.key, point.told.matters);
    return reading;
}

Intent intentToKeep(const DeedReader& reader, const Board& board, const Walkthrough& play,
                    const std::vector<Idea>& ideas, const Intent& earlier, const StopToken& stopOfCutting) {
    const Game& game = reader.game();
    Intent intent = intentOf(game, board, withoutDetours(game, board, play, ideas, stopOfCutting));
    if (earlier.choices.empty())
        return intent;
    const std::vector<ToldDeed> earlierDeeds = savedDeedsOf(reader, earlier);
    for (const IntentReading::Point& point : readIntent(reader, board, intent, ideas).points) {
        const auto same = std::find_if(earlierDeeds.begin(), earlierDeeds.end(),
                                       [&](const ToldDeed& told) { return told.deed == point.told.deed; });
        if (point.kind == PointKind::Deed && same == earlierDeeds.end())
            continue;
        if (const QString key = point.kind == PointKind::Deed ? same->key : point.told.key;
            earlier.choices.contains(key))
            intent.choices[point.told.key] = earlier.choices[key];
    }
    return intent;
}

} // namespace pw
