#pragma once

#include "intent/deedreader.h"
#include "intent/ideas.h"
#include "intent/intent.h"

namespace pw {

/// What an intent asks of every solution of its level. That is a list of points: the deeds of its play, the level's
/// ideas, and last that there is no far shorter way.
struct IntentReading {
    struct Point {
        enum class Kind : std::uint8_t {
            Deed,
            Idea,
            /// It is skipped by a solution of at most `longestShortcut` moves, unless that only does the same deeds in
            /// another order.
            LongWay,
        };

        Kind kind = Kind::Deed;
        ToldDeed told;
        Idea idea = {};
    };

    Walkthrough play; ///< Without its detours.
    PlayRecord record;
    std::vector<Point> points;
    int longestShortcut = 0;

    /// Those of the play, in its order, whether they matter or not.
    std::vector<Deed> deeds() const;
    /// The points that matter and that a winning play skips, as indices.
    std::vector<int> skippedBy(const PlayRecord& other) const;
    QStringList wordsOf(const std::vector<int>& indices) const;
};

/// For an intent that wins. A game that proves nothing gets no points. Throws Interrupted if it is stopped too soon.
IntentReading readIntent(const DeedReader& reader, const Board& board, const Intent& intent,
                         const std::vector<Idea>& ideas, const StopToken& stop = {});

/// The same points, for another board on which the intent wins.
IntentReading movedTo(const Game& game, const Board& board, const Intent& intent, IntentReading reading,
                      const StopToken& stop = {});

/// An intent to store, without the play's detours. It has the choices of `earlier` for what they have in common.
/// Throws Refusal as intentOf does.
Intent intentToKeep(const DeedReader& reader, const Board& board, const Walkthrough& play,
                    const std::vector<Idea>& ideas, const Intent& earlier, const StopToken& stopOfCutting = {});

} // namespace pw
