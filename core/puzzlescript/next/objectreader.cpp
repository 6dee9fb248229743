#include "puzzlescript/next/objectreader.h"

#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/script/nextwords.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace pw::next {

using Kind = Symbol::Kind;

bool ObjectReader::startsWithTransform() const {
    const TextSpan name = m_scanner.peekName();
    return m_scanner.rest().mid(name.length).startsWith(':') && transformWords().contains(m_scanner.text(name));
}

void ObjectReader::readLine() {
    // No blank line is needed before the next object, unless its name could be a row of this one.
    const QChar first = m_scanner.rest().front();
    if ((m_expected == Expected::Body || m_expected == Expected::Rows) &&
        sizeOf(m_current->syntax.colors) <= plainInks && !m_current->look.isCanvas() && first != '.' &&
        !first.isDigit() && !startsWithTransform())
        finish();
    while (m_scanner.more()) {
        const QChar next = m_scanner.rest().front();
        if (m_expected == Expected::Names)
            readNames();
        else if (m_expected <= Expected::Body && m_scanner.rest().startsWith(u"text:"))
            readText();
        else if (m_expected == Expected::Transforms || startsWithTransform())
            readLastTransforms();
        else if (m_expected == Expected::Colors && (next == '#' || next == '_' || next.isLetterOrNumber()))
            readColors();
        else if (m_current->look.isCanvas())
            readStrokes();
        else
            readRow();
    }
}

void ObjectReader::readNames() {
    const TextSpan span = m_reading.takeName();
    if (span.length == 0)
        return m_scanner.reject(m_scanner.takeRestOfLine(),
                                R"(An object's first name has only letters, digits, "_" and "$".)");
    const QString name = m_reading.word(span);
    const int earlier = m_indexOf.value(name, -1);
    const Declaration* family = m_reading.syntax.names.first(name);
    const bool isRedefined =
        earlier >= 0 ? m_objects[earlier].isImplied : family != nullptr && family->kind == Kind::Property;
    if (isRedefined || m_reading.syntax.tags.has(name))
        m_scanner.mark(span, Token::Kind::Name);
    else
        m_reading.admits(span);
    m_current = Object{{name, m_scanner.spelling(span), m_scanner.line(), {}, {}}};
    m_current->syntax.place.end = m_scanner.lineEnd();
    m_expected = Expected::Colors;
    m_reading.syntax.usesExtension = m_reading.syntax.usesExtension || name.contains(':');
    const auto addAlias = [&](const QString& alias, const QString& spelling) {
        m_reading.declare(alias, spelling, Kind::Synonym, {name}, m_scanner.line());
    };
    if (const QString role = name.toLower(); role != name && (role == "player" || role == "background"))
        addAlias(role, role);
    while (m_reading.statementGoesOn()) {
        if (startsWithTransform())
            return readTransforms();
        const TextSpan alias = m_reading.takeNameOrGlyph();
        if (m_reading.word(alias) == name)
            m_scanner.mark(alias, Token::Kind::Name);
        else if (m_reading.admits(alias))
            addAlias(m_reading.word(alias), m_scanner.spelling(alias));
    }
}

