#include "vgdl/files/names.h"

#include "base/textfile.h"

#include <QDir>
#include <QRegularExpression>

#include <map>

namespace pw::vgdl {

QString levelFileName(const QString& stem, int level) {
    return stem + "_lvl" + QString::number(level) + ".txt";
}

std::optional<int> levelOfFile(const QString& name, const QString& stem) {
    const int level = name.section("_lvl", -1).section('.', 0, 0).toInt();
    return level >= 0 && level < mostLevels && name == levelFileName(stem, level) ? std::optional(level) : std::nullopt;
}

bool isDescription(const QString& text) {
    if (!text.contains(u"SpriteSet") && !text.contains(u"BasicGame"))
        return false;
    static const QRegularExpression heading(R"((?:^|[\r\n])[ \t]*(?:BasicGame|SpriteSet)(?:\s|$))");
    static const QRegularExpression ofPuzzleScript(R"((?i)[\r\n]\s*collisionlayers\s*[\r\n])");
    return text.contains(heading) && !text.contains(ofPuzzleScript);
}

QStringList levelFilesBeside(const QString& path) {
    const QFileInfo file(path);
    std::map<int, QString> names;
    for (const QString& name : file.dir().entryList({"*_lvl*.txt"}, QDir::Files | QDir::Hidden, QDir::NoSort)) {
        if (const std::optional<int> level = levelOfFile(name, file.completeBaseName()))
            names[*level] = levelFileName("*", *level);
    }
    QStringList ordered;
    for (const auto& [level, name] : names)
        ordered << name;
    return ordered;
}

std::optional<QString> descriptionBeside(const QString& path) {
    const QFileInfo file(path);
    const QString stem = file.fileName().section("_lvl", 0, -2);
    const QFileInfo game(file.dir().filePath(stem + ".txt"));
    if (levelOfFile(file.fileName(), stem) && game.isFile() &&
        isDescription(QString::fromUtf8(readFile(game.filePath()))))
        return game.fileName();
    return std::nullopt;
}

} // namespace pw::vgdl
