#include "intent/comparison.h"

#include "base/basics.h"

#include <QObject>

namespace pw {
namespace {

/// The cells that one side's move changes, and the other's does not change likewise.
std::vector<Comparison::Mark> marksOfDifference(const PlayRecord& one, const PlayRecord& other, int move) {
    const auto changesOf = [&](const PlayRecord& record) {
        return move >= 1 && move <= record.length() ? record.steps[move - 1].changes : std::vector<CellChange>();
    };
    std::vector<Comparison::Mark> marks;
    for (const auto& [own, others] :
         {std::pair(changesOf(one), changesOf(other)), std::pair(changesOf(other), changesOf(one))}) {
        for (const CellChange& change : own) {
            if (!contains(others, change))
                marks.push_back({change.cell, move});
        }
    }
    return marks;
}

} // namespace

Comparison comparisonWithSaved(const GamePtr& game, const Board& board, const IntentFindings& findings) {
    const Intent& intent = *findings.intent;
    const PlayRecord now = recordOf(*game, board, intent.play);
    const bool isBroken = !findings.replay.movesToWin;
    if ((!isBroken && !findings.isShorter()) || intent.saved.steps.empty())
        return {game,
                isBroken ? QObject::tr("These moves no longer win.") : QString(),
                {{QObject::tr("The intent"), now}},
                now.length()};
    const int move = findings.replay.differsAt.value_or(now.length());
    std::vector<Comparison::Mark> marks;
    if (intent.saved.start.size() == now.start.size())
        marks = marksOfDifference(intent.saved, now, move);
    QString caption;
    if (!isBroken)
        caption = QObject::tr("The level is now won after move %1.").arg(move);
    else if (marks.empty())
        caption = QObject::tr("Move %1 no longer has its result.").arg(move);
    else
        caption = QObject::tr("Move %1 is the first that differs, in the cells that are framed.").arg(move);
    return {
        game, caption, {{QObject::tr("As it was kept"), intent.saved, marks}, {QObject::tr("Now"), now, marks}}, move};
}

Comparison comparisonWithBypass(const GamePtr& game, const Board& board, const IntentReading& intent,
                                const Bypass& bypass) {
    std::vector<Comparison::Mark> marks;
    marks.reserve(bypass.skips.size());
    for (const int point : bypass.skips)
        marks.push_back({intent.points[point].told.cell});
    const PlayRecord other = recordOf(*game, board, {bypass.moves, intent.play.seed});
    return {game,
            QObject::tr("The bypass skips: %1.").arg(intent.wordsOf(bypass.skips).join("; ")),
            {{QObject::tr("The intent"), intent.record, marks}, {QObject::tr("The bypass"), other, marks}},
            std::max(other.length(), intent.record.length())};
}

} // namespace pw
