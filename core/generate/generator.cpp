#include "generate/generator.h"

#include "base/basics.h"
#include "generate/construction/builder.h"
#include "generate/methods/methods.h"

namespace pw {
namespace {

/// What a method has published before it is interrupted is kept.
Report runMethod(Pipeline& pipeline) {
    try {
        if (pipeline.request().wishes.mode == Mode::Simplify)
            methods::runSimplify(pipeline);
        else if (pipeline.request().wishes.mode == Mode::Seal)
            methods::runSeal(pipeline);
        else
            methodInfos()[static_cast<int>(pipeline.request().method)].run(pipeline);
    } catch (const Interrupted&) {
        // It was making a board, which is dropped.
    }
    return pipeline.finish();
}

} // namespace

const std::vector<MethodInfo>& methodInfos() {
    static const std::vector<MethodInfo> infos{
        {Method::Auto, "auto", "Try it first. Learns from your levels and offers ones that could stand among them.",
         methods::runAuto},
        {Method::Constructive, "constructive", "Quick first ideas for an outline, in a game with few rules.",
         methods::runConstructive},
        {Method::Genetic, "genetic", "Evolves small levels towards the score of Khalifa's thesis.",
         methods::runGenetic},
        {Method::Random, "random", "A baseline: scatters every kind of object and keeps what can be won.",
         methods::runRandom},
        {Method::Fi2Pop, "fi2pop", "For games with enemies, chance or real time: levels in which skill pays.",
         methods::runFi2Pop},
        {Method::SteadyState, "steady-state", "For mazes: the longest solution, or one of a given length.",
         methods::runSteadyState},
        {Method::Features, "features", "For platform games in which the player collects things and leaves.",
         methods::runFeatures},
        {Method::Transform, "transform", "You write the edit as rules, and it keeps the results that can be won.",
         methods::runTransform},
    };
    return infos;
}

Report generate(const Request& request, const StopToken& stop, const Listener& listener) {
    const Wishes& wishes = request.wishes;
    if (!request.game->traits.provesShortest &&
        (wishes.cost != Cost::Inputs || !wishes.requiredRules.empty() || !wishes.avoidedRules.empty()))
        throw Refusal("In this game a solution's length counts only inputs, and no rule can be proved unavoidable or "
                      "avoidable. Leave those wishes out.");
    Request sized = request;
    if (request.settings.steps.choosesSize) {
        sized.wishes.mode = Mode::Room;
        sized.wishes.roomSize = sizeForGame(*request.game);
    }
    try {
        stop.throwIfRequested();
        Pipeline pipeline(sized, stop, listener);
        return runMethod(pipeline);
    } catch (const Interrupted&) {
        return {{}, {}, nothingWasTried};
    }
}

} // namespace pw
