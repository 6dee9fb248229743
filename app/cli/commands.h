#pragma once

#include "cli/invocation.h"

#include <functional>

namespace pw::cli {

struct Command {
    QString name;
    QString summary;
    QList<QCommandLineOption> options;
    QStringList examples; ///< What follows the command's name.
    std::function<int(const Invocation&)> run;
    bool takesGame = true;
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
Command examplesCommand();

} // namespace pw::cli
