#include "game/edit/screenorder.h"

#include "base/basics.h"
#include "game/offers/captions.h"

#include <numeric>

namespace pw {
namespace {

bool isMessageScreen(const Screen& screen) {
    return screen.level < 0 && screen.goesTo < 0;
}

/// A source that is changed in steps, and compiled only when the next step needs that.
class ChangingSource {
public:
    ChangingSource(GamePtr game, QString text) : m_game(std::move(game)), m_text(std::move(text)) {}

    const QString& text() const { return m_text; }
    void change(QString text) { m_text = std::move(text); }
    const Game& game() {
        if (m_game->source != m_text)
            m_game = m_game->compileLike(m_text);
        if (!m_game)
            throw Refusal("After this change the game would not compile.");
        return *m_game;
    }

private:
    GamePtr m_game;
    QString m_text;
};

/// The messages before each level, and last those after all.
std::vector<QStringList> messagesBetweenLevels(const Game& game, const std::vector<int>& screens) {
    std::vector<QStringList> gaps(1);
    for (const int screen : screens) {
        if (game.screens[screen].level >= 0)
            gaps.emplace_back();
        else if (isMessageScreen(game.screens[screen]))
            gaps.back() << game.screens[screen].message;
    }
    return gaps;
}

void arrangeLevels(ChangingSource& source, const std::vector<int>& wanted) {
    std::vector<int> standing(source.game().levels.size()); // The level that each is, or is a copy of.
    std::iota(standing.begin(), standing.end(), 0);
    for (int level = sizeOf(standing) - 1; level >= 0; --level) {
        for (auto copies = std::count(wanted.begin(), wanted.end(), level); copies > 1; --copies) {
            source.change(source.game().withLevelDuplicated(level));
            standing.insert(standing.begin() + level, level);
        }
    }
    std::vector<int> unwanted;
    for (int place = 0; place < sizeOf(standing); ++place) {
        if (!contains(wanted, standing[place]))
            unwanted.push_back(place);
    }
    if (!unwanted.empty())
        source.change(source.game().withoutLevels(unwanted));
    std::erase_if(standing, [&](int level) { return !contains(wanted, level); });
    if (standing == wanted)
        return;
    std::vector<int> order;
    for (const int level : wanted) {
        const auto place = std::find(standing.begin(), standing.end(), level);
        order.push_back(static_cast<int>(place - standing.begin()));
        *place = -1;
    }
    source.change(source.game().withLevelsReordered(order));
}

/// Messages that are there already stay as they are written, with the comments around them.
void setMessagesBefore(ChangingSource& source, int level, QStringList wanted) {
    const Game& game = source.game();
    if (level > sizeOf(game.levels))
        throw Refusal("The comments here would make this change a level. Make it in the source instead.");
    const int first = level == 0 ? 0 : game.screenOf(level - 1) + 1;
    int end = level < sizeOf(game.levels) ? game.screenOf(level) : sizeOf(game.screens);
    QList<int> places;
    for (int screen = first; screen < end; ++screen) {
        if (isMessageScreen(game.screens[screen]))
            places << screen;
    }
    while (!places.empty() && !wanted.empty() && game.screens[places.front()].message == wanted.front()) {
        places.removeFirst();
        wanted.removeFirst();
    }
    while (!places.empty() && !wanted.empty() && game.screens[places.back()].message == wanted.back()) {
        end = places.takeLast();
        wanted.removeLast();
    }
    // From the last to the first, so that the places hold.
    while (wanted.size() > places.size())
        source.change(required(source.game().offers().captions).withMessageInserted(end, wanted.takeLast()));
    while (places.size() > wanted.size())
        source.change(required(source.game().offers().captions).withoutMessage(places.takeLast()));
    while (!places.empty())
        source.change(required(source.game().offers().captions).withMessage(places.takeLast(), wanted.takeLast()));
}

void setMessages(ChangingSource& source, const std::vector<QStringList>& gaps) {
    for (int level = 0; level < sizeOf(gaps); ++level)
        setMessagesBefore(source, level, gaps[level]);
}

} // namespace

std::vector<int> levelsAmong(const Game& game, const std::vector<int>& screens) {
    std::vector<int> levels;
    for (const int screen : screens) {
        if (game.screens[screen].level >= 0)
            levels.push_back(game.screens[screen].level);
    }
    return levels;
}

QString withScreens(const GamePtr& game, const std::vector<int>& screens) {
    ChangingSource source(game, game->source);
    arrangeLevels(source, levelsAmong(*game, screens));
    if (std::any_of(game->screens.begin(), game->screens.end(), isMessageScreen))
        setMessages(source, messagesBetweenLevels(*game, screens));
    return source.text();
}

std::vector<int> screensWithLevelsIn(const Game& game, const std::vector<int>& order) {
    std::vector<int> screens;
    int next = 0;
    const auto addUpTo = [&](int end) {
        for (; next < end; ++next)
            screens.push_back(next);
    };
    for (int level = 0; level < sizeOf(order); ++level) {
        addUpTo(startOfLeadIn(game, game.screenOf(level)));
        const std::vector<int> moved = withLeadIns(game, {game.screenOf(order[level])});
        screens.insert(screens.end(), moved.begin(), moved.end());
        next = game.screenOf(level) + 1;
    }
    addUpTo(sizeOf(game.screens));
    return screens;
}

int startOfLeadIn(const Game& game, int screen) {
    const auto beginsAChapter = [&](int index) {
        return std::any_of(game.chapters.begin(), game.chapters.end(),
                           [&](const Chapter& chapter) { return chapter.firstScreen == index; });
    };
    if (screen >= sizeOf(game.screens) || game.screens[screen].level < 0)
        return screen;
    while (screen > 0 && isMessageScreen(game.screens[screen - 1]) && !beginsAChapter(screen))
        --screen;
    return screen;
}

std::vector<int> withLeadIns(const Game& game, const std::vector<int>& screens) {
    std::vector<int> all;
    for (const int screen : screens) {
        for (int each = startOfLeadIn(game, screen); each <= screen; ++each)
            addUnique(all, each);
    }
    std::sort(all.begin(), all.end());
    return all;
}

QString gameOfScreens(const GamePtr& game, const std::vector<int>& screens) {
    std::vector<Board> boards;
    for (const int level : levelsAmong(*game, screens))
        boards.push_back(game->levels[level].board);
    ChangingSource source(game, game->withOnlyLevels(boards));
    const std::vector<QStringList> gaps = messagesBetweenLevels(*game, screens);
    for (int level = 0; level < sizeOf(gaps); ++level) {
        for (const QString& message : gaps[level]) {
            const Game& part = source.game();
            source.change(required(part.offers().captions)
                              .withMessageInserted(
                                  level < sizeOf(part.levels) ? part.screenOf(level) : sizeOf(part.screens), message));
        }
    }
    return source.text();
}

QString textOfScreens(const Game& game, const std::vector<int>& screens) {
    QStringList blocks;
    for (const int screen : screens) {
        const int level = game.screens[screen].level;
        QString& text = blocks.emplace_back();
        const auto addLine = [&](TextSpan line) { text += game.source.mid(line.offset, line.length) + '\n'; };
        if (level < 0) {
            addLine(game.screens[screen].statement);
            continue;
        }
        for (const TextSpan& row : game.levels[level].rows)
            addLine(row);
    }
    return blocks.join('\n');
}

} // namespace pw
