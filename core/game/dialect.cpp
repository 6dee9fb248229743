#include "game/dialect.h"

#include "base/basics.h"
#include "base/textedit.h"
#include "base/textfile.h"

#include <QRegularExpression>

namespace pw {
namespace {

constexpr QStringView opening = u"(puzzlewright-dialect ";

struct Mark {
    Dialect dialect = Dialect::Plain;
    TextSpan line;
};

std::optional<Mark> markIn(const QString& source) {
    const auto nextOpening = [&](int from) { return static_cast<int>(source.indexOf(opening, from)); };
    for (int start = nextOpening(0); start >= 0; start = nextOpening(start + 1)) {
        const QString rest = source.mid(start, lineEndAt(source, start) - start).mid(opening.size()).trimmed();
        const qsizetype index = rest.endsWith(')') ? dialectNames().indexOf(rest.chopped(1)) : -1;
        if (index >= 0 && lineStartAt(source, start) == start)
            return Mark{static_cast<Dialect>(index), {start, nextLineStart(source, start) - start}};
    }
    return std::nullopt;
}

} // namespace

const QStringList& dialectNames() {
    static const QStringList names{"plain", "next"};
    return names;
}

QString nameOf(Dialect dialect) {
    return dialectNames()[static_cast<int>(dialect)];
}

std::optional<Dialect> dialectSetIn(const QString& source) {
    const std::optional<Mark> mark = markIn(source);
    return mark ? std::optional(mark->dialect) : std::nullopt;
}

QString withDialect(const QString& source, std::optional<Dialect> dialect) {
    const QString line = dialect ? opening.toString() + nameOf(*dialect) + ')' + lineEndOf(source) : QString();
    if (const std::optional<Mark> mark = markIn(source))
        return applyEdits(source, {{mark->line, line}});
    // It ends the prelude, because the first comment there tells Next whether "//" starts one.
    static const QRegularExpression firstHeading(
        R"((*ANYCRLF)^([ \t]*=+[ \t]*\R)?[ \t]*(objects|tags|mappings)[ \t]*($|\(|//))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    return applyEdits(source, {{{std::max(0, static_cast<int>(firstHeading.match(source).capturedStart())), 0}, line}});
}

} // namespace pw
