#include "script/textfile.h"

#include "script/basics.h"
#include "script/limits.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStringConverter>

namespace pw {
namespace {

/// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9F. Qt has this code page only in builds with ICU.
constexpr QStringView windows1252High = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
constexpr char16_t firstHighByte = 0x80;
constexpr char16_t endOfHighBytes = 0xA0;

QStringConverter::Encoding converterFor(Encoding encoding) {
    if (encoding == Encoding::Utf8)
        return QStringConverter::Utf8;
    return encoding == Encoding::Utf16LittleEndian ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

TextFormat detectFormat(const QByteArray& bytes) {
    if (bytes.startsWith("\xEF\xBB\xBF"))
        return {Encoding::Utf8, true, false};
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
    return {QString::fromUtf8(bytes).toUtf8() == bytes ? Encoding::Utf8 : Encoding::Windows1252, false, false};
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
    QStringDecoder decoder(converterFor(format.encoding), QStringConverter::Flag::ConvertInitialBom);
    QString text = QString(decoder(bytes)).mid(format.hasByteOrderMark ? 1 : 0);
    if (!text.isValidUtf16() || encodeText(text, format) != bytes)
        throw Refusal("The file starts as " + format.name() + " text but is damaged further on.");
    return text;
}

/// An exported page holds its game as a JSON string in a script.
QString gameInPage(const QString& page) {
    static const QRegularExpression assignment(R"(\bsourceCode\s*=\s*")");
    const QRegularExpressionMatch match = assignment.match(page);
    if (match.hasMatch()) {
        const qsizetype start = match.capturedEnd() - 1;
        qsizetype end = start + 1;
        while (end < page.size() && page[end] != '"')
            end += page[end] == '\\' ? 2 : 1;
        const QJsonArray parsed =
            QJsonDocument::fromJson('[' + page.mid(start, end + 1 - start).toUtf8() + ']').array();
        if (!parsed.isEmpty())
            return parsed.first().toString();
    }
    throw Refusal("This web page holds no PuzzleScript game. Open a page made with Export, or the game's source.");
}

} // namespace

QString TextFormat::name() const {
    if (encoding == Encoding::Windows1252)
        return "Windows-1252";
    return encoding == Encoding::Utf8 ? "UTF-8" : "UTF-16";
}

TextFile decodeText(const QByteArray& bytes) {
    TextFile file;
    file.format = detectFormat(bytes);
    file.text = decode(bytes, file.format);
    if (file.text.contains(QChar::Null))
        throw Refusal("This is not a text file, so it cannot be a PuzzleScript game.");
    static const QRegularExpression pageStart(R"(\A\s*<(!doctype|html|head|script|!--|\?xml))",
                                              QRegularExpression::CaseInsensitiveOption);
    if (pageStart.match(file.text).hasMatch())
        return {gameInPage(file.text), {Encoding::Utf8, false, true}};
    return file;
}

std::optional<QByteArray> encodeText(const QString& text, const TextFormat& format) {
    if (format.encoding != Encoding::Windows1252) {
        QStringEncoder encoder(converterFor(format.encoding));
        const QString marked = format.hasByteOrderMark ? QChar(QChar::ByteOrderMark) + text : text;
        return QByteArray(encoder(marked));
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

QString lineEndOf(QStringView text) {
    const QChar* end = std::find_if(text.begin(), text.end(), [](QChar c) { return c == '\r' || c == '\n'; });
    if (end == text.end() || *end == '\n')
        return "\n";
    return end + 1 != text.end() && end[1] == '\n' ? "\r\n" : "\r";
}

QStringList linesOf(QString text) {
    return text.replace("\r\n", "\n").replace('\r', '\n').split('\n');
}

bool isSameFile(const QString& one, const QString& other) {
    return QFileInfo::exists(one) && QFileInfo(one) == QFileInfo(other);
}

TextFile readTextFile(const QString& path) {
    const QString shown = QDir::toNativeSeparators(path);
    if (QFileInfo(path).isDir())
        throw Refusal(shown + " is a folder, not a file.");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Refusal("Cannot open " + shown + ": " + file.errorString() + '.');
    const QByteArray bytes = file.read(limits::sourceBytes + 1);
    if (bytes.size() > limits::sourceBytes)
        throw Refusal(shown + QString(" is larger than the limit of %1 bytes.").arg(limits::sourceBytes));
    try {
        return decodeText(bytes);
    } catch (const Refusal& refusal) {
        throw Refusal(shown + ": " + refusal.message());
    }
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Qt 6.4 commits even after a failed flush, so a full disk has to be caught before that.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit())
        throw Refusal("Cannot write " + QDir::toNativeSeparators(path) + ": " + file.errorString() + '.');
}

} // namespace pw
