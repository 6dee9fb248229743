#pragma once

#include "parts/partsservice.h"

#include <QListWidget>

namespace pw {

/// The tiles to paint with: each object under its role, and then the legend's combinations.
class TilePalette : public QListWidget {
    Q_OBJECT

public:
    TilePalette(Document& document, const PartsService& parts);

    /// Shows a tile as the chosen one, and adds it at the end if it is not there.
    void choose(const ObjectSet& tile);
    /// Leaves only the tiles with these letters in their names or their group's, or with this glyph.
    void search(const QString& words);
    void chooseFirstFound();

signals:
    void tileChosen(const ObjectSet& tile);
    /// The same, but only when the choice is another than before.
    void tilePicked(const ObjectSet& tile);

private:
    struct Row {
        QString group;
        ObjectSet tile; ///< Empty for the group's heading.
        QString name;
        QString glyph;
    };

    void learnRoles();
    std::vector<Row> rowsWanted() const;
    void refresh();
    void showRows(std::vector<Row> rows);
    int rowNamed(const QString& name) const;

    Document& m_document;
    const PartsService& m_parts;
    GamePtr m_shown; ///< That the rows are of.
    std::vector<Row> m_rows;
    struct State {
        QHash<QString, Role> roles;            ///< By an object's name, since they are learned a moment after an edit.
        std::vector<QStringList> combinations; ///< By their objects' names, in the order in which they were first seen.
        QString chosenName;
    };
    PerGame<State> m_state{m_document.scope()};
    QString m_words;
};

} // namespace pw
