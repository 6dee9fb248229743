#pragma once

#include "cli/invocation.h"

#include <functional>

namespace pw::cli {

struct Command {
    enum class Arguments : std::uint8_t { Game, GameAndFiles, Name };

    QString name;
    QString summary;
    QList<QCommandLineOption> options;
    QStringList examples; ///< What follows the command's name.
    std::function<int(const Invocation&)> run;
    Arguments arguments = Arguments::Game;

    bool takesGame() const { return arguments != Arguments::Name; }
};

Command checkCommand();
Command replayCommand();
Command solveCommand();
Command solutionsCommand();
Command intentCommand();
Command analyzeCommand();
Command evaluateCommand();
Command generateCommand();
Command progressionCommand();
Command fillCommand();
Command longRunCommand();
Command inventCommand();
Command exportCommand();
Command playtestsCommand();
Command examplesCommand();

} // namespace pw::cli
