#pragma once

#include "intent/playrecord.h"

#include <QMap>

namespace pw {

/// How the designer means a level to be won.
struct Intent {
    Walkthrough play;
    /// Whether a deed matters, by ToldDeed::key, where the designer has said so.
    QMap<QString, bool> choices = {};
    /// What the moves did when they were kept, without the rules that fired. Empty if that was too much to store.
    PlayRecord saved = {};
    /// Its detours were cut out when it was kept. What could be cut now is a shortcut that an edit has opened.
    bool isKept = false;
    /// Some of the objects that it had are gone or renamed.
    bool lacksObjects = false;
};

/// Moves after the win are dropped. Throws Refusal, which names the first bad move, if they do not win.
Intent intentOf(const Game& game, const Board& board, Walkthrough play, const StopToken& stop = {});

/// For moves that do not win: a sentence that names the first that is seen to be bad.
QString whyNoWin(const Game& game, const Board& board, const Walkthrough& play, const StopToken& stop = {});

/// What a replay of an intent shows, with no search.
struct IntentReplay {
    std::optional<int> movesToWin; ///< Nothing if it is broken.
    /// For one that is broken: the first move whose result is not that of the saved play, counted from 1.
    std::optional<int> differsAt = {};
};
IntentReplay replayIntent(const Game& game, const Board& board, const Intent& intent, const StopToken& stop = {});

/// If `after` is `before` turned or mirrored, and only the moves turned likewise win it: the intent with those.
std::optional<Intent> turnedWithLevel(const Game& game, const Board& before, const Board& after, const Intent& intent);

} // namespace pw
