#include "kinds/examples.h"
#include "cli/commands.h"

namespace pw::cli {
namespace {

int showExamples(const Invocation& call) {
    for (const QString& name : call.gamePath().isEmpty() ? exampleNames() : QStringList{call.gamePath()}) {
        if (call.wantsJson())
            call.print({{"name", name}, {"source", exampleSource(name)}});
        else
            call.print(call.gamePath().isEmpty() ? name : exampleSource(name).chopped(1));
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
