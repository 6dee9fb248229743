#include "publish/pageexporter.h"

#include "common/widgets.h"
#include "game/offers/pages.h"
#include "publish/keptpages.h"
#include "publish/pagefile.h"
#include "publish/templatedownload.h"
#include "publish/testpage.h"

#include <QFileDialog>

namespace pw {
namespace {

QString howToDoWithout(Dialect dialect) {
    return dialect == Dialect::Next
               ? PageExporter::tr(
                     "You can also choose a copy of that file, or any page that was made with Export in Next, "
                     "whatever game it holds. One from Plus will do for a game without Next's additions.")
               : PageExporter::tr(
                     "You can also choose a copy of that file, or any page that was made with Export in the "
                     "editor at puzzlescript.net, whatever game it holds.");
}

} // namespace

PageExporter::PageExporter(Document& document, FileManager& files, Exporter& exporter, Actions& actions,
                           QWidget* window)
    : m_document(document), m_files(files), m_exporter(exporter), m_actions(actions), m_window(window) {
    actions.addForGame({Act::ExportPage, tr("Export a &Playable Page…"), "page", Qt::CTRL | Qt::Key_E,
                        tr("One file that plays in any browser.")},
                       [this] {
                           exportPage({tr("Export a Playable Page"), ".html"});
                       });
    actions.addForGame(
        {Act::ExportZip, tr("Export a &Zip for itch.io…"), {}, {}, tr("Upload it to a project whose kind is HTML.")},
        [this] {
            exportPage({tr("Export a Zip"), ".zip"});
        });
    actions
        .addForGame({Act::ExportTestPage,
                     tr("Export a Test &Page…"),
                     "page",
                     {},
                     tr("It records a tester's play, and saves a file for them to send back.")},
                    [this] {
                        exportPage({tr("Export a Test Page"), "-test.html", true});
                    })
        ->setIconText(tr("Test Page"));
    actions.addForGame(
        {Act::UpdateEngine,
         tr("&Update the Engine for Pages…"),
         {},
         {},
         tr("Downloads the latest template of this game's dialect.")},
        [this] { offerDownload(tr("Pages are made from a template that holds the game's engine."), {}); });
    actions.add({Act::ChoosePage,
                 tr("Choose the Page to Export &Into…"),
                 {},
                 {},
                 tr("Any page that was exported from PuzzleScript, or its template. It supplies the engine.")},
                [this] { choosePage({}); });
}

Dialect PageExporter::dialectOfPage() const {
    const GamePtr game = m_document.gameOrThrow();
    required(game->offers().pages);
    return game->traits.dialect.value_or(Dialect::Plain);
}

void PageExporter::exportPage(const Kind& kind) {
    const Dialect dialect = dialectOfPage();
    const GamePtr game = m_document.gameOrThrow();
    const std::optional<QByteArray> page = keptpages::withGame(*game);
    if (!page) {
        const QString engine =
            dialect == Dialect::Next ? tr("the engine of PuzzleScript Next") : tr("PuzzleScript's engine");
        return offerDownload(
            tr("A playable page needs %1, which is not part of Puzzlewright. It is needed only once.").arg(engine),
            [this, kind] { exportPage(kind); });
    }
    if (const QString path = m_exporter.askForPath(kind.title, kind.ending); !path.isEmpty())
        m_exporter.write(path, pageFileFor(path, kind.records ? withRecorder(*page, *game) : *page));
}

void PageExporter::offerDownload(const QString& why, const Continuation& continuation) {
    const Dialect dialect = dialectOfPage();
    const QString question =
        why + "\n\n" +
        tr("Download it from %1? Nothing of your game is sent.").arg(templateAddressOf(dialect).toDisplayString()) +
        "\n\n" + howToDoWithout(dialect);
    const int answer = ask(m_window, question, {tr("&Download"), tr("&Choose a Page…"), tr("Cancel")});
    if (answer == 0)
        download(continuation);
    else if (answer == 1)
        choosePage(continuation);
}

void PageExporter::download(const Continuation& continuation) {
    const Dialect dialect = dialectOfPage();
    emit notice(tr("Downloading the engine…"));
    const auto take = [this, continuation, dialect](const QByteArray& bytes, const std::optional<QString>& failure) {
        if (!failure)
            emit notice(keptpages::keep(bytes) ? tr("The engine has been downloaded, and is kept for later exports.")
                                               : tr("The engine that was kept is the latest."));
        if (!failure && continuation)
            continuation();
        if (failure &&
            ask(m_window, *failure + "\n\n" + howToDoWithout(dialect), {tr("&Choose a Page…"), tr("Cancel")}) == 0)
            choosePage(continuation);
    };
    m_download.start([this, take, dialect](BackgroundJob::Run& run) {
        QByteArray bytes;
        const std::optional<QString> failure =
            failureOf([&] { bytes = downloadTemplate(templateAddressOf(dialect), dialect, run.stop()); });
        // Its dialogs wait until the job's own signal is over.
        run.post([this, take, bytes, failure] {
            QTimer::singleShot(0, this,
                               [=, this] { m_actions.whenCompiled(Act::ExportPage, [=] { take(bytes, failure); }); });
        });
    });
}

void PageExporter::choosePage(const Continuation& continuation) {
    const QString path = QFileDialog::getOpenFileName(m_window, tr("Choose a Page That Was Exported from PuzzleScript"),
                                                      QFileInfo(m_files.suggestedPath({})).path(),
                                                      tr("Pages and templates (*.html *.htm *.txt);;All files (*)"));
    if (path.isEmpty())
        return;
    const QByteArray page = readFile(path);
    keptpages::keep(page);
    emit notice(tr("From now on, the games that its engine plays are exported into a copy of %1.")
                    .arg(QFileInfo(path).fileName()));
    if (!continuation)
        return;
    required(m_document.gameOrThrow()->offers().pages)
        .inPage(page); // It refuses an engine that cannot play this game, and says why.
    continuation();
}

} // namespace pw
