#include "generate/methods/auto/proposer.h"

#include "base/basics.h"
#include "generate/layout/patcheditor.h"
#include "generate/layout/reading.h"
#include "generate/layout/reshaping.h"

namespace pw {
namespace {

constexpr std::array figureEdits{&FigureEditor::move,   &FigureEditor::nudge,   &FigureEditor::moveGroup,
                                 &FigureEditor::swap,   &FigureEditor::regroup, &FigureEditor::add,
                                 &FigureEditor::remove, &FigureEditor::resize,  &FigureEditor::convert,
                                 &FigureEditor::balance};
constexpr std::array patchEdits{&PatchEditor::move, &PatchEditor::nudge,  &PatchEditor::resize,
                                &PatchEditor::add,  &PatchEditor::remove, &PatchEditor::moveDoor};

} // namespace

std::optional<Board> Proposer::checked(const Layout& layout, const Origin& origin, Random& random) const {
    std::optional<DrawnLevel> drawn = draw(layout, m_style.grounds);
    if (!drawn)
        return std::nullopt;
    Board& board = drawn->board;
    if (!m_draft.objection(board).isEmpty()) {
        if (board.size() != m_draft.board().size())
            return std::nullopt;
        m_draft.conform(board, random);
        drawn->terrain = terrainOf(board, *layout.frame, m_style.grounds);
        if (!m_draft.objection(board).isEmpty())
            return std::nullopt;
    }
    if (!m_style.conventions.admit(layout, *drawn, origin.allowance))
        return std::nullopt;
    return std::move(board);
}

bool Proposer::editOnce(Layout& layout, const EditScope& scope) const {
    if (scope.random.below(sizeOf(figureEdits) + sizeOf(patchEdits)) < sizeOf(figureEdits))
        return std::invoke(scope.random.pick(figureEdits), FigureEditor(layout, scope));
    return std::invoke(scope.random.pick(patchEdits), PatchEditor(layout, scope));
}

std::optional<Board> Proposer::edited(const Layout& layout, const Origin& origin, Random& random) const {
    const EditScope scope = scopeFor(origin, random);
    Layout changed = layout;
    if (!editOnce(changed, scope))
        return std::nullopt;
    return checked(changed, origin, random);
}

std::optional<Board> Proposer::reduced(const Layout& layout, const Origin& origin, Random& random) const {
    const EditScope scope = scopeFor(origin, random);
    Layout changed = layout;
    for (int left = random.between(1, std::max(1, sizeOf(layout.figures))); left > 0; --left) {
        if (Layout smaller = changed; FigureEditor(smaller, scope).remove())
            changed = std::move(smaller);
    }
    return checked(changed, origin, random);
}

/// Each edit keeps the conventions, so that a long walk stays among terrain that the designer might have drawn.
void Proposer::redrawTerrain(Layout& layout, const EditScope& scope) const {
    for (int tries = 4 * scope.random.between(0, sizeOf(layout.patches) + 1); tries > 0; --tries) {
        Layout changed = layout;
        if (std::invoke(scope.random.pick(patchEdits), PatchEditor(changed, scope)) &&
            m_style.conventions.admitTerrain({layout.frame->backdrop, terrainOf(changed)}, *layout.frame,
                                             scope.allowance))
            layout = std::move(changed);
    }
}

std::optional<Board> Proposer::rearranged(Layout layout, const Origin& origin, bool isNew, Random& random) const {
    const EditScope scope = scopeFor(origin, random);
    if (origin.isDraft && !m_partner.empty())
        layout = readLayout(spliced(origin.board, *origin.frame, m_partner, random), origin.frame, m_style.grounds);
    std::vector<Figure> lifted;
    if (isNew) {
        std::vector<Figure> staying;
        for (Figure& figure : layout.figures) {
            if (origin.isFree(figure))
                lifted.push_back(std::move(figure));
            else
                staying.push_back(std::move(figure));
        }
        layout.figures = std::move(staying);
        redrawTerrain(layout, scope);
    }
    FigureEditor editor(layout, scope);
    if (!editor.placeAll(std::move(lifted)) || !editor.mendCast())
        return std::nullopt;
    return checked(layout, origin, random);
}

std::optional<Board> Proposer::furnished(Layout room, const Origin& origin, Random& random) const {
    const EditScope scope = scopeFor(origin, random);
    if (origin.model != nullptr) {
        // The designer's own walls are the plan of the room, so only other terrain is added to them.
        const bool hasWalls = !room.patches.empty();
        const Layout& model = origin.model->layout;
        for (const Patch& patch : model.patches) {
            Layout changed = room;
            if (!(hasWalls && m_style.grounds.isWall(patch.ground)) &&
                PatchEditor(changed, scope).place({patch.rect, patch.ground, room.terrainMirrors}, model.frame->area) &&
                m_style.conventions.admitTerrain({room.frame->backdrop, terrainOf(changed)}, *room.frame,
                                                 origin.allowance))
                room = std::move(changed);
        }
    }
    FigureEditor editor(room, scope);
    if (!editor.mendCast())
        return std::nullopt;
    for (int more = random.below(3); more > 0; --more) {
        if (Layout fuller = room; FigureEditor(fuller, scope).add())
            room = std::move(fuller);
    }
    return checked(room, origin, random);
}

} // namespace pw
