#include "base/heap.h"
#include "base/programend.h"
#include "cli/commandline.h"
#include "cli/console.h"

#include <QCoreApplication>

#include <csignal>

namespace {

std::atomic<bool> interrupted = false;

/// The first Ctrl+C ends the search and keeps its results; a second one ends the program.
extern "C" void onInterrupt(int signal) {
    interrupted = true;
    std::signal(signal, SIG_DFL);
}

int runCommandLine(int argc, char** argv) {
    pw::growHeapInHugePages();
    pw::mapCodeAtOnce();
    // Qt would warn on every run under the plain C locale of scripts and containers.
    if (const QByteArray locale = qgetenv("LC_ALL"); locale == "C" || locale == "POSIX")
        qputenv("LC_ALL", "C.UTF-8");
    const QCoreApplication application(argc, argv);
    std::signal(SIGINT, onInterrupt);
    const pw::cli::Utf8Console console;
    QTextStream out(stdout);
    QTextStream err(stderr);
    return pw::cli::run(QCoreApplication::arguments().mid(1), {out, err, pw::cli::isTerminal(stderr), &interrupted});
}

} // namespace

int main(int argc, char* argv[]) {
    return pw::endProgram(runCommandLine(argc, argv));
}
