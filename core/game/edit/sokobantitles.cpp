#include "game/edit/sokobantitles.h"

#include "base/basics.h"

#include <QRegularExpression>

namespace pw {
namespace {

/// The lines between two boards, parted at blank lines. The first touches the board above and the last the board
/// below, so either may be empty.
using Paragraphs = QList<QStringList>;

Paragraphs paragraphsOf(const QStringList& lines) {
    Paragraphs paragraphs(1);
    for (const QString& line : lines) {
        if (line.trimmed().isEmpty())
            paragraphs.emplace_back();
        else
            paragraphs.back() << line.trimmed();
    }
    return paragraphs;
}

/// That of the first "Title:" line.
QString statedTitleIn(const Paragraphs& paragraphs) {
    static const QRegularExpression statement(R"(^;?\s*title\s*:\s*(.+))", QRegularExpression::CaseInsensitiveOption);
    for (const QStringList& paragraph : paragraphs) {
        for (const QString& line : paragraph) {
            if (const QRegularExpressionMatch match = statement.match(line); match.hasMatch())
                return match.captured(1);
        }
    }
    return {};
}

/// The last line of a short paragraph, apart from comments, fields like "Author:", solutions and rules.
QString headingIn(QStringList paragraph) {
    constexpr int mostLines = 2;
    static const QRegularExpression other(
        R"(^(::|;?\s*[A-Za-z][A-Za-z -]*:|[lurdLURD\d]*[lurdLURD]{5}[lurdLURD\d]*$|\W+$))",
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression wrapping(R"(^;*\s*(['"]?)(.*)\1$)");
    static const QRegularExpression notes(R"(^(Best )?Solution\b|\nComment-End)",
                                          QRegularExpression::CaseInsensitiveOption);
    if (paragraph.join('\n').contains(notes))
        return {};
    paragraph.removeIf([](const QString& line) { return line.contains(other); });
    if (paragraph.empty() || paragraph.size() > mostLines)
        return {};
    return wrapping.match(paragraph.back()).captured(2);
}

/// What touches the board above is its notes, unless it touches this one too.
QString headingAbove(const Paragraphs& gap, bool followsBoard) {
    const int first = followsBoard && gap.size() > 1 ? 1 : 0;
    for (int index = sizeOf(gap) - 1; index >= first; --index) {
        if (!gap[index].empty())
            return headingIn(gap[index]);
    }
    return {};
}

} // namespace

QStringList sokobanTitles(const QStringList& lines, const std::vector<BoardLines>& boards) {
    std::vector<Paragraphs> gaps;
    int start = 0;
    for (const BoardLines& board : boards) {
        gaps.push_back(paragraphsOf(lines.mid(start, board.first - start)));
        start = board.end;
    }
    gaps.push_back(paragraphsOf(lines.mid(start)));
    // A title above the first board is the collection's, unless the file has its titles above the boards.
    const auto touchesItsBoard = [](const Paragraphs& gap) {
        return gap.size() > 1 && !statedTitleIn({gap.front()}).isEmpty();
    };
    const bool areAbove = !statedTitleIn(gaps.front()).isEmpty() && statedTitleIn(gaps.back()).isEmpty() &&
                          std::none_of(gaps.begin() + 1, gaps.end(), touchesItsBoard);
    QStringList titles;
    for (int board = 0; board < sizeOf(boards); ++board) {
        const Paragraphs& above = gaps[board];
        const Paragraphs& below = gaps[board + 1];
        QString title = areAbove ? statedTitleIn({above.rbegin(), above.rend()}) : statedTitleIn(below);
        if (title.isEmpty())
            title = headingAbove(above, board > 0);
        if (title.isEmpty() && below.front().value(0).startsWith(';'))
            title = headingIn(below.front().mid(0, 1));
        titles << title.simplified();
    }
    return titles;
}

} // namespace pw
