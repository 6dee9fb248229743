#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/analysis/ruleheadings.h"
#include "puzzlescript/program/reach.h"

#include <set>

namespace pw {
namespace {

/// What a level has to hold for a rule to fire: one object of each set.
using Ingredients = std::set<ObjectSet>;

bool isPresent(const Term& term) {
    return term.symbol >= 0 && term.modifier != Modifier::No;
}

/// A rule with tags is told by its first case.
const std::vector<Term>& termsOf(const SourceRule& rule) {
    return rule.variants.empty() ? rule.terms : rule.variants.front().terms;
}

bool isOnBothSides(const Term& term, const std::vector<Term>& terms) {
    return std::any_of(terms.begin(), terms.end(), [&](const Term& other) {
        return isPresent(other) && other.onRight != term.onRight && other.cell == term.cell &&
               other.symbol == term.symbol;
    });
}

/// Traces each rule back to the tiles that a designer places. A helper that only rules make, like the beam of a laser,
/// stands for what all the rules that make it have in common.
class Pantry {
public:
    explicit Pantry(const Script& game) : m_game(game), m_ofHelpers(game.objectCount()) {
        for (const Glyph& glyph : game.glyphs)
            m_tiles |= glyph.objects;
        bool hasChanged = true;
        while (hasChanged) {
            hasChanged = false;
            for (const SourceRule& rule : game.sourceRules)
                hasChanged = noteProducts(rule) || hasChanged;
        }
    }

    /// Nothing for a rule that needs a helper which is never made.
    std::optional<Ingredients> ingredientsOf(const SourceRule& rule) const {
        Ingredients all;
        for (const Term& term : termsOf(rule)) {
            if (term.onRight || !isPresent(term))
                continue;
            const std::optional<Ingredients> own = ingredientsOf(m_game.symbols[term.symbol]);
            if (!own)
                return std::nullopt;
            all.insert(own->begin(), own->end());
        }
        return all;
    }

    /// Whether it only starts or stops movement, and makes, removes and uses nothing else.
    bool onlyMoves(const SourceRule& rule) const {
        const std::vector<Term>& terms = termsOf(rule);
        return (rule.commands & command::Steering & ~command::Cancel) == 0 &&
               std::all_of(terms.begin(), terms.end(), [&](const Term& term) {
                   return !isPresent(term) || (!tilesOf(m_game.symbols[term.symbol]).empty() &&
                                               (!rule.hasReplacement || isOnBothSides(term, terms)));
               });
    }

    bool namesAHelper(const SourceRule& rule) const {
        const std::vector<Term>& terms = termsOf(rule);
        return std::any_of(terms.begin(), terms.end(), [&](const Term& term) {
            return isPresent(term) && tilesOf(m_game.symbols[term.symbol]).empty();
        });
    }

    /// The shortest name that is more than a glyph. The player goes by that name.
    QString nameOf(const ObjectSet& tiles) const {
        QString name;
        for (const Symbol& symbol : m_game.symbols) {
            if (symbol.kind == Symbol::Kind::Aggregate || tilesOf(symbol) != tiles)
                continue;
            if (symbol.spelling.compare("player", Qt::CaseInsensitive) == 0)
                return symbol.spelling;
            if (name.size() < 2 || (symbol.spelling.size() > 1 && symbol.spelling.size() < name.size()))
                name = symbol.spelling;
        }
        return name;
    }

private:
    ObjectSet tilesOf(const Symbol& symbol) const { return ObjectSet(symbol.objects) & m_tiles; }

    static void keepCommon(std::optional<Ingredients>& kept, const Ingredients& other) {
        if (kept)
            std::erase_if(*kept, [&](const ObjectSet& tiles) { return !other.contains(tiles); });
        else
            kept = other;
    }

    std::optional<Ingredients> ingredientsOf(const Symbol& symbol) const {
        const ObjectSet tiles = tilesOf(symbol);
        if (tiles.has(m_game.background) && tiles.includes(m_game.backgroundLayer() & m_tiles))
            return Ingredients();
        if (symbol.kind == Symbol::Kind::Aggregate && !tiles.empty()) {
            Ingredients each;
            for (const ObjectId object : tiles)
                each.insert(ObjectSet{object});
            return each;
        }
        if (!tiles.empty())
            return Ingredients{tiles};
        std::optional<Ingredients> common;
        for (const ObjectId helper : symbol.objects) {
            if (const std::optional<Ingredients>& own = m_ofHelpers[helper])
                keepCommon(common, *own);
        }
        return common;
    }

