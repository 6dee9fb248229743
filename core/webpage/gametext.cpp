#include "webpage/gametext.h"

#include "base/basics.h"
#include "webpage/webpage.h"

#include <QRegularExpression>

namespace pw {

TextFile decodeGameText(const QByteArray& bytes, const QString& encoding) {
    static const QRegularExpression pageStart(R"(\A\s*<(!doctype|html|head|script|!--|\?xml))",
                                              QRegularExpression::CaseInsensitiveOption);
    TextFile file = decodeText(bytes, encoding);
    if (!pageStart.match(file.text).hasMatch())
        return file;
    return {webpage::gameIn(file.text),
            {Encoding::Utf8, false, true, file.format.hasStrayBytes, file.format.chosenName}};
}

TextFile decodeGameFile(const QString& path, const QByteArray& bytes, const QString& encoding) {
    return namingFile(path, [&] { return decodeGameText(bytes, encoding); });
}

} // namespace pw