void ObjectReader::readColors() {
    static const QRegularExpression color(R"(#(?:(?:[0-9a-f]{2}){3,4}|[0-9a-f]{3,4})|\w+|\S+)");
    ObjectSyntax& object = m_current->syntax;
    m_expected = Expected::Body;
    bool isSound = true;
    while (m_reading.statementGoesOn()) {
        const TextSpan span =
            m_scanner.take(std::max(1, static_cast<int>(color.match(m_scanner.rest().toString()).capturedLength())));
        const QString word = m_scanner.word(span);
        if (const std::optional<Rgba> value = m_reading.syntax.palette.color(word)) {
            object.colors.push_back(*value);
            object.place.inks.push_back(span);
            m_scanner.mark(span, Token::Kind::Color, *value);
            continue;
        }
        isSound = false;
        m_scanner.mark(span, Token::Kind::Mistake);
        m_scanner.log().add({word.front().isLetterOrNumber() ? Severity::Warning : Severity::Error, m_scanner.line(),
                             quoted(m_scanner.spelling(span)) + " is not a colour, so " + quoted(object.spelling) +
                                 " has none." + nearestNameHint(word, Palette::colorNames())});
    }
    if (!isSound) {
        object.colors.clear();
        object.place.inks.clear();
    }
    object.place.end =
        m_scanner.isInComment() && !object.place.inks.empty() ? object.place.inks.back().end() : m_scanner.lineEnd();
    if (sizeOf(object.colors) > nextInks)
        m_scanner.log().error(m_scanner.line(),
                              quoted(object.spelling) + " has more than 36 colours, which pixels cannot name.");
}

void ObjectReader::readText() {
    m_reading.takeSign(u"text:", Token::Kind::Keyword);
    const TextSpan text = m_scanner.trimmed(m_scanner.takeRestOfLine());
    m_scanner.mark(text, Token::Kind::Text);
    m_current->look.art.text = m_scanner.spelling(text);
    m_reading.syntax.usesExtension = true;
    finish();
}

void ObjectReader::readRow() {
    ObjectSyntax& object = m_current->syntax;
    m_expected = Expected::Rows;
    const TextSpan row = m_scanner.takeWord({});
    std::vector<std::int8_t> inks;
    std::vector<int> offsets;
    for (TextSpan pixel{row.offset, 1}; pixel.offset < row.end(); ++pixel.offset) {
        bool isInk = false;
        const int ink = m_scanner.text(pixel).toInt(&isInk, nextInks);
        const bool isClear = m_scanner.text(pixel) == u".";
        if (!isClear && (!isInk || ink >= sizeOf(object.colors)))
            return m_scanner.reject(
                {pixel.offset, m_scanner.takeRestOfLine().end() - pixel.offset},
                "Pixel " + quoted(m_scanner.text(pixel)) + " names no colour: " + quoted(object.spelling) + " has " +
                    counted(sizeOf(object.colors), "colour") + ", counted from 0." +
                    (m_scanner.text(pixel) == u"{" ? R"( A drawing needs "canvas:" after the name.)" : ""));
        m_scanner.mark(pixel, Token::Kind::Color, isClear ? 0 : object.colors[ink]);
        m_reading.syntax.usesExtension = m_reading.syntax.usesExtension || ink >= plainInks;
        inks.push_back(isClear ? Drawing::clear : static_cast<std::int8_t>(ink));
        offsets.push_back(pixel.offset);
    }
    if (!m_current->look.addRow(inks))
        m_scanner.log().error(m_scanner.line(),
                              QString("A sprite has at most %1 rows and columns.").arg(Look::largestSide));
    else
        object.place.rows.push_back(std::move(offsets));
    if (m_scanner.more())
        m_scanner.mark(m_scanner.takeRestOfLine(), Token::Kind::Comment);
    object.place.end = m_scanner.isInComment() ? row.end() : m_scanner.lineEnd();
}

void ObjectReader::readStrokes() {
    m_expected = Expected::Rows;
    while (m_scanner.more()) {
        const TextSpan span = m_scanner.take(static_cast<int>(m_scanner.rest().indexOf('}') + 1));
        const QJsonDocument stroke = QJsonDocument::fromJson(m_scanner.spelling(span).toUtf8());
        if (!stroke.isObject())
            return m_scanner.reject({span.offset, m_scanner.takeRestOfLine().end() - span.offset},
                                    R"(A canvas is drawn by pieces of JSON, like {"rect":[0,0,1,1]}{"fill":[]}.)");
        m_scanner.mark(span, Token::Kind::Text);
        m_current->look.art.strokes.append(stroke.object());
        for (const QString& name : stroke.object().keys()) {
            if (name != "!include" && !knownStrokes().contains(name) && !m_undrawn.contains(name))
                m_scanner.log().warning(m_scanner.line(),
                                        "The canvas's " + quoted(*m_undrawn.insert(name)) + " is not drawn here.");
        }
    }
}

