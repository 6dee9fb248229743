#include "cli/commandline.h"

#include "base/writeall.h"
#include "cli/commands.h"
#include "game/diagnostics.h"

#include <QIODevice>

namespace pw::cli {
namespace {

constexpr int refused = 1;
constexpr int wrongUsage = 2;

QString overview(const std::vector<Command>& commands) {
    QString text = "Usage: puzzlewright-cli COMMAND GAME [OPTIONS]\n\nChecks, plays, solves and generates levels of "
                   "PuzzleScript, KGoldrunner and VGDL games.\n\nCommands:\n";
    for (const Command& command : commands)
        text += "  " + command.name.leftJustified(13) + command.summary + '\n';
    text += "\nExamples:\n";
    for (const Command& command : commands)
        text += "  puzzlewright-cli " + command.name + ' ' + command.examples.front() + '\n';
    return text + "\nGAME is a file, or example:NAME for a built-in game. COMMAND --help lists a command's options.\n"
                  "Exit codes: 0 done, 1 the game or the request cannot be used, 2 wrong usage.\n";
}

QString helpFor(const Command& command, const QList<QCommandLineOption>& options) {
    constexpr std::array arguments{" GAME", " GAME [FILE...]", " [NAME]"};
    QString text = "Usage: puzzlewright-cli " + command.name + arguments[static_cast<int>(command.arguments)] +
                   " [OPTIONS]\n\n" + command.summary + "\n\nOptions:\n";
    for (const QCommandLineOption& option : options)
        text += ("  --" + option.names().back() + ' ' + option.valueName()).leftJustified(27) + ' ' +
                option.description() + '\n';
    text += "\nExamples:\n";
    for (const QString& example : command.examples)
        text += "  puzzlewright-cli " + command.name + ' ' + example + '\n';
    return text;
}

int runCommand(const Command& command, const QStringList& arguments, const Terminal& terminal) {
    QList<QCommandLineOption> options = command.options;
    if (command.takesGame())
        options << QCommandLineOption("encoding", "The game file's encoding, like GBK (default: told from the file).",
                                      "NAME")
                << QCommandLineOption("dialect", "For PuzzleScript: plain or next (default: told from the source).",
                                      "NAME");
    options << QCommandLineOption("json", "Print one JSON object a line, and nothing else.")
            << QCommandLineOption(QStringList{"h", "help"}, "Show this help.");
    QCommandLineParser parser;
    parser.addOptions(options);
    if (!parser.parse(arguments)) {
        QStringList names;
        for (const QCommandLineOption& option : options)
            names << option.names().back();
        throw UsageError(parser.errorText() + nearestNameHint(parser.unknownOptionNames().value(0), names));
    }
    if (parser.isSet("help")) {
        terminal.out << helpFor(command, options);
        terminal.flush();
        return 0;
    }
    if (parser.positionalArguments().size() > 1 && command.arguments != Command::Arguments::GameAndFiles)
        throw UsageError("Only one game can be given, so " + quoted(parser.positionalArguments().at(1)) +
                         " is not understood.");
    if (command.takesGame() && parser.positionalArguments().empty())
        throw UsageError("Name the game's file after " + quoted(command.name) + '.');
    return command.run(Invocation(parser, terminal));
}

} // namespace

void Terminal::flush() const {
    out.flush();
    if (out.status() == QTextStream::WriteFailed)
        throw Refusal("Cannot write to standard output: " + causeOf(*out.device()));
}

int run(const QStringList& arguments, const Terminal& terminal) {
    const std::vector<Command> commands{checkCommand(),       replayCommand(),    solveCommand(),    solutionsCommand(),
                                        intentCommand(),      analyzeCommand(),   evaluateCommand(), generateCommand(),
                                        progressionCommand(), fillCommand(),      longRunCommand(),  inventCommand(),
                                        exportCommand(),      playtestsCommand(), examplesCommand()};
    const QString name = arguments.value(0);
    const auto command =
        std::find_if(commands.begin(), commands.end(), [&](const Command& c) { return c.name == name; });
    try {
        if (name == "--version") {
            terminal.out << "puzzlewright-cli " PW_VERSION "\n";
            terminal.flush();
            return 0;
        }
        if (command != commands.end())
            return runCommand(*command, arguments, terminal);
        if (name.isEmpty() || name == "--help" || name == "-h" || name == "help") {
            QTextStream& stream = name.isEmpty() ? terminal.err : terminal.out;
            stream << overview(commands);
            terminal.flush();
            return name.isEmpty() ? wrongUsage : 0;
        }
        QStringList names;
        for (const Command& each : commands)
            names << each.name;
        throw UsageError("There is no command " + quoted(name) + '.' + nearestNameHint(name, names));
    } catch (const UsageError& error) {
        terminal.err << "puzzlewright-cli: " << error.message() << "\nTry \"puzzlewright-cli "
                     << (command != commands.end() ? name + ' ' : "") << "--help\".\n";
        return wrongUsage;
    } catch (const Refusal& refusal) {
        terminal.err << "puzzlewright-cli: " << refusal.message() << '\n';
    } catch (const std::bad_alloc&) {
        terminal.err << "puzzlewright-cli: There is not enough memory for this.\n";
    }
    return refused;
}

} // namespace pw::cli
