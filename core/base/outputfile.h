#pragma once

#include <QString>

namespace pw {

/// Writes a command's or an export's result under the name that was asked for. It replaces an earlier result that
/// nobody has changed since. Any other file is first kept as a backup, whose path it returns. Throws Refusal.
QString writeOutput(const QString& path, const QByteArray& bytes);

} // namespace pw
