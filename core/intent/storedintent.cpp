#include "intent/storedintent.h"

#include "base/basics.h"
#include "base/limits.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QtEndian>

namespace pw {
namespace {

// The usual alphabet has "/", and two of those begin a comment in Next.
constexpr auto intentAlphabet = QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals;
constexpr int mostStoredChanges = 20'000;
constexpr quint32 mostUnpackedBytes = 16'000'000;

[[noreturn]] void refuseDamagedIntent() {
    throw Refusal("The saved intent is damaged. Keep the solution anew, or forget it.");
}

/// Each change is a number, from its cell, its object and whether that comes. Their differences repeat, and pack well.
QJsonArray packedChanges(const std::vector<CellChange>& changes, const std::vector<ObjectId>& objects, int height) {
    QJsonArray differences;
    qint64 last = 0;
    for (const CellChange& change : changes) {
        const qint64 cell = qint64{change.cell.x()} * height + change.cell.y();
        for (const ObjectId object : change.lost | change.gained) {
            const auto index = std::lower_bound(objects.begin(), objects.end(), object) - objects.begin();
            const qint64 number = 2 * (cell * sizeOf(objects) + index) + (change.gained.has(object) ? 1 : 0);
            differences.append(number - std::exchange(last, number));
        }
    }
    return differences;
}

/// `objects` has -1 for those that the game no longer has.
std::vector<CellChange> unpackedChanges(const QJsonArray& differences, const std::vector<ObjectId>& objects,
                                        QSize size) {
    const qint64 end = 2 * qint64{size.width()} * size.height() * sizeOf(objects);
    std::vector<CellChange> changes;
    qint64 number = 0;
    for (const QJsonValue value : differences) {
        const qint64 difference = value.toInteger(-1);
        if (difference < 0 || difference >= end - number)
            refuseDamagedIntent();
        number += difference;
        const auto index = static_cast<int>(number / 2 / sizeOf(objects));
        const QPoint cell(index / size.height(), index % size.height());
        if (changes.empty() || changes.back().cell != cell)
            changes.push_back({cell, {}, {}});
        const ObjectId object = objects[number / 2 % sizeOf(objects)];
        if (object < 0)
            continue;
        if (number % 2 == 1)
            changes.back().gained.add(object);
        else
            changes.back().lost.add(object);
    }
    return changes;
}

/// The start is the first step, from an empty board.
QJsonObject packedRecord(const PlayRecord& record, const Game& game) {
    const Board& start = record.start;
    std::vector<CellChange> drawing;
    for (int x = 0; x < start.width(); ++x) {
        for (int y = 0; y < start.height(); ++y)
            drawing.push_back({{x, y}, {}, start[QPoint(x, y)]});
    }
    ObjectSet used = objectsOn(start);
    int count = start.cellCount();
    for (const PlayRecord::Step& step : record.steps) {
        count += sizeOf(step.changes);
        for (const CellChange& change : step.changes)
            used |= change.gained;
    }
    if (record.steps.empty() || count > mostStoredChanges)
        return {};
    const std::vector<ObjectId> objects = used.toVector();
    QJsonArray names;
    for (const ObjectId object : objects)
        names.append(game.objects[object].name);
    QJsonArray steps;
    steps.append(packedChanges(drawing, objects, start.height()));
    for (const PlayRecord::Step& step : record.steps)
        steps.append(packedChanges(step.changes, objects, start.height()));
    return {{"width", start.width()}, {"height", start.height()}, {"objects", names}, {"steps", steps}};
}

void unpackRecord(const QJsonObject& packed, const Game& game, Intent& intent) {
    const QSize size(packed["width"].toInt(), packed["height"].toInt());
    const QJsonArray steps = packed["steps"].toArray();
    if (size.isEmpty() || qint64{size.width()} * size.height() > limits::levelCells ||
        steps.size() != intent.play.length() + 1)
        refuseDamagedIntent();
    std::vector<ObjectId> objects;
    for (const QJsonValue name : packed["objects"].toArray()) {
        const auto isIt = [wanted = name.toString()](const GameObject& object) { return object.name == wanted; };
        const auto found = std::find_if(game.objects.begin(), game.objects.end(), isIt);
        objects.push_back(found == game.objects.end() ? -1 : static_cast<ObjectId>(found - game.objects.begin()));
    }
    intent.lacksObjects = contains(objects, -1);
    PlayRecord& record = intent.saved = {Board(size), {}, true};
    for (const QJsonValue step : steps)
        record.steps.push_back({unpackedChanges(step.toArray(), objects, size)});
    apply(record.steps.front(), record.start);
    record.steps.erase(record.steps.begin());
}

QJsonArray packedInput(const PlayInput& input) {
    const Steering& steering = input.steering;
    QJsonArray numbers{static_cast<int>(input.kind), static_cast<int>(input.move), steering.keys.x(),
                       steering.keys.y()};
    if (steering.pointer)
        numbers << steering.pointer->x() << steering.pointer->y();
    return numbers;
}

PlayInput unpackedInput(const QJsonArray& numbers, const Game& game) {
    const auto number = [&](int index, int least, int most) {
        const int value = numbers.at(index).toInt(least - 1);
        if (value < least || value > most)
            refuseDamagedIntent();
        return value;
    };
    PlayInput input{static_cast<PlayInput::Kind>(number(0, 0, static_cast<int>(PlayInput::Kind::Steer))),
                    static_cast<Move>(number(1, 0, static_cast<int>(Move::DigRight))),
                    {{number(2, -1, 1), number(3, -1, 1)}, {}}};
    if (numbers.size() > 4)
        input.steering.pointer =
            QPoint(number(4, -mostCoordinate, mostCoordinate), number(5, -mostCoordinate, mostCoordinate));
    const bool isTaken =
        input.kind != PlayInput::Kind::Press || input.move == Move::Undo || game.traits.takes(input.move);
    if (!game.traits.runsInFrames() || !isTaken)
        refuseDamagedIntent();
    return input;
}

} // namespace

QString storedForm(const Intent& intent, const Game& game) {
    QJsonObject choices;
    for (const auto [key, matters] : intent.choices.asKeyValueRange())
        choices[key] = matters;
    QJsonArray inputs;
    for (const PlayInput& input : intent.play.inputs)
        inputs.append(packedInput(input));
    const QJsonObject all{{"moves", toLetters(intent.play.moves)},
                          {"seed", intent.play.seed},
                          {"inputs", inputs},
                          {"matters", choices},
                          {"play", packedRecord(intent.saved, game)}};
    return qCompress(QJsonDocument(all).toJson(QJsonDocument::Compact)).toBase64(intentAlphabet);
}

Intent intentFrom(const QString& stored, const Game& game) {
    const QByteArray packed = QByteArray::fromBase64(stored.toLatin1(), intentAlphabet);
    if (packed.size() <= qsizetype{sizeof(quint32)} || qFromBigEndian<quint32>(packed.constData()) > mostUnpackedBytes)
        refuseDamagedIntent();
    const QJsonObject all = QJsonDocument::fromJson(qUncompress(packed)).object();
    Intent intent{{movesFromLetters(all["moves"].toString()), all["seed"].toString()}};
    for (const QJsonValue input : all["inputs"].toArray())
        intent.play.inputs.push_back(unpackedInput(input.toArray(), game));
    if (intent.play.length() == 0 || intent.play.seed.isEmpty())
        refuseDamagedIntent();
    intent.isKept = true;
    const QJsonObject choices = all["matters"].toObject();
    for (const QString& key : choices.keys())
        intent.choices[key] = choices[key].toBool();
    if (const QJsonObject play = all["play"].toObject(); !play.empty())
        unpackRecord(play, game, intent);
    return intent;
}

std::optional<Intent> readableIntentFrom(const QString& stored, const Game& game) {
    try {
        return stored.isEmpty() ? std::nullopt : std::optional(intentFrom(stored, game));
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace pw
