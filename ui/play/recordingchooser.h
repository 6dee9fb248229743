#pragma once

#include "document/document.h"

namespace pw {

struct ChosenRecording {
    GamePtr game; ///< That of the file which holds it.
    int level = 0;
};

/// The chosen level's recording. Unless the document holds it, this asks for a file, and for one of its recordings if
/// none is of that level. Nothing if the designer calls it off. Throws Refusal for a file without recordings.
std::optional<ChosenRecording> chooseRecording(QWidget* window, Document& document, const QString& folder);

} // namespace pw
