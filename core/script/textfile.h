#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <optional>

namespace pw {

enum class Encoding : std::uint8_t { Utf8, Utf16LittleEndian, Utf16BigEndian, Windows1252 };

/// How a file was stored, so that it can be saved the same way. Line ends stay in the text itself.
struct TextFormat {
    Encoding encoding = Encoding::Utf8;
    bool hasByteOrderMark = false;
    /// The game came out of an exported page, which must never be overwritten with it.
    bool isHtmlPage = false;

    QString name() const;
};

struct TextFile {
    QString text;
    TextFormat format;
};

/// Throws Refusal if the bytes are not text, or are a page without a game.
TextFile decodeText(const QByteArray& bytes);
/// Nothing if the encoding lacks one of the characters.
std::optional<QByteArray> encodeText(const QString& text, const TextFormat& format);
/// The text's first line end, or "\n".
QString lineEndOf(QStringView text);
/// Splits at line ends of any kind.
QStringList linesOf(QString text);

/// False unless both exist.
bool isSameFile(const QString& one, const QString& other);

/// Throws Refusal, with the cause.
TextFile readTextFile(const QString& path);
/// Replaces the file in one step, or leaves it whole and throws Refusal.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace pw
