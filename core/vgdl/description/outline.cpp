#include "vgdl/description/outline.h"

#include "base/basics.h"

namespace pw::vgdl {
namespace {

constexpr int deepestNesting = 100;

Entry entryOf(const QString& source, TextSpan span, int line, Remarks& remarks) {
    Entry entry;
    entry.lineEnd = span.end();
    int end = span.end();
    if (const auto comment = static_cast<int>(QStringView(source).mid(span.offset, span.length).indexOf('#'));
        comment >= 0) {
        end = span.offset + comment;
        remarks.tokens.push_back({{end, span.end() - end}, Token::Kind::Comment});
        // GVGAI takes what is before the first "#" from a split of the line, which here has no pieces.
        if (QStringView(source).mid(span.offset, span.length).count(u'#') == span.length)
            remarks.log.warning(line, R"(GVGAI cannot load a game with a line of only "#". Add a space or a word.)");
    }
    for (int at = span.offset; at < end; ++at) {
        const int start = at;
        while (at < end && source[at].unicode() > u' ')
            ++at;
        if (at > start)
            entry.words.push_back({source.mid(start, at - start), start, line});
    }
    if (!entry.words.empty())
        entry.indent = source.mid(span.offset, entry.words.front().offset - span.offset);
    return entry;
}

/// A tab counts as one space.
void attach(Entry entry, Entry& root, DiagnosticLog& log) {
    if (entry.indent.size() <= root.indent.size())
        return log.error(entry.line(), "This line has to be indented further than the game's first line.");
    Entry* parent = &root;
    int depth = 0;
    while (!parent->children.empty() && parent->children.back().indent.size() < entry.indent.size()) {
        parent = &parent->children.back();
        ++depth;
        if (depth > deepestNesting)
            return log.error(entry.line(), QString("Lines can be nested %1 deep.").arg(deepestNesting));
    }
    if (!parent->children.empty() && parent->children.front().indent.size() != entry.indent.size())
        log.warning(entry.line(), QString("This line is indented unlike line %1, which is in the same group. "
                                          "A tab counts as one space.")
                                      .arg(parent->children.front().line()));
    parent->children.push_back(std::move(entry));
}

} // namespace

int Entry::arrow() const {
    const auto found = std::find_if(words.begin() + 1, words.end(), [](const Word& word) { return word.text == u">"; });
    return static_cast<int>(found - words.begin());
}

QString Entry::text() const {
    QString joined;
    for (const Word& word : words)
        joined += (joined.isEmpty() ? "" : " ") + word.text;
    return joined;
}

std::vector<TextSpan> lineSpansOf(const QString& source, TextSpan span) {
    const QStringView text = QStringView(source).left(span.end());
    std::vector<TextSpan> lines;
    for (int start = span.offset; start < span.end(); start = nextLineStart(text, start))
        lines.push_back({start, lineEndAt(text, start) - start});
    return lines;
}

std::optional<Entry> outlineOf(const QString& source, TextSpan span, int firstLine, Remarks& remarks) {
    std::optional<Entry> root;
    int line = firstLine;
    for (const TextSpan each : lineSpansOf(source, span)) {
        Entry entry = entryOf(source, each, line++, remarks);
        if (entry.words.empty())
            continue;
        if (root)
            attach(std::move(entry), *root, remarks.log);
        else
            root = std::move(entry);
    }
    return root;
}

} // namespace pw::vgdl
