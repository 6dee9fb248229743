#pragma once

#include "game/artwork.h"
#include "puzzlescript/next/tags.h"

namespace pw::next {

/// Like "rot:up:right".
struct Transform {
    QString word;
    QStringList arguments;

    static QString exampleOf(const QString& word);
    /// A tag or a mapping may stand for an argument, if all its values would do.
    bool isValid(const Tags& tags) const;
    /// For the object at `index` among those of one definition, by which ">" is turned.
    Transform chosen(const Tags& tags, const Tags::Choice& choice, int index) const;
};

/// An object's shape, while it is read and transformed.
struct Look {
    static constexpr int largestSide = 1024;

    Grid<std::int8_t> pixels = {}; ///< As in a Drawing.
    Artwork art = {};              ///< Without its pixels. Its offset is only what has been translated.
    std::optional<double> textScale = {};
    bool isTurned = false; ///< Its pixels are no longer where they were written.

    bool isCanvas() const { return art.canvasCells.isValid(); }
    /// False if that would make it too large.
    bool addRow(const std::vector<std::int8_t>& inks);
    void copyShapeOf(const Look& other);
    void apply(const Transform& transform);
    /// In colour, and standing on the bottom left corner of a cell of that size.
    Artwork finished(const Grid<std::int8_t>& inks, const std::vector<Rgba>& colors, QSize cell) const;
};

/// With each "!include" replaced by the strokes of the object that it names.
QJsonArray withIncludes(const QJsonArray& strokes, const std::function<QJsonArray(const QString&)>& strokesOf);
/// What lies within its cell, stretched to a square. Text and a canvas are only a patch of colour.
Sprite squareOf(const Artwork& art, QSize cell);

} // namespace pw::next
