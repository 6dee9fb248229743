#pragma once

#include "base/basics.h"
#include "fitting/statistics.h"
#include "generate/generator.h"
#include "support/tinygame.h"

#include <QDir>

/// Each measures some of the figures in the docs, and prints them as rows of a Markdown table.
namespace pw::figures {

using namespace fitting;

void search(const QString& unused);
void threads(const QString& path);
void scaling(const QString& unused);
void memory(const QString& seconds);
void ashlock(const QString& unused);
void dungeon(const QString& unused);
void goldspinner(const QString& unused);
void goldrunnerSpeed(const QString& folder);
void vgdlSpeed(const QString& folder);
void methods(const QString& unused);
void inventing(const QString& unused);
void compiling(const QString& folder);
void intents(const QString& folder);
void levelOrder(const QString& folder);
void layouts(const QString& folder);
void thesis(const QString& folder);
void window(const QString& game);
void testers(const QString& path);

/// Runs `work` in an application that has settings of its own.
void withWindow(const std::function<void()>& work);
void row(const QStringList& cells);
QString fixed(double value, int decimals = 2);
double secondsOf(const std::function<void()>& work);
double mean(const Numbers& values);
double most(const Numbers& values);
QFileInfoList gamesIn(const QString& folder);
ScriptPtr gameAt(const QString& path);
/// On all cores, with the method's own settings.
Request requestFor(const GamePtr& game, int level, Method method, std::uint64_t seed = 1);

} // namespace pw::figures
