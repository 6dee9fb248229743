#pragma once

#include "puzzlescript/program/program.h"

/// Works out how a program's steps, and the matches of each, can affect each other.
namespace pw {

/// The quickest way to apply a step's matches that gives what the official order does.
Program::Method methodOf(const Program& program, const Program::Step& step);

/// Fills in which steps each change wakes, once all the steps are there.
void addWakes(Program& program);

} // namespace pw
