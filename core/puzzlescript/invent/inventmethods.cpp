#include "puzzlescript/invent/inventmethods.h"

#include "base/basics.h"
#include "puzzlescript/engine/scriptsession.h"
#include "puzzlescript/invent/operators.h"
#include "puzzlescript/invent/templates.h"

namespace pw::inventing {
namespace {

using Judged = Inventor::Judged;

constexpr int populationSize = 50;
constexpr int generations = 30;

std::vector<Design> made(int count, Design (*make)(const Cast&, Random&), Inventor& inventor) {
    std::vector<Design> designs;
    std::generate_n(std::back_inserter(designs), count,
                    [&] { return make(inventor.playtest().cast(), inventor.random()); });
    return designs;
}

void sample(Inventor& inventor, Design (*make)(const Cast&, Random&), int rounds) {
    for (std::int64_t round = 0; inventor.goesOn(round, rounds); ++round)
        inventor.judgeAll(made(populationSize, make, inventor));
}

/// GVGAI's constraints, and for a design that meets them, its fitness: skill, rules that fire, and length of play.
void judgeByPlayers(Judged& judged, const Tryout& tryout, Solver& solver, const StopToken& stop) {
    constexpr int safeTurns = 40;
    constexpr double goodLength = 20;
    judged.isFeasible = false;
    judged.fitness = 0;
    if (!tryout.isValid || tryout.level.empty())
        return;
    const Script& game = *tryout.game;
    const Replay idle = replay(game, tryout.level, Moves(safeTurns, Move::Tick), {"0", stop, 50'000});
    const bool survives = !idle.won && countOf(idle.board, game.player.objects) > 0;
    const bool staysSound =
        !idle.events.trouble && !replay(game, tryout.level, tryout.solution, {"0", stop, 50'000}).events.trouble;
    judged.isFeasible = survives && staysSound;
    judged.fitness = (1 + (survives ? 1 : 0) + (staysSound ? 1 : 0)) / 3.0;
    if (!judged.isFeasible)
        return;
    const auto play = [&](Agent agent) {
        return game.playEpisode(solver, tryout.level, agent, {"0", 1, 40, 40, 300'000, stop});
    };
    const Episode strong = play(Agent::Olets);
    const double middling = play(Agent::Mcts).result;
    const double gap =
        (strong.result - middling) / 2 + (std::max(strong.result, middling) - play(Agent::Random).result);
    const std::vector<int> fired = replay(game, tryout.level, strong.moves, {"0", stop, 50'000}).events.firedRules;
    judged.fitness = gap + static_cast<double>(QSet<int>(fired.begin(), fired.end()).size()) / Design::mostRules +
                     (strong.won ? std::min(1.0, sizeOf(strong.moves) / goodLength) : 0);
}

} // namespace

void fromTemplates(Inventor& inventor) {
    sample(inventor, designFromTemplates, 4);
}

void atRandom(Inventor& inventor) {
    sample(inventor, operators::randomDesign, generations);
}

void byEvolution(Inventor& inventor) {
    Random& random = inventor.random();
    std::vector<Design> designs;
    for (std::int64_t generation = 0; inventor.goesOn(generation, 5 * generations); ++generation) {
        // A population settles on one idea, so a long run starts afresh now and then.
        constexpr int lifespan = 10;
        if (generation % lifespan == 0)
            designs = made(populationSize, operators::mutatedFromEmpty, inventor);
        addOffspring(inventor.judgeAll(std::exchange(designs, {})), designs, random, [&](Design& one, Design& other) {
            if (random.chance(0.7) && operators::haveSameShape(one, other)) {
                if (random.flip())
                    operators::crossSides(one, other, random);
                else
                    operators::crossElement(one, other, random);
            }
            if (random.chance(0.7))
                operators::crossWins(one.win, other.win, random);
            // Small steps, but never onto a design that has been tried.
            constexpr int mostTries = 20;
            for (Design* child : {&one, &other}) {
                const Design crossed = *child;
                for (int tries = 0; tries < mostTries && (tries == 0 || inventor.hasJudged(*child)); ++tries)
                    operators::mutate(*child = crossed, 0.4, inventor.playtest().cast(), random);
            }
        });
    }
}

void byTwoPopulations(Inventor& inventor) {
    Random& random = inventor.random();
    const Cast& cast = inventor.playtest().cast();
    const auto vary = [&](Design& one, Design& other) {
        if (random.chance(0.9)) {
            operators::crossRuleLists(one, other, random);
            operators::crossWins(one.win, other.win, random);
        }
        operators::mutate(one, 0.1, cast, random);
        operators::mutate(other, 0.1, cast, random);
    };
    const Inventor::Judge judge = [&](Judged& judged, const Tryout& tryout, Solver& solver) {
        judgeByPlayers(judged, tryout, solver, inventor.stop());
    };
    std::vector<Design> designs;
    for (std::int64_t generation = 0; inventor.goesOn(generation, generations); ++generation) {
        if (generation % generations == 0) {
            // Ten from templates, twenty more that are then mutated, and twenty at random.
            designs = made(30, designFromTemplates, inventor);
            std::for_each(designs.begin() + 10, designs.end(),
                          [&](Design& design) { operators::mutate(design, 0.7, cast, random); });
            const std::vector<Design> randomOnes = made(20, operators::randomDesign, inventor);
            designs.insert(designs.end(), randomOnes.begin(), randomOnes.end());
        }
        designs = offspringOfBoth(inventor.judgeAll(designs, judge), random, vary);
    }
}

} // namespace pw::inventing
