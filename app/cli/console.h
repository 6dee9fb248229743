#pragma once

#include <cstdio>

namespace pw::cli {

bool isTerminal(std::FILE* stream);

/// Has the program's output taken as UTF-8 with plain line ends. Only Windows does otherwise.
void prepareConsole();

} // namespace pw::cli
