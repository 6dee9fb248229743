#pragma once

#include "vgdl/vgdlgame.h"

/// A game's description with some of its lines changed, and all else as it was written.
namespace pw::vgdl::sections {

QString withMappings(const VgdlGame& game, const QStringList& added);
QString withRules(const VgdlGame& game, const QStringList& interactions, const QStringList& endings);

} // namespace pw::vgdl::sections
