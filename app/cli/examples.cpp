#include "kinds/examples.h"
#include "cli/commands.h"

namespace pw::cli {
namespace {

int showExamples(const Invocation& call) {
    const bool listsAll = call.gamePath().isEmpty();
    const QStringList names = listsAll ? exampleNames() : QStringList{call.gamePath()};
    for (const QString& name : names) {
        if (call.wantsJson())
            call.print({{"name", name}, {"source", exampleSource(name)}});
        else
            call.print(listsAll ? name : exampleSource(name).chopped(1));
    }
    return 0;
}

} // namespace

Command examplesCommand() {
    return {"examples",   "List the built-in games, or print one.",
            {},           {"sokoban > sokoban.txt"},
            showExamples, Command::Arguments::Name};
}

} // namespace pw::cli
