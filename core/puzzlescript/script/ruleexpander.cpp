#include "puzzlescript/script/ruleexpander.h"

#include "base/basics.h"
#include "base/limits.h"

#include <numeric>
#include <span>

namespace pw {
namespace {

using Terms = std::vector<Term>;

/// Thrown to leave the recursion once a rule has too many cases.
struct TooManyCases {};

void sortByCell(Terms& terms) {
    std::stable_sort(terms.begin(), terms.end(), [](const Term& a, const Term& b) {
        return std::pair(a.onRight, a.cell) < std::pair(b.onRight, b.cell);
    });
}

class Expander {
public:
    Expander(const SourceRule& rule, const Script& game, int room, DiagnosticLog& log)
        : m_rule(rule), m_game(game), m_log(log), m_room(room) {}

    std::vector<RuleCase> run() {
        for (RuleCase& variant : variantsOf(m_rule)) {
            const Terms terms = withPlainNames(turned(std::move(variant.terms), variant.direction));
            expandMovements(terms, movementChoices(terms), 0);
        }
        dropRepeats();
        return std::move(m_cases);
    }

private:
    const Symbol& symbolOf(const Term& term) const { return m_game.symbols[term.symbol]; }
    bool isProperty(const Term& term) const {
        return term.symbol >= 0 && term.modifier != Modifier::Random && symbolOf(term).kind == Symbol::Kind::Property;
    }

    /// Without an ellipsis, an up or left rule is scanned as its mirror image running down or right.
    Terms turned(Terms terms, Direction direction) {
        for (Term& term : terms)
            term.modifier = absolute(term.modifier, direction);
        m_direction = direction;
        const bool hasEllipsis =
            std::any_of(terms.begin(), terms.end(), [](const Term& t) { return t.symbol < 0 && !t.onRight; });
        if (hasEllipsis || direction == Direction::Down || direction == Direction::Right)
            return terms;
        m_direction = direction == Direction::Up ? Direction::Down : Direction::Right;
        std::vector<std::int16_t> mirrored;
        for (const int length : m_rule.rowLengths) {
            const int last = sizeOf(mirrored) + length - 1;
            for (int i = 0; i < length; ++i)
                mirrored.push_back(static_cast<std::int16_t>(last - i));
        }
        for (Term& term : terms)
            term.cell = mirrored[term.cell];
        sortByCell(terms);
        return terms;
    }

    /// Replaces synonyms, aggregates and absent properties by their objects.
    Terms withPlainNames(const Terms& written) {
        Terms terms;
        Terms appended;
        for (const Term& term : written) {
            const bool staysWhole =
                term.symbol < 0 || (symbolOf(term).kind == Symbol::Kind::Property && term.modifier != Modifier::No);
            if (staysWhole) {
                terms.push_back(term);
                continue;
            }
            const Symbol& symbol = symbolOf(term);
            if (symbol.kind == Symbol::Kind::Aggregate && term.modifier == Modifier::No)
                m_log.error(m_rule.line,
                            quoted(symbol.spelling) +
                                R"( is defined with "and", so "no" cannot be used on it. Name its objects.)");
            for (int i = 0; i < sizeOf(symbol.objects); ++i)
                (i == 0 ? terms : appended).push_back({term.onRight, term.modifier, term.cell, symbol.objects[i]});
            if (sizeOf(terms) + sizeOf(appended) > limits::expandedTerms / 100)
                throw TooManyCases();
        }
        terms.insert(terms.end(), appended.begin(), appended.end());
        sortByCell(terms);
        return terms;
    }

    /// The left side's terms with several movements. The last cell varies slowest, as in the official order.
    static Terms movementChoices(const Terms& terms) {
        Terms choices;
        for (const Term& term : terms) {
            if (!term.onRight && !movementsOf(term.modifier).empty())
                addUnique(choices, term);
        }
        std::stable_sort(choices.begin(), choices.end(), [](const Term& a, const Term& b) { return a.cell > b.cell; });
        return choices;
    }

