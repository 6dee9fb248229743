#pragma once

#include "game/compilation.h"

namespace pw::vgdl {

class VgdlGame;

/// Reads a bundle of a description and its levels, or a description alone. Pictures are taken over from `earlier`,
/// if that is given and has the same description.
Compilation read(const QString& source, const CompileOptions& options, const VgdlGame* earlier = nullptr);

} // namespace pw::vgdl
