#include "cli/commands.h"
#include "cli/output.h"
#include "game/offers/pages.h"
#include "publish/keptpages.h"
#include "publish/pagefile.h"
#include "publish/templatedownload.h"
#include "publish/testpage.h"

namespace pw::cli {
namespace {

QByteArray pageWith(const Invocation& call, const Game& game) {
    if (call.has("template")) {
        if (isSameFile(call.text("template"), call.text("output")))
            throw Refusal("--output names the template. Choose another file.");
        return required(game.offers().pages).inPage(readFile(call.text("template")));
    }
    const Dialect dialect = game.traits.dialect.value_or(Dialect::Plain);
    const QUrl address = templateAddressOf(dialect);
    if (call.has("download")) {
        try {
            keptpages::keep(downloadTemplate(address, dialect, call.stopToken()));
        } catch (const Refusal& refusal) {
            throw Refusal(refusal.message() +
                          " With --template, a page that was exported from PuzzleScript does instead.");
        }
    }
    if (const std::optional<QByteArray> page = keptpages::withGame(game))
        return *page;
    throw Refusal("A page needs the game's engine, and none is kept yet. Give --download to fetch it from " +
                  address.toDisplayString() + ", or --template with that file or with any exported page.");
}

int exportPage(const Invocation& call) {
    if (!call.has("output"))
        throw UsageError("Name the page to write with --output FILE.html, or FILE.zip for itch.io.");
    if (call.has("template") && call.has("download"))
        throw UsageError("Give either --template or --download.");
    const GamePtr game = call.game();
    required(game->offers().pages);
    checkOutput(call, *game);
    const QByteArray page = pageWith(call, *game);
    const QString path = call.text("output");
    writeBytes(call, path, pageFileFor(path, call.has("playtest") ? withRecorder(page, *game) : page));
    if (call.wantsJson())
        call.print(QJsonObject{{"file", path}, {"playtest", call.has("playtest")}});
    return 0;
}

} // namespace

Command exportCommand() {
    return {"export",
            "Write a page that plays the game in a browser.",
            {{"output", "The page, or with .zip an archive for itch.io.", "FILE"},
             {"template", "The engine's template, or any exported page (default: the kept one).", "FILE"},
             {"download", "Fetch the engine's template from its site, and keep it."},
             {"playtest", "Have the page record a tester's play, for the command playtests."}},
            {"game.txt --output game.html --download", "game.txt --output test.zip --playtest"},
            exportPage};
}

} // namespace pw::cli
