#include "project/projectcomment.h"

#include "base/basics.h"
#include "base/textedit.h"
#include "base/textfile.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pw::projectcomment {
namespace {

/// Brackets would end the comment, and other scripts might not fit the file's encoding.
QString lineFor(const QJsonObject& entry) {
    QString line;
    for (const QChar character : QString::fromUtf8(QJsonDocument(entry).toJson(QJsonDocument::Compact))) {
        if (character == '(' || character == ')' || character.unicode() > '~')
            line += QString("\\u%1").arg(static_cast<int>(character.unicode()), 4, 16, QChar('0'));
        else
            line += character;
    }
    return line;
}

bool isWellFormed(const QJsonObject& entry) {
    const auto isAbsentOr = [&](const char* field, QJsonValue::Type type) {
        return !entry.contains(field) || entry[field].type() == type;
    };
    if (entry.size() == 1 && (entry["roles"].isObject() || entry["mechanics"].isArray()))
        return true;
    return entry["level"].isDouble() && entry["key"].isString() && isAbsentOr("locks", QJsonValue::Array) &&
           isAbsentOr("pins", QJsonValue::Array) && isAbsentOr("settings", QJsonValue::Object) &&
           isAbsentOr("intent", QJsonValue::String) && isAbsentOr("ideas", QJsonValue::Array);
}

/// Version 1 has each pin's solution in plain letters.
void sealPins(QJsonObject& entry) {
    QJsonArray pins;
    for (const QJsonValue value : entry.value("pins").toArray()) {
        QJsonObject pin = value.toObject();
        if (pin.contains("solution"))
            pin.insert("sealed", sealed(pin.take("solution").toString()));
        pins.append(pin);
    }
    if (!pins.empty())
        entry["pins"] = pins;
}

} // namespace

std::optional<TextSpan> find(const QString& source) {
    qsizetype start = source.indexOf(opening);
    while (start > 0 && source[start - 1] != '\n' && source[start - 1] != '\r')
        start = source.indexOf(opening, start + 1);
    if (start < 0)
        return std::nullopt;
    const qsizetype close = source.indexOf(')', start);
    return TextSpan{static_cast<int>(start), static_cast<int>((close < 0 ? source.size() : close + 1) - start)};
}

std::vector<QJsonObject> entriesIn(const QString& comment) {
    const QStringList lines = linesOf(comment.mid(opening.size()).chopped(comment.endsWith(')') ? 1 : 0));
    const int found = lines.front().trimmed().toInt();
    if (found > version)
        throw Refusal(QString("The project comment is in format %1, from a newer Puzzlewright.").arg(found));
    const QString damaged = "The project comment is damaged.";
    if (found < 1 || !comment.endsWith(')'))
        throw Refusal(damaged);
    std::vector<QJsonObject> entries;
    for (const QString& line : lines.mid(1)) {
        if (line.trimmed().isEmpty())
            continue;
        QJsonObject& entry = entries.emplace_back(QJsonDocument::fromJson(line.toUtf8()).object());
        if (!isWellFormed(entry))
            throw Refusal(damaged);
        sealPins(entry);
    }
    return entries;
}

QString withEntries(const QString& source, const std::vector<QJsonObject>& entries) {
    QStringList lines;
    std::transform(entries.begin(), entries.end(), std::back_inserter(lines), lineFor);
    const QString lineEnd = lineEndOf(source);
    const QString comment =
        opening.toString() + QString(" %1").arg(version) + lineEnd + lines.join(lineEnd) + lineEnd + ')';
    std::optional<TextSpan> old = find(source);
    if (!old)
        return lines.empty() ? source : source + lineEnd + comment + lineEnd;
    if (!lines.empty())
        return applyEdits(source, {{*old, comment}});
    // Taking it away leaves the text as it was before there was one.
    if (source.mid(old->end()) == lineEnd && source.left(old->offset).endsWith(lineEnd))
        return source.left(old->offset - lineEnd.size());
    return applyEdits(source, {{*old, {}}});
}

QString sealed(const QString& words) {
    return words.toUtf8().toBase64(QByteArray::OmitTrailingEquals);
}

QString unsealed(const QString& text) {
    return QByteArray::fromBase64(text.toLatin1());
}

} // namespace pw::projectcomment
