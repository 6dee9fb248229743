#include "puzzlescript/invent/templates.h"

#include "base/basics.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw {
namespace {

using Quantifier = WinCondition::Quantifier;

/// In a pattern, P is the player, A and B are solids, and M is a mark. A cell is a direction and a letter at most.
struct Mechanic {
    const char* left;
    const char* right;
    bool isLate;
    /// The letters of what it moves, makes and removes, and of what something else must move for it to happen.
    const char* moves;
    const char* makes;
    const char* removes;
    const char* needsMoving;
};

constexpr std::array<Mechanic, 21> mechanics{{
    {">P|A", ">P|>A", false, "A", "", "", ""},      // push
    {"<P|A", "<P|<A", false, "A", "", "", ""},      // pull
    {">P|A", "A|P", false, "A", "", "", ""},        // swap
    {">P|A", "P|>A", false, "A", "", "", ""},       // kick
    {">P||A", ">P||>A", false, "A", "", "", ""},    // push from afar
    {"<P||A", "<P||<A", false, "A", "", "", ""},    // pull from afar
    {"^P|A", "^P|^A", false, "A", "", "", ""},      // drag alongside
    {">P|A|", "|A|P", false, "", "", "", ""},       // leap over
    {">P|A|A", ">P|>A|>A", false, "A", "", "", ""}, // push only pairs
    {">P|A", ">P|", false, "", "", "A", ""},        // collect
    {">P|M", ">P|", false, "", "", "M", ""},        // collect a mark
    {">P|M", "A|P", false, "", "A", "M", ""},       // collect, and leave a block behind
    {">P|A", "P|B", false, "", "B", "A", ""},       // convert
    {">A|A", ">A|>A", false, "", "", "", "A"},      // push in rows
    {">A|B", ">A|>B", false, "B", "", "", "A"},     // push through another
    {">A|B", "|", false, "", "", "AB", "A"},        // hazard for both
    {">A|A", "|B", false, "", "B", "A", "A"},       // merge
    {">A|M", "A|M", false, "", "", "", "A"},        // barrier
    {">A|M", "|", false, "", "", "AM", "A"},        // pit
    {"A|A|A", "||", true, "", "", "A", "A"},        // match three
    {"A|B|A", "A||A", true, "", "", "B", "A"},      // capture
}};

class Composer {
public:
    Composer(const Cast& cast, Random& random) : m_cast(cast), m_random(random) {}

    Design compose() {
        const int wanted = 1 + m_random.weighted(std::array{1, 4, 3});
        for (int tries = 0; sizeOf(m_design.rules) < wanted && tries < 50; ++tries)
            tryToAdd(m_random.pick(mechanics));
        m_design.win = chooseWin();
        return m_design;
    }

private:
    QString pickFrom(const QStringList& names) { return names.empty() ? QString() : m_random.pick(names); }

    std::vector<CellForm> cellsOf(const QString& pattern) const {
        std::vector<CellForm> cells;
        for (const QString& cell : pattern.split('|')) {
            const Modifier modifier =
                vocabulary::modifier(cell.chopped(std::min<qsizetype>(1, cell.size()))).value_or(Modifier::None);
            cells.push_back(cell.isEmpty() ? CellForm() : CellForm{{modifier, m_names[cell.back()]}});
        }
        return cells;
    }

    void tryToAdd(const Mechanic& mechanic) {
        const QString first = pickFrom(*mechanic.needsMoving != 0 ? m_moving : m_cast.solids);
        QStringList others = m_cast.solids;
        others.removeAll(first);
        m_names = {{'P', m_cast.player}, {'A', first}, {'B', pickFrom(others)}};
        m_names['M'] = pickFrom(m_cast.marks);
        for (const QChar letter : QString(mechanic.left) + mechanic.right) {
            if (letter.isLetter() && m_names[letter].isEmpty())
                return;
        }
        const RuleForm rule{cellsOf(mechanic.left), cellsOf(mechanic.right), mechanic.isLate ? "late" : "", {}, {}};
        if (std::any_of(m_design.rules.begin(), m_design.rules.end(),
                        [&](const RuleForm& other) { return other.left == rule.left; }))
            return;
        m_design.rules.push_back(rule);
        for (const auto& [letters, list] : {std::pair(mechanic.moves, &m_moving), std::pair(mechanic.makes, &m_made),
                                            std::pair(mechanic.removes, &m_removed)}) {
            for (const QChar letter : QString(letters))
                *list << m_names[letter];
        }
    }

    WinForm chooseWin() {
        std::vector<WinForm> wins;
        for (const QString& name : m_removed)
            wins.insert(wins.end(), 2, {Quantifier::No, name, {}});
        for (const QString& mark : m_cast.marks) {
            if (m_removed.contains(mark))
                continue;
            for (const QString& name : m_moving)
                wins.push_back({Quantifier::All, mark, name});
            for (const QString& name : m_made)
                wins.insert(wins.end(), 2, {Quantifier::Some, mark, name});
            wins.push_back({Quantifier::All, mark, m_cast.player});
        }
        return wins.empty() ? WinForm{Quantifier::No, m_cast.others().front(), {}} : m_random.pick(wins);
    }

    const Cast& m_cast;
    Random& m_random;
    Design m_design;
    QHash<QChar, QString> m_names;
    QStringList m_moving;
    QStringList m_made;
    QStringList m_removed;
};

} // namespace

Design designFromTemplates(const Cast& cast, Random& random) {
    return Composer(cast, random).compose();
}

} // namespace pw
