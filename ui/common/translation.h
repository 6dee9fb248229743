#pragma once

namespace pw {

/// Loads `translations/puzzlewright_LANGUAGE.qm` from the application's data folders, if it is there. Call it once,
/// before any window is made.
void installTranslators();

} // namespace pw
