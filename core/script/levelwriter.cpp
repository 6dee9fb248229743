#include "script/levelwriter.h"

#include "script/basics.h"
#include "script/levelreader.h"
#include "script/textfile.h"

namespace pw {
namespace {

/// Signs that mean nothing in rules, then letters and digits; "v" is a direction.
constexpr QStringView plainGlyphs = u"@%&$!?~:;/_abcdefghijklmnopqrstuwxyz0123456789*#,'{}";
/// Latin-1 letters fit Windows-1252 files; the ideographs after them never run out.
constexpr std::array<std::pair<char16_t, char16_t>, 4> furtherGlyphs{
    {{u'à', u'ö'}, {u'α', u'ρ'}, {u'а', u'я'}, {0x4E00, 0x9FA5}}};

} // namespace

Board writable(Board board, const Game& game) {
    for (ObjectSet& cell : board)
        cell = game.withObjects({}, cell);
    fillBackground(board, game);
    return board;
}

LevelWriter::LevelWriter(const Game& game) : m_game(game) {
    for (const Glyph& glyph : game.glyphs) {
        m_meaningOf.insert(glyph.character.toLower(), glyph.objects);
        if (!m_glyphOf.contains(glyph.objects) && !glyph.objects.empty())
            m_glyphOf.insert(glyph.objects, glyph.character);
    }
}

const ObjectSet* LevelWriter::meaningOfOld(const QStringList& oldRows, QPoint point) const {
    if (point.y() >= oldRows.size() || point.x() >= oldRows[point.y()].size())
        return nullptr;
    const auto found = m_meaningOf.find(oldRows[point.y()][point.x()].toLower());
    return found == m_meaningOf.end() ? nullptr : &*found;
}

std::optional<Board> LevelWriter::spelledOut(const Board& board, ObjectId fill, const QStringList& oldRows) const {
    Board spelled = board;
    std::optional<QPoint> anchor; // A cell that could name `fill` before any other background is named.
    bool isSettled = false;
    for (int x = 0; x < board.width(); ++x) {
        for (int y = 0; y < board.height(); ++y) {
            const QPoint point(x, y);
            ObjectSet bare = board[point];
            bare.remove(fill);
            const ObjectSet* old = meaningOfOld(oldRows, point);
            const bool staysWhole = bare == board[point] || (old != nullptr && *old == board[point]) ||
                                    ((old == nullptr || *old != bare) && !m_glyphOf.contains(bare) &&
                                     (bare.empty() || m_glyphOf.contains(board[point])));
            if (!staysWhole) {
                spelled[point] = bare;
                if (!isSettled && (!anchor || m_glyphOf.contains(board[point])))
                    anchor = point;
            } else if (!isSettled && !board[point].has(fill)) {
                if (!anchor)
                    return std::nullopt;
                spelled[*anchor] = board[*anchor];
            }
            isSettled = isSettled || staysWhole;
        }
    }
    if (!isSettled && fill != m_game.background && anchor)
        spelled[*anchor] = board[*anchor];
    return spelled;
}

QStringList LevelWriter::rowsOf(const Board& board, const QStringList& oldRows) {
    const Board whole = writable(board, m_game);
    Board best;
    qsizetype fewestNew = 0;
    for (const ObjectId fill : objectsOn(whole) & m_game.backgroundLayer()) {
        const std::optional<Board> spelled = spelledOut(whole, fill, oldRows);
        if (!spelled)
            continue;
        QSet<ObjectSet> missing;
        for (const ObjectSet& cell : *spelled) {
            if (!m_glyphOf.contains(cell))
                missing.insert(cell);
        }
        if (best.empty() || missing.size() < fewestNew) {
            best = *spelled;
            fewestNew = missing.size();
        }
    }
    QStringList rows;
    for (int y = 0; y < best.height(); ++y) {
        QString row;
        for (int x = 0; x < best.width(); ++x) {
            const ObjectSet* old = meaningOfOld(oldRows, {x, y});
            row += old != nullptr && *old == best[QPoint(x, y)] ? oldRows[y][x] : glyphFor(best[QPoint(x, y)]);
        }
        // Such a row would be read as a message or a divider.
        if (row.startsWith("message", Qt::CaseInsensitive) || row.count('=') == row.size())
            row[0] = addGlyph(best[QPoint(0, y)]);
        rows << row;
    }
    return rows;
}

QChar LevelWriter::glyphFor(const ObjectSet& objects) {
    const auto found = m_glyphOf.constFind(objects);
    return found != m_glyphOf.cend() ? *found : addGlyph(objects);
}

bool LevelWriter::isFree(QChar character) const {
    return !m_meaningOf.contains(character.toLower()) && m_game.find(character) == nullptr;
}

QChar LevelWriter::addGlyph(const ObjectSet& objects) {
    const auto adopt = [&](QChar character) {
        m_meaningOf.insert(character.toLower(), objects);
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
    if (m_newLegendLines.empty())
        return {};
    if (m_game.place(Section::Legend).headingLine == 0)
        throw Refusal("This level needs a new glyph, and the game has no LEGEND section to put it in.");
    const QString lineEnd = lineEndOf(m_game.source);
    return {{m_game.place(Section::Legend).contentEnd, 0}, lineEnd + m_newLegendLines.join(lineEnd)};
}

} // namespace pw
