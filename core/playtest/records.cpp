#include "playtest/records.h"

#include "base/basics.h"
#include "intent/storedintent.h"
#include "project/boardjson.h"
#include "project/levelfinder.h"

namespace pw {

Walkthrough LevelVisit::walkthrough(const Game& game) const {
    return frames.isEmpty() ? Walkthrough{moves, seed} : intentFrom(frames, game).play;
}

QString TesterRecord::label() const {
    constexpr int lettersOfId = 6;
    return name.trimmed().isEmpty() ? "Tester " + id.left(lettersOfId) : name.simplified();
}

bool Playtests::add(const Playtests& others) {
    bool hasNews = false;
    for (const TesterRecord& record : others.testers) {
        const auto isSame = [&](const TesterRecord& own) { return own.id == record.id; };
        const auto known = std::find_if(testers.begin(), testers.end(), isSame);
        if (record.visits.empty() || (known != testers.end() && known->revision >= record.revision))
            continue;
        if (known == testers.end())
            testers.push_back(record);
        else
            *known = record;
        for (const LevelVisit& visit : record.visits) {
            if (!boards.contains(visit.key))
                boards[visit.key] = others.boards[visit.key];
        }
        hasNews = true;
    }
    if (hasNews)
        title = others.title;
    return hasNews;
}

void Playtests::remove(const QString& testerId) {
    std::erase_if(testers, [&](const TesterRecord& record) { return record.id == testerId; });
}

QString rulesKeyOf(const Game& game) {
    return QString::number(game.behaviourHash(), 16);
}

Playtests blankPlaytests(const Game& game) {
    const QStringList keys = LevelFinder::keysOf(game);
    Playtests blank{game.prelude.title, {}, {{{}, {}, 0, rulesKeyOf(game), keys, {}}}};
    for (int level = 0; level < sizeOf(keys); ++level)
        blank.boards[keys[level]] = boardToJson(game.levels[level].board, game);
    return blank;
}

/// A title may change, and so may every level, but hardly both between two tests.
void checkSameGame(const Playtests& records, const Game& game, const Playtests& kept) {
    const QStringList keys = LevelFinder::keysOf(game);
    const QStringList theirKeys = records.boards.keys();
    const auto isKnown = [&](const QString& key) { return keys.contains(key) || kept.boards.contains(key); };
    const auto hasItsObjects = [&](const QString& key) {
        return boardFromJson(records.boards[key].toObject(), game).has_value();
    };
    if (std::any_of(theirKeys.begin(), theirKeys.end(), isKnown) ||
        (records.title == game.prelude.title && std::any_of(theirKeys.begin(), theirKeys.end(), hasItsObjects)))
        return;
    constexpr int longestTitle = 60;
    const QString title = records.title.simplified().left(longestTitle);
    throw Refusal("It is the record of another game" + (title.isEmpty() ? "." : ", \"" + title + "\"."));
}

} // namespace pw
