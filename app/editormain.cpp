#include "base/heap.h"
#include "base/programend.h"
#include "common/translation.h"
#include "window/mainwindow.h"

#include <QApplication>
#include <QCommandLineParser>

#include <QOperatingSystemVersion>
#include <QSettings>
#include <cstdio>
#include <cstdlib>

namespace {

void describe(QCommandLineParser& parser) {
    parser.setApplicationDescription("A level editor for PuzzleScript that suggests winnable levels.\n"
                                     "To work without a display, use puzzlewright-cli.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("GAME", "A PuzzleScript, KGoldrunner or VGDL file, an exported page, or example:NAME.",
                                 "[GAME]");
}

/// Help needs no display, so it is given before Qt looks for one.
void answerHelp(int argc, char** argv) {
    const auto asksForHelp = [](const char* word) {
        return QStringList{"-h", "-?", "--help", "--help-all", "-v", "--version"}.contains(word);
    };
    if (std::none_of(argv + 1, argv + argc, asksForHelp))
        return;
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    describe(parser);
    parser.process(application);
}

/// Qt aborts if it cannot reach a display, after warnings that say why.
void explainFatalStart(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type != QtFatalMsg) {
        std::fprintf(stderr, "%s\n", qPrintable(message));
        return;
    }
    std::fputs("puzzlewright: no display could be opened for the editor's window. Start it from a desktop, or use "
               "puzzlewright-cli, which needs none.\n",
               stderr);
    std::_Exit(EXIT_FAILURE);
}

int runEditor(int argc, char** argv) {
    pw::growHeapInHugePages();
    QApplication::setOrganizationName("puzzlewright");
    QApplication::setApplicationName("puzzlewright");
    QApplication::setApplicationVersion(PW_VERSION);
#ifdef Q_OS_WIN
    QSettings::setDefaultFormat(QSettings::IniFormat); // A file can be copied and mended, unlike the registry.
#endif
    answerHelp(argc, argv);

    // Windows always has a display, and Qt explains any other failure there in a dialog.
    const bool isWindows = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows;
    const QtMessageHandler usualHandler = qInstallMessageHandler(isWindows ? nullptr : explainFatalStart);
    const QApplication application(argc, argv);
    qInstallMessageHandler(usualHandler);
    QApplication::setApplicationDisplayName("Puzzlewright");
    QApplication::setDesktopFileName("puzzlewright");

    QCommandLineParser parser;
    describe(parser);
    parser.process(application);

    pw::installTranslators();
    pw::MainWindow window;
    window.start(parser.positionalArguments().value(0));
    return QApplication::exec();
}

} // namespace

int main(int argc, char* argv[]) {
    return pw::endProgram(runEditor(argc, argv));
}
