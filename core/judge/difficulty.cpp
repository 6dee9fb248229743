#include "judge/difficulty.h"

#include "base/basics.h"
#include "base/textfile.h"

#include <QJsonDocument>

#include <cmath>

namespace pw {
namespace {

QString undoingPhrase(const Game& game) {
    for (const WinCondition& condition : game.winConditions) {
        if (condition.quantifier != WinCondition::Quantifier::All || !condition.on || game.winConditions.size() > 1)
            continue;
        const auto nameOf = [&](const CellFilter& filter) { return game.objects[filter.objects.first()].spelling; };
        if (condition.subject.objects.size() == 1 && condition.on->objects.size() == 1)
            return nameOf(condition.subject) + " and " + nameOf(*condition.on) + " must be parted after they have met";
    }
    return "part of the goal must be undone on the way";
}

QString explain(const DifficultyFacts& facts, const Game& game) {
    QStringList reasons;
    reasons << (facts.choices > 1 && facts.choices < facts.moves
                    ? counted(facts.moves, "move") + ", or " + counted(facts.choices, "decision")
                    : counted(facts.moves, "move"));
    if (facts.earlyFatal > 0)
        reasons << QString("%1 of the first %2 choices %3 fatal")
                       .arg(facts.earlyFatal)
                       .arg(facts.earlyChoices)
                       .arg(facts.earlyFatal == 1 ? "is" : "are");
    if (facts.undoings > 0)
        reasons << undoingPhrase(game);
    if (facts.detours > 0)
        reasons << counted(facts.detours, "decision") + (facts.detours == 1 ? " seems" : " seem") +
                       " to lead away from the goal";
    if (facts.bottlenecks > 0)
        reasons << "at " + counted(facts.bottlenecks, "point") + " only one choice is safe";
    if (reasons.size() == 1)
        reasons << "the way that looks best is right";
    return reasons.join("; ") + (facts.isSampled ? ". Estimated from a sample of the positions." : ".");
}

/// With no solution to go by, all that is known is how much searching the level has withstood.
Difficulty ofUndecided(const Solution& solution) {
    const double rating = std::min(10.0, 4 + std::log10(1.0 + static_cast<double>(solution.expanded)));
    return {
        rating, true, QString("An estimate: no solution was found in %1 positions.").arg(solution.expanded), {}, false};
}

} // namespace

const DifficultyModel& DifficultyModel::fitted() {
    static const DifficultyModel model =
        fromJson(QJsonDocument::fromJson(readTextFile(":/difficulty.json").text.toUtf8()).object());
    return model;
}

DifficultyModel DifficultyModel::fromJson(const QJsonObject& json) {
    DifficultyModel model{json["intercept"].toDouble(), {}};
    for (const QString& name : difficultyFeatureNames())
        model.weights.push_back(json["weights"][name].toDouble());
    return model;
}

QJsonObject DifficultyModel::toJson() const {
    const auto shortened = [](double value) { return std::round(value * 1e4) / 1e4; };
    QJsonObject named;
    for (int index = 0; index < sizeOf(weights); ++index)
        named[difficultyFeatureNames().at(index)] = shortened(weights[index]);
    return {{"version", 2}, {"intercept", shortened(intercept)}, {"weights", named}};
}

double DifficultyModel::rate(const std::vector<double>& features) const {
    return 10 / (1 + std::exp(-std::inner_product(weights.begin(), weights.end(), features.begin(), intercept)));
}

Difficulty rateDifficulty(Solver& solver, const Game& game, const Board& board, const Solution& solution,
                          const SearchLimits& limits) {
    if (!solution.isSolved())
        return ofUndecided(solution);
    if (solution.moves.empty())
        return {0, false, "It is won before the first move.", {}};
    try {
        return game.rate(solver, board, solution.moves, limits);
    } catch (const TurnAbandoned&) {
        return {ofUndecided(solution).rating, true, "An estimate: the level could not be explored in time.", {}, false};
    }
}

Difficulty rateGraph(const StateGraph& graph, const SolutionSize& solution, const Game& game) {
    DifficultyFacts facts = measureDifficulty(graph, solution);
    return {DifficultyModel::fitted().rate(facts.features), facts.isSampled, explain(facts, game), std::move(facts)};
}

} // namespace pw
