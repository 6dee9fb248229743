#pragma once

#include "game/compilation.h"
#include "goldrunner/goldrunnergame.h"

namespace pw::goldrunner {

struct Line {
    QStringView text; ///< Without its line end.
    int offset = 0;
    int number = 0;
    int next = 0; ///< Where the next line starts.

    TextSpan span() const { return {offset, static_cast<int>(text.size())}; }
    Line after(int characters) const {
        const int skipped = std::min(characters, static_cast<int>(text.size()));
        return {text.mid(skipped), offset + skipped, number, next};
    }
};

/// What the readers of the formats share.
struct Reading {
    GoldrunnerGame& game;
    DiagnosticLog& log;
    std::vector<Token> tokens = {};

    /// Those that start within a stretch of the source.
    std::vector<Line> linesIn(TextSpan span, int firstNumber) const;
    void mark(const Line& line, Token::Kind kind) { tokens.push_back({line.span(), kind}); }

    /// "20 T abc ...", which it adds. Returns what follows the prefix.
    QString readSeries(const Line& line);
    /// ".dwf false". Others are ignored, as they are by the game.
    void readOption(const Line& line, Rules& rules);
    /// For a game's option that does not come right after its first line.
    void warnOfLateOption(const Line& line);
    /// Starts a level, which runs to the next or to `endOfLevels`.
    void beginLevel(const Line& heading, int series);
    void readLayout(const Line& line);
    /// For a level that has had none.
    void lackLayout(const Line& heading);
    /// The last level's cells. `span` is where they are written.
    void setLayout(QStringView layout, TextSpan span, int line);
};

void readShipped(Reading& reading);
void readBundle(Reading& reading);
void readRecordings(Reading& reading);

} // namespace pw::goldrunner
