#pragma once

#include "generate/pipeline/draft.h"

namespace pw {

/// How many objects of each type Algorithm 2 of the thesis asks for.
struct ObjectNumbers {
    double solid = 0;
    double winning = 0;
    double critical = 0;
    double rule = 0;
};

/// The thesis's constructive generator (Algorithms 1 to 7), with the further steps of GVGAI's as options.
/// It takes each win condition in turn, and a property stands for its most used object.
class Builder {
public:
    explicit Builder(const Draft& draft, ConstructiveSteps steps = {});

    ObjectNumbers numbersFor(int freeCells) const;
    Board build(Random& random) const;

private:
    struct Kind {
        ObjectSet piece;
        int minimum = 1;
        double priority = 1;
        bool moves = false;
        bool isCreated = false;
        bool isHarmful = false;
    };
    struct WinningPair {
        std::optional<Kind> first;
        std::optional<Kind> second;
        bool shareACell = false;
        bool hasPlayer = false;
    };
    struct Work {
        Board board;
        std::vector<int> freeCells;
        Random& random;
        int player = -1; ///< Its cell, once that has been looked for.
    };

    std::optional<Kind> kindOf(const ObjectSet& objects) const;
    void addWinningPair(const WinCondition& condition);
    double meritOf(Work& work, const Kind& kind, int cell, int farFrom, int player) const;
    int place(Work& work, const Kind& kind, int farFrom = -1) const;
    void insertWinning(Work& work, double number) const;
    void insertByPriority(Work& work, const std::vector<Kind>& kinds, double number) const;
    void buildLayout(Work& work, int walls) const;
    void topUpGoals(Work& work) const;

    const Draft& m_draft;
    ConstructiveSteps m_steps;
    Board m_outline;
    std::vector<Kind> m_solid;
    std::vector<WinningPair> m_winning;
    std::optional<Kind> m_player;
    std::vector<Kind> m_critical;
    std::vector<Kind> m_rule;
};

/// The size that GVGAI's generators choose: larger for a game with more kinds of object.
QSize sizeForGame(const Game& game);

} // namespace pw
