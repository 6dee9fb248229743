#include "puzzlescript/script/levelwriter.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "puzzlescript/script/nextwords.h"

namespace pw {
namespace {

/// Signs that mean nothing in rules, then letters and digits; "v" is a direction.
constexpr QStringView plainGlyphs = u"@%&$!?~:;/_abcdefghijklmnopqrstuwxyz0123456789*#,'{}";
/// Latin-1 letters fit Windows-1252 files; the ideographs after them never run out.
constexpr std::array<std::pair<char16_t, char16_t>, 4> furtherGlyphs{
    {{u'à', u'ö'}, {u'α', u'ρ'}, {u'а', u'я'}, {0x4E00, 0x9FA5}}};

} // namespace

LevelWriter::LevelWriter(const Script& game) : m_game(game) {
    for (const Glyph& glyph : game.glyphs) {
        m_meaningOf.insert(game.keyOf(glyph.character), glyph.objects);
        if (!m_glyphOf.contains(glyph.objects) && !glyph.objects.empty())
            m_glyphOf.insert(glyph.objects, glyph.character);
    }
    for (const Level& level : game.levels) {
        for (int y = 0; y < level.withUnknownCells.height(); ++y) {
            for (const QChar character : QStringView(game.source).mid(level.rows[y].offset, level.rows[y].length))
                m_unknownGlyphs.insert(m_game.keyOf(character));
        }
    }
}

const ObjectSet* LevelWriter::meaningOf(QChar character) const {
    const auto found = m_meaningOf.find(m_game.keyOf(character));
    return found == m_meaningOf.end() ? nullptr : &*found;
}

LevelWriter::Plan LevelWriter::planFor(const Board& board, ObjectId fill, const Spelling& spelling,
                                       Backgrounds backgrounds) const {
    Plan plan{board};
    // The first background in column order has to be `fill`. Failing that, a cell before it names `fill` outright:
    // best a cell that is respelled anyway, and then one for which there is a glyph.
    std::optional<QPoint> anchor;
    int anchorMerit = -1;
    ObjectSet first;
    for (int x = 0; x < board.width(); ++x) {
        for (int y = 0; y < board.height(); ++y) {
            const QPoint point(x, y);
            const ObjectSet& whole = board[point];
            if (whole.empty())
                continue;
            const ObjectSet bare = whole - ObjectSet{fill};
            const ObjectSet* old = meaningOf(spelling[point]);
            const bool isKept = old != nullptr && (*old == whole || *old == bare);
            const bool isBetterWhole = !m_glyphOf.contains(bare) && (bare.empty() || m_glyphOf.contains(whole));
            if (isKept) {
                plan.named[point] = *old;
            } else {
                plan.named[point] = isBetterWhole ? whole : bare;
                ++plan.respelled;
            }
            if (first.empty())
                first = plan.named[point] & m_game.backgroundLayer();
            const int merit = (isKept ? 0 : 2) + (m_glyphOf.contains(whole) ? 1 : 0);
            if (first.empty() && merit > anchorMerit && (!isKept || backgrounds == Backgrounds::Exact)) {
                anchor = point;
                anchorMerit = merit;
            }
        }
    }
    plan.isExact = first.empty() ? fill == m_game.background : first.has(fill);
    if (!plan.isExact && anchor) {
        plan.named[*anchor] = board[*anchor];
        plan.isExact = true;
        plan.respelled += anchorMerit < 2 ? 1 : 0;
    }
    return plan;
}

LevelWriter::Plan LevelWriter::bestPlan(const Board& board, const Spelling& spelling, Backgrounds backgrounds) const {
    Plan best;
    std::array<qsizetype, 4> leastCost{};
    ObjectSet fills = objectsOn(board) & m_game.backgroundLayer();
    if (fills.empty())
        fills = ObjectSet{m_game.background};
    for (const ObjectId fill : fills) {
        Plan plan = planFor(board, fill, spelling, backgrounds);
        QSet<ObjectSet> missing;
        for (const ObjectSet& cell : plan.named) {
            if (!m_glyphOf.contains(cell))
                missing.insert(cell);
        }
        const int isInexact = plan.isExact ? 0 : 1;
        const std::array<qsizetype, 4> cost{backgrounds == Backgrounds::Exact ? isInexact : 0, plan.respelled,
                                            isInexact, missing.size()};
        if (best.named.empty() || cost < leastCost) {
            best = std::move(plan);
            leastCost = cost;
        }
    }
    return best;
}

QStringList LevelWriter::rowsOf(const Board& board, const Spelling& spelling, Backgrounds backgrounds) {
    const Spelling old = spelling.cropped(board.rect());
    Board whole = writable(board, m_game);
    // A new cell is spelled as the level spells its like, in that letter case.
    QHash<ObjectSet, QChar> inUse;
    for (int cell = 0; cell < whole.cellCount(); ++cell) {
        if (const ObjectSet* meaning = meaningOf(old[cell]))
            inUse.insert(*meaning, old[cell]);
        else if (!old[cell].isNull() && board[cell].empty())
            whole[cell] = {};
    }
    const Board named = bestPlan(whole, old, backgrounds).named;
    QStringList rows;
    for (int y = 0; y < named.height(); ++y) {
        QString row;
        for (int x = 0; x < named.width(); ++x) {
            const QPoint point(x, y);
            const ObjectSet* meaning = meaningOf(old[point]);
            if (whole[point].empty() || (meaning != nullptr && *meaning == named[point]))
                row += old[point];
            else
                row += inUse.contains(named[point]) ? inUse[named[point]] : glyphFor(named[point]);
        }
        if (!row.isValidUtf16() || row != row.trimmed() || row.startsWith(')'))
            throw Refusal("An unknown glyph in this level cannot be moved like this. Mend it in the source first.");
        // Such a row would be read as a command or a divider.
        if (m_game.isNext() ? next::isMisreadAsRow(row, m_game.hasSlashComments)
                            : row.startsWith("message", Qt::CaseInsensitive) || row.count('=') == row.size())
            row[0] = addGlyph(named[QPoint(0, y)].empty() ? ObjectSet{m_game.background} : named[QPoint(0, y)]);
        rows << row;
    }
    return rows;
}

QChar LevelWriter::glyphFor(const ObjectSet& objects) {
    const auto found = m_glyphOf.constFind(objects);
    return found != m_glyphOf.cend() ? *found : addGlyph(objects);
}

bool LevelWriter::isFree(QChar character) const {
    // In Next, these two begin a comment and end a statement.
    const bool isReserved =
        m_game.isNext() && (character == '/' || character == ';' || m_game.tagWords.contains(character));
    return !isReserved && !m_meaningOf.contains(m_game.keyOf(character)) && m_game.find(character) == nullptr &&
           !m_unknownGlyphs.contains(m_game.keyOf(character));
}

QChar LevelWriter::addGlyph(const ObjectSet& objects) {
    const auto adopt = [&](QChar character) {
        m_meaningOf.insert(m_game.keyOf(character), objects);
        m_glyphOf.insert(objects, character);
        m_newLegendLines << character + QString(" = ") + m_game.namesOf(objects).join(" and ");
        return character;
    };
    const QChar initial = m_game.namesOf(objects).back().front();
    if (contains(plainGlyphs, initial.toLower()) && initial.toLower() != 'm' && isFree(initial))
        return adopt(initial);
    for (const QChar character : plainGlyphs) {
        if (character != 'm' && isFree(character))
            return adopt(character);
    }
    for (const auto& [first, last] : furtherGlyphs) {
        for (char16_t code = first; code <= last; ++code) {
            if (isFree(code))
                return adopt(code);
        }
    }
    throw Refusal("The legend has no free character left for a new combination of objects.");
}

TextEdit LevelWriter::legendEdit() const {
    return m_newLegendLines.empty() ? TextEdit() : m_game.additionTo(Section::Legend, m_newLegendLines);
}

} // namespace pw
