#pragma once

#include <QString>

#include <vector>

namespace pw {

/// A stretch of a text, in UTF-16 units.
struct TextSpan {
    int offset = 0;
    int length = 0;

    int end() const { return offset + length; }
};

/// Replaces one stretch of a text.
struct TextEdit {
    TextSpan span;
    QString text;
};

/// Applies edits that do not overlap, all placed in the original text. Insertions at one place keep their order.
QString applyEdits(const QString& original, std::vector<TextEdit> edits);

/// The one smallest edit that turns `before` into `after`. It never splits a surrogate pair or a "\r\n".
TextEdit differenceOf(const QString& before, const QString& after);

/// A few edits that turn `before` into `after`, in text order, which leave long stretches between changes alone.
std::vector<TextEdit> differencesOf(const QString& before, const QString& after);

/// The start of the line that holds `offset`, and its end before the line break.
int lineStartAt(QStringView text, int offset);
int lineEndAt(QStringView text, int offset);
/// The start of the line after the one that holds `offset`, or the end of the text.
int nextLineStart(QStringView text, int offset);
/// Where a line starts, counted from 1.
int offsetOfLine(QStringView text, int line);

} // namespace pw
