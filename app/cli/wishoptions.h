#pragma once

#include "cli/invocation.h"
#include "generate/pipeline/request.h"

namespace pw::cli {

QList<QCommandLineOption> ideaOptions();
std::vector<WrittenIdea> readIdeas(const Invocation& call);

QList<QCommandLineOption> wishOptions();
Wishes readWishes(const Invocation& call, const Game& game, const Board& draft);

QList<QCommandLineOption> methodOptions();
MethodSettings readMethodSettings(const Invocation& call, const Game& game, const Board& draft);

/// A whole number is itself; any other text is hashed.
std::uint64_t readSeed(const Invocation& call);

} // namespace pw::cli
