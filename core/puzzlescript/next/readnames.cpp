#include "base/basics.h"
#include "base/limits.h"
#include "puzzlescript/next/reading.h"

// The sections that give names their meanings: TAGS, MAPPINGS, LEGEND and COLLISIONLAYERS.
namespace pw::next {
namespace {

using Kind = Symbol::Kind;

void refuseRest(Reading& reading, const QString& message) {
    reading.scanner.reject(reading.scanner.takeRestOfLine(), message);
}

QStringList readValues(Reading& reading) {
    QStringList values;
    while (reading.scanner.more()) {
        const TextSpan span = reading.takeName(false);
        if (span.length == 0)
            break;
        reading.scanner.mark(span, Token::Kind::Modifier);
        values << reading.word(span);
    }
    return values;
}

/// The objects of a name, unless it is of the kind that cannot be a part here.
std::optional<QStringList> objectsOf(const QString& name, Kind unfit, const Reading& reading) {
    const NameTable& names = reading.syntax.names;
    const Declaration* meaning = names.meaningInLayers(name);
    return meaning == nullptr || meaning->kind == unfit ? std::nullopt : std::optional(names.objectsOf(*meaning));
}

void declareEntry(Reading& reading, TextSpan name, const QStringList& members, bool isAggregate) {
    Scanner& scanner = reading.scanner;
    const Kind unfit = isAggregate ? Kind::Property : Kind::Aggregate;
    QStringList objects;
    for (const QString& member : members) {
        const bool isSynonym = members.size() == 1 && reading.syntax.names.has(member);
        const auto some = isSynonym ? members : objectsOf(member, unfit, reading);
        if (!some)
            return scanner.log().error(
                scanner.line(), quoted(member) + (isAggregate ? R"( is not one object, so "and" cannot place it.)"
                                                              : R"( is not an object or defined with "or".)"));
        objects << *some;
        if (objects.size() > qsizetype{4} * limits::objects)
            throw TooManyNames();
    }
    const Kind joined = isAggregate ? Kind::Aggregate : Kind::Property;
    const Kind kind = members.size() == 1 ? Kind::Synonym : joined;
    reading.declare(reading.word(name), scanner.spelling(name), kind, objects, scanner.line());
}

void readLayerGroup(Reading& reading) {
    Scanner& scanner = reading.scanner;
    const TextSpan span = scanner.takeWord(u"(;");
    scanner.mark(span, Token::Kind::Divider);
    const auto directionAt = [&](int index, Direction usual) {
        const QStringView text = scanner.text(span);
        const qsizetype found = index < text.size() ? QStringView(u"^v<>|-").indexOf(text[index]) : -1;
        constexpr std::array meanings{Direction::Up,    Direction::Down, Direction::Left,
                                      Direction::Right, Direction::Down, Direction::Right};
        return found < 0 ? usual : meanings[found];
    };
    const LayerGroup group{sizeOf(reading.syntax.layers), directionAt(2, Direction::Right),
                           directionAt(3, Direction::Down)};
    if (isHorizontal(group.along) != isHorizontal(group.then))
        reading.syntax.layerGroups.push_back(group);
    else
        scanner.log().warning(
            scanner.line(), R"(This line is ignored. A layer group starts with "--", or with its order, like "--^>".)");
    reading.syntax.usesExtension = reading.syntax.usesExtension || span.length <= 6;
}

/// Objects whose names agree in the parts that `tags` stand for share a layer.
void addLayers(Reading& reading, const QStringList& tags, const std::vector<std::pair<QString, QStringList>>& entries,
               int end) {
    QStringList keys;
    QHash<QString, QStringList> layers;
    for (const auto& [name, objects] : entries) {
        const QStringList parts = name.split(':');
        for (const QString& object : objects) {
            QStringList values;
            for (const QString& tag : tags) {
                if (parts.contains(tag))
                    values << object.split(':').value(parts.indexOf(tag));
            }
            const QString key = tags.empty() || parts.size() == 1 ? "+" : values.join('+');
            if (!layers.contains(key))
                keys << key;
            layers[key] << object;
        }
    }
    // Next keeps them in a JavaScript array, which puts whole numbers first and in order.
    const auto rankOf = [](const QString& key) {
        return QString::number(key.toUInt()) == key ? key.toUInt() : UINT_MAX;
    };
    std::stable_sort(keys.begin(), keys.end(),
                     [&](const QString& a, const QString& b) { return rankOf(a) < rankOf(b); });
    for (const QString& key : std::as_const(keys)) {
        reading.syntax.layers.push_back(layers[key]);
        reading.syntax.layerEnds.push_back(end);
    }
}

} // namespace

void readTag(Reading& reading) {
    const TextSpan name = reading.takeName(false);
    const bool isFree = name.length > 0 && reading.admits(name);
    const QStringList written = reading.takeSign(u"=") ? readValues(reading) : QStringList();
    if (name.length == 0 || written.empty() || reading.scanner.more())
        return refuseRest(reading, R"(A tag has a name and its values, like "Colour = Red Green Blue".)");
    QStringList values;
    for (const QString& value : written) {
        values << reading.syntax.tags.sets.value(value, {value});
        if (values.size() > limits::objects)
            throw TooManyNames();
    }
    if (isFree)
        reading.syntax.tags.sets.insert(reading.word(name), values);
}

void MappingReader::read(Reading& reading) {
    Tags& tags = reading.syntax.tags;
    if (m_name.isEmpty()) {
        const TextSpan from = reading.takeName(false);
        m_from = reading.word(from);
        if (!tags.sets.contains(m_from))
            return reading.scanner.reject({from.offset, reading.scanner.takeRestOfLine().end() - from.offset},
                                          R"(A mapping starts with a tag, like "Colour => NextColour".)");
        reading.scanner.mark(from, Token::Kind::Name);
        const TextSpan name = reading.takeSign(u"=>") && reading.scanner.more() ? reading.takeName(false) : TextSpan();
        if ((name.length > 0 && !reading.admits(name)) || name.length == 0 || reading.scanner.more())
            return refuseRest(reading, R"(A mapping needs a new name, like "Colour => NextColour".)");
        m_name = reading.word(name);
        return;
    }
    const QString name = std::exchange(m_name, {});
    const QStringList keys = readValues(reading);
    Tags::Mapping mapping{m_from, {}, reading.takeSign(u"->") ? readValues(reading) : QStringList()};
    for (int index = 0; index < keys.size(); ++index) {
        if (!tags.sets[m_from].contains(keys[index]))
            return refuseRest(reading, quoted(keys[index]) + " is not a value of " + quoted(m_from) + '.');
        mapping.valueOf.insert(keys[index], mapping.values.value(index));
    }
    if (keys.empty() || keys.size() != mapping.values.size() || keys.size() != mapping.valueOf.size() ||
        reading.scanner.more())
        return refuseRest(reading, R"(A mapping lists each value once, and after "->" as many that they become.)");
    tags.mappings.insert(name, mapping);
}

void MappingReader::finish(Reading& reading) {
    if (!m_name.isEmpty())
        reading.scanner.log().error(reading.scanner.line(),
                                    "The mapping " + quoted(std::exchange(m_name, {})) + " has no line of values.");
}

void readLegendEntry(Reading& reading) {
    Scanner& scanner = reading.scanner;
    const QString forms = R"(Write "A = B", "A = B or C" or "A = B and C".)";
    const TextSpan name = reading.takeNameOrGlyph();
    const bool isFree = reading.admits(name);
    if (!reading.takeSign(u"="))
        return refuseRest(reading, "This entry has no \"=\". " + forms);
    QStringList members;
    QString joiner;
    while (scanner.more()) {
        const QStringList some = reading.namesFor(reading.takeNameOrGlyph());
        if (some.empty())
            return;
        members << some;
        joiner = joiner.isEmpty() && some.size() > 1 ? "or" : joiner;
        if (!scanner.more())
            return isFree ? declareEntry(reading, name, members, joiner == "and") : void();
        const TextSpan span = scanner.takeName();
        const QString word = scanner.word(span);
        if ((word != "and" && word != "or") || (!joiner.isEmpty() && word != joiner))
            return scanner.reject(span, R"(Names are joined by either "and" or "or". )" + forms);
        scanner.mark(span, Token::Kind::Keyword);
        joiner = word;
    }
    scanner.log().error(scanner.line(), "This entry ends without a name. " + forms);
}

void readLayer(Reading& reading) {
    Scanner& scanner = reading.scanner;
    if (scanner.rest().startsWith(u"--"))
        return readLayerGroup(reading);
    QStringList tags;
    std::vector<std::pair<QString, QStringList>> entries;
    int end = scanner.position();
    while (reading.statementGoesOn()) {
        if (!entries.empty() && reading.takeSign(u","))
            continue;
        if (!entries.empty() && tags.empty() && reading.takeSign(u"->")) {
            for (const auto& entry : std::exchange(entries, {}))
                tags << entry.first;
            continue;
        }
        const TextSpan span = reading.takeNameOrGlyph();
        const QString name = reading.word(span);
        end = span.end();
        if (name == "background" && !entries.empty())
            scanner.log().error(scanner.line(), "Background needs a layer to itself. Move the rest to another line.");
        const bool isPrefix = tags.empty() && scanner.text(scanner.peekUntilComment()).contains(u"->");
        QStringList objects;
        for (const QString& each : reading.namesFor(span)) {
            const std::optional<QStringList> some = objectsOf(each, Kind::Aggregate, reading);
            if (!some && !isPrefix)
                scanner.log().error(scanner.line(),
                                    quoted(each) + R"( cannot be on a layer: it is a tag, or defined with "and".)");
            objects << some.value_or(QStringList());
            if (objects.size() > qsizetype{4} * limits::objects)
                throw TooManyNames();
        }
        if (std::none_of(entries.begin(), entries.end(), [&](const auto& entry) { return entry.first == name; }))
            entries.emplace_back(name, objects);
    }
    if (scanner.more())
        scanner.log().warning(scanner.line(), R"(Next ignores what follows a ";" here. Give each layer a line.)");
    addLayers(reading, tags, entries, end);
}

} // namespace pw::next
