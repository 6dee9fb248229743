#include "playtest/report.h"

#include "base/basics.h"
#include "base/median.h"
#include "intent/storedintent.h"
#include "project/boardjson.h"

#include <cmath>

namespace pw {
namespace {

/// Gives each visit to the level that it was of, wherever that has been moved and however it has been edited.
void sortIntoLevels(PlaytestReport& report) {
    const Game& game = *report.game;
    QStringList keys = LevelFinder::keysOf(game);
    const QStringList keysOfGame = keys;
    for (int level = 0; level < sizeOf(game.levels); ++level)
        report.levels.push_back({level, {report.game, &game.levels[level].board}});
    QHash<QString, std::shared_ptr<const Board>> boards;
    const auto boardOf = [&](const QString& key) {
        if (!boards.contains(key)) {
            const std::optional<Board> board = boardFromJson(report.records->boards[key].toObject(), game);
            boards.insert(key, board ? std::make_shared<const Board>(writable(*board, game)) : nullptr);
        }
        return boards[key];
    };
    for (const TesterRecord& tester : report.records->testers) {
        const std::vector<int> origins = LevelFinder::originsOf(tester.levels, keysOfGame);
        for (const LevelVisit& visit : tester.visits) {
            const auto successor =
                visit.level < 0 ? origins.end() : std::find(origins.begin(), origins.end(), visit.level);
            qsizetype place = successor != origins.end() ? successor - origins.begin() : keys.indexOf(visit.key);
            if (place < 0) {
                place = keys.size();
                keys << visit.key;
                report.levels.push_back({-1, boardOf(visit.key)});
            }
            LevelResults& results = report.levels[place];
            const bool isOlder = keys[place] != visit.key;
            results.visits.push_back({&tester, &visit, isOlder ? boardOf(visit.key) : results.board, isOlder});
        }
    }
}

/// Nothing if there is none, or it no longer wins. That is reported elsewhere.
std::optional<IntentReading> intentOfLevel(const Game& game, const Board& board, const LevelNotes& notes,
                                           const StopToken& stop) {
    const std::optional<Intent> intent = readableIntentFrom(notes.intent, game);
    if (!intent || !movesToWin(game, board, intent->play, stop))
        return std::nullopt;
    try {
        return readIntent(DeedReader(game), board, *intent, ideasFrom(writtenIdeasIn(notes.ideas), game), stop);
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

/// Plays under earlier rules count together or not at all, since a play that does not win does so under any rules.
void markChangesOfRules(LevelResults& results) {
    QSet<QString> confirmed;
    QSet<QString> refuted;
    for (const ReviewedVisit& each : results.visits) {
        if (each.isOlder || each.visit->isResumed)
            continue;
        if (!each.review.isReplayed)
            refuted.insert(each.tester->rules);
        else if (each.visit->outcome == LevelVisit::Outcome::Won)
            confirmed.insert(each.tester->rules);
    }
    confirmed -= refuted;
    for (ReviewedVisit& each : results.visits)
        each.isOlder = each.isOlder || (each.hadOtherRules && !confirmed.contains(each.tester->rules));
}

void addTo(Attempt& attempt, const ReviewedVisit& reviewed) {
    const LevelVisit& visit = *reviewed.visit;
    if (!attempt.isWon) {
        attempt.seconds += visit.seconds;
        attempt.presses += reviewed.review.presses;
    }
    attempt.isWon = attempt.isWon || visit.outcome == LevelVisit::Outcome::Won;
    attempt.isSkipped = !attempt.isWon && (attempt.isSkipped || visit.outcome == LevelVisit::Outcome::Skipped);
    attempt.isBypass = attempt.isBypass || !reviewed.review.skips.empty();
    if (visit.rating > 0)
        attempt.rating = visit.rating;
    if (!visit.remark.trimmed().isEmpty())
        addUnique(attempt.remarks, visit.remark);
}

/// A tester's visits stand together, in the order in which they were made.
void sumUp(LevelResults& results) {
    std::vector<QPoint> marked;
    for (const ReviewedVisit& reviewed : results.visits) {
        std::vector<Attempt>& attempts = reviewed.isOlder ? results.olderAttempts : results.attempts;
        const bool isNextTester = attempts.empty() || attempts.back().tester != reviewed.tester;
        if (isNextTester)
            attempts.push_back({reviewed.tester});
        addTo(attempts.back(), reviewed);
        if (reviewed.isOlder || !results.board)
            continue;
        if (results.stuck.empty())
            results.stuck = Grid<int>(results.board->size());
        if (isNextTester)
            marked.clear();
        for (const QPoint cell : reviewed.review.stuckAt) {
            if (results.stuck.isInside(cell) && !contains(marked, cell)) {
                ++results.stuck[cell];
                marked.push_back(cell);
            }
        }
    }
}

double medianOver(const std::vector<Attempt>& attempts, const std::function<double(const Attempt&)>& measure) {
    std::vector<double> values;
    std::transform(attempts.begin(), attempts.end(), std::back_inserter(values), measure);
    return medianOf(values);
}

} // namespace

int LevelResults::countOf(bool Attempt::*property) const {
    return static_cast<int>(std::count_if(attempts.begin(), attempts.end(), std::mem_fn(property)));
}

double LevelResults::medianSeconds() const {
    return medianOver(attempts, &Attempt::seconds);
}

double LevelResults::medianOf(int Presses::*kind) const {
    return medianOver(attempts, [kind](const Attempt& attempt) { return attempt.presses.*kind; });
}

std::optional<double> LevelResults::meanRating() const {
    int sum = 0;
    int count = 0;
    for (const Attempt& attempt : attempts) {
        sum += attempt.rating;
        count += attempt.rating > 0 ? 1 : 0;
    }
    return count > 0 ? std::optional(1.0 * sum / count) : std::nullopt;
}

PlaytestReport reportOn(const GamePtr& game, const Project& project, std::shared_ptr<const Playtests> records,
                        const StopToken& stop) {
    PlaytestReport report{game, std::move(records), {}};
    sortIntoLevels(report);
    const QString rules = rulesKeyOf(*game);
    for (LevelResults& results : report.levels) {
        const Game& levelGame = report.rulesOf(results);
        std::optional<IntentReading> intent;
        if (results.level >= 0 && !results.visits.empty())
            intent = intentOfLevel(levelGame, *results.board, project.levels[results.level], stop);
        for (ReviewedVisit& each : results.visits) {
            each.review = reviewVisit(levelGame, each.board.get(), *each.visit,
                                      intent && !each.isOlder ? &*intent : nullptr, stop);
            each.hadOtherRules = each.tester->rules != rules;
            stop.throwIfRequested();
        }
        markChangesOfRules(results);
        sumUp(results);
    }
    return report;
}

QString clockText(double seconds) {
    constexpr int sixty = 60;
    const qint64 whole = std::llround(seconds);
    const auto twoDigits = [](qint64 number) { return QString::number(number).rightJustified(2, '0'); };
    const qint64 minutes = whole / sixty;
    return (minutes < sixty ? QString::number(minutes)
                            : QString::number(minutes / sixty) + ':' + twoDigits(minutes % sixty)) +
           ':' + twoDigits(whole % sixty);
}

} // namespace pw
