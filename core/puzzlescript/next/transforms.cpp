#include "puzzlescript/next/transforms.h"

#include "base/basics.h"
#include "puzzlescript/script/syntax.h"

#include <QJsonObject>

namespace pw::next {
namespace {

/// Quarter turns clockwise from up, or -1. Outside a definition with tags, ">" is up.
int turnsOf(const QString& direction) {
    const qsizetype index = QStringList{"up", "right", "down", "left", ">", "v", "<", "^"}.indexOf(direction);
    return index < 0 ? -1 : static_cast<int>(index % 4);
}

QPoint stepAfter(int turns) {
    return std::array{QPoint(0, -1), QPoint(1, 0), QPoint(0, 1), QPoint(-1, 0)}[turns];
}

bool isNumber(const QString& word) {
    return !word.isEmpty() && (word.front().isDigit() || (word.front() == '.' && word.size() > 1));
}

int amountOf(const QString& word) {
    return static_cast<int>(std::min(word.toDouble(), 1.0 * Look::largestSide));
}

void includeInto(QJsonArray& all, const QJsonArray& strokes, const std::function<QJsonArray(const QString&)>& strokesOf,
                 int& room) {
    constexpr int costOfInclude = 100; // It also bounds the depth of an object that includes itself.
    for (const QJsonValue stroke : strokes) {
        const QJsonValue name = stroke["!include"];
        room -= name.isString() ? costOfInclude : 1;
        if (room < 0)
            return;
        if (name.isString())
            includeInto(all, strokesOf(name.toString()), strokesOf, room);
        else
            all.append(stroke);
    }
}

} // namespace

QString Transform::exampleOf(const QString& word) {
    const QHash<QString, QString> arguments{{"canvas", "2,1"},       {"copy", "Wall"}, {"flip", "right"},
                                            {"rot", "up:right"},     {"scale", "0.5"}, {"shift", "down:3"},
                                            {"translate", "right:5"}};
    return word + ':' + arguments.value(word);
}

bool Transform::isValid(const Tags& tags) const {
    const auto holds = [&](int index, auto test) {
        const QString argument = arguments.value(index);
        const QStringList values = tags.has(argument) ? tags.valuesOf(argument) : QStringList{argument};
        return std::all_of(values.begin(), values.end(), test);
    };
    const auto isDirection = [](const QString& value) { return turnsOf(value) >= 0; };
    const qsizetype count = arguments.size();
    if (word == "canvas" || word == "scale")
        return word == "canvas" ? count <= 2 : count == 1 && holds(0, isNumber);
    if (count > (word == "flip" ? 1 : 2) || !holds(0, isDirection))
        return false;
    if (count == 1)
        return word != "translate";
    return word == "rot" ? holds(1, isDirection) : holds(1, isNumber);
}

Transform Transform::chosen(const Tags& tags, const Tags::Choice& choice, int index) const {
    Transform result = *this;
    for (QString& argument : result.arguments) {
        const bool isRelative = argument.size() == 1 && turnsOf(argument) >= 0;
        argument = isRelative ? QStringList{"up", "right", "down", "left"}.at((turnsOf(argument) + index) % 4)
                              : tags.chosen(argument, choice);
    }
    return result;
}

bool Look::addRow(const std::vector<std::int8_t>& inks) {
    if (std::max(sizeOf(inks), pixels.height() + 1) > largestSide)
        return false;
    pixels = pixels.cropped({0, 0, std::max(pixels.width(), sizeOf(inks)), pixels.height() + 1}, Drawing::clear);
    std::copy(inks.begin(), inks.end(), pixels.end() - pixels.width());
    return true;
}

void Look::copyShapeOf(const Look& other) {
    const QString text = art.text;
    pixels = other.pixels;
    art = other.art;
    art.text = text;
}

void Look::apply(const Transform& transform) {
    const QString& word = transform.word;
    const QStringList& arguments = transform.arguments;
    const int turns = turnsOf(arguments.front());
    if (word == "scale") {
        textScale = arguments.front().toDouble() > 0 ? std::optional(std::min(arguments.front().toDouble(), 16.0))
                                                     : std::nullopt;
    } else if (word == "canvas") {
        art.canvasCells =
            QSize(arguments.front().toInt(), arguments.back().toInt()).expandedTo({1, 1}).boundedTo({16, 16});
    } else if (turns < 0 || (word == "rot" && turnsOf(arguments.back()) < 0)) {
        return; // A tag that the object's name lacks.
    } else if (word == "translate") {
        art.offset += stepAfter(turns) * amountOf(arguments.back());
    } else if (word == "flip") {
        pixels = turns % 2 == 0 ? pixels.flippedUpDown() : pixels.flippedLeftRight();
        (turns % 2 == 0 ? art.isFlippedDown : art.isFlippedAcross) ^= true;
        isTurned = true;
    } else if (word == "rot") {
        const int from = arguments.size() == 1 ? 0 : turns;
        for (int left = (turnsOf(arguments.back()) - from + 4) % 4; left > 0; --left) {
            pixels = pixels.rotatedClockwise();
            art.quarterTurns = (art.quarterTurns + 1) % 4;
            isTurned = true;
        }
    } else if (!pixels.empty()) {
        const int amount = arguments.size() == 1 ? 1 : amountOf(arguments.back());
        const QSize size = pixels.size();
        const int side = turns % 2 == 0 ? size.height() : size.width();
        const QPoint back = amount < side ? -stepAfter(turns) * amount : QPoint();
        pixels = pixels.remapped(size, [&](QPoint point) {
            return QPoint((point.x() + back.x() + size.width()) % size.width(),
                          (point.y() + back.y() + size.height()) % size.height());
        });
        isTurned = isTurned || !back.isNull();
    }
}

Artwork Look::finished(const Grid<std::int8_t>& inks, const std::vector<Rgba>& colors, QSize cell) const {
    const auto colorOf = [&](int ink) -> Rgba {
        if (ink < 0)
            return 0;
        return ink < sizeOf(colors) ? colors[ink] : missingColor;
    };
    Artwork result = isCanvas() ? art : Artwork{art.offset};
    result.offset.ry() += cell.height() - (isCanvas() ? art.canvasCells.height() * cell.height() : inks.height());
    if (!art.text.isEmpty() && !isCanvas()) {
        result.text = art.text;
        result.textColor = colorOf(0);
        result.textHeight = textScale.value_or(1.0 / static_cast<double>(art.text.size()));
    } else if (!isCanvas()) {
        result.pixels = Grid<Rgba>(inks.size());
        std::transform(inks.begin(), inks.end(), result.pixels.begin(), colorOf);
    }
    return result;
}

QJsonArray withIncludes(const QJsonArray& strokes, const std::function<QJsonArray(const QString&)>& strokesOf) {
    QJsonArray all;
    int room = 20'000;
    includeInto(all, strokes, strokesOf, room);
    return all;
}

Sprite squareOf(const Artwork& art, QSize cell) {
    const int side = std::max(cell.width(), cell.height());
    const Grid<Rgba> square = art.pixels.remapped({side, side}, [&](QPoint point) {
        return QPoint(point.x() * cell.width() / side, point.y() * cell.height() / side) - art.offset;
    });
    Sprite sprite(square.begin(), square.end());
    if (art.pixels.empty())
        sprite[sprite.size() / 2] = art.text.isEmpty() ? missingColor : art.textColor;
    return sprite;
}

} // namespace pw::next