void ObjectReader::readTransforms() {
    while (m_reading.statementGoesOn()) {
        const bool flipsDown = m_scanner.rest().startsWith('-');
        if (m_reading.takeSign(u"-", Token::Kind::Keyword) || m_reading.takeSign(u"|", Token::Kind::Keyword)) {
            m_current->transforms.push_back({"flip", {flipsDown ? "down" : "right"}});
        } else if (const QString word = m_scanner.word(m_scanner.peekName()); startsWithTransform() && word != "text") {
            m_scanner.mark(m_scanner.take(sizeOf(word) + 1), Token::Kind::Keyword);
            m_reading.syntax.usesExtension = true;
            readTransform(word);
        } else {
            const TextSpan wrong = m_scanner.takeWord({});
            m_scanner.reject(wrong, quoted(m_scanner.spelling(wrong)) + R"( is not a transform like "rot:up:right". )"
                                                                        "A new object needs a blank line before it.");
        }
    }
}

void ObjectReader::readLastTransforms() {
    readTransforms();
    m_expected = Expected::Transforms;
}

void ObjectReader::readTransform(const QString& word) {
    static const QRegularExpression argument(R"(^[\p{L}\p{N}_$:<>^.]*)");
    static const QRegularExpression canvasSize("^[0-9,]*");
    m_scanner.more();
    const QString rest = m_scanner.rest().toString();
    const QRegularExpression& pattern = word == "canvas" ? canvasSize : argument;
    const TextSpan span =
        word == "copy" ? m_reading.takeName() : m_scanner.take(static_cast<int>(pattern.match(rest).capturedLength()));
    const QString text = m_scanner.word(span);
    const Transform transform{word, text.split(word == "canvas" ? ',' : ':')};
    if (word == "copy" ? text.isEmpty() : !transform.isValid(m_reading.syntax.tags))
        return m_scanner.reject(span, quoted(word + ':' + text) + " should look like " +
                                          quoted(Transform::exampleOf(word)) + '.');
    m_scanner.mark(span, word == "copy" ? Token::Kind::Name : Token::Kind::Modifier);
    if (word == "copy")
        m_current->copied = m_reading.word(span);
    else if (word == "canvas" || word == "scale")
        m_current->look.apply(transform);
    else
        m_current->transforms.push_back(transform);
}

void ObjectReader::finish() {
    m_expected = Expected::Names;
    std::optional<Object> object = std::exchange(m_current, {});
    if (!object)
        return;
    if (object->syntax.colors.empty() && !object->look.isCanvas())
        m_scanner.log().warning(object->syntax.line,
                                quoted(object->syntax.spelling) + " has no colour, so it is drawn in magenta.");
    if (m_reading.syntax.tags.expansionsOf(object->syntax.name) != QStringList{object->syntax.name})
        return expand(*object);
    transform(*object);
    keep(std::move(*object));
}

