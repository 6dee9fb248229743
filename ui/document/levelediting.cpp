#include "document/levelediting.h"

#include "base/basics.h"
#include "game/edit/screenorder.h"
#include "game/edit/sokobanimport.h"
#include "intent/storedintent.h"
#include "project/boardjson.h"

namespace pw::levelediting {
namespace {

/// The notes and keys of the levels as they will be after a change.
struct Plan {
    GamePtr game;
    Project project;
    QStringList keys;

    explicit Plan(const Document& document)
        : game(document.gameOrThrow()), project(document.project()), keys(document.levelKeys()) {}

    void setNotes(int level, const LevelNotes& notes) {
        if (!project.problem().isEmpty() && !notes.isEmpty())
            throw Refusal(project.problem());
        project.levels[level] = notes;
    }

    Project& corrected() {
        if (!project.problem().isEmpty())
            throw Refusal(project.problem());
        return project;
    }

    void insert(int place, const QString& key, const LevelNotes& notes = {}) {
        project.levels.insert(project.levels.begin() + place, notes);
        keys.insert(place, key);
    }

    void carryOut(Document& document, const QString& name, const QString& source, int level) const {
        if (project.isBlank())
            return document.edit(name, source, std::max(0, level));
        const GamePtr changed = document.preview(project.written(source, keys));
        if (!changed || changed->levels.size() != project.levels.size())
            throw Refusal(
                QObject::tr("After this change the game would not compile. Mend the errors in its levels first."));
        // A level may read back otherwise than it was drawn, as when its backgrounds follow. Only then is the comment
        // written again, and the text compiled a second time.
        const QStringList actualKeys = LevelFinder::keysOf(*changed);
        document.edit(name, actualKeys == keys ? changed->source : project.written(source, actualKeys),
                      std::max(0, level));
    }
};

void replaceWithNotes(Document& document, const QString& name, const Board& board, LevelNotes notes,
                      const Spelling& spelling = {}, Backgrounds backgrounds = Backgrounds::Exact) {
    Plan plan(document);
    const int level = document.level();
    notes.locks = notes.locks.cropped(board.rect());
    plan.setNotes(level, notes);
    plan.keys[level] = LevelFinder::keyOf(board, *plan.game);
    plan.carryOut(document, name, plan.game->withLevelReplaced(level, board, spelling, backgrounds), level);
}

} // namespace

void requireLevel(const Document& document) {
    document.gameOrThrow();
    if (document.board() == nullptr)
        throw Refusal(QObject::tr("The game has no level yet. Add one from the Level menu."));
}

const Board& currentBoard(const Document& document) {
    requireLevel(document);
    return *document.board();
}

const Board& wholeBoard(const Game& game, int level) {
    if (game.levels[level].hasUnknownGlyph())
        throw Refusal(
            QObject::tr("Level %1 has a glyph that is not in the legend. Paint over it, or mend it in the source.")
                .arg(level + 1));
    return game.levels[level].board;
}

const Board& wholeBoard(const Document& document) {
    requireLevel(document);
    return wholeBoard(*document.game(), document.level());
}

void replace(Document& document, const QString& name, const Board& board, const CellMask& locks,
             const Spelling& spelling, Backgrounds backgrounds) {
    const Board& before = currentBoard(document);
    const GamePtr game = document.levelGame();
    LevelNotes notes = document.notes();
    notes.locks = locks;
    if (const std::optional<Intent> intent = readableIntentFrom(notes.intent, *game)) {
        if (const std::optional<Intent> turned = turnedWithLevel(*game, before, board, *intent))
            notes.intent = storedForm(*turned, *game);
    }
    replaceWithNotes(document, name, board, notes, spelling, backgrounds);
}

void replaceWithSolved(Document& document, const QString& name, const Board& board, const QString& intent) {
    requireLevel(document);
    LevelNotes notes = document.notes();
    const std::optional<Intent> old = readableIntentFrom(notes.intent, *document.levelGame());
    const bool oldStillWins = old && movesToWin(*document.levelGame(), board, old->play) == old->play.length();
    if (!oldStillWins && !intent.isEmpty() && document.project().problem().isEmpty())
        notes.intent = intent;
    replaceWithNotes(document, name, board, notes);
}

void insert(Document& document, const QString& name, int after, const std::vector<Board>& boards, bool choosesNew,
            const QStringList& levelNames, const QStringList& intents) {
    Plan plan(document);
    for (int index = 0; index < sizeOf(boards); ++index)
        plan.insert(after + 1 + index, LevelFinder::keyOf(boards[index], *plan.game),
                    {{}, {}, {}, intents.value(index)});
    plan.carryOut(document, name, withNamedLevelsInserted(*plan.game, after, boards, levelNames),
                  choosesNew ? after + 1 : document.level());
}

void insertBefore(Document& document, const QString& name, const std::vector<Placement>& placements) {
    Plan plan(document);
    GamePtr game = plan.game;
    int place = 0;
    for (const Placement& placement : placements) {
        const auto follows = [&](const Level& level) { return contains(placement.followers, hashOf(level.board)); };
        place =
            static_cast<int>(std::find_if(game->levels.begin(), game->levels.end(), follows) - game->levels.begin());
        plan.insert(place, LevelFinder::keyOf(placement.board, *game), {{}, {}, {}, placement.intent});
        game = withLevelBefore(*game, place, placement.board);
    }
    plan.carryOut(document, name, game->source, place);
}

void arrange(Document& document, const QString& name, const std::vector<int>& screens, int chosenLevel) {
    Plan plan(document);
    if (screens.empty())
        throw Refusal(
            QObject::tr("A game needs at least one level. Add another first, or clear this one with the eraser."));
    const std::vector<int> levels = levelsAmong(*plan.game, screens);
    plan.project.levels.clear();
    plan.keys.clear();
    for (auto level = levels.begin(); level != levels.end(); ++level) {
        LevelNotes notes = document.project().levels[*level];
        if (const bool isCopy = std::find(levels.begin(), level, *level) != level; isCopy)
            notes.pins.clear();
        plan.insert(sizeOf(plan.keys), document.levelKeys()[*level], notes);
    }
    const QString source = withScreens(plan.game, screens);
    if (const GamePtr changed = document.preview(source); changed && LevelFinder::keysOf(*changed) != plan.keys)
        throw Refusal(QObject::tr("The comments here would make this change a level. Make it in the source instead."));
    plan.carryOut(document, name, source, chosenLevel);
}

void setNotes(Document& document, const QString& name, int level, const LevelNotes& notes) {
    Plan plan(document);
    plan.setNotes(level, notes);
    plan.carryOut(document, name, plan.game->source, document.level());
}

void setRole(Document& document, const QString& object, const QString& role) {
    Plan plan(document);
    plan.corrected().roles.insert(object, role.isEmpty() ? QJsonValue(QJsonValue::Undefined) : role);
    plan.carryOut(document, QObject::tr("Change Role"), plan.game->source, document.level());
}

void setMechanics(Document& document, const QString& name, const QJsonArray& choices) {
    Plan plan(document);
    plan.corrected().mechanics = choices;
    plan.carryOut(document, name, plan.game->source, document.level());
}

void recaption(Document& document, const QString& name, const std::function<QString(const Game&)>& change) {
    const QString text = change(*document.gameOrThrow());
    if (const GamePtr changed = document.preview(text);
        !changed || LevelFinder::keysOf(*changed) != document.levelKeys())
        throw Refusal(QObject::tr("The comments here would make this change a level. Make it in the source instead."));
    document.edit(name, text, std::max(0, document.level()));
}

void rewrite(Document& document, const QString& name, const QString& text, int level) {
    const GamePtr changed = document.project().isBlank() ? nullptr : document.game()->compileLike(text);
    document.edit(name, changed ? Project::read(*changed, document.project()).written(*changed) : text, level);
}

Board translated(const Board& board, const Game& from, const Game& to) {
    if (from.hasObjectsOf(to))
        return board;
    if (const std::optional<Board> result = boardFromJson(boardToJson(board, from), to))
        return writable(*result, to);
    throw Refusal(QObject::tr("This level uses an object that the game no longer has."));
}

} // namespace pw::levelediting
