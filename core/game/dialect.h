#pragma once

#include <QStringList>

#include <optional>

namespace pw {

/// Of PuzzleScript. Next also covers the games of PuzzleScript Plus and Pattern:Script.
enum class Dialect : std::uint8_t { Plain, Next };

/// In the order of Dialect.
const QStringList& dialectNames();
QString nameOf(Dialect dialect);

/// The one that a comment in the source asks for, in place of the one that would be told from its words.
std::optional<Dialect> dialectSetIn(const QString& source);
/// Writes that comment, or takes it away.
QString withDialect(const QString& source, std::optional<Dialect> dialect);

} // namespace pw
