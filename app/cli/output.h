#pragma once

#include "cli/invocation.h"
#include "generate/pipeline/request.h"
#include "progression/chart.h"

#include <QJsonArray>

namespace pw::cli {

/// Finds out before the work is done, rather than after, whether its result can be kept under --output.
void checkOutput(const Invocation& call, const Game& game);
/// Warns if what was there had to be kept as a backup.
void writeBytes(const Invocation& call, const QString& path, const QByteArray& bytes);
/// Writes a source in the encoding of the game that was read, and warns if that keeps another file as a backup.
void writeSource(const Invocation& call, const QString& path, const QString& source);
/// To --output, as a game with only these levels or as an addition to a folder.
std::vector<ExportedPlace> writeLevels(const Invocation& call, const Game& game,
                                       const std::vector<ExportedLevel>& levels);

/// A suggestion and its rows, for people and as JSON.
QString describe(const Suggestion& suggestion, const QStringList& rows);
QJsonObject fieldsOf(const Suggestion& suggestion, const QStringList& rows);

/// Counted from 1.
QJsonArray numbersOf(const MechanicSet& mechanics);

/// Says in a line of the result where its level and its solution were exported to.
void addPlace(QJsonObject& line, const ExportedPlace& place);

} // namespace pw::cli
