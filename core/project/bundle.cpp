#include "project/bundle.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "project/projectcomment.h"

#include <QRegularExpression>

namespace pw::bundle {
namespace {

const QRegularExpression& headingPattern() {
    static const QRegularExpression pattern(R"(^==> (.+?) <== *([^\r\n]*)\r?\n)", QRegularExpression::MultilineOption);
    return pattern;
}

/// Matches, without taking it, a line that a bundle gives a meaning to, after any backslashes.
QString reservedLine() {
    return R"((?=\\*(?:==> .+? <==|)" + QRegularExpression::escape(projectcomment::opening) + "))";
}

} // namespace

QString headingOf(const QString& name, const QString& remark) {
    return "==> " + name + " <==" + (remark.isEmpty() ? "" : ' ' + remark) + '\n';
}

void append(QString& bundle, const QString& name, const QString& text, const QString& remark) {
    static const QRegularExpression lineStart(R"((?<![^\r\n]))" + reservedLine());
    bundle += headingOf(name, remark) + QString(text).replace(lineStart, "\\") + '\n';
}

QString unescaped(QString lines) {
    static const QRegularExpression backslash(R"((?<![^\r\n])\\)" + reservedLine());
    return lines.contains('\\') ? lines.remove(backslash) : lines;
}

std::vector<Part> partsOf(const QString& bundle) {
    if (!bundle.startsWith("==> "))
        return {};
    const std::optional<TextSpan> comment = projectcomment::find(bundle);
    const auto beforeLineEnd = [&](int end) { return end - (QStringView(bundle).left(end).endsWith('\n') ? 1 : 0); };
    const QString files =
        comment ? projectcomment::withEntries(bundle.left(comment->end()) + lineEndOf(bundle), {}) : bundle;
    std::vector<Part> parts;
    const auto endLastAt = [&](int end) {
        if (!parts.empty())
            parts.back().text.length = std::max(0, beforeLineEnd(end) - parts.back().text.offset);
    };
    for (const QRegularExpressionMatch& match : headingPattern().globalMatch(files)) {
        const TextSpan heading{static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength())};
        if (parts.empty() && heading.offset > 0)
            return {};
        endLastAt(heading.offset);
        parts.push_back({match.captured(1), match.captured(2), heading, {heading.end(), 0}});
    }
    endLastAt(sizeOf(files));
    return parts;
}

} // namespace pw::bundle