    void expandMovements(const Terms& terms, const Terms& choices, int next) {
        if (next == sizeOf(choices)) {
            if (std::any_of(terms.begin(), terms.end(), [](const Term& t) { return !movementsOf(t.modifier).empty(); }))
                m_log.fatal(m_rule.line, "The right side has a movement like \"moving\" that the left side does not "
                                         "settle. Use the same word once on the left, or on the same object.");
            else
                expandPropertiesOf(terms);
            return;
        }
        const Term& choice = choices[next];
        const auto sameWord = [&](const Term& term) { return term.modifier == choice.modifier; };
        const auto sameName = [&](const Term& term) { return sameWord(term) && term.symbol == choice.symbol; };
        const bool wordIsUnique = std::count_if(choices.begin(), choices.end(), sameWord) == 1;
        const bool nameIsUnique = std::count_if(choices.begin(), choices.end(), sameName) == 1;
        for (const Modifier movement : movementsOf(choice.modifier)) {
            Terms narrowed = terms;
            for (Term& term : narrowed) {
                const bool inferred = term.onRight && (wordIsUnique || (nameIsUnique && sameName(term)));
                if (sameWord(term) && (inferred || (sameName(term) && term.cell == choice.cell)))
                    term.modifier = movement;
            }
            expandMovements(narrowed, choices, next + 1);
            if (m_log.isFatal())
                return;
        }
    }

    /// In Next, [ A ] -> [ B ] turns each object of A into that at the same place in B, if all the rule's properties
    /// are equally long and the two sides share none. Returns that length, or 0.
    std::size_t mappedLength(const Terms& terms) const {
        std::array<std::vector<int>, 2> sides;
        std::size_t length = 0;
        for (const Term& term : terms) {
            if (!isProperty(term))
                continue;
            const std::size_t own = symbolOf(term).objects.size();
            if ((length != 0 && own != length) || contains(sides[term.onRight ? 0 : 1], term.symbol))
                return 0;
            sides[term.onRight ? 1 : 0].push_back(term.symbol);
            length = own;
        }
        return sides[0].empty() || sides[1].empty() ? 0 : length;
    }

    void expandPropertiesOf(const Terms& terms) {
        const std::size_t mapped = m_game.isNext() ? mappedLength(terms) : 0;
        for (std::size_t index = 0; index < mapped; ++index) {
            Terms narrowed = terms;
            for (Term& term : narrowed)
                term.symbol = isProperty(term) ? symbolOf(term).objects[index] : term.symbol;
            expandProperties(narrowed, {}, {}, 0);
        }
        if (mapped > 0)
            return;
        // A property that the right side uses in a new cell has to be told apart object by object.
        std::vector<int> carried;
        for (const Term& made : terms) {
            const auto inSameCell = [&](const Term& t) {
                return !t.onRight && t.cell == made.cell && t.symbol == made.symbol && isProperty(t);
            };
            if (made.onRight && isProperty(made) && std::none_of(terms.begin(), terms.end(), inSameCell))
                addUnique(carried, made.symbol);
        }
        Terms choices;
        for (const Term& term : terms) {
            if (!term.onRight && isProperty(term) && (symbolOf(term).layer < 0 || contains(carried, term.symbol)))
                addUnique(choices, Term{false, Modifier::None, term.cell, term.symbol});
        }
        for (const int symbol : carried) {
            if (std::count_if(choices.begin(), choices.end(), [&](const Term& t) { return t.symbol == symbol; }) != 1) {
                m_log.error(m_rule.line,
                            "The right side does not say which " + quoted(m_game.symbols[symbol].spelling) +
                                " to make. Use it in the same cell on the left, or exactly once on the left.");
                spend(terms);
                return;
            }
        }
        expandProperties(terms, choices, carried, 0);
    }

    void expandProperties(const Terms& terms, const Terms& choices, const std::vector<int>& carried, int next) {
        if (next == sizeOf(choices)) {
            spend(terms);
            m_cases.push_back({m_direction, terms});
            if (!m_rule.late)
                stopNewObjects(m_cases.back().terms);
            return;
        }
        const Term& choice = choices[next];
        const bool isCarried = contains(carried, choice.symbol);
        for (const ObjectId object : symbolOf(choice).objects) {
            Terms narrowed = terms;
            for (Term& term : narrowed) {
                if (term.symbol == choice.symbol && isProperty(term) &&
                    (term.cell == choice.cell || (term.onRight && isCarried)))
                    term.symbol = object;
            }
            expandProperties(narrowed, choices, carried, next + 1);
        }
    }

    void spend(const Terms& terms) {
        m_termsMade += sizeOf(terms);
        --m_room;
        if (m_room < 0 || m_termsMade > limits::expandedTerms)
            throw TooManyCases();
    }

