#include "kinds/gamefiles.h"

#include "base/basics.h"
#include "base/limits.h"
#include "kinds/kinds.h"
#include "project/bundle.h"
#include "project/projectcomment.h"

#include <QDir>
#include <QFileInfo>
#include <QMap>

namespace pw {
namespace {

/// No file of a bundle has room for the project comment, so it is kept beside the first.
QString notesPathOf(const QString& path) {
    return path + ".puzzlewright";
}

QString pathOfPart(const QString& path, const QString& name) {
    const QFileInfo first(path);
    return first.dir().filePath(name.startsWith('*') ? first.completeBaseName() + name.mid(1) : name);
}

/// Those that exist.
QStringList pathsOf(const QString& path, const Companions& companions) {
    QStringList paths;
    for (const QString& name : companions.names)
        paths << pathOfPart(path, name);
    paths << notesPathOf(path);
    paths.removeIf([](const QString& each) { return !QFileInfo::exists(each); });
    return paths;
}

std::optional<Companions> companionsOnDisk(const QString& path) {
    if (!QFileInfo(path).isFile())
        return std::nullopt;
    const QByteArray bytes = readFile(path);
    QString text;
    try {
        text = decodeText(bytes).text;
    } catch (const Refusal&) {
        return std::nullopt; // What is not text is no game.
    }
    return companionsOf(path, text);
}

/// The texts of a bundle's files, by their paths.
QMap<QString, QString> filesOf(const QString& path, const QString& text, const std::vector<bundle::Part>& parts) {
    QMap<QString, QString> files;
    for (const bundle::Part& part : parts) {
        const QString target = files.empty() ? path : pathOfPart(path, part.name);
        if (QDir::isAbsolutePath(part.name) || part.name.contains("..") || files.contains(target))
            throw Refusal("Cannot save a part as " + part.name +
                          ": it needs a name of its own, within the game's folder.");
        files[target] = text.mid(part.text.offset, part.text.length);
    }
    if (const std::optional<TextSpan> comment = projectcomment::find(text))
        files[notesPathOf(path)] = text.mid(comment->offset);
    return files;
}

} // namespace

StoredGame readGame(const QString& path, const QString& encoding) {
    const QByteArray bytes = readFile(path);
    const TextFile first = decodeFile(path, bytes, encoding);
    const std::optional<Companions> companions = companionsOf(path, first.text);
    if (!companions) {
        refuseMerePart(path);
        return {first, digestOf(bytes)};
    }
    QHash<QString, QString> nameOfPath;
    for (const QString& name : companions->names)
        nameOfPath[pathOfPart(path, name)] = name;
    StoredGame game{{{}, {.hasStrayBytes = first.format.hasStrayBytes, .chosenName = encoding}}, digestOf(bytes)};
    QString& text = game.file.text;
    bundle::append(text, QFileInfo(path).fileName(), first.text, companions->remark);
    for (const QString& other : pathsOf(path, *companions)) {
        const QByteArray more = readFile(other);
        const TextFile file = decodeFile(other, more, encoding);
        game.digest = digestOf(game.digest + more);
        game.file.format.hasStrayBytes = game.file.format.hasStrayBytes || file.format.hasStrayBytes;
        if (other == notesPathOf(path))
            text += '\n' + file.text;
        else
            bundle::append(text, nameOfPath[other], file.text);
        if (text.size() > limits::sourceBytes)
            throw Refusal(QString("The game's files are larger than the limit of %1 bytes.").arg(limits::sourceBytes));
    }
    return game;
}

QByteArray digestOfGame(const QString& path) {
    try {
        if (companionsOnDisk(path))
            return readGame(path).digest;
        return QFileInfo(path).isFile() ? digestOf(readFile(path)) : QByteArray();
    } catch (const Refusal& refusal) {
        return digestOf(refusal.message().toUtf8()); // It is there, and is not what was read.
    }
}

QByteArray writeGame(const QString& path, const TextFile& file, bool isItsOwn) {
    const auto encoded = [&](const QString& text) {
        if (std::optional<QByteArray> bytes = encodeText(text, file.format))
            return *bytes;
        throw Refusal("The game has characters that " + file.format.name() + " lacks.");
    };
    const std::vector<bundle::Part> parts = bundle::partsOf(file.text);
    const std::optional<Companions> companions = companionsOnDisk(path);
    const QStringList ours = companions ? pathsOf(path, *companions) : QStringList();
    if (parts.empty() && !ours.empty())
        throw Refusal(
            QFileInfo(path).fileName() +
            R"( is one file of several, and this text does not start with its "==>" line. Put that back, or save under another name.)");
    if (parts.empty()) {
        const QByteArray bytes = encoded(file.text);
        writeFile(path, bytes);
        return digestOf(bytes);
    }
    const QMap<QString, QString> files = filesOf(path, file.text, parts);
    if (!ours.empty() && !isItsOwn)
        throw Refusal(
            QDir::toNativeSeparators(path) +
            " has levels of its own, which would be lost. Export to that folder instead, which adds to them.");
    std::vector<FileChange> changes;
    for (const auto [target, text] : files.asKeyValueRange()) {
        const bool isKnown = ours.contains(target) || (target == path && companions);
        if (!isKnown && target != path && QFileInfo::exists(target))
            throw Refusal(QDir::toNativeSeparators(target) +
                          " is there already, and is not part of this game. Move it away, or save in another folder.");
        if (!isKnown || readTextFile(target, file.format.chosenName).text != text)
            changes.push_back({target, encoded(text)});
    }
    // The first file names the others, so they are in place before it and go only after it.
    std::stable_partition(changes.begin(), changes.end(),
                          [&](const FileChange& change) { return change.path != path; });
    for (const QString& old : ours) {
        if (!files.contains(old))
            changes.push_back({old, std::nullopt});
    }
    changeFiles(changes);
    return digestOfGame(path);
}

} // namespace pw
