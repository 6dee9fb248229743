#include "base/legacyencoding.h"

#include <QMap>
#include <QRegularExpression>
#include <QStringConverter>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace pw::legacyencoding {

#ifdef Q_OS_WIN
namespace {

std::optional<UINT> codePageOf(const QString& name) {
    static const QMap<QString, UINT> named{{"gbk", 936},     {"gb2312", 936},      {"gb18030", 54936},
                                           {"big5", 950},    {"shiftjis", 932},    {"sjis", 932},
                                           {"eucjp", 20932}, {"euckr", 949},       {"koi8r", 20866},
                                           {"koi8u", 21866}, {"macintosh", 10000}, {"latin1", 28591}};
    static const QRegularExpression numbered(R"(^(windows|cp|ibm|iso8859)(\d+)$)");
    constexpr UINT beforeIso8859 = 28590;
    const QString plain = name.toLower().remove('-').remove('_');
    UINT page = named.value(plain);
    if (const QRegularExpressionMatch match = numbered.match(plain); match.hasMatch())
        page = match.captured(2).toUInt() + (match.captured(1) == "iso8859" ? beforeIso8859 : 0);
    return page != 0 && IsValidCodePage(page) != 0 ? std::optional(page) : std::nullopt;
}

} // namespace
#endif

bool exists(const QString& name) {
#ifdef Q_OS_WIN
    if (codePageOf(name))
        return true;
#endif
    return QStringDecoder(name.toLatin1().constData()).isValid();
}

QString decode(const QString& name, const QByteArray& bytes) {
#ifdef Q_OS_WIN
    if (const std::optional<UINT> page = codePageOf(name)) {
        const auto size = static_cast<int>(bytes.size());
        std::wstring text(MultiByteToWideChar(*page, 0, bytes.data(), size, nullptr, 0), L' ');
        MultiByteToWideChar(*page, 0, bytes.data(), size, text.data(), static_cast<int>(text.size()));
        return QString::fromStdWString(text);
    }
#endif
    return QStringDecoder(name.toLatin1().constData())(bytes);
}

QByteArray encode(const QString& name, const QString& text) {
#ifdef Q_OS_WIN
    if (const std::optional<UINT> page = codePageOf(name)) {
        const std::wstring wide = text.toStdWString();
        const auto size = static_cast<int>(wide.size());
        QByteArray bytes(WideCharToMultiByte(*page, 0, wide.data(), size, nullptr, 0, nullptr, nullptr), ' ');
        WideCharToMultiByte(*page, 0, wide.data(), size, bytes.data(), static_cast<int>(bytes.size()), nullptr,
                            nullptr);
        return bytes;
    }
#endif
    return QStringEncoder(name.toLatin1().constData())(text);
}

} // namespace pw::legacyencoding
