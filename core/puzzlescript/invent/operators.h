#pragma once

#include "base/random.h"
#include "puzzlescript/invent/design.h"

/// The variation operators of section 4.2.1 of Khalifa's thesis.
namespace pw::operators {

RuleForm emptyRule();

/// Adds an empty rule or removes one, staying between one and four.
void mutateRuleCount(Design& design, Random& random);
/// Puts another object, or none, in a cell. Mostly the cell changes on both sides, which keeps it the same
/// object.
void mutateObject(RuleForm& rule, const Cast& cast, Random& random);
/// Changes, adds or removes an object's direction, on one side or both.
void mutateDirection(RuleForm& rule, Random& random);
/// Adds a cell with a random object and direction to both sides, or removes one.
void mutateTupleSize(RuleForm& rule, const Cast& cast, Random& random);
void swapSides(RuleForm& rule);
/// Changes one of the objects, or the quantifier.
void mutateWin(WinForm& win, const Cast& cast, Random& random);

/// One of the four mutators that work on a single rule.
void mutateRule(RuleForm& rule, const Cast& cast, Random& random);
/// Subjects a design to each of the five mutators, and to that of the win condition, with the given chance.
void mutate(Design& design, double chance, const Cast& cast, Random& random);

/// Whether two designs have the same numbers of rules and cells, which both rule crossovers need.
bool haveSameShape(const Design& one, const Design& other);
/// Swaps the right sides of the rules from a random one on.
void crossSides(Design& one, Design& other, Random& random);
/// Swaps one cell of one rule.
void crossElement(Design& one, Design& other, Random& random);
/// Swaps the tail of the win conditions, cut after the quantifier or after the first object.
void crossWins(WinForm& one, WinForm& other, Random& random);
/// GVGAI's crossover, which needs no like shape: swaps the rules from a random one on.
void crossRuleLists(Design& one, Design& other, Random& random);

/// A mutated empty rule, as the thesis starts from.
Design mutatedFromEmpty(const Cast& cast, Random& random);
/// Any rules at all, as GVGAI's random generator makes them.
Design randomDesign(const Cast& cast, Random& random);

} // namespace pw::operators
