#include "base/basics.h"
#include "base/textfile.h"
#include "puzzlescript/script/palette.h"
#include "puzzlescript/script/scanner.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw {
namespace {

QString wordsOf(const std::vector<Ink>& inks) {
    QStringList words;
    for (const Ink& ink : inks)
        words << ink.word;
    return words.join(' ');
}

QStringList rowsOf(const Drawing& drawing) {
    QStringList rows;
    for (int cell = 0; cell < drawing.pixels.cellCount(); ++cell) {
        if (drawing.pixels.pointOf(cell).x() == 0)
            rows << QString();
        rows.back() += drawing.pixels[cell] == Drawing::clear ? QChar('.')
                                                              : QString::number(drawing.pixels[cell], nextInks).front();
    }
    return rows;
}

void checkInks(const Drawing& drawing, const Script& game) {
    if (drawing.inks.empty() || sizeOf(drawing.inks) > game.mostInks())
        throw Refusal(QString("A sprite has from 1 to %1 colours.").arg(game.mostInks()));
}

void checkNewName(const QString& name, const Script& game) {
    const auto isAllowed = [](QChar character) { return character.isLetterOrNumber() || character == '_'; };
    if (name.isEmpty() || name.front().isDigit() || !std::all_of(name.begin(), name.end(), isAllowed))
        throw Refusal(quoted(name) + " cannot name an object. Use letters, digits and \"_\", and start with a letter.");
    if (game.find(name) != nullptr || game.tagWords.contains(game.keyOf(name)))
        throw Refusal("The game already has something called " + quoted(name) + '.');
    if (vocabulary::keywords().contains(Scanner::lowerCase(name)))
        throw Refusal(quoted(name) + " is a keyword. Choose another name.");
}

/// Word by word, so that the spacing and any comment between them stay.
void editInks(const SpritePlace& place, const std::vector<Ink>& inks, std::vector<TextEdit>& edits) {
    const int shared = std::min(sizeOf(place.inks), sizeOf(inks));
    for (int ink = 0; ink < shared; ++ink) {
        // "redblue" is two colours, but a code must not run into what follows.
        const bool touchesNext = ink + 1 < shared && place.inks[ink].end() == place.inks[ink + 1].offset;
        edits.push_back({place.inks[ink], inks[ink].word + (touchesNext ? " " : "")});
    }
    for (int ink = shared; ink < sizeOf(place.inks); ++ink) {
        const int gap = place.inks[ink].offset == place.inks[ink - 1].end() + 1 ? 1 : 0;
        edits.push_back({{place.inks[ink].offset - gap, place.inks[ink].length + gap}, {}});
    }
    if (shared < sizeOf(inks))
        edits.push_back({{place.inks.back().end(), 0}, ' ' + wordsOf({inks.begin() + shared, inks.end()})});
}

} // namespace

int Script::mostInks() const {
    return isNext() ? nextInks : plainInks;
}

Drawing Script::drawingOf(ObjectId object) const {
    const SpritePlace& place = spritePlaces[object];
    const int side = traits.tileSize;
    const bool isPlainSquare = place.rows.empty() && !place.inks.empty();
    Drawing drawing{{}, Grid<std::int8_t>(side, side, isPlainSquare ? std::int8_t{0} : Drawing::clear)};
    for (const TextSpan& span : place.inks) {
        const QString word = source.mid(span.offset, span.length);
        drawing.inks.push_back({word, palette.color(Scanner::lowerCase(word)).value_or(0)});
    }
    if (isNext())
        return {drawing.inks, place.pixels};
    for (int y = 0; y < std::min(side, sizeOf(place.rows)); ++y) {
        for (int x = 0; x < std::min(side, sizeOf(place.rows[y])); ++x) {
            const int ink = source[place.rows[y][x]].digitValue();
            drawing.pixels[QPoint(x, y)] = ink < sizeOf(drawing.inks) ? static_cast<std::int8_t>(ink) : Drawing::clear;
        }
    }
    return drawing;
}

std::vector<Ink> Script::namedInks() const {
    std::vector<Ink> inks;
    for (const QString& name : Palette::colorNames()) {
        if (const Rgba color = palette.color(name).value_or(0); color != 0 && !name.endsWith("gray"))
            inks.push_back({name, color});
    }
    return inks;
}

Ink Script::inkOf(Rgba color) const {
    for (const Ink& ink : namedInks()) {
        if (ink.color == (color | opaque))
            return ink;
    }
    return {QString("#%1").arg(color & ~opaque, 6, 16, QChar('0')), color | opaque};
}

QString Script::withDrawing(ObjectId object, const Drawing& drawing) const {
    checkInks(drawing, *this);
    const SpritePlace& place = spritePlaces[object];
    if (!place.whyFixed.isEmpty() && (place.inks.empty() || drawing.pixels != place.pixels))
        throw Refusal(place.whyFixed);
    if (place.inks.empty())
        throw Refusal(quoted(objects[object].spelling) + " has no colour yet. Write one on the line after its name.");
    const Drawing old = drawingOf(object);
    std::vector<TextEdit> edits;
    if (drawing.inks != old.inks)
        editInks(place, drawing.inks, edits);
    if (drawing.pixels == old.pixels)
        return applyEdits(source, edits);
    const QStringList rows = pw::rowsOf(drawing);
    QString missingRows;
    for (int y = 0; y < sizeOf(rows); ++y) {
        if (y >= sizeOf(place.rows)) {
            missingRows += lineEndOf(source) + rows[y];
            continue;
        }
        const std::vector<int>& written = place.rows[y];
        const int width = std::min(sizeOf(written), sizeOf(rows[y]));
        for (int x = 0; x < width; ++x)
            edits.push_back({{written[x], 1}, rows[y].mid(x, x + 1 < width ? 1 : -1)});
    }
    // In Next a sprite may also shrink, as a narrow one does when it is turned.
    for (int y = 0; y < sizeOf(place.rows) && isNext(); ++y) {
        const std::vector<int>& written = place.rows[y];
        const int end = written.back() + 1;
        int from = end;
        if (y >= sizeOf(rows))
            from = lineEndAt(source, place.rows[y - 1].back());
        else if (sizeOf(rows[y]) < sizeOf(written))
            from = written[rows[y].size()];
        edits.push_back({{from, end - from}, {}});
    }
    edits.push_back({{place.end, 0}, missingRows});
    return applyEdits(source, edits);
}

QString Script::withObjectsAdded(const std::vector<NewObject>& added, int layer) const {
    if (layer >= 0 && layers[layer].has(background))
        throw Refusal("Background needs a layer to itself. Choose another for the new object.");
    QStringList lines;
    QStringList names;
    for (const NewObject& object : added) {
        checkNewName(object.name, *this);
        checkInks(object.drawing, *this);
        lines << QString() << object.name << wordsOf(object.drawing.inks) << pw::rowsOf(object.drawing);
        names << object.name;
    }
    const TextEdit layerEdit = layer < 0 ? additionTo(Section::CollisionLayers, {names.join(", ")})
                                         : TextEdit{{layerEnds[layer], 0}, ", " + names.join(", ")};
    return applyEdits(source, {additionTo(Section::Objects, lines), layerEdit});
}

} // namespace pw