/// An object that was defined by its own name stays as it is, and one that a tag implied gives way.
void ObjectReader::expand(const Object& pattern) {
    const Tags& tags = m_reading.syntax.tags;
    const std::vector<Tags::Choice> choices = tags.choicesFor(pattern.syntax.name);
    QStringList names;
    for (int index = 0; index < sizeOf(choices); ++index) {
        Object object = pattern;
        object.isImplied = true;
        names << (object.syntax.name = tags.applied(pattern.syntax.name, choices[index]));
        object.syntax.spelling = pattern.syntax.spelling.section(':', 0, 0) + ':' + object.syntax.name.section(':', 1);
        object.copied = tags.applied(pattern.copied, choices[index]);
        for (Transform& each : object.transforms)
            each = each.chosen(tags, choices[index], index);
        const int earlier = m_indexOf.value(object.syntax.name, -1);
        if (earlier >= 0 && object.look.pixels.empty() && !m_objects[earlier].look.pixels.empty()) {
            object.look.pixels = m_objects[earlier].look.pixels;
            object.look.art.offset = m_objects[earlier].look.art.offset;
        }
        if (earlier < 0 || m_objects[earlier].isImplied)
            keep(std::move(object));
    }
    m_reading.declare(pattern.syntax.name, pattern.syntax.spelling, Kind::Property, names, pattern.syntax.line);
    names.removeDuplicates();
    for (const QString& name : std::as_const(names))
        transform(m_objects[m_indexOf.value(name)]);
}

void ObjectReader::keep(Object object) {
    const QString name = object.syntax.name;
    if (const int earlier = m_indexOf.value(name, -1); earlier >= 0) {
        m_objects[earlier] = std::move(object);
        return;
    }
    if (sizeOf(m_objects) > limits::objects)
        throw TooManyNames();
    m_reading.declare(name, object.syntax.spelling, Kind::Object, {}, object.syntax.line);
    m_indexOf.insert(name, sizeOf(m_objects));
    m_objects.push_back(std::move(object));
}

void ObjectReader::transform(Object& object) {
    const int source = m_indexOf.value(object.copied, -1);
    if (source >= 0 && m_objects[source].look.isCanvas() == object.look.isCanvas())
        object.look.copyShapeOf(m_objects[source].look);
    else if (!object.copied.isEmpty() && object.copied != object.syntax.name)
        m_scanner.log().error(object.syntax.line, quoted(object.copied) +
                                                      " cannot be copied: it has to be an object that "
                                                      "is defined earlier, and either both or neither have a canvas.");
    for (const Transform& each : object.transforms)
        object.look.apply(each);
}

void ObjectReader::store() {
    Syntax& syntax = m_reading.syntax;
    const auto strokesOf = [&](const QString& name) {
        const int index =
            m_indexOf.value(syntax.traits.namesKeepCase && m_indexOf.contains(name) ? name : name.toLower(), -1);
        return index < 0 ? QJsonArray() : m_objects[index].look.art.strokes;
    };
    qint64 pixelsInAll = 0;
    for (Object& object : m_objects) {
        SpritePlace& place = object.syntax.place;
        place.pixels = object.look.pixels.empty() ? Grid<std::int8_t>(syntax.cell, 0) : object.look.pixels;
        pixelsInAll += place.pixels.cellCount() + syntax.traits.tileSize * syntax.traits.tileSize;
        if (pixelsInAll > limits::spritePixels)
            return m_scanner.log().fatal(object.syntax.line,
                                         QString("With this object the sprites have more than the limit of %1 pixels.")
                                             .arg(limits::spritePixels));
        const QString name = quoted(object.syntax.spelling);
        if (object.look.isCanvas() || !object.look.art.text.isEmpty())
            place.whyFixed = name + " is drawn as text or on a canvas, and has no pixels. Change it in the source.";
        else if (!object.copied.isEmpty())
            place.whyFixed = name + " copies the pixels of " + quoted(object.copied) + ". Paint that instead.";
        else if (object.look.isTurned || (place.rows.empty() && !object.look.pixels.empty()))
            place.whyFixed =
                name + " is turned, flipped or shifted from the rows that are written. Paint one that is not.";
        Artwork art = object.look.finished(place.pixels, object.syntax.colors, syntax.cell);
        art.strokes = withIncludes(art.strokes, strokesOf);
        object.syntax.sprite = squareOf(art, syntax.cell);
        syntax.artworks[object.syntax.name] = std::move(art);
        syntax.objects.push_back(std::move(object.syntax));
    }
}

} // namespace pw::next
