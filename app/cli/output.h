#pragma once

#include "cli/invocation.h"

namespace pw::cli {

/// Finds out before the work is done, rather than after, whether its result can be kept under --output.
void checkOutput(const Invocation& call, const Game& game);

/// Says in a line of the result where its level and its solution were exported to.
void addPlace(QJsonObject& line, const ExportedPlace& place);

} // namespace pw::cli
