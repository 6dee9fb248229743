#pragma once

#include "puzzlescript/next/syntax.h"
#include "puzzlescript/script/ruleparser.h"

/// The passes that Next adds to those of pw::linking.
namespace pw::next {

/// The mouse, and the other settings that need objects or that the engine reads.
void linkSettings(const Syntax& syntax, Script& game, DiagnosticLog& log);
void linkArtworks(const Syntax& syntax, Script& game);
/// The chapters, the names of levels, gotos and links.
void linkScreens(const Syntax& syntax, Script& game, DiagnosticLog& log);
/// Expands the tags in each rule, and finds where its commands lead.
ParsedRules parseRules(const Syntax& syntax, Script& game, DiagnosticLog& log);

/// The first screen of the one chapter with that name. Otherwise this logs an error, and gives -1.
int screenOfChapter(const QString& name, int line, const Script& game, DiagnosticLog& log);

} // namespace pw::next
