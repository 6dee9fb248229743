#pragma once

#include "game/artwork.h"
#include "game/token.h"
#include "puzzlescript/next/tags.h"
#include "puzzlescript/script/syntax.h"

namespace pw::next {

struct Setting {
    QString value;
    int line = 0;
};

/// A line under RULES. Its words are those before any command, and names among them may still have tags.
struct RuleLine {
    SourceRule rule; ///< With its line, its text, its commands, and the prefixes that only Next has.
    QStringList words = {};
    QStringList tags = {};    ///< That stand before its first bracket.
    QString subroutine = {};  ///< Its name, if the line begins one.
    QString destination = {}; ///< Of a `gosub` or a `goto`.
};

/// A line under LEVELS that is neither a row nor a message.
struct LevelCommand {
    QString word;
    QString text;
    QString object; ///< Of a link.
    int screen = 0; ///< The next one, or for a `goto` its own.
    int line = 0;
    TextSpan statement;
};

struct Syntax : pw::Syntax {
    Traits traits;
    QSize cell{spriteSize, spriteSize};
    QHash<QString, Setting> settings;
    Tags tags;
    QHash<QString, Artwork> artworks; ///< By object.
    std::vector<LayerGroup> layerGroups;
    std::vector<RuleLine> ruleLines;
    std::vector<LevelCommand> levelCommands;
    std::vector<TextSpan> levelSections;
    bool hasSlashComments = false;
    /// It has something that plain PuzzleScript lacks, and that is unlikely to be a slip.
    bool usesExtension = false;
};

/// Reads a source of PuzzleScript Next, with the tags in its objects and layers expanded. `tokens` may be null.
/// `palette` stands in for the prelude's.
Syntax read(const QString& source, DiagnosticLog& log, std::vector<Token>* tokens,
            const std::optional<QString>& palette);

} // namespace pw::next
