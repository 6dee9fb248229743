#include "base/basics.h"
#include "base/filechanges.h"
#include "base/textfile.h"
#include "project/bundle.h"
#include "vgdl/files/names.h"
#include "vgdl/files/sections.h"
#include "vgdl/vgdlgame.h"

#include <QDir>

namespace pw::vgdl {
namespace {

using Texts = std::vector<std::optional<QString>>;

/// Finds each cell a glyph, and makes up a mapping where there is none.
class GlyphWriter {
public:
    explicit GlyphWriter(const VgdlGame& game) : m_game(game) {
        for (auto glyph = game.glyphs.rbegin(); glyph != game.glyphs.rend(); ++glyph)
            m_glyphs[game.cellOfGlyph(glyph->character)] = glyph->character;
    }

    /// An empty cell keeps an unknown character.
    QChar glyphOf(const ObjectSet& cell, QChar old) {
        if (!old.isNull() && m_game.cellOfGlyph(old) == cell)
            return old;
        const ObjectSet whole = m_game.cellOfSprites(cell);
        QChar& glyph = m_glyphs[whole];
        if (glyph.isNull()) {
            glyph = freeGlyph();
            m_lines << QString(glyph) + " > " + m_game.namesOf(whole - ObjectSet{VgdlGame::nothing}).join(' ');
        }
        return glyph;
    }

    QStringList rowsOf(const Board& board, const Spelling& spelling = {}) {
        QStringList rows(board.height());
        for (int cell = 0; cell < board.cellCount(); ++cell)
            rows[cell / board.width()] +=
                glyphOf(board[cell], spelling.size() == board.size() ? spelling[cell] : QChar());
        return rows;
    }

    QString fileOf(const Board& board) {
        checkLevelSize(board.size(), m_game);
        const QString lineEnd = lineEndOf(m_game.descriptionText());
        return rowsOf(board).join(lineEnd) + lineEnd;
    }

    const QStringList& newMappings() const { return m_lines; }
    QString description() const { return sections::withMappings(m_game, m_lines); }

private:
    /// Not one that a level has by mistake, either, which would then come to mean something.
    QChar freeGlyph() {
        constexpr QStringView choices =
            u"abcdefghijklmnopqrstuvxyzBCDEFGHIJKLMNOPQRSTUVWXYZ0123456789@$%&*+-~!?:;^_/|<[]{}";
        const QStringView levels = QStringView(m_game.source).left(m_game.endOfFiles);
        for (const QChar choice : choices) {
            const auto hasIt = [&](const std::optional<TextSpan>& text) {
                return text && levels.mid(text->offset, text->length).contains(choice);
            };
            const bool isNew = std::none_of(m_lines.begin(), m_lines.end(),
                                            [&](const QString& line) { return line.front() == choice; });
            if (isNew && m_game.cellOfGlyph(choice).empty() &&
                std::none_of(m_game.levelTexts.begin(), m_game.levelTexts.end(), hasIt))
                return choice;
        }
        throw Refusal("No character is left for another line of the LevelMapping.");
    }

    const VgdlGame& m_game;
    std::map<ObjectSet, QChar> m_glyphs;
    QStringList m_lines;
};

Texts textsOf(const VgdlGame& game) {
    Texts texts;
    for (const std::optional<TextSpan>& span : game.levelTexts)
        texts.push_back(span ? std::optional(bundle::unescaped(game.source.mid(span->offset, span->length)))
                             : std::nullopt);
    return texts;
}

QString bundleOf(const VgdlGame& game, const QString& description, const Texts& levels) {
    if (sizeOf(levels) > mostLevels)
        throw Refusal(QString("A game can have %1 levels.").arg(mostLevels));
    QString text =
        game.description.offset > 0 ? game.source.left(game.description.offset) : bundle::headingOf(game.stem + ".txt");
    text += description + '\n';
    for (int level = 0; level < sizeOf(levels); ++level) {
        if (const std::optional<QString>& rows = levels[level])
            bundle::append(text, levelFileName("*", level), *rows);
    }
    return text;
}

/// The project comment stays, and so does the lack of a last line end.
QString withFiles(const VgdlGame& game, const QString& description, const Texts& levels) {
    const bool endsLine = game.description.offset == 0 || QStringView(game.source).left(game.endOfFiles).endsWith('\n');
    return bundleOf(game, description, levels).chopped(endsLine ? 0 : 1) + game.source.mid(game.endOfFiles);
}

/// A name that none of the folder's files has, so that nothing is overwritten.
QString freeStem(const QDir& folder, const QString& wanted) {
    for (int number = 1;; ++number) {
        QString stem = wanted + (number == 1 ? "" : '-' + QString::number(number));
        if (const QString path = folder.filePath(stem + ".txt");
            !QFileInfo::exists(path) && levelFilesBeside(path).empty())
            return stem;
    }
}

} // namespace

QString VgdlGame::withDescription(const QString& text) const {
    return applyEdits(source, {{description, text}});
}

QString VgdlGame::missingFileOf(int level) const {
    return level < sizeOf(levelTexts) && levelTexts[level] ? QString() : levelFileName(stem, level);
}

Spelling VgdlGame::spellingOf(int level) const {
    const Level& own = levels[level];
    Spelling spelling(own.board.size(), ' ');
    for (int y = 0; y < std::min(spelling.height(), sizeOf(own.rows)); ++y) {
        for (int x = 0; x < std::min(spelling.width(), own.rows[y].length); ++x)
            spelling[QPoint(x, y)] = source[own.rows[y].offset + x];
    }
    return spelling;
}

WrittenLevels VgdlGame::written(const std::vector<Board>& boards, const Spelling& spelling) const {
    GlyphWriter writer(*this);
    WrittenLevels result;
    for (const Board& board : boards)
        result.rows.push_back(writer.rowsOf(board, spelling));
    result.legendLines = writer.newMappings();
    return result;
}

Board VgdlGame::boardFromRows(const QStringList& rows) const {
    QSize size(0, sizeOf(rows));
    for (const QString& row : rows)
        size.setWidth(std::max(size.width(), sizeOf(row)));
    checkLevelSize(size, *this);
    Board board(size, {nothing});
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < sizeOf(rows[y]); ++x) {
            ObjectSet& cell = board[QPoint(x, y)];
            cell = cellOfGlyph(rows[y][x]);
            if (cell.empty())
                throw Refusal(quoted(QString(rows[y][x])) + " is not in the LevelMapping.");
        }
    }
    return board;
}

