#pragma once

#include <QStringList>
#include <QTextStream>

#include <atomic>

namespace pw::cli {

struct Terminal {
    QTextStream& out;
    QTextStream& err;
    bool showsProgress = false;
    const std::atomic<bool>* interrupted = nullptr;

    /// Throws Refusal if standard output cannot be written, since a script would take what is missing for a result.
    void flush() const;
};

/// Runs a command, and returns its exit code: 0 done, 1 the game or the request cannot be used, 2 wrong usage.
int run(const QStringList& arguments, const Terminal& terminal);

} // namespace pw::cli
