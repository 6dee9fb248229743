#pragma once

#include <QString>

/// Encodings other than Unicode, by name. Qt has them through ICU, and Windows has them as code pages.
namespace pw::legacyencoding {

bool exists(const QString& name);
/// Both put stand-ins for what the encoding lacks, so a caller converts back and compares.
QString decode(const QString& name, const QByteArray& bytes);
QByteArray encode(const QString& name, const QString& text);

} // namespace pw::legacyencoding