    /// An object made on a layer that the left side does not mention starts at rest: in
    /// [ > Player | ] -> [ | Player ] it does not take over the movement of what it replaces.
    void stopNewObjects(Terms& terms) const {
        for (Term& made : terms) {
            if (!made.onRight || made.modifier != Modifier::None || isProperty(made))
                continue;
            const bool layerIsMentioned = std::any_of(terms.begin(), terms.end(), [&](const Term& term) {
                return !term.onRight && term.cell == made.cell && term.symbol >= 0 &&
                       symbolOf(term).layer == symbolOf(made).layer;
            });
            if (!layerIsMentioned)
                made.modifier = Modifier::Stationary;
        }
    }

    /// Of equal cases the last is kept. Outside Next, direction counts only where a bracket has several cells.
    void dropRepeats() {
        const bool hasLength =
            sizeOf(m_rule.rowLengths) < std::accumulate(m_rule.rowLengths.begin(), m_rule.rowLengths.end(), 0);
        static_assert(std::has_unique_object_representations_v<Term>);
        std::array<QSet<QByteArrayView>, allDirections.size()> seen;
        std::vector<RuleCase> kept;
        for (auto each = m_cases.rbegin(); each != m_cases.rend(); ++each) {
            QSet<QByteArrayView>& known = seen[hasLength || m_game.isNext() ? static_cast<int>(each->direction) : 0];
            const auto bytes = std::as_bytes(std::span(each->terms));
            const QByteArrayView key(bytes.data(), std::ssize(bytes));
            if (!known.contains(key)) {
                known.insert(key);
                kept.push_back(std::move(*each)); // A moved vector keeps its storage, so the key stays valid.
            }
        }
        std::reverse(kept.begin(), kept.end());
        m_cases = std::move(kept);
    }

    const SourceRule& m_rule;
    const Script& m_game;
    DiagnosticLog& m_log;
    int m_room;
    int m_termsMade = 0;
    Direction m_direction = Direction::Down;
    std::vector<RuleCase> m_cases;
};

} // namespace

std::span<const Modifier> movementsOf(Modifier modifier) {
    static constexpr std::array all{Modifier::Up, Modifier::Down, Modifier::Left, Modifier::Right, Modifier::Action};
    switch (modifier) {
    case Modifier::Moving: return all;
    case Modifier::Orthogonal: return std::span(all).first(4);
    case Modifier::Vertical:
    case Modifier::VerticalParallel:
    case Modifier::VerticalPerpendicular: return std::span(all).first(2);
    case Modifier::Horizontal:
    case Modifier::HorizontalParallel:
    case Modifier::HorizontalPerpendicular: return std::span(all).subspan(2, 2);
    default: return {};
    }
}

Modifier absolute(Modifier modifier, Direction forward) {
    using M = Modifier;
    // Forward, Back, LeftHand, RightHand, Parallel and Perpendicular, for each Direction.
    constexpr std::array<std::array<M, 6>, 4> table{{
        {M::Up, M::Down, M::Left, M::Right, M::VerticalParallel, M::HorizontalPerpendicular},
        {M::Down, M::Up, M::Right, M::Left, M::VerticalParallel, M::HorizontalPerpendicular},
        {M::Left, M::Right, M::Down, M::Up, M::HorizontalParallel, M::VerticalPerpendicular},
        {M::Right, M::Left, M::Up, M::Down, M::HorizontalParallel, M::VerticalPerpendicular},
    }};
    if (modifier < M::Forward || modifier > M::Perpendicular)
        return modifier;
    return table[static_cast<int>(forward)][static_cast<int>(modifier) - static_cast<int>(M::Forward)];
}

std::vector<RuleCase> variantsOf(const SourceRule& rule) {
    if (!rule.variants.empty())
        return rule.variants;
    std::vector<RuleCase> variants;
    variants.reserve(rule.directions.size());
    for (const Direction direction : rule.directions)
        variants.push_back({direction, rule.terms});
    return variants;
}

QString tooManyRules() {
    return QString("With this rule the game expands to more than the limit of %1 rules. Use fewer properties, tags or "
                   "words like \"moving\" in it.")
        .arg(limits::expandedRules);
}

std::vector<RuleCase> expandRule(const SourceRule& rule, const Script& game, int room, DiagnosticLog& log) {
    try {
        return Expander(rule, game, room, log).run();
    } catch (const TooManyCases&) {
        log.fatal(rule.line, tooManyRules());
        return {};
    }
}

} // namespace pw
