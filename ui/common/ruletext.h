#pragma once

#include "game/game.h"

#include <QPainter>

namespace pw {

/// A rule's words, with the sprites of its objects before their names, wrapped to a width.
class RuleText {
public:
    RuleText(const Game& game, const QString& text, const QFontMetrics& metrics, int width);

    int height() const { return m_height; }
    void paint(QPainter& painter, QPoint corner, const QColor& color) const;

private:
    struct Word {
        QString text;
        std::vector<ObjectSet> tiles;
        QPoint place = {};
        int width = 0;
    };

    const Game& m_game;
    std::vector<Word> m_words;
    int m_lineHeight;
    int m_height = 0;
};

} // namespace pw
