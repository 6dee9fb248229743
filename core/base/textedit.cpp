#include "base/textedit.h"

#include "base/basics.h"

namespace pw {
namespace {

bool isLineBreak(QChar character) {
    return character == '\n' || character == '\r';
}

bool splitsAPair(const QString& text, int offset) {
    return offset > 0 && offset < text.size() &&
           (text[offset].isLowSurrogate() || (text[offset] == '\n' && text[offset - 1] == '\r'));
}

} // namespace

QString applyEdits(const QString& original, std::vector<TextEdit> edits) {
    std::stable_sort(edits.begin(), edits.end(),
                     [](const auto& a, const auto& b) { return a.span.offset < b.span.offset; });
    QString result;
    int copied = 0;
    for (const TextEdit& edit : edits) {
        result += QStringView(original).mid(copied, std::max(0, edit.span.offset - copied));
        result += edit.text;
        copied = std::max(copied, edit.span.end());
    }
    return result += QStringView(original).mid(copied);
}

TextEdit differenceOf(const QString& before, const QString& after) {
    auto start = static_cast<int>(std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first -
                                  before.begin());
    if (splitsAPair(before, start) || splitsAPair(after, start))
        --start;
    auto tail = static_cast<int>(
        std::mismatch(before.rbegin(), before.rend() - start, after.rbegin(), after.rend() - start).first -
        before.rbegin());
    if (tail > 0 && (splitsAPair(before, sizeOf(before) - tail) || splitsAPair(after, sizeOf(after) - tail)))
        --tail;
    return {{start, sizeOf(before) - tail - start}, after.mid(start, after.size() - tail - start)};
}

std::vector<TextEdit> differencesOf(const QString& before, const QString& after) {
    constexpr int anchorLength = 200;
    const TextEdit whole = differenceOf(before, after);
    const int middle = nextLineStart(before, whole.span.offset + whole.span.length / 2);
    const QStringView anchor = QStringView(before).mid(middle, anchorLength);
    const auto found = static_cast<int>(middle + anchorLength <= whole.span.end() ? whole.text.indexOf(anchor) : -1);
    if (found < 0 || splitsAPair(whole.text, found))
        return whole.span.length == 0 && whole.text.isEmpty() ? std::vector<TextEdit>() : std::vector{whole};
    std::vector<TextEdit> edits;
    for (const auto& [start, end, text] : {std::tuple(whole.span.offset, middle, whole.text.left(found)),
                                           std::tuple(middle, whole.span.end(), whole.text.mid(found))}) {
        for (TextEdit& edit : differencesOf(before.mid(start, end - start), text))
            edits.push_back({{start + edit.span.offset, edit.span.length}, std::move(edit.text)});
    }
    return edits;
}

int lineStartAt(QStringView text, int offset) {
    while (offset > 0 && !isLineBreak(text[offset - 1]))
        --offset;
    return offset;
}

int lineEndAt(QStringView text, int offset) {
    while (offset < text.size() && !isLineBreak(text[offset]))
        ++offset;
    return offset;
}

int nextLineStart(QStringView text, int offset) {
    const int end = lineEndAt(text, offset);
    return std::min(sizeOf(text), end + (text.mid(end).startsWith(u"\r\n") ? 2 : 1));
}

int offsetOfLine(QStringView text, int line) {
    int offset = 0;
    for (int number = 1; number < line; ++number)
        offset = nextLineStart(text, offset);
    return offset;
}

} // namespace pw
