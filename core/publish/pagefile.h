#pragma once

#include <QString>

namespace pw {

/// What to write under this name: the page itself, or for a name that ends in ".zip", an archive that has it as
/// index.html. That is the form in which itch.io takes a game.
QByteArray pageFileFor(const QString& path, const QByteArray& page);

} // namespace pw
