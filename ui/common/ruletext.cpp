#include "common/ruletext.h"

#include "base/basics.h"
#include "common/boardimage.h"

#include <QRegularExpression>

namespace pw {
namespace {

constexpr int tileSide = 15;
constexpr int tileStep = tileSide + 1;

/// Of a name that stands for several objects, the first few.
std::vector<ObjectSet> tilesOf(const Symbol& symbol) {
    constexpr int mostTiles = 3;
    if (symbol.kind == Symbol::Kind::Aggregate)
        return {ObjectSet(symbol.objects)};
    std::vector<ObjectSet> tiles;
    for (int index = 0; index < std::min(mostTiles, sizeOf(symbol.objects)); ++index)
        tiles.push_back({symbol.objects[index]});
    return tiles;
}

} // namespace

RuleText::RuleText(const Game& game, const QString& text, const QFontMetrics& metrics, int width)
    : m_game(game), m_lineHeight(std::max(tileSide + 2, metrics.height())) {
    static const QRegularExpression word(R"(->|[\[\]|]|(?:(?!->)[^\s\[\]|])+)");
    const int space = metrics.horizontalAdvance(' ');
    int whole = 0;
    bool isProse = false;
    for (const QRegularExpressionMatch& match : word.globalMatch(text)) {
        Word next{match.captured(), {}};
        isProse = isProse || next.text.compare("message", Qt::CaseInsensitive) == 0;
        // These are the rule's own signs here, though they may be glyphs too.
        const bool isSign = next.text.size() == 1 && QStringView(u"><^vV[]|+").contains(next.text);
        const Symbol* symbol = isProse || isSign ? nullptr : game.find(next.text);
        if (symbol != nullptr)
            next.tiles = tilesOf(*symbol);
        next.width = sizeOf(next.tiles) * tileStep + metrics.horizontalAdvance(next.text);
        whole += next.width + space;
        m_words.push_back(std::move(next));
    }
    // A rule that needs several lines is broken at its arrow, so that its two sides lie above each other.
    QPoint at;
    for (Word& each : m_words) {
        if (at.x() > 0 && (at.x() + each.width > width || (each.text == "->" && whole - space > width)))
            at = {each.text == "->" ? 0 : 2 * space, at.y() + m_lineHeight};
        each.place = at;
        at += QPoint(each.width + space, 0);
    }
    m_height = at.y() + m_lineHeight;
}

void RuleText::paint(QPainter& painter, QPoint corner, const QColor& color) const {
    painter.setPen(color);
    for (const Word& word : m_words) {
        QRect room(corner + word.place, QSize(word.width, m_lineHeight));
        for (const ObjectSet& tile : word.tiles) {
            drawTile(painter, m_game, tile, {room.left(), room.center().y() - tileSide / 2, tileSide, tileSide});
            room.setLeft(room.left() + tileStep);
        }
        painter.drawText(room, Qt::AlignVCenter | Qt::TextDontClip, word.text);
    }
}

} // namespace pw
