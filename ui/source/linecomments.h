#pragma once

#include "document/document.h"

namespace pw {

/// The document's text with these lines, counted from 1, made into comments of the game's own kind; or made plain again
/// if all of them are comments. Throws Refusal where a comment could not stand, or would take other lines with it.
QString withCommentsToggled(const Document& document, int firstLine, int lastLine);

} // namespace pw
