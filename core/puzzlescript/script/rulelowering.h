#pragma once

#include "puzzlescript/script/ruleexpander.h"

namespace pw {

/// Turns the cases of rules into tests and writes on planes.
class RuleLowering {
public:
    /// With `assumeExclusive`, writes that a cell's tests make pointless are left out: in [ Player ] -> [ Player ]
    /// no wall can be there to remove. The engine depends on that to see which planes never change.
    RuleLowering(const Script& game, bool assumeExclusive, DiagnosticLog& log);

    /// The cases that can ever match.
    std::vector<Rule> lower(int sourceIndex, const std::vector<RuleCase>& cases);
    /// Whether a rule so far can put two objects on one layer, so that `assumeExclusive` was wrong.
    bool foundCrowdedLayer() const { return m_foundCrowdedLayer; }
    /// See RuleSet::ruleThatDropsOthers.
    int ruleThatDropsOthers() const { return m_ruleThatDropsOthers; }

private:
    /// What one cell of a case asks for and does, by plane.
    struct CellMeaning {
        std::vector<PlaneId> present;
        std::vector<PlaneId> absent;
        std::vector<const Symbol*> anyOf;
        std::vector<const Symbol*> matched; ///< One for each layer that must be filled.
        std::vector<PlaneId> set;
        std::vector<PlaneId> cleared;
        std::vector<ObjectId> randomObjects;
        std::vector<int> emptiedLayers;
        std::vector<int> stoppedLayers;
        std::vector<int> randomlyMovedLayers;

        void clear();
    };

    bool checkEllipses(const std::vector<Term>& terms);
    void checkDroppingInNext(int sourceIndex, const RuleCase& ruleCase);
    std::optional<Rule> lowerCase(const RuleCase& ruleCase);
    bool readLeft(const std::vector<Term>& terms, int cell);
    void readRight(const std::vector<Term>& terms, int cell);
    void readMade(const Term& term, std::vector<const Symbol*>& made);
    void emitTests(Part& part) const;
    void emitWrites(Part& part);
    bool mayHold(PlaneId plane) const;

    const Script& m_game;
    DiagnosticLog& m_log;
    bool m_assumeExclusive;
    bool m_foundCrowdedLayer = false;
    int m_ruleThatDropsOthers = -1;
    int m_termsMade = 0;
    const SourceRule* m_source = nullptr;
    CellMeaning m_cell;
    QString m_impossibleOverlap;
    /// What earlier brackets of this case wrote: they may have matched the very same cell.
    std::vector<PlaneId> m_setEarlier;
    std::vector<PlaneId> m_clearedEarlier;
};

} // namespace pw
