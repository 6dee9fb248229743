#include "document/levelediting.h"

#include "script/basics.h"
#include "script/leveledits.h"
#include "script/levelwriter.h"

namespace pw::levelediting {
namespace {

/// The levels as they will be after a change, each with its notes.
struct Plan {
    GamePtr game;
    Project project;
    std::vector<const Board*> boards;

    explicit Plan(Document& document) : game(document.currentGame()), project(document.project()) {
        for (const Level& level : game->levels)
            boards.push_back(&level.board);
    }

    void setNotes(int level, const LevelNotes& notes) {
        if (!project.problem.isEmpty() && !notes.isEmpty())
            throw Refusal(project.problem);
        project.levels[level] = notes;
    }

    void carryOut(Document& document, const QString& name, const QString& source, int level) const {
        document.edit(name, project.written(source, boards, *game), std::max(0, level));
    }
};

} // namespace

const Board& currentBoard(Document& document) {
    document.currentGame();
    if (document.board() == nullptr)
        throw Refusal("The game has no level yet. Add one from the Level menu.");
    return *document.board();
}

void replace(Document& document, const QString& name, const Board& board, const CellMask& locks) {
    currentBoard(document);
    Plan plan(document);
    const int level = document.level();
    const Board whole = writable(board, *plan.game);
    LevelNotes notes = document.notes();
    notes.locks = locks.cropped(whole.rect());
    plan.setNotes(level, notes);
    plan.boards[level] = &whole;
    plan.carryOut(document, name, leveledits::replace(*plan.game, level, whole), level);
}

void insert(Document& document, const QString& name, const std::vector<Board>& boards, bool choosesNew,
            const LevelNotes& notes) {
    Plan plan(document);
    const int first = document.level() + 1;
    plan.project.levels.insert(plan.project.levels.begin() + first, boards.size(), notes);
    for (int index = 0; index < sizeOf(boards); ++index)
        plan.boards.insert(plan.boards.begin() + first + index, &boards[index]);
    plan.carryOut(document, name, leveledits::insertAfter(*plan.game, first - 1, boards),
                  choosesNew ? first : first - 1);
}

void remove(Document& document, std::vector<int> levels) {
    Plan plan(document);
    if (levels.size() >= plan.game->screens.size())
        throw Refusal("A game needs at least one level. Add another first, or clear this one with the eraser.");
    std::sort(levels.rbegin(), levels.rend());
    for (const int level : levels) {
        plan.project.levels.erase(plan.project.levels.begin() + level);
        plan.boards.erase(plan.boards.begin() + level);
    }
    plan.carryOut(document, levels.size() == 1 ? "Delete Level" : "Delete Levels",
                  leveledits::remove(*plan.game, levels), levels.back());
}

void move(Document& document, int from, int to) {
    Plan plan(document);
    if (std::min(from, to) < 0 || std::max(from, to) >= sizeOf(plan.boards))
        return;
    std::vector<int> order(plan.boards.size());
    std::iota(order.begin(), order.end(), 0);
    order.erase(order.begin() + from);
    order.insert(order.begin() + to, from);
    for (int level = 0; level < sizeOf(order); ++level) {
        plan.project.levels[level] = document.project().levels[order[level]];
        plan.boards[level] = &plan.game->levels[order[level]].board;
    }
    plan.carryOut(document, "Move Level", leveledits::reorder(*plan.game, order), to);
}

void setNotes(Document& document, const QString& name, int level, const LevelNotes& notes) {
    Plan plan(document);
    plan.setNotes(level, notes);
    plan.carryOut(document, name, plan.game->source, document.level());
}

Board translated(const Board& board, const Game& from, const Game& to) {
    const auto isSame = [](const GameObject& a, const GameObject& b) { return a.name == b.name && a.layer == b.layer; };
    if (std::equal(from.objects.begin(), from.objects.end(), to.objects.begin(), to.objects.end(), isSame))
        return board;
    if (const std::optional<Board> result = boardFromJson(boardToJson(board, from), to))
        return writable(*result, to);
    throw Refusal("This level uses an object that the game no longer has.");
}

} // namespace pw::levelediting
