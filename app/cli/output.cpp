#include "cli/output.h"

#include <QFileInfo>

namespace pw::cli {

void checkOutput(const Invocation& call, const Game& game) {
    const QFileInfo output(call.text("output"));
    if (game.traits.exportsToFolder) {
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
