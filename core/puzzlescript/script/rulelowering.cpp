#include "puzzlescript/script/rulelowering.h"

#include "base/basics.h"
#include "base/limits.h"

namespace pw {
namespace {

/// The index of a single movement among its layer's planes, or -1.
int movementIndex(Modifier modifier) {
    const bool isSingle = modifier >= Modifier::Up && modifier <= Modifier::Action;
    return isSingle ? static_cast<int>(modifier) - static_cast<int>(Modifier::Up) : -1;
}

bool isClick(Modifier modifier) {
    return modifier == Modifier::LeftClick || modifier == Modifier::RightClick;
}

/// Whether a word before a name stands for this plane of its layer.
bool hasMovement(Modifier modifier, int movement) {
    if (isClick(modifier))
        return movement == actionMovement || movement == clickCompanion(modifier == Modifier::RightClick);
    return movement == movementIndex(modifier);
}

/// Whether this plane would turn the word's movement into a click.
bool makesAClick(Modifier modifier, int movement) {
    if (modifier == Modifier::Action)
        return movement == clickCompanion(false) || movement == clickCompanion(true);
    return (modifier == Modifier::Up || modifier == Modifier::Down) && movement == actionMovement;
}

const Symbol* onLayer(const std::vector<const Symbol*>& symbols, int layer) {
    const auto found = std::find_if(symbols.begin(), symbols.end(), [&](const Symbol* s) { return s->layer == layer; });
    return found == symbols.end() ? nullptr : *found;
}

PlaneId planeOf(ObjectId object) {
    return static_cast<PlaneId>(object);
}

template <class Value>
void sortUnique(std::vector<Value>& values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

bool isEllipsisAt(const std::vector<Term>& terms, int cell, bool onRight) {
    return std::any_of(terms.begin(), terms.end(),
                       [&](const Term& t) { return t.symbol < 0 && t.cell == cell && t.onRight == onRight; });
}

} // namespace

void RuleLowering::CellMeaning::clear() {
    const auto clearAll = [](auto&... lists) { (lists.clear(), ...); };
    clearAll(present, absent, anyOf, matched, set, cleared, randomObjects, emptiedLayers, stoppedLayers,
             randomlyMovedLayers);
}

RuleLowering::RuleLowering(const Script& game, bool assumeExclusive, DiagnosticLog& log)
    : m_game(game), m_log(log), m_assumeExclusive(assumeExclusive) {}

std::vector<Rule> RuleLowering::lower(int sourceIndex, const std::vector<RuleCase>& cases) {
    m_source = &m_game.sourceRules[sourceIndex];
    m_impossibleOverlap.clear();
    std::vector<Rule> rules;
    if (!checkEllipses(m_source->terms))
        return rules;
    for (const RuleCase& ruleCase : cases) {
        if (std::optional<Rule> rule = lowerCase(ruleCase)) {
            rule->source = sourceIndex;
            rule->caseIndex = static_cast<int>(&ruleCase - cases.data());
            for (const Part& part : rule->parts)
                m_termsMade += sizeOf(part.tests) + sizeOf(part.writes);
            rules.push_back(std::move(*rule));
        } else if (m_game.isNext()) {
            checkDroppingInNext(sourceIndex, ruleCase);
        }
        if (m_termsMade > limits::expandedTerms) {
            if (!m_log.isFatal())
                m_log.fatal(m_source->line,
                            QString("With this rule the expanded rules pass the limit of %1 conditions and changes.")
                                .arg(limits::expandedTerms));
            return {};
        }
    }
    if (rules.empty() && !m_impossibleOverlap.isEmpty())
        m_log.error(m_source->line, "This rule can never match: " + m_impossibleOverlap +
                                        " share a layer, so they are never in one cell.");
    return rules;
}

bool RuleLowering::checkEllipses(const std::vector<Term>& terms) {
    bool isUsable = true;
    const auto refuse = [&](const QString& message) {
        m_log.error(m_source->line, message);
        isUsable = false;
    };
    int first = 0;
    for (const int length : m_source->rowLengths) {
        int ellipses = 0;
        for (int cell = first; cell < first + length; ++cell) {
            const bool onLeft = isEllipsisAt(terms, cell, false);
            if (m_source->hasReplacement && onLeft != isEllipsisAt(terms, cell, true))
                m_log.error(m_source->line, "An ellipsis must be in the same cell on both sides of the rule.");
            if (!onLeft)
                continue;
            if (std::count_if(terms.begin(), terms.end(), [&](const Term& t) { return t.cell == cell; }) >
                (m_source->hasReplacement ? 2 : 1))
                refuse("An ellipsis must be alone in its cell.");
            if (cell == first || cell == first + length - 1)
                refuse("An ellipsis needs a cell on each side of it.");
            else if (isEllipsisAt(terms, cell - 1, false))
                m_log.warning(m_source->line, "Two ellipses in a row mean the same as one.");
            ++ellipses;
            if (ellipses > 2)
                refuse("A bracket can hold at most two ellipses.");
        }
        first += length;
    }
    return isUsable;
}

/// Next deletes a rule for each cell that asks for an object and its absence. In [ A no A | B no B ] -> [ | ] the
/// second cell finds this rule gone already, and takes the one before it.
void RuleLowering::checkDroppingInNext(int sourceIndex, const RuleCase& ruleCase) {
    QSet<int> impossibleCells;
    for (const Term& term : ruleCase.terms) {
        const auto asksForIt = [&](const Term& other) {
            return !other.onRight && other.cell == term.cell && other.symbol == term.symbol &&
                   other.modifier != Modifier::No && other.modifier != Modifier::Random;
        };
        if (!term.onRight && term.modifier == Modifier::No &&
            std::any_of(ruleCase.terms.begin(), ruleCase.terms.end(), asksForIt))
            impossibleCells.insert(term.cell);
    }
    if (impossibleCells.size() < 2)
        return;
    if (m_ruleThatDropsOthers < 0)
        m_ruleThatDropsOthers = sourceIndex;
    m_log.warning(m_source->line,
                  "Several cells of this rule ask for an object and its absence. PuzzleScript Next then "
                  "deletes the rule before it too, so the game plays otherwise there. Mend this rule.");
}

std::optional<Rule> RuleLowering::lowerCase(const RuleCase& ruleCase) {
    Rule rule{0, ruleCase.direction, m_source->commands, {}};
    m_setEarlier.clear();
    m_clearedEarlier.clear();
    int cell = 0;
    for (const int length : m_source->rowLengths) {
        const int firstPart = sizeOf(rule.parts);
        rule.parts.emplace_back();
        for (const int end = cell + length; cell < end; ++cell) {
            if (isEllipsisAt(ruleCase.terms, cell, false)) {
                if (rule.parts.back().length > 0)
                    rule.parts.emplace_back().followsEllipsis = true;
                continue;
            }
            m_cell.clear();
            if (!readLeft(ruleCase.terms, cell))
                return std::nullopt;
            emitTests(rule.parts.back());
            if (m_source->hasReplacement) {
                readRight(ruleCase.terms, cell);
                emitWrites(rule.parts.back());
            }
            ++rule.parts.back().length;
        }
        for (int part = firstPart; part < sizeOf(rule.parts); ++part) {
            for (const Write& write : rule.parts[part].writes) {
                (write.kind == Write::Kind::Clear ? m_clearedEarlier : m_setEarlier).push_back(write.plane);
                const int layer = m_game.layerOfPlane(write.plane);
                for (int movement = 0; movement < movementsPerLayer; ++movement) {
                    if (write.kind == Write::Kind::RandomDirection)
                        m_setEarlier.push_back(m_game.movementPlane(layer, movement));
                    else if (write.kind == Write::Kind::RandomObject)
                        m_clearedEarlier.push_back(m_game.movementPlane(layer, movement));
                }
                if (write.kind == Write::Kind::RandomObject) {
                    for (const ObjectId object : m_game.layers[layer])
                        m_clearedEarlier.push_back(planeOf(object));
                }
            }
        }
        sortUnique(m_setEarlier);
        sortUnique(m_clearedEarlier);
    }
    return rule;
}

bool RuleLowering::readLeft(const std::vector<Term>& terms, int cell) {
    for (const Term& term : terms) {
        if (term.onRight || term.cell != cell)
            continue;
        const Symbol& symbol = m_game.symbols[term.symbol];
        if (term.modifier == Modifier::Random) {
            m_log.error(m_source->line, "\"random\" makes an object, so it belongs on the right side of the rule.");
            continue;
        }
        if (term.modifier == Modifier::No) {
            m_cell.absent.push_back(planeOf(term.symbol));
            continue;
        }
        if (const Symbol* other = onLayer(m_cell.matched, symbol.layer)) {
            m_impossibleOverlap = quoted(other->spelling) + " and " + quoted(symbol.spelling);
            return false;
        }
        m_cell.matched.push_back(&symbol);
        if (symbol.kind == Symbol::Kind::Property)
            m_cell.anyOf.push_back(&symbol);
        else
            m_cell.present.push_back(planeOf(term.symbol));
        for (int movement = 0; movement < movementsPerLayer; ++movement) {
            // To the official engine, "randomdir" on the left asks for up and left at once.
            const bool isAsked = term.modifier == Modifier::RandomDir ? movement == 0 || movement == 2
                                                                      : hasMovement(term.modifier, movement);
            if (isAsked)
                m_cell.present.push_back(m_game.movementPlane(symbol.layer, movement));
            else if (term.modifier == Modifier::Stationary ||
                     (m_game.mouse.clicksMove && makesAClick(term.modifier, movement)))
                m_cell.absent.push_back(m_game.movementPlane(symbol.layer, movement));
        }
    }
    sortUnique(m_cell.absent);
    for (const PlaneId plane : m_cell.present) {
        if (plane < m_game.objectCount() && contains(m_cell.absent, plane)) {
            m_log.warning(m_source->line, "Where this rule asks for both " + quoted(m_game.objects[plane].spelling) +
                                              " and its absence, it cannot match.");
            return false;
        }
    }
    return true;
}

void RuleLowering::readRight(const std::vector<Term>& terms, int cell) {
    std::vector<const Symbol*> made;
    for (const Term& term : terms) {
        if (!term.onRight || term.cell != cell || term.symbol < 0)
            continue;
        const Symbol& symbol = m_game.symbols[term.symbol];
        if (term.modifier == Modifier::No) {
            m_cell.cleared.push_back(planeOf(term.symbol));
        } else if (term.modifier == Modifier::Random) {
            m_cell.randomObjects.insert(m_cell.randomObjects.end(), symbol.objects.begin(), symbol.objects.end());
        } else {
            readMade(term, made);
        }
    }
    sortUnique(m_cell.randomObjects);
    for (const ObjectId object : m_cell.randomObjects) {
        if (const Symbol* other = onLayer(made, m_game.objects[object].layer)) {
            m_foundCrowdedLayer = true;
            m_log.warning(m_source->line,
                          "\"random\" may put an object on the layer that " + quoted(other->spelling) + " fills.");
        }
    }
    m_cell.cleared.insert(m_cell.cleared.end(), m_cell.present.begin(), m_cell.present.end());
    for (const Symbol* matched : m_cell.matched) {
        const Symbol* successor = onLayer(made, matched->layer);
        if (successor == nullptr)
            m_cell.emptiedLayers.push_back(matched->layer);
        if (successor == nullptr ||
            (matched->kind != Symbol::Kind::Property && successor->kind == Symbol::Kind::Property))
            m_cell.stoppedLayers.push_back(matched->layer);
    }
}

void RuleLowering::readMade(const Term& term, std::vector<const Symbol*>& made) {
    const Symbol& symbol = m_game.symbols[term.symbol];
    if (symbol.layer < 0)
        return;
    const Symbol* other = onLayer(made, symbol.layer);
    for (const ObjectId object : m_cell.randomObjects) {
        if (m_game.objects[object].layer == symbol.layer)
            other = &m_game.symbols[object];
    }
    if (other != nullptr) {
        m_foundCrowdedLayer = true;
        m_log.error(m_source->line, quoted(other->spelling) + " and " + quoted(symbol.spelling) +
                                        " share a layer, so the rule cannot put both in one cell.");
    }
    made.push_back(&symbol);
    if (symbol.kind != Symbol::Kind::Property) {
        m_cell.set.push_back(planeOf(term.symbol));
        m_cell.emptiedLayers.push_back(symbol.layer);
    }
    if (term.modifier != Modifier::None)
        m_cell.stoppedLayers.push_back(symbol.layer);
    if (term.modifier == Modifier::RandomDir)
        m_cell.randomlyMovedLayers.push_back(symbol.layer);
    for (int movement = 0; movement < movementsPerLayer; ++movement) {
        if (hasMovement(term.modifier, movement))
            m_cell.set.push_back(m_game.movementPlane(symbol.layer, movement));
    }
}

void RuleLowering::emitTests(Part& part) const {
    const auto cell = static_cast<std::int16_t>(part.length);
    for (const PlaneId plane : m_cell.present)
        part.tests.push_back({plane, cell, Test::Kind::Present});
    for (const Symbol* property : m_cell.anyOf) {
        for (const ObjectId object : ObjectSet(property->objects))
            part.tests.push_back({planeOf(object), cell, Test::Kind::OneOf});
        part.tests.back().kind = Test::Kind::LastOf;
    }
    for (const PlaneId plane : m_cell.absent)
        part.tests.push_back({plane, cell, Test::Kind::Absent});
}

/// Whether a plane can be set in the cell at the moment when its writes are made.
bool RuleLowering::mayHold(PlaneId plane) const {
    if (contains(m_cell.present, plane) || std::binary_search(m_setEarlier.begin(), m_setEarlier.end(), plane))
        return true;
    if (std::binary_search(m_cell.absent.begin(), m_cell.absent.end(), plane))
        return false;
    if (!m_assumeExclusive)
        return true;
    const int layer = m_game.layerOfPlane(plane);
    if (plane >= m_game.objectCount()) {
        return std::none_of(m_cell.present.begin(), m_cell.present.end(), [&](PlaneId asked) {
            return asked >= m_game.objectCount() && m_game.layerOfPlane(asked) == layer;
        });
    }
    const Symbol* matched = onLayer(m_cell.matched, layer);
    return matched == nullptr || contains(matched->objects, plane);
}

void RuleLowering::emitWrites(Part& part) {
    const auto add = [&](int plane, Write::Kind kind) {
        part.writes.push_back({static_cast<PlaneId>(plane), static_cast<std::int16_t>(part.length), kind});
    };
    for (const int layer : m_cell.emptiedLayers) {
        const Symbol* matched = onLayer(m_cell.matched, layer);
        if (m_assumeExclusive && matched != nullptr && m_setEarlier.empty()) {
            std::transform(matched->objects.begin(), matched->objects.end(), std::back_inserter(m_cell.cleared),
                           planeOf);
            continue;
        }
        for (const ObjectId object : m_game.layers[layer])
            m_cell.cleared.push_back(planeOf(object));
    }
    sortUnique(m_cell.stoppedLayers);
    for (const int layer : m_cell.stoppedLayers) {
        for (int movement = 0; movement < movementsPerLayer; ++movement)
            m_cell.cleared.push_back(m_game.movementPlane(layer, movement));
    }
    sortUnique(m_cell.cleared);
    for (const PlaneId plane : m_cell.cleared) {
        if (!contains(m_cell.set, plane) && mayHold(plane))
            add(plane, Write::Kind::Clear);
    }
    for (const ObjectId object : m_cell.randomObjects)
        add(object, Write::Kind::RandomObject);
    for (const PlaneId plane : m_cell.set) {
        const bool isThereAlready = contains(m_cell.present, plane) && m_cell.randomObjects.empty() &&
                                    !std::binary_search(m_clearedEarlier.begin(), m_clearedEarlier.end(), plane);
        if (!isThereAlready)
            add(plane, Write::Kind::Set);
    }
    sortUnique(m_cell.randomlyMovedLayers);
    for (const int layer : m_cell.randomlyMovedLayers)
        add(m_game.movementPlane(layer), Write::Kind::RandomDirection);
    if (m_source->rigid && !m_source->late) {
        for (const int layer : m_cell.stoppedLayers)
            add(m_game.movementPlane(layer), Write::Kind::MarkRigid);
    }
}

} // namespace pw
