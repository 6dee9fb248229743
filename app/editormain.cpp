#include "common/translation.h"
#include "window/mainwindow.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char* argv[]) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("puzzlewright");
    QApplication::setApplicationName("puzzlewright");
    QApplication::setApplicationDisplayName("Puzzlewright");
    QApplication::setApplicationVersion(PW_VERSION);
    QApplication::setDesktopFileName("puzzlewright");

    QCommandLineParser parser;
    parser.setApplicationDescription("A level editor for PuzzleScript that suggests winnable levels.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("GAME", "A PuzzleScript file, an exported page, or example:NAME.", "[GAME]");
    parser.process(application);

    pw::installTranslators();
    pw::MainWindow window;
    window.start(parser.positionalArguments().value(0));
    return QApplication::exec();
}
