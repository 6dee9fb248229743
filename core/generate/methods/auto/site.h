#pragma once

#include "style/parts.h"

namespace pw {

/// Where a family of levels is built: the board that it starts from, and what of that may change.
struct Site {
    /// With `keepsSymmetry`, the mirrors that map all of the root's terrain onto itself bind every edit.
    Site(Board start, CellMask openMask, const Parts& parts, bool keepsSymmetry);

    /// A cell's image in a mirror that keeps the board's size.
    int imageOf(int cell, const Reflection& mirror) const;

    Board root;
    CellMask open;
    std::vector<int> cells; ///< The open ones.
    QRect bounds;           ///< Around them.
    ObjectSet objects;      ///< In the root.
    Look::Measures look;
    std::vector<Reflection> bindingMirrors;
    /// The one under which the root is most like itself.
    Reflection bestMirror = mirrors.front();
};
using SitePtr = std::shared_ptr<const Site>;

} // namespace pw
