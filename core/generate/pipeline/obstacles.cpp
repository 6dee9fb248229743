#include "generate/pipeline/obstacles.h"

#include "base/basics.h"

namespace pw {
namespace {

/// Names what a win condition needs, if the draft lacks it and neither a tile nor a rule can supply it.
QString missingGoal(const Draft& draft) {
    const Game& game = draft.game();
    const ObjectSet available = objectsOn(draft.board()) | objectsWhere(draft.analysis(), &ObjectRole::isCreated);
    for (const WinCondition& condition : game.winConditions) {
        for (const CellFilter& side : {condition.subject, condition.on.value_or(condition.subject)}) {
            if (condition.quantifier == WinCondition::Quantifier::No || side.objects.intersects(available) ||
                draft.pieceAmong(side.objects) != nullptr)
                continue;
            return QString("The win condition on line %1 needs ").arg(condition.line) +
                   game.namesOf(side.objects).join(" or ") +
                   (side.objects.intersects(draft.wishes().banned)
                        ? ", which may not be used. Allow it."
                        : ", which is never placed. Draw one, or give it the role of a piece.");
        }
    }
    return {};
}

/// Only the ways that are open for this draft, and last `otherwise`.
QString waysToMoreRoom(const Draft& draft, const QString& otherwise) {
    const Wishes& wishes = draft.wishes();
    QStringList ways;
    if (std::any_of(wishes.locks.begin(), wishes.locks.end(), std::identity()))
        ways << "unlock cells";
    if (draft.mode() == Mode::Fill)
        ways << "let it vary the level";
    if (wishes.mostChanges > 0)
        ways << "allow more changes";
    if (!wishes.banned.empty())
        ways << "allow more tiles";
    QString text = ways.empty() ? otherwise : ways.join(", ") + ", or " + otherwise;
    text.front() = text.front().toUpper();
    return text + '.';
}

/// For a run whose candidates could be won or were repeats, and broke no wish.
QString cureForNothingNew(const Progress& progress, const Draft& draft) {
    constexpr int fewCells = 40;
    const bool isMostlyRepeats = 2 * progress.repeats > progress.candidates();
    if (sizeOf(draft.openCells()) <= fewCells)
        return "Only " + counted(sizeOf(draft.openCells()), "cell") + " can change. " +
               waysToMoreRoom(draft, draft.game().traits.levelSize.isEmpty() ? "draw a larger level"
                                                                             : "start from another level");
    if (isMostlyRepeats)
        return "This method finds few ways to change this draft. " + waysToMoreRoom(draft, "choose another method");
    return "Some could be won, but none was ready to be shown when the run ended. Give it more time, or start from a "
           "level that is quicker to solve.";
}

} // namespace

void Obstacles::note(const Trial& trial) {
    const Solution& solution = trial.solution;
    m_longest = std::max(m_longest, trial.isWinnable() ? solution.cost : 0);
    if (!trial.failure.isEmpty()) {
        add(trial.failure);
    } else if (trial.outcome == Trial::Outcome::Unsolvable) {
        ++m_unsolvable;
        m_lostFromTheStart += solution.expanded == 0 ? 1 : 0;
    } else if (trial.outcome == Trial::Outcome::Undecided) {
        ++m_undecided;
        ++m_cutoffs[solution.cutoff];
        if (solution.cutoff == Cutoff::EndlessTurn)
            m_endlessRule = std::max(m_endlessRule, solution.endlessRule);
    }
}

QString Obstacles::cure(const Progress& progress, const Request& request, const Draft& draft) const {
    const Wishes& wishes = request.wishes;
    // "All X on Y" holds without any X, so what is missing matters only if nothing was won but by default.
    if (QString missing = missingGoal(draft); !missing.isEmpty() && m_longest <= 1)
        return missing;
    if (progress.winnable > 0 && m_longest < wishes.fewestMoves)
        return QString("The longest solution had %1. Loosen the wish on length, or draw a larger level.")
            .arg(counted(m_longest, "move"));
    const auto commonest = std::max_element(m_failures.begin(), m_failures.end());
    if (commonest != m_failures.end() && commonest.key() == wonTooEasily)
        return QString("The longest solution had only %1. Set a length under Wishes to see such levels, or draw more "
                       "room or pieces.")
            .arg(counted(m_longest, "move"));
    if (m_failures.contains(neededExactTiming))
        return "Those that were won need keys that are exact to a tick. Ask for fewer enemies, or allow exact timing.";
    const bool hasWishes = draft.hasBoardWishes() || wishes.boundsLength() || wishes.boundsDifficulty() ||
                           wishes.mostChanges > 0 || !wishes.requiredRules.empty() || !wishes.avoidedRules.empty() ||
                           !wishes.ideas.empty() || !wishes.neededMechanics.empty();
    if (hasWishes && commonest != m_failures.end() &&
        (progress.winnable > 0 || *commonest > m_unsolvable + m_undecided))
        return "Loosen the wish that most of them broke, or give it more time.";
    if (m_isRepairing && progress.winnable == 0)
        return "The draft cannot be won, and no change of a few cells mends that. " +
               waysToMoreRoom(draft, "choose the mode fill or vary, which change more");
    if (progress.winnable > 0 || progress.repeats > m_unsolvable + m_undecided)
        return cureForNothingNew(progress, draft);
    if (m_cutoffs.empty() || m_undecided < m_unsolvable / 4) {
        return 2 * m_lostFromTheStart > m_unsolvable
                   ? "In most, no move could ever meet the win conditions. Check the objects' roles, or draw one level "
                     "that can be won, to learn from."
                   : "None could be won by any moves. " + waysToMoreRoom(draft, "start from a level that can be won");
    }
    Solution usual;
    usual.cutoff = std::max_element(m_cutoffs.begin(), m_cutoffs.end(), [](const auto& a, const auto& b) {
                       return a.second < b.second;
                   })->first;
    usual.endlessRule = m_endlessRule;
    if (usual.cutoff == Cutoff::EndlessTurn || usual.cutoff == Cutoff::DroppedWin)
        return "In most, " + reasonOf(usual, draft.game()) + ". Mend that rule.";
    return "These levels have too many positions to search, and none that was tried had a short way to a win. "
           "Start from a smaller level or one with fewer pieces, or give it more time.";
}

QString Obstacles::advice(const Progress& progress, const Request& request, const Draft& draft) const {
    if (progress.candidates() == 0)
        return nothingWasTried;
    std::vector<std::pair<std::int64_t, QString>> causes{{m_unsolvable, "were unsolvable"},
                                                         {m_undecided, "were not solved within the limits"},
                                                         {progress.repeats, "were repeats"}};
    for (const auto [failure, times] : m_failures.asKeyValueRange())
        causes.emplace_back(times, failure);
    std::int64_t rest = progress.candidates();
    for (const auto& [times, cause] : causes)
        rest -= times;
    causes.emplace_back(rest, "could be won, but were too like the draft or were not reached in time");
    std::sort(causes.rbegin(), causes.rend());
    QStringList listed;
    for (const auto& [times, cause] : causes) {
        if (times > 0)
            listed << QString::number(times) + ' ' + cause;
    }
    return "Nothing to suggest. " + cure(progress, request, draft) + "\nOf " +
           counted(progress.candidates(), "candidate") + ", " + listed.join(", ") + '.';
}

} // namespace pw
