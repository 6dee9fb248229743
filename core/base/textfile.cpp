#include "base/textfile.h"

#include "base/basics.h"
#include "base/legacyencoding.h"
#include "base/limits.h"
#include "base/writeall.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringConverter>

#include <QOperatingSystemVersion>
#include <QThread>
#include <bit>

namespace pw {
namespace {

/// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9F. Qt has this code page only in builds with ICU.
constexpr QStringView windows1252High = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
constexpr char16_t firstHighByte = 0x80;
constexpr char16_t endOfHighBytes = 0xA0;

constexpr char16_t strayByteBase = 0xF700;

constexpr QOperatingSystemVersion::OSType thisSystem = QOperatingSystemVersion::currentType();
/// Windows cannot replace a file while it is open, as it is for a moment whenever a virus scanner or an editor reads
/// it.
constexpr int attemptsToReplace = thisSystem == QOperatingSystemVersion::Windows ? 20 : 1;
constexpr int millisecondsBetweenAttempts = 50;

/// The length of the UTF-8 character that `bytes` start with, or 0 if they start with none.
qsizetype characterLength(QByteArrayView bytes) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    if (lead < firstHighByte)
        return 1;
    const qsizetype length = std::countl_one(lead);
    return length >= 2 && length <= bytes.size() && bytes.first(length).isValidUtf8() ? length : 0;
}

/// Other encodings make a UTF-8 character only by chance, so these are outnumbered there.
TextFormat formatOfEightBitText(const QByteArray& bytes, bool hasMark) {
    qsizetype characters = 0;
    qsizetype strays = 0;
    for (qsizetype at = 0; at < bytes.size();) {
        const qsizetype length = characterLength(QByteArrayView(bytes).sliced(at));
        characters += length > 1 ? 1 : 0;
        strays += length == 0 ? 1 : 0;
        at += std::max<qsizetype>(1, length);
    }
    if (hasMark || strays == 0 || characters > strays)
        return {Encoding::Utf8, hasMark, false, strays > 0};
    return {Encoding::Windows1252};
}

QString decodeWithStrayBytes(QByteArrayView bytes) {
    QString text;
    QStringDecoder decoder(QStringConverter::Utf8, QStringConverter::Flag::ConvertInitialBom);
    while (!bytes.empty()) {
        const qsizetype length = characterLength(bytes);
        const QString character = decoder(bytes.first(length));
        // A character that looks like a stray byte is kept as its own bytes, so that saving tells them apart.
        const bool isStray = length == 0 || strayByteOf(character.front()) >= 0;
        text += isStray ? QString(QChar(strayByteBase + static_cast<unsigned char>(bytes.front()))) : character;
        bytes = bytes.sliced(isStray ? 1 : length);
    }
    return text;
}

QStringConverter::Encoding converterFor(Encoding encoding) {
    if (encoding == Encoding::Utf8)
        return QStringConverter::Utf8;
    return encoding == Encoding::Utf16LittleEndian ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

TextFormat detectFormat(const QByteArray& bytes) {
    if (bytes.startsWith("\xEF\xBB\xBF"))
        return formatOfEightBitText(bytes, true);
    if (bytes.startsWith("\xFF\xFE"))
        return {Encoding::Utf16LittleEndian, true, false};
    if (bytes.startsWith("\xFE\xFF"))
        return {Encoding::Utf16BigEndian, true, false};
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    std::array<qsizetype, 2> zeros{};
    for (qsizetype index = 0; index < bytes.size(); ++index)
        zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) > bytes.size() / 4)
        return {zeros[1] > zeros[0] ? Encoding::Utf16LittleEndian : Encoding::Utf16BigEndian, false, false};
    return formatOfEightBitText(bytes, false);
}