QString VgdlGame::withLevelReplaced(int level, const Board& board, const Spelling& spelling,
                                    Backgrounds /*backgrounds*/) const {
    checkLevelSize(board.size(), *this);
    const Level& old = levels[level];
    if (board == old.written())
        return source;
    GlyphWriter writer(*this);
    const QStringList rows = writer.rowsOf(board, spelling.empty() ? spellingOf(level) : spelling);
    Texts texts = textsOf(*this);
    const std::optional<TextSpan> span = levelTexts[level];
    const bool isEscaped = span && sizeOf(texts[level].value_or(QString())) != span->length;
    if (!span || isEscaped || board.size() != old.board.size() || old.rows.empty() || old.rows.front().length == 0) {
        const QString lineEnd = lineEndOf(descriptionText());
        texts[level] = rows.join(lineEnd) + (span && span->length > 0 && span->end() == old.endOfRows ? "" : lineEnd);
        return withFiles(*this, writer.description(), texts);
    }
    std::vector<TextEdit> edits;
    for (int y = 0; y < board.height(); ++y) {
        // A short row grows only as far as it has to.
        const int had = std::min(old.rows[y].length, board.width());
        QString row = rows[y];
        while (row.size() > had && row.endsWith(' '))
            row.chop(1);
        edits.push_back({{old.rows[y].offset - span->offset, had}, row});
    }
    texts[level] = applyEdits(source.mid(span->offset, span->length), edits);
    return withFiles(*this, writer.description(), texts);
}

QString VgdlGame::withLevelsInserted(int after, const std::vector<Board>& boards) const {
    GlyphWriter writer(*this);
    Texts texts = textsOf(*this);
    int place = after < 0 ? sizeOf(levels) : after + 1;
    for (const Board& board : boards)
        texts.insert(texts.begin() + place++, writer.fileOf(board));
    return withFiles(*this, writer.description(), texts);
}

QString VgdlGame::withLevelDuplicated(int level) const {
    Texts texts = textsOf(*this);
    texts.insert(texts.begin() + level, std::optional(texts[level]));
    return withFiles(*this, descriptionText().toString(), texts);
}

QString VgdlGame::withoutLevels(const std::vector<int>& removed) const {
    Texts texts = textsOf(*this);
    for (int level = sizeOf(texts) - 1; level >= 0; --level) {
        if (contains(removed, level))
            texts.erase(texts.begin() + level);
    }
    return withFiles(*this, descriptionText().toString(), texts);
}

QString VgdlGame::withLevelsReordered(const std::vector<int>& order) const {
    const Texts texts = textsOf(*this);
    Texts moved;
    std::transform(order.begin(), order.end(), std::back_inserter(moved), [&](int level) { return texts[level]; });
    return withFiles(*this, descriptionText().toString(), moved);
}

QString VgdlGame::withOnlyLevels(const std::vector<Board>& boards) const {
    GlyphWriter writer(*this);
    Texts texts;
    std::transform(boards.begin(), boards.end(), std::back_inserter(texts),
                   [&](const Board& board) { return writer.fileOf(board); });
    return bundleOf(*this, writer.description(), texts);
}

QString VgdlGame::levelsText(const std::vector<Board>& boards) const {
    QStringList blocks;
    for (const QStringList& rows : written(boards).rows)
        blocks << rows.join('\n') + '\n';
    return blocks.join('\n');
}

QString VgdlGame::levelsFile(const std::vector<Board>& boards) const {
    if (boards.size() > 1 || !written(boards).legendLines.empty())
        throw Refusal("A level's file holds one level, in glyphs that the game has. Export a complete game instead.");
    return levelsText(boards);
}

std::vector<ExportedPlace> VgdlGame::exportLevels(const QString& path,
                                                  const std::vector<ExportedLevel>& exported) const {
    if (exported.empty())
        return {};
    const QDir folder(path);
    const QString name = freeStem(folder, stem);
    const QString gamePath = folder.filePath(name + ".txt");
    GlyphWriter writer(*this);
    std::vector<FileChange> changes;
    std::vector<ExportedPlace> places;
    for (const ExportedLevel& level : exported) {
        changes.push_back(
            {folder.filePath(levelFileName(name, sizeOf(places))), utf8WithStrayBytes(writer.fileOf(level.board))});
        places.push_back({sizeOf(places) + 1, gamePath, {}, level.solution ? level.seed : QString()});
    }
    changes.push_back({gamePath, utf8WithStrayBytes(bundle::unescaped(writer.description()))});
    changeFiles(changes);
    return places;
}

} // namespace pw::vgdl
