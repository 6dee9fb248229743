#pragma once

#include "base/random.h"
#include "vgdl/invent/cast.h"
#include "vgdl/invent/design.h"

/// The ways of making and changing designs, from the GVGAI chapter's section 2.1.
namespace pw::vgdl {

Design designFromTemplate(const Cast& cast, Random& random);
Design randomDesign(const Cast& cast, Random& random);

/// Inserts, deletes or modifies one interaction or one of its settings.
void mutateInteractions(Design& design, const Cast& cast, Random& random);
/// That, or draws another way to win.
void mutate(Design& design, const Cast& cast, Random& random);
/// One-point crossover of the interactions. The terminations go with the second half.
void cross(Design& one, Design& other, Random& random);

// Terminations.
Clause lossWithout(const QString& avatar);
Clause winWithout(const QStringList& sprites);
Clause winByLasting(Random& random);

} // namespace pw::vgdl
