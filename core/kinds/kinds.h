#pragma once

#include "game/compilation.h"

namespace pw {

/// Reads a game of any kind, which is told from the text.
Compilation compileGame(const QString& source, const CompileOptions& options = {});

/// The files that belong to a game beside the one that was opened.
struct Companions {
    QStringList names; ///< From the folder of that one, with a star for its stem. Some may be missing.
    QString remark;    ///< For its heading in the bundle.
};
/// Nothing if the file is a whole game that can hold the project comment.
std::optional<Companions> companionsOf(const QString& path, const QString& text);
/// Whether a game of some kind could have a companion of this name.
bool isCompanionName(const QString& name);
/// Whether `companionsOf` could have given this remark, or it is empty.
bool isKnownRemark(const QString& remark);
/// The text as it has to be for its own program to read it under this name. Throws Refusal if no text would do.
QString fittedToName(const QString& path, const QString& text);
/// Throws Refusal, naming the file to open, if this one means nothing without it.
void refuseMerePart(const QString& path);

} // namespace pw
