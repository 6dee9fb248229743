#pragma once

#include "game/offers/inventing.h"
#include "generate/inventing.h"
#include "vgdl/invent/design.h"

#include <QSet>

namespace pw::vgdl {

/// Tries designs on one level. All of it runs on any thread.
class Playtest {
public:
    struct Result {
        JudgedDesign<Design> judged;
        bool isValid = false;
        bool isWon = false;
        /// If the design makes a game worth showing.
        std::optional<Invention> invention = {};
        QSet<QString> ideas = {}; ///< Its interactions that have an effect, without their points.
    };
    enum class Trim : std::uint8_t { KeepAll, DropIdleRules };

    Playtest(const VgdlGame& game, const InventRequest& request, const StopToken& stop);

    /// With `ranks`, the players also give a feasible design its fitness.
    Result tryOut(const Design& design, Trim trim, bool ranks) const;
    /// Of the game's own rules.
    QSet<QString> ownIdeas() const;

private:
    class Table;
    std::optional<Invention> inventionOf(const Design& design, const Table& table, const Moves& solution,
                                         int rulesAtWork) const;

    std::shared_ptr<const VgdlGame> m_game; ///< With that level alone.
    const InventRequest& m_request;
    StopToken m_stop;
};

/// What a player has to know, in a few sentences.
QString describeGame(const VgdlGame& game);

} // namespace pw::vgdl
