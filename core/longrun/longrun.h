#pragma once

#include "generate/pipeline/request.h"

namespace pw {

struct LongRunRequest {
    GamePtr game;
    std::vector<int> levels; ///< Each has the wishes and locks of the project comment.
    QString path;            ///< Of the ResultFile.
    double seconds = 0;
    std::uint64_t seed = 0;
    int threads = 1;
};

struct LongRunProgress {
    double seconds = 0;
    std::int64_t found = 0;
    int kept = 0; ///< In the file, with those of earlier runs.
};

/// Called on worker threads, one call at a time.
struct LongRunListener {
    std::function<void(int level)> onKept;
    std::function<void(const LongRunProgress&)> onProgress;
    /// Why a level is left out from now on, or got nothing in the end.
    std::function<void(int level, const QString& reason)> onTrouble;
};

/// Takes the levels in turn, one to a thread, again and again with longer turns. Nothing but the best results outlives
/// a turn, so memory stays level. Blocks until the time is up or `stop` is raised. Throws Refusal if the file cannot be
/// used.
LongRunProgress runLong(const LongRunRequest& request, const StopToken& stop = {},
                        const LongRunListener& listener = {});

} // namespace pw
