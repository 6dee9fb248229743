#include "publish/pagefile.h"

#include <QDataStream>
#include <QIODevice>

#include <zlib.h>

namespace pw {
namespace {

/// qCompress puts a length and zlib's header before the deflated bytes, and a checksum after them.
QByteArray deflated(const QByteArray& bytes) {
    constexpr int bytesBefore = 6;
    constexpr int bytesAfter = 4;
    return qCompress(bytes).sliced(bytesBefore).chopped(bytesAfter);
}

/// As PKWARE's APPNOTE.TXT has it in section 4.3. The date is fixed, so the same page gives the same archive.
QByteArray zipOfOneFile(const QByteArray& name, const QByteArray& bytes) {
    constexpr quint32 localHeader = 0x04034B50;
    constexpr quint32 directoryHeader = 0x02014B50;
    constexpr quint32 endOfDirectory = 0x06054B50;
    constexpr quint16 version = 20;
    constexpr quint16 deflateMethod = 8;
    constexpr quint16 firstOfJanuary1980 = 0x21;
    constexpr quint16 none = 0;
    const QByteArray packed = deflated(bytes);
    const auto checksum =
        static_cast<quint32>(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.constData()), bytes.size()));
    QByteArray zip;
    QDataStream out(&zip, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    const auto append = [&](const QByteArray& raw) { out.writeRawData(raw.constData(), static_cast<int>(raw.size())); };
    const auto describeFile = [&] {
        out << version << none << deflateMethod << none << firstOfJanuary1980 << checksum
            << static_cast<quint32>(packed.size()) << static_cast<quint32>(bytes.size())
            << static_cast<quint16>(name.size()) << none;
    };
    out << localHeader;
    describeFile();
    append(name);
    append(packed);

    const auto directoryStart = static_cast<quint32>(zip.size());
    out << directoryHeader << version;
    describeFile();
    out << none << none << none << quint32{0} << quint32{0}; // No comment or attributes, and the file comes first.
    append(name);

    const auto directorySize = static_cast<quint32>(zip.size()) - directoryStart;
    out << endOfDirectory << none << none << quint16{1} << quint16{1} << directorySize << directoryStart << none;
    return zip;
}

} // namespace

QByteArray pageFileFor(const QString& path, const QByteArray& page) {
    return path.endsWith(".zip", Qt::CaseInsensitive) ? zipOfOneFile("index.html", page) : page;
}

} // namespace pw