TextFormat formatNamed(const QString& name, const QByteArray& bytes) {
    const QString plain = name.toLower().remove('-').remove('_');
    TextFormat format{Encoding::Chosen};
    if (plain == "utf8")
        format = {Encoding::Utf8, bytes.startsWith("\xEF\xBB\xBF"), false, !bytes.isValidUtf8()};
    else if (plain == "windows1252" || plain == "cp1252")
        format = {Encoding::Windows1252};
    else if (plain == "utf16be" || (plain == "utf16" && detectFormat(bytes).encoding == Encoding::Utf16BigEndian))
        format = {Encoding::Utf16BigEndian, bytes.startsWith("\xFE\xFF")};
    else if (plain == "utf16le" || plain == "utf16")
        format = {Encoding::Utf16LittleEndian, bytes.startsWith("\xFF\xFE")};
    else if (!legacyencoding::exists(name))
        throw Refusal("There is no encoding called \"" + name + "\". Some that there are: UTF-8, " +
                      legacyEncodings().join(", ") + '.');
    format.chosenName = name;
    return format;
}

QString decode(const QByteArray& bytes, const TextFormat& format) {
    if (format.encoding == Encoding::Windows1252) {
        QString text = QString::fromLatin1(bytes);
        for (QChar& character : text) {
            if (character.unicode() >= firstHighByte && character.unicode() < endOfHighBytes)
                character = windows1252High[character.unicode() - firstHighByte];
        }
        return text;
    }
    if (format.hasStrayBytes)
        return decodeWithStrayBytes(bytes).mid(format.hasByteOrderMark ? 1 : 0);
    if (format.encoding == Encoding::Chosen) {
        QString text = legacyencoding::decode(format.chosenName, bytes);
        if (encodeText(text, format) != bytes)
            throw Refusal("The file is not " + format.name() + " text.");
        return text;
    }
    QStringDecoder decoder(converterFor(format.encoding), QStringConverter::Flag::ConvertInitialBom);
    QString text = QString(decoder(bytes)).mid(format.hasByteOrderMark ? 1 : 0);
    if (!text.isValidUtf16() || encodeText(text, format) != bytes)
        throw Refusal("The file starts as " + format.name() + " text but is damaged further on.");
    return text;
}

} // namespace

QStringList legacyEncodings() {
    return {"Windows-1252", "GBK",          "Big5",         "Shift_JIS", "EUC-KR",   "Windows-1250",
            "Windows-1251", "Windows-1253", "Windows-1254", "KOI8-R",    "Macintosh"};
}

int strayByteOf(QChar character) {
    const int byte = character.unicode() - strayByteBase;
    return byte >= firstHighByte && byte <= 0xFF ? byte : -1;
}

QString TextFormat::name() const {
    if (encoding == Encoding::Chosen)
        return chosenName;
    if (encoding == Encoding::Windows1252)
        return "Windows-1252";
    return encoding == Encoding::Utf8 ? "UTF-8" : "UTF-16";
}

TextFile decodeText(const QByteArray& bytes, const QString& encoding) {
    TextFile file;
    file.format = encoding.isEmpty() ? detectFormat(bytes) : formatNamed(encoding, bytes);
    file.text = decode(bytes, file.format);
    if (file.text.contains(QChar::Null))
        throw Refusal("This is not a text file, so it cannot be a game.");
    return file;
}

std::optional<QByteArray> encodeText(const QString& text, const TextFormat& format) {
    if (format.encoding == Encoding::Chosen) {
        const QByteArray bytes = legacyencoding::encode(format.chosenName, text);
        return legacyencoding::decode(format.chosenName, bytes) == text ? std::optional(bytes) : std::nullopt;
    }
    if (format.encoding != Encoding::Windows1252) {
        QStringEncoder encoder(converterFor(format.encoding));
        const QString marked = format.hasByteOrderMark ? QChar(QChar::ByteOrderMark) + text : text;
        return format.hasStrayBytes ? utf8WithStrayBytes(marked) : QByteArray(encoder(marked));
    }
    QByteArray bytes;
    bytes.reserve(text.size());
    for (const QChar character : text) {
        const char16_t code = character.unicode();
        const bool isLatin1 = code < firstHighByte || (code >= endOfHighBytes && code <= 0xFF);
        const qsizetype high = isLatin1 ? 0 : windows1252High.indexOf(character);
        if (high < 0)
            return std::nullopt;
        bytes.append(static_cast<char>(isLatin1 ? code : firstHighByte + high));
    }
    return bytes;
}