    /// Returns whether that told anything new.
    bool noteProducts(const SourceRule& rule) {
        const std::optional<Ingredients> ingredients = ingredientsOf(rule);
        bool isNews = false;
        for (const Term& term : termsOf(rule)) {
            if (!ingredients || !term.onRight || !isPresent(term) || isOnBothSides(term, termsOf(rule)))
                continue;
            for (const ObjectId helper : ObjectSet(m_game.symbols[term.symbol].objects) - m_tiles) {
                const std::optional<Ingredients> before = m_ofHelpers[helper];
                keepCommon(m_ofHelpers[helper], *ingredients);
                isNews = isNews || m_ofHelpers[helper] != before;
            }
        }
        return isNews;
    }

    const Script& m_game;
    ObjectSet m_tiles;
    std::vector<std::optional<Ingredients>> m_ofHelpers; ///< By object.
};

/// Equal for rules that differ only in their names and in which way they point.
std::size_t shapeOf(const SourceRule& rule) {
    std::size_t shape = qHashMulti(qHashRange(rule.rowLengths.begin(), rule.rowLengths.end()), rule.late,
                                   rule.commands & command::Steering);
    std::vector<int> symbols;
    for (const Term& term : termsOf(rule)) {
        addUnique(symbols, term.symbol);
        const bool points = term.modifier >= Modifier::Up && term.modifier <= Modifier::Right;
        shape = qHashMulti(shape, term.onRight, term.cell, static_cast<int>(points ? Modifier::Up : term.modifier),
                           std::find(symbols.begin(), symbols.end(), term.symbol) - symbols.begin());
    }
    return shape;
}

/// The rules that have the same ingredients, and that all only move things or all do more.
struct Family {
    Ingredients ingredients;
    bool onlyMoves = false;
    const RuleHeading* heading = nullptr; ///< The first that one of its rules has.
    std::vector<int> rules = {};
    std::multiset<std::size_t> shapes = {};
    bool hasLookalikes = false;
};

/// Rules under different comments are different things, unless a helper ties them together.
std::vector<Family> familiesOf(const Script& game, const Pantry& pantry, const std::vector<RuleHeading>& headings) {
    const std::vector<bool> decorates = game.rulesThatDecorate();
    std::vector<const RuleHeading*> headingOfRule(game.sourceRules.size(), nullptr);
    for (const RuleHeading& heading : headings) {
        for (const int rule : heading.rules)
            headingOfRule[rule] = &heading;
    }
    std::vector<Family> families;
    for (int index = 0; index < sizeOf(game.sourceRules); ++index) {
        const SourceRule& rule = game.sourceRules[index];
        const Family own{pantry.ingredientsOf(rule).value_or(Ingredients()), pantry.onlyMoves(rule),
                         headingOfRule[index]};
        if (decorates[index] || own.ingredients.empty())
            continue;
        const bool fitsAnyHeading = own.heading == nullptr || pantry.namesAHelper(rule);
        auto family = std::find_if(families.begin(), families.end(), [&](const Family& each) {
            return each.ingredients == own.ingredients && each.onlyMoves == own.onlyMoves &&
                   (fitsAnyHeading || each.heading == own.heading);
        });
        if (family == families.end())
            family = families.insert(family, own);
        family->heading = family->heading != nullptr ? family->heading : own.heading;
        family->rules.push_back(index);
        family->shapes.insert(shapeOf(rule));
    }
    return families;
}

/// Moves the rules of each family into the first earlier one that `joins` takes it for, which may note that.
template <class Joins>
void joinFamilies(std::vector<Family>& families, const Joins& joins) {
    for (auto kept = families.begin(); kept != families.end(); ++kept) {
        for (auto other = kept + 1; other != families.end();) {
            if (other->heading != kept->heading || !joins(*kept, *other)) {
                ++other;
                continue;
            }
            kept->rules.insert(kept->rules.end(), other->rules.begin(), other->rules.end());
            other = families.erase(other);
        }
    }
}

/// A red door and a blue one are one mechanic, and so are four conveyors.
void joinLookalikes(std::vector<Family>& families) {
    joinFamilies(families, [](Family& kept, const Family& other) {
        const bool looksAlike = other.shapes == kept.shapes && other.onlyMoves == kept.onlyMoves &&
                                other.ingredients.size() == kept.ingredients.size();
        kept.hasLookalikes = kept.hasLookalikes || looksAlike;
        return looksAlike;
    });
}

/// The few rules under one comment that are about the same tile are the steps of one thing, like a kick.
void joinSteps(std::vector<Family>& families, const ObjectSet& players) {
    constexpr int mostSteps = 6;
    const auto tilesIn = [&](const Family& family) {
        ObjectSet all;
        for (const ObjectSet& tiles : family.ingredients)
            all |= tiles;
        return all - players;
    };
    joinFamilies(families, [&](const Family& kept, const Family& other) {
        return kept.heading != nullptr && sizeOf(kept.heading->rules) <= mostSteps &&
               tilesIn(kept).intersects(tilesIn(other));
    });
}

QString nameByTiles(const Family& family, const std::vector<ObjectSet>& tiles, const std::vector<Family>& families,
                    const Pantry& pantry) {
    QStringList names;
    for (const ObjectSet& each : tiles)
        names << pantry.nameOf(each);
    QString name = names.join(" + ") + (family.hasLookalikes ? " etc." : "");
    const auto isNamesake = [&](const Family& other) {
        return other.ingredients == family.ingredients && other.onlyMoves != family.onlyMoves;
    };
    if (std::none_of(families.begin(), families.end(), isNamesake))
        return name;
    return name + (family.onlyMoves ? " (movement)" : " (change)");
}

} // namespace

std::vector<Mechanic> Script::mechanics() const {
    const Pantry pantry(*this);
    const std::vector<RuleHeading> headings = ruleHeadingsOf(*this);
    std::vector<Family> families = familiesOf(*this, pantry, headings);
    joinLookalikes(families);
    joinSteps(families, player.objects);
    std::vector<Mechanic> found;
    for (const Family& family : families) {
        Mechanic mechanic{{}, family.rules, {family.ingredients.begin(), family.ingredients.end()}};
        std::sort(mechanic.rules.begin(), mechanic.rules.end());
        std::stable_partition(mechanic.tiles.begin(), mechanic.tiles.end(),
                              [&](const ObjectSet& tiles) { return player.objects.includes(tiles); });
        // A comment above several mechanics names the first.
        const auto sharesHeading = [&](const Family& other) { return other.heading == family.heading; };
        mechanic.isNamed =
            family.heading != nullptr && &*std::find_if(families.begin(), families.end(), sharesHeading) == &family;
        mechanic.name = mechanic.isNamed ? family.heading->name : nameByTiles(family, mechanic.tiles, families, pantry);
        found.push_back(std::move(mechanic));
    }
    return found;
}

std::vector<bool> Script::rulesThatMayFire(const Board& board) const {
    Geometry geometry;
    geometry.resize(board.size());
    PlaneArray planes;
    geometry.toPlanes(board, objectCount(), planes);
    Reach reach;
    reach.analyse(*this, geometry, planes, Reach::Detail::ByObject, movementsPerLayer);
    std::vector<bool> mayFire(sourceRules.size(), false);
    for (const int rule : reach.liveRules())
        mayFire[ruleSet->rules[rule].source] = true;
    return mayFire;
}

GamePtr Script::withoutRules(const std::vector<int>& left) const {
    auto fewer = std::make_shared<RuleSet>(*ruleSet);
    // Each keeps its place in its group and its loop, as a rule that fits on no board.
    for (Rule& rule : fewer->rules) {
        if (contains(left, rule.source))
            rule = {rule.source, rule.direction, 0, {Part{limits::levelCells + 1, false, {}, {}}}, rule.caseIndex};
    }
    auto game = std::make_shared<Script>(*this);
    game->ruleSet = std::move(fewer);
    game->rulesHash = qHashRange(left.begin(), left.end(), rulesHash);
    return game;
}

} // namespace pw
