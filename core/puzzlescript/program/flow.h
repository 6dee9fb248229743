#pragma once

#include "puzzlescript/program/program.h"
#include "puzzlescript/program/workmeter.h"

/// What Next adds to the order in which rules run: see Script::hasOwnFlow.
namespace pw::flow {

/// Goes through a phase's groups, their loops and the subroutines that they call. `runGroup` runs one of
/// Program::groups and says whether that makes a loop go round. A rule asks for a call by setting `calledBy` to its
/// index. Returns false if a loop did not end.
bool follow(const Program& program, const Program::Phase& phase, int& calledBy,
            const std::function<bool(const Program::Group&)>& runGroup);

/// Program::masks, with the patterns of a phase kept to the square around the first player.
void narrowToPlayer(const Program& program, const Program::Phase& phase, const Word* state, std::vector<Word>& masks);

} // namespace pw::flow
