#pragma once

#include "intent/intent.h"

/// An intent as LevelNotes::intent has it: one word that gives nothing away. docs/file-format.md has the format.
namespace pw {

QString storedForm(const Intent& intent, const Game& game);
/// Throws Refusal if it is damaged.
Intent intentFrom(const QString& stored, const Game& game);
/// The same, but nothing if there is none or it is damaged. That is reported elsewhere.
std::optional<Intent> readableIntentFrom(const QString& stored, const Game& game);

} // namespace pw
