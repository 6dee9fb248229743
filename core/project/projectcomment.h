#pragma once

#include "game/game.h"

#include <QJsonObject>

/// The project comment as text: a line with its version, then a JSON object on each line. docs/file-format.md has more.
namespace pw::projectcomment {

constexpr int version = 3;
constexpr QStringView opening = u"(puzzlewright-project";

/// From the opening bracket to the closing one, or to the end of the text.
std::optional<TextSpan> find(const QString& source);
/// In the form of the latest version. Throws Refusal if the comment is damaged or from a newer one.
std::vector<QJsonObject> entriesIn(const QString& comment);
/// `source` with these entries as its comment, or without one if there are none.
QString withEntries(const QString& source, const std::vector<QJsonObject>& entries);

/// Solutions and ideas are stored so that they cannot be read at a glance in the source.
QString sealed(const QString& words);
QString unsealed(const QString& text);

} // namespace pw::projectcomment
