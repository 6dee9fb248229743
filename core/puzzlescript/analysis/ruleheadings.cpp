#include "puzzlescript/analysis/ruleheadings.h"

#include "base/basics.h"
#include "base/textfile.h"

#include <QRegularExpression>

namespace pw {
namespace {

/// The first sentence of a comment that ends on its line. Empty for a long one, and for a rule that is commented out.
QString nameInComment(const QString& text) {
    constexpr int mostLetters = 48;
    static const QRegularExpression comment(R"(^(?:\((.*)\)|//(.*))$)");
    static const QRegularExpression firstSentence(R"(^\W*(\p{L}.*?)(?:[.!?]\s.*|[\s.:=*#/~_-]*)$)",
                                                  QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch match = comment.match(text);
    const QString words = match.captured(1) + match.captured(2);
    if (words.contains('[') || words.contains("->"))
        return {};
    const QString name = firstSentence.match(words).captured(1).simplified();
    return name.size() <= mostLetters ? name : QString();
}

QString nameAfterRule(const QString& line, const SourceRule& rule) {
    static const QRegularExpression start(R"(\(|//)");
    const qsizetype offset = line.indexOf(start);
    return offset <= 0 || !rule.message.isEmpty() ? QString() : nameInComment(line.mid(offset).trimmed());
}

} // namespace

std::vector<RuleHeading> ruleHeadingsOf(const Script& game) {
    const QStringList lines = linesOf(game.source);
    std::vector<RuleHeading> headings;
    int open = -1;
    int nextLine = game.place(Section::Rules).headingLine + 1;
    for (int index = 0; index < sizeOf(game.sourceRules); ++index) {
        const SourceRule& rule = game.sourceRules[index];
        QString above;
        for (; nextLine < rule.line; ++nextLine) {
            const QString line = lines.value(nextLine - 1).trimmed();
            if (line.endsWith("loop", Qt::CaseInsensitive))
                continue;
            open = -1;
            above = line.isEmpty() ? above : nameInComment(line);
        }
        nextLine = rule.line + 1;
        if (!above.isEmpty()) {
            open = sizeOf(headings);
            headings.push_back({above, {}});
        }
        if (open >= 0)
            headings[open].rules.push_back(index);
        else if (const QString after = nameAfterRule(lines.value(rule.line - 1), rule); !after.isEmpty())
            headings.push_back({after, {index}});
    }
    return headings;
}

} // namespace pw
