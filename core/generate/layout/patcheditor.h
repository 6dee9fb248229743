#pragma once

#include "generate/layout/figureeditor.h"

namespace pw {

/// Changes whole patches of a layout's terrain, each with its mirror images. An edit that returns false leaves the
/// layout unfit for use.
class PatchEditor {
public:
    PatchEditor(Layout& layout, const EditScope& scope);

    bool move();
    bool nudge();
    /// Moves one side by a cell.
    bool resize();
    /// One like those of the game's levels.
    bool add();
    bool remove();
    /// Closes a gap in a thin wall, and opens another.
    bool moveDoor();

    /// Puts a patch that lay in `from` somewhere here. It touches as many sides of the area as it did there.
    bool place(Patch patch, const QRect& from);

private:
    /// One that is not locked, or -1.
    int pickPatch() const;
    bool isFree(const Patch& patch) const;
    bool isAllowed(GroundId ground) const;

    Layout& m_layout;
    const EditScope& m_scope;
    Random& m_random;
    QRect m_area;
};

} // namespace pw
