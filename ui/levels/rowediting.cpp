#include "levels/rowediting.h"

#include "base/basics.h"
#include "document/levelediting.h"
#include "game/edit/screenorder.h"
#include "game/offers/captions.h"

#include <numeric>

namespace pw::rowediting {
namespace {

Rows rowsFrom(int first, int count) {
    Rows rows(count);
    std::iota(rows.begin(), rows.end(), first);
    return rows;
}

bool hasLevel(const Game& game, const Rows& rows) {
    return !levelsAmong(game, rows).empty();
}

bool takesLeadIns(const Game& game, const Rows& rows, LeadIns leadIns) {
    return leadIns == LeadIns::Follow && hasLevel(game, rows);
}

void refuseGotos(const Game& game, const Rows& rows) {
    if (std::any_of(rows.begin(), rows.end(), [&](int row) { return game.screens[row].goesTo >= 0; }))
        throw Refusal(
            QObject::tr("A goto belongs to its place in its section. Change it by itself, or in the source."));
}

/// The level that is at a place of `order`, or the next after it.
int levelAt(const Game& game, const Rows& order, int place) {
    return sizeOf(levelsAmong(game, Rows(order.begin(), order.begin() + place)));
}

QString stepName(const Game& game, const Rows& rows, const QString& ofLevels, const QString& ofMessages) {
    return hasLevel(game, rows) ? ofLevels : ofMessages;
}

} // namespace

Rows moveTo(Document& document, const Rows& rows, int before, LeadIns leadIns) {
    const GamePtr game = document.gameOrThrow();
    const int count = sizeOf(game->screens);
    refuseGotos(*game, rows);
    Rows moved = rows;
    if (takesLeadIns(*game, rows, leadIns)) {
        moved = withLeadIns(*game, rows);
        int nextLevel = before;
        while (nextLevel < count && game->screens[nextLevel].level < 0)
            ++nextLevel;
        before = std::min(before, startOfLeadIn(*game, nextLevel));
    }
    Rows order = rowsFrom(0, count);
    std::erase_if(order, [&](int row) { return contains(moved, row); });
    order.insert(std::lower_bound(order.begin(), order.end(), before), moved.begin(), moved.end());
    const auto placeOf = [&](int row) {
        return static_cast<int>(std::find(order.begin(), order.end(), row) - order.begin());
    };
    const int level = document.level() < 0 ? -1 : levelAt(*game, order, placeOf(game->screenOf(document.level())));
    levelediting::arrange(document, stepName(*game, rows, QObject::tr("Move Level"), QObject::tr("Move Message")),
                          order, level);
    Rows chosen;
    std::transform(rows.begin(), rows.end(), std::back_inserter(chosen), placeOf);
    return chosen;
}

Rows moveUp(Document& document, const Rows& rows, LeadIns leadIns) {
    const Game& game = *document.gameOrThrow();
    int before = rows.front() - 1;
    while (takesLeadIns(game, rows, leadIns) && before >= 0 && game.screens[before].level < 0)
        --before;
    return before < 0 ? rows : moveTo(document, rows, before, leadIns);
}

Rows moveDown(Document& document, const Rows& rows, LeadIns leadIns) {
    const Game& game = *document.gameOrThrow();
    int passed = rows.back() + 1;
    while (takesLeadIns(game, rows, leadIns) && passed < sizeOf(game.screens) && game.screens[passed].level < 0)
        ++passed;
    return passed == sizeOf(game.screens) ? rows : moveTo(document, rows, passed + 1, leadIns);
}

Rows duplicate(Document& document, const Rows& rows) {
    const GamePtr game = document.gameOrThrow();
    refuseGotos(*game, rows);
    const int first = rows.back() + 1;
    Rows order = rowsFrom(0, sizeOf(game->screens));
    order.insert(order.begin() + first, rows.begin(), rows.end());
    levelediting::arrange(document,
                          stepName(*game, rows, QObject::tr("Duplicate Level"), QObject::tr("Duplicate Message")),
                          order, hasLevel(*game, rows) ? levelAt(*game, order, first) : document.level());
    return rowsFrom(first, sizeOf(rows));
}

void remove(Document& document, const Rows& rows) {
    const GamePtr game = document.gameOrThrow();
    if (rows.size() == 1 && game->screens[rows.front()].goesTo >= 0)
        return levelediting::recaption(document, QObject::tr("Delete Message"), [&](const Game& current) {
            return required(current.offers().captions).withoutMessage(rows.front());
        });
    refuseGotos(*game, rows);
    Rows order = rowsFrom(0, sizeOf(game->screens));
    std::erase_if(order, [&](int row) { return contains(rows, row); });
    levelediting::arrange(document, stepName(*game, rows, QObject::tr("Delete Level"), QObject::tr("Delete Message")),
                          order, hasLevel(*game, rows) ? levelsAmong(*game, rows).front() : document.level());
}

} // namespace pw::rowediting
