#pragma once

#include "puzzlescript/script/names.h"
#include "puzzlescript/script/palette.h"

namespace pw {

constexpr Rgba missingColor = 0xFFFF00FF;

struct ObjectSyntax {
    QString name;
    QString spelling;
    int line = 0;
    std::vector<Rgba> colors;
    QStringList spriteRows;
    SpritePlace place = {};
    Sprite sprite = {}; ///< In Next, in place of `spriteRows`.
};

struct SoundSyntax {
    QString subject;
    QString verb; ///< Empty for an event.
    unsigned movements = 0;
    SoundEntry entry;
};

struct RuleSyntax {
    int line = 0;
    QString text; ///< As written, up to a comment.
    QString message;
    bool isCutByComment = false;
};

struct WinSyntax {
    int line = 0;
    QStringList words;
    bool followsComment = false;
};

struct ScreenSyntax {
    QString message;
    std::vector<TextSpan> rows; ///< None for a message.
    std::vector<int> rowLines;
    TextSpan extent = {}; ///< See Level.
    int endOfRows = 0;
    int line = 0; ///< Of a message, whose `extent` is its statement.
};

/// The statements of a game, with names still as words.
struct Syntax {
    Prelude prelude;
    Palette palette;
    std::array<SectionPlace, sectionCount> sections;
    NameTable names;
    std::vector<ObjectSyntax> objects;
    std::vector<SoundSyntax> sounds;
    std::vector<QStringList> layers;
    std::vector<int> layerEnds;
    std::vector<RuleSyntax> rules;
    TextSpan rulesText;        ///< See Script. Empty unless it lies between comments and WINCONDITIONS follows.
    bool skippedRules = false; ///< It was the same as an earlier version's, and was not read.
    std::vector<WinSyntax> winConditions;
    std::vector<ScreenSyntax> screens;
};

} // namespace pw
