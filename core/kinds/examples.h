#pragma once

#include <QStringList>

namespace pw {

/// The games that are built into the programs. The first is the one that the editor opens with.
QStringList exampleNames();
/// Throws Refusal for an unknown name.
QString exampleSource(const QString& name);
/// A game to start from, with the usual objects and an empty room.
QString templateSource();

} // namespace pw
