#include "game/searching.h"

#include "base/basics.h"

namespace pw {

int Searching::setbacksAlong(Solver& /*solver*/, const Moves& /*moves*/) const {
    return 0;
}

std::vector<RuleUse> Searching::ruleUse(Solver& /*solver*/, const Board& /*board*/, const Solution& /*solution*/,
                                        const SearchLimits& /*limits*/) const {
    return {};
}

Episode Searching::playEpisode(Solver& /*solver*/, const Board& /*board*/, Agent /*agent*/,
                               const EpisodeOptions& /*options*/) const {
    throw Refusal("This method sets strong players against weak ones, and this game has none. Use auto instead.");
}

Quest Searching::quest() const {
    throw Refusal("features cannot plan routes in this game. Use auto instead.");
}

RouteReport Searching::tryRoutes(Solver& /*solver*/, const Board& /*board*/, const Quest& /*quest*/, int /*plans*/,
                                 const SearchLimits& /*limits*/) const {
    return {};
}

} // namespace pw
