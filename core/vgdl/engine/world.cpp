#include "vgdl/engine/world.h"

#include "vgdl/engine/tables.h"

namespace pw::vgdl {

int livingOf(const World& world, const RuleSet& rules, const Types& types) {
    int count = 0;
    for (const TypeId type : types) {
        const int all = world.countOf(type);
        count += all;
        if (all == 0 || !isAvatar(rules.types[type]))
            continue;
        for (const Actor& actor : world.actorsOf(type))
            count -= actor.isDisabled ? 1 : 0;
    }
    return count;
}

int kindsOf(const World& world, const RuleSet& rules, TypeId type) {
    const Types& family = rules.types[type].family;
    return static_cast<int>(std::count_if(family.begin(), family.end(), [&](TypeId each) {
        return world.countOf(each) > 0 && livingOf(world, rules, rules.types[each].family) > 0;
    }));
}

QString describe(Fault fault) {
    switch (fault) {
    case Fault::None: break;
    case Fault::Stopped: return "Play was stopped.";
    case Fault::NoAvatar: return "There is no avatar, so GVGAI cannot play on.";
    case Fault::UnknownProduct:
        return "A sprite that has no class or is not declared was to be made, which stops GVGAI.";
    case Fault::OwnType: return "Sprites made more of their own type while they were taking turns, which stops GVGAI.";
    case Fault::NoTarget: return "A chaser has no target to choose from, which stops GVGAI.";
    case Fault::NoObstacles:
        return "A chaser needs paths, so the first line has to name the obstacles, as in obs=wall.";
    case Fault::Warnings:
        return QString(
                   "Play stopped after 25 warnings, as in GVGAI: an effect lacked a sprite because of EOS, TIME or a "
                   "timer, or sprites spawned past the limit of %1.")
            .arg(mostSprites);
    case Fault::TooMuchWork:
        return QString("Play stopped, since one tick took too long: sprites spawn without end (the limit is %1), or a "
                       "timer repeats with no wait.")
            .arg(mostSprites);
    }
    return {};
}

} // namespace pw::vgdl
