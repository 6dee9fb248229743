#pragma once

#include "game/game.h"

/// Levels and messages taken together. A screen is an index into Game::screens.
namespace pw {

/// The source with these screens in this order. One may come twice, or be left out. Chapters keep their numbers of
/// levels, and gotos their places. Throws Refusal if the game would not compile.
QString withScreens(const GamePtr& game, const std::vector<int>& screens);
/// The same for all levels in another order, each with the messages that lead up to it.
std::vector<int> screensWithLevelsIn(const Game& game, const std::vector<int>& order);
/// The levels among them.
std::vector<int> levelsAmong(const Game& game, const std::vector<int>& screens);

/// The first of the messages that lead up to a level, or the screen itself if there is none or it is no level.
int startOfLeadIn(const Game& game, int screen);
/// With the messages that lead up to those that are levels, in the game's order.
std::vector<int> withLeadIns(const Game& game, const std::vector<int>& screens);

/// A whole game with only these levels, and the messages among these screens of `game` between them.
QString gameOfScreens(const GamePtr& game, const std::vector<int>& screens);
/// As they stand in the source, to be pasted into one.
QString textOfScreens(const Game& game, const std::vector<int>& screens);

} // namespace pw
