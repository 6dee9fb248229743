#pragma once

#include "game/offers/agents.h"
#include "vgdl/engine/interactiontable.h"
#include "vgdl/engine/stage.h"

namespace pw::vgdl {

/// Adds the work that it took to `work`, if that is given. An episode that runs out of work ends as it stands.
Episode playEpisode(const Stage& stage, const InteractionTable& interactionTable, const World& start, Agent agent,
                    const EpisodeOptions& options, std::int64_t* work = nullptr);

/// The world after these moves. The rules that take effect are added to `firedRules`, if that is given.
World playedOn(const Stage& stage, World world, const Moves& moves, const StopToken& stop,
               std::vector<int>* firedRules = nullptr);

} // namespace pw::vgdl