QByteArray encodeTextOrUtf8(const QString& text, const TextFormat& format) {
    return encodeText(text, format).value_or(text.toUtf8());
}

QByteArray utf8WithStrayBytes(QStringView text) {
    QByteArray bytes;
    while (!text.empty()) {
        const qsizetype plain =
            std::find_if(text.begin(), text.end(), [](QChar c) { return strayByteOf(c) >= 0; }) - text.begin();
        bytes += text.first(plain).toUtf8();
        if (plain < text.size())
            bytes += static_cast<char>(strayByteOf(text[plain]));
        text = text.mid(plain + 1);
    }
    return bytes;
}

QString lineEndOf(QStringView text) {
    const QChar* end = std::find_if(text.begin(), text.end(), [](QChar c) { return c == '\r' || c == '\n'; });
    if (end == text.end() || *end == '\n')
        return "\n";
    return end + 1 != text.end() && end[1] == '\n' ? "\r\n" : "\r";
}

QStringList linesOf(QString text) {
    return text.replace("\r\n", "\n").replace('\r', '\n').split('\n');
}

bool isSamePath(const QString& one, const QString& other) {
    const bool ignoresCase =
        thisSystem == QOperatingSystemVersion::Windows || thisSystem == QOperatingSystemVersion::MacOS;
    return one.compare(other, ignoresCase ? Qt::CaseInsensitive : Qt::CaseSensitive) == 0;
}

bool isSameFile(const QString& one, const QString& other) {
    return QFileInfo::exists(one) && QFileInfo(one) == QFileInfo(other);
}

QByteArray readFile(const QString& path) {
    const QString shown = QDir::toNativeSeparators(path);
    if (QFileInfo(path).isDir())
        throw Refusal(shown + " is a folder, not a file.");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Refusal("Cannot open " + shown + ": " + causeOf(file));
    QByteArray bytes = file.read(limits::sourceBytes + 1);
    if (bytes.size() > limits::sourceBytes)
        throw Refusal(shown + QString(" is larger than the limit of %1 bytes.").arg(limits::sourceBytes));
    return bytes;
}

TextFile namingFile(const QString& path, const std::function<TextFile()>& decodeIt) {
    try {
        return decodeIt();
    } catch (const Refusal& refusal) {
        throw Refusal(QDir::toNativeSeparators(path) + ": " + refusal.message());
    }
}

TextFile readTextFile(const QString& path, const QString& encoding) {
    const QByteArray bytes = readFile(path);
    return namingFile(path, [&] { return decodeText(bytes, encoding); });
}

void writeFile(const QString& path, const QByteArray& bytes) {
    const auto writeTo = [&](QFileDevice& file) {
        return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && writeAll(file, bytes);
    };
    const auto failureOf = [&](const QFileDevice& file) {
        return Refusal("Cannot write " + QDir::toNativeSeparators(path) + ": " + causeOf(file));
    };
    if (const QFileInfo target(path); target.exists() && !target.isFile()) {
        QFile stream(path);
        if (!writeTo(stream))
            throw failureOf(stream);
        return;
    }
    for (int attempt = 1;; ++attempt) {
        QSaveFile file(path);
        if (writeTo(file) && file.commit())
            return;
        if (file.error() != QFileDevice::RenameError || attempt == attemptsToReplace)
            throw failureOf(file);
        QThread::msleep(millisecondsBetweenAttempts);
    }
}

QByteArray digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

} // namespace pw
