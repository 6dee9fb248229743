#include "cli/commands.h"
#include "kinds/encodingadvice.h"
#include "kinds/fileadvice.h"
#include "kinds/kinds.h"

#include <QJsonArray>

namespace pw::cli {
namespace {

int check(const Invocation& call) {
    Compilation compiled;
    try {
        const TextFile& file = call.stored().file;
        compiled = call.compiled(file.text);
        const std::vector<Diagnostic> advice = encodingAdvice(file, compiled);
        compiled.diagnostics.insert(compiled.diagnostics.begin(), advice.begin(), advice.end());
        const std::vector<Diagnostic> ofFiles = fileAdvice(call.stored().loaded, file.text);
        compiled.diagnostics.insert(compiled.diagnostics.end(), ofFiles.begin(), ofFiles.end());
    } catch (const Refusal& refusal) {
        if (!call.wantsJson())
            throw;
        compiled.diagnostics.push_back({Severity::Error, 0, refusal.message()});
    }
    const int levels = compiled.game ? sizeOf(compiled.game->levels) : 0;
    if (call.wantsJson()) {
        QJsonArray diagnostics;
        for (const Diagnostic& diagnostic : compiled.diagnostics) {
            diagnostics.append(QJsonObject{{"severity", diagnostic.isError() ? "error" : "warning"},
                                           {"line", diagnostic.line > 0 ? QJsonValue(diagnostic.line) : QJsonValue()},
                                           {"message", diagnostic.message}});
        }
        call.print({{"ok", compiled.isOk()},
                    {"playable", compiled.isPlayable()},
                    {"levels", levels},
                    {"dialect", compiled.dialect ? QJsonValue(nameOf(*compiled.dialect)) : QJsonValue()},
                    {"diagnostics", diagnostics}});
        return compiled.isOk() ? 0 : 1;
    }
    int errors = 0;
    for (const Diagnostic& diagnostic : compiled.diagnostics) {
        errors += diagnostic.isError() ? 1 : 0;
        call.print(call.gamePath() + (diagnostic.line > 0 ? QString(":%1: ").arg(diagnostic.line) : ": ") +
                   Diagnostic{diagnostic.severity, 0, diagnostic.message}.toString());
    }
    call.print(counted(errors, "error") + ", " + counted(sizeOf(compiled.diagnostics) - errors, "warning") + ". " +
               (compiled.game ? "The game runs, with " + counted(levels, "level") + '.' : "The game cannot run.") +
               (compiled.dialect == Dialect::Next ? " It was read as PuzzleScript Next." : ""));
    return compiled.isOk() ? 0 : 1;
}

} // namespace

Command checkCommand() {
    return {"check",
            "Compile a game and list its errors and warnings.",
            {},
            {"example:sokoban", "example:sokoban --json"},
            check};
}

} // namespace pw::cli
