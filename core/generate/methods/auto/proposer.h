#pragma once

#include "generate/layout/figureeditor.h"
#include "generate/methods/auto/origin.h"
#include "generate/pipeline/draft.h"

namespace pw {

/// Proposes boards that keep the game's conventions and the designer's wishes. Threads may share it.
class Proposer {
public:
    Proposer(const Draft& draft, const LayoutStyle& style, const Board& partner)
        : m_draft(draft), m_style(style), m_partner(partner) {}

    /// With one element changed, or two. Nothing if that failed or broke a convention, as most tries do.
    std::optional<Board> edited(const Layout& layout, const Origin& origin, Random& random) const;
    /// With fewer pieces.
    std::optional<Board> reduced(const Layout& layout, const Origin& origin, Random& random) const;
    /// With its cast mended. With `isNew`, all of its figures are placed anew, and some of its terrain.
    std::optional<Board> rearranged(Layout layout, const Origin& origin, bool isNew, Random& random) const;
    /// An empty room or an outline with the elements of the origin's model in it.
    std::optional<Board> furnished(Layout room, const Origin& origin, Random& random) const;

private:
    EditScope scopeFor(const Origin& origin, Random& random) const {
        return {m_style, origin.allowance, origin.free, random};
    }
    bool editOnce(Layout& layout, const EditScope& scope) const;
    void redrawTerrain(Layout& layout, const EditScope& scope) const;
    std::optional<Board> checked(const Layout& layout, const Origin& origin, Random& random) const;

    const Draft& m_draft;
    const LayoutStyle& m_style;
    const Board& m_partner;
};

} // namespace pw
