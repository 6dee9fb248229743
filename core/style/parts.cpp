#include "style/parts.h"

namespace pw {

Parts::Parts(const Game& game, const Board& draft, const ObjectSet& pieces)
    : analysis(game.analyseRules()), style(game, analysis, draft, pieces), habits(style), frames(style, analysis),
      bodies(style, habits, frames.fixtures()), look(style) {}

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

} // namespace pw
