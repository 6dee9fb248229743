#pragma once

#include "game/diagnostics.h"
#include "game/token.h"

namespace pw::vgdl {

struct Word {
    QString text;
    int offset = 0;
    int line = 0;

    bool isSetting() const { return text.contains('='); }
};

/// A line that has words, with the lines that are indented under it.
struct Entry {
    std::vector<Word> words;
    QString indent;
    int lineEnd = 0;
    std::vector<Entry> children;

    int line() const { return words.front().line; }
    int end() const { return children.empty() ? lineEnd : children.back().end(); }
    /// The place of ">", or the number of words.
    int arrow() const;
    QString text() const;
};

/// What reading has to say about a text.
struct Remarks {
    DiagnosticLog log;
    std::vector<Token> tokens;

    void mark(const Word& word, Token::Kind kind) {
        tokens.push_back({{word.offset, static_cast<int>(word.text.size())}, kind});
    }
    void reject(const Word& word, const QString& message) {
        mark(word, Token::Kind::Mistake);
        log.error(word.line, message);
    }
};

/// The lines within a span, without their ends. A line end at the very end starts no further line.
std::vector<TextSpan> lineSpansOf(const QString& source, TextSpan span);

/// The first line of a description, which holds all others. Nothing if there are no words.
std::optional<Entry> outlineOf(const QString& source, TextSpan span, int firstLine, Remarks& remarks);

} // namespace pw::vgdl
