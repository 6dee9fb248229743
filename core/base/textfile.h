#pragma once

#include <QByteArray>
#include <QStringList>

#include <cstdint>
#include <optional>

namespace pw {

enum class Encoding : std::uint8_t { Utf8, Utf16LittleEndian, Utf16BigEndian, Windows1252, Chosen };

/// How a file was stored, so that it can be saved the same way. Line ends stay in the text itself.
struct TextFormat {
    Encoding encoding = Encoding::Utf8;
    bool hasByteOrderMark = false;
    /// The game came out of an exported page, which must never be overwritten with it.
    bool isHtmlPage = false;
    /// In UTF-8: bytes that are no part of a character. See `strayByteOf`.
    bool hasStrayBytes = false;
    /// The name by which the designer chose the encoding; empty if it was told from the bytes.
    QString chosenName = {};

    QString name() const;
};

struct TextFile {
    QString text;
    TextFormat format;
};

/// Older encodings that designers may have saved in. Their bytes do not tell them apart.
QStringList legacyEncodings();
/// A stray byte is kept in the text as a private-use character, and saved as it was. Gives -1 for other characters.
int strayByteOf(QChar character);

/// Tells the encoding from the bytes, unless one is named.
/// Throws Refusal if the bytes are not such text.
TextFile decodeText(const QByteArray& bytes, const QString& encoding = {});
/// Nothing if the encoding lacks one of the characters.
std::optional<QByteArray> encodeText(const QString& text, const TextFormat& format);
/// In UTF-8 if the encoding lacks one of the characters.
QByteArray encodeTextOrUtf8(const QString& text, const TextFormat& format);
/// UTF-8, with each stray byte as it was read.
QByteArray utf8WithStrayBytes(QStringView text);
/// The text's first line end, or "\n".
QString lineEndOf(QStringView text);
/// Splits at line ends of any kind.
QStringList linesOf(QString text);

/// Windows and macOS take names that differ only in case for one.
bool isSamePath(const QString& one, const QString& other);
/// False unless both exist.
bool isSameFile(const QString& one, const QString& other);

// These throw Refusal, with the file's name and the cause.
QByteArray readFile(const QString& path);
TextFile namingFile(const QString& path, const std::function<TextFile()>& decodeIt);
TextFile readTextFile(const QString& path, const QString& encoding = {});
/// Replaces the file in one step, or leaves it whole. What is no regular file, like a pipe, is written through.
/// This is for the program's own files: a designer's go through `changeFiles`.
void writeFile(const QString& path, const QByteArray& bytes);

/// Tells a file's contents from others.
QByteArray digestOf(const QByteArray& bytes);

} // namespace pw
