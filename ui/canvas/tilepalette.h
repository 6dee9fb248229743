#pragma once

#include "document/document.h"

#include <QListWidget>

namespace pw {

/// The tiles to paint with: the legend's, then each object that has no glyph of its own.
class TilePalette : public QListWidget {
    Q_OBJECT

public:
    explicit TilePalette(Document& document);

    /// Shows a tile as the chosen one, and adds it if it is not there.
    void choose(const ObjectSet& tile);

signals:
    void tileChosen(const ObjectSet& tile);

private:
    void refresh();
    void addTile(const ObjectSet& tile, const QString& glyph);

    Document& m_document;
    std::vector<ObjectSet> m_tiles;
    QString m_chosenNames;
    std::size_t m_look = 0;
};

} // namespace pw
