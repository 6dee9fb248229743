#include "cli/output.h"

#include "base/outputfile.h"

#include <QFileInfo>

namespace pw::cli {

void checkOutput(const Invocation& call, const Game& game) {
    const QFileInfo output(call.text("output"));
    if (game.offers().folderExport != nullptr) {
        QFileInfo nearest(output.absoluteFilePath());
        while (!nearest.exists())
            nearest.setFile(nearest.absolutePath());
        if (!nearest.isDir() || !nearest.isWritable())
            throw Refusal("Cannot write to " + output.filePath() + ": it has to be a folder that can be written to.");
        game.exportLevels(output.filePath(), {});
        return;
    }
    if (isSameFile(output.filePath(), call.gamePath()))
        throw Refusal("--output names the game itself, whose levels would be lost. Choose another file.");
    if (output.isDir() || !QFileInfo(output.absolutePath()).isDir() ||
        !QFileInfo(output.exists() ? output.filePath() : output.absolutePath()).isWritable())
        throw Refusal("Cannot write " + output.filePath() + ": it needs a folder that exists and can be written to.");
}

void writeBytes(const Invocation& call, const QString& path, const QByteArray& bytes) {
    if (const QString backup = writeOutput(path, bytes); !backup.isEmpty())
        call.warn(path + " held something other than an earlier output. That is kept as " + backup + '.');
}

void writeSource(const Invocation& call, const QString& path, const QString& source) {
    const TextFormat& format = call.stored().file.format;
    writeBytes(call, path, encodeTextOrUtf8(source, format));
    if (!encodeText(source, format))
        call.warn(path + " is in UTF-8, since it needs characters that " + format.name() + " lacks.");
}

std::vector<ExportedPlace> writeLevels(const Invocation& call, const Game& game,
                                       const std::vector<ExportedLevel>& levels) {
    if (game.offers().folderExport != nullptr)
        return game.exportLevels(call.text("output"), levels);
    std::vector<Board> boards;
    std::vector<ExportedPlace> places;
    for (const ExportedLevel& level : levels) {
        boards.push_back(level.board);
        places.push_back({sizeOf(boards)});
    }
    writeSource(call, call.text("output"), game.withOnlyLevels(boards));
    return places;
}

QString describe(const Suggestion& suggestion, const QStringList& rows) {
    const QString about = suggestion.synopsis.text();
    return QString("score %1, difficulty %2, length %3%4")
               .arg(suggestion.score, 0, 'f', 2)
               .arg(suggestion.difficulty, 0, 'f', 1)
               .arg(suggestion.cost)
               .arg(suggestion.isShortest ? "" : " or less") +
           (suggestion.reliability ? '\n' + suggestion.reliability->remark : "") + '\n' +
           (about.isEmpty() ? "" : about + '\n') + suggestion.explanation + '\n' + toLetters(suggestion.solution) +
           (suggestion.dependsOnSeed ? " (for seed 0)\n" : "\n") + rows.join('\n') + '\n';
}

QJsonObject fieldsOf(const Suggestion& suggestion, const QStringList& rows) {
    QJsonObject object{{"score", rounded(suggestion.score)},
                       {"difficulty", rounded(suggestion.difficulty)},
                       {"explanation", suggestion.explanation},
                       {"solution", toLetters(suggestion.solution)},
                       {"cost", suggestion.cost},
                       {"shortest", suggestion.isShortest},
                       {"rows", QJsonArray::fromStringList(rows)}};
    if (const QString about = suggestion.synopsis.text(); !about.isEmpty())
        object["about"] = about;
    if (suggestion.dependsOnSeed)
        object["seed"] = "0";
    if (suggestion.reliability)
        object["seeds_won"] = rounded(suggestion.reliability->shareWon);
    return object;
}

QJsonArray numbersOf(const MechanicSet& mechanics) {
    QJsonArray numbers;
    for (const int mechanic : mechanics)
        numbers.append(mechanic + 1);
    return numbers;
}

void addPlace(QJsonObject& line, const ExportedPlace& place) {
    if (!place.recording.isEmpty()) {
        line["file"] = place.file;
        line["recording"] = place.recording;
    } else if (!place.seed.isEmpty()) {
        line["file"] = place.file;
        line["seed"] = place.seed;
        if (!line.contains("level"))
            line["level"] = place.level;
    }
}

} // namespace pw::cli
