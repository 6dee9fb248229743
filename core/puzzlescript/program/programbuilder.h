#pragma once

#include "puzzlescript/program/program.h"
#include "puzzlescript/program/reach.h"

#include <map>

namespace pw {

struct ProgramOptions {
    Reach::Detail detail = Reach::Detail::ByObject;
    /// Leaves out what only sounds or shows a message, and the action key where the game has none.
    bool isForSearch = false;
    bool dropsDecoration = false;
    /// Source rules whose firing the machine reports, as Program::watchedTag and Program::countedTag.
    std::vector<int> watchedRules;
    std::vector<int> countedRules;
    /// Each can be told from all other objects in every state, even if it is only decoration.
    std::vector<ObjectSet> watchedObjects = {};
};

/// Prepares levels. It keeps its memory from one to the next, because a generator prepares every candidate.
class ProgramBuilder {
public:
    /// The program stays valid until the next call.
    const Program& build(const Script& game, QSize size, const PlaneArray& board, const ProgramOptions& options);

    const Program& program() const { return m_program; }
    const Reach& reach() const { return m_reach; }

private:
    int addSlot(int plane);
    void assignSlots(const PlaneArray& board);
    Program::Filter filterOf(const CellFilter& filter);
    void addPhase(Program::Phase& phase, int firstGroup, int endGroup);
    void addStep(const Rule& rule, bool isInRandomGroup);
    void addPattern(const Part& part, const Rule& rule);
    int addStarts(const Part& part, Direction direction);
    void addConditions(const Part& part, ConstPlane starts, int step);
    void addChange(const Write& write, ConstPlane starts, int step, bool isLate);
    void dropNullChanges(const Program::Pattern& pattern, bool isAsMatched);
    Program::Place placeOf(int slot, int distance) const;
    bool canMeet(ConstPlane starts, ConstPlane cells, int distance, Word flip) const;

    Program m_program;
    Reach m_reach;
    const Script* m_game = nullptr;
    const ProgramOptions* m_options = nullptr;
    std::vector<bool> m_isRelevant;
    std::vector<ObjectSet> m_twins;
    std::vector<int> m_rarity; ///< By slot: how many cells it is likely to fill.
    std::map<std::pair<Direction, int>, int> m_sharedStarts;
    std::size_t m_nextLiveRule = 0;
    int m_emptySlot = 0;
};

} // namespace pw
