#include "style/parts.h"

namespace pw {

Parts::Parts(const Game& game, const Board& draft, const ObjectSet& pieces)
    : analysis(game.analyseRules()), style(game, analysis, draft, pieces), habits(style), frames(style, analysis),
      bodies(style, habits, frames.fixtures()) {}

Role Parts::roleOf(ObjectId object) const {
    if (const std::optional<Role> chosen = style.choices().of(object))
        return *chosen;
    if (style.game().player.objects.has(object))
        return Role::Player;
    if (style.decoration().has(object))
        return Role::Decoration;
    if (style.terrain().has(object))
        return style.wallObjects().has(object) ? Role::Wall : Role::Terrain;
    if (frames.fixtures().has(object))
        return Role::Fixture;
    if (style.pieceAmong({object}) == nullptr)
        return Role::Unused;
    return bodies.limbObjects().has(object) ? Role::Body : Role::Piece;
}

std::vector<Board> Parts::withoutBody(Board board, const PlacedBody& placed, const CellMask& open) const {
    const ObjectSet objects = placed.body.objects();
    bodies.lift(board, placed);
    // Each choice is a whole board, and a large level may have thousands of partners.
    constexpr int cellsInAllChoices = 1'000'000;
    const int mostChoices = cellsInAllChoices / board.cellCount();
    std::vector<Board> choices;
    for (const Balance& balance : style.balances()) {
        ObjectSet partners;
        if (objects.intersects(balance.one))
            partners = balance.other;
        else if (objects.intersects(balance.other))
            partners = balance.one;
        for (const PlacedBody& partner : bodies.on(board, open)) {
            if (partner.body.objects().intersects(partners) && std::ssize(choices) < mostChoices)
                bodies.lift(choices.emplace_back(board), partner);
        }
    }
    if (choices.empty())
        choices.push_back(std::move(board));
    return choices;
}

} // namespace pw
