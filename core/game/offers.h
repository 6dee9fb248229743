#pragma once

#include "base/basics.h"

namespace pw {

class Agents;
class Captions;
class Completions;
class Debugging;
class FolderExport;
class Inventing;
class LevelFiles;
class Mechanics;
class MouseSteering;
class ObjectFacts;
class Pages;
class Patterns;
class Recolouring;
class Recordings;
class Routes;
class SetAsideLevels;
class Setbacks;
class Sounds;
class SpriteText;
class Symmetries;
class Transforms;

/// What only some kinds of game can do. Each is a small interface in `game/offers`, lives as long as the game, and is
/// null where the kind lacks it.
struct Offers {
    const Agents* agents = nullptr;
    const Captions* captions = nullptr;
    const Completions* completions = nullptr;
    const Debugging* debugging = nullptr;
    const FolderExport* folderExport = nullptr;
    const Inventing* inventing = nullptr;
    const LevelFiles* levelFiles = nullptr;
    const Mechanics* mechanics = nullptr;
    const MouseSteering* mouseSteering = nullptr;
    const ObjectFacts* objectFacts = nullptr;
    const Pages* pages = nullptr;
    const Patterns* patterns = nullptr;
    const Recolouring* recolouring = nullptr;
    const Recordings* recordings = nullptr;
    const Routes* routes = nullptr;
    const SetAsideLevels* setAsideLevels = nullptr;
    const Setbacks* setbacks = nullptr;
    const Sounds* sounds = nullptr;
    const SpriteText* spriteText = nullptr;
    const Symmetries* symmetries = nullptr;
    const Transforms* transforms = nullptr;
};

/// For a command that cannot do without an offer. Throws Refusal, in the offer's own words, if the game lacks it.
template <class Offer>
const Offer& required(const Offer* offer) {
    if (offer == nullptr)
        throw Refusal(Offer::whyMissing);
    return *offer;
}

} // namespace pw
