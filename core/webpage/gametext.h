#pragma once

#include "base/textfile.h"

namespace pw {

/// As decodeText, but for an exported page these give the game that is in it. The second names the file in a refusal.
TextFile decodeGameText(const QByteArray& bytes, const QString& encoding = {});
TextFile decodeGameFile(const QString& path, const QByteArray& bytes, const QString& encoding = {});

} // namespace pw
