#include "kinds/gamefiles.h"

#include "base/basics.h"
#include "base/limits.h"
#include "kinds/kinds.h"
#include "project/bundle.h"
#include "project/projectcomment.h"
#include "webpage/gametext.h"

#include <QDir>
#include <QFileInfo>

namespace pw {
namespace {

/// No file of a bundle has room for the project comment, so it is kept beside the first.
QString notesPathOf(const QString& path) {
    return path + ".puzzlewright";
}

QString pathOfPart(const QString& path, const QString& name) {
    const QFileInfo first(path);
    return QDir::cleanPath(first.dir().filePath(name.startsWith('*') ? first.completeBaseName() + name.mid(1) : name));
}

/// Nothing if the bytes are no text.
std::optional<QString> textIn(const QByteArray& bytes, const QString& encoding = {}) {
    try {
        return decodeGameText(bytes, encoding).text;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

/// Nothing unless the file holds a project comment, which would otherwise become part of the last level.
std::optional<QByteArray> notesBeside(const QString& path) {
    const std::optional<QByteArray> bytes = contentsOf(notesPathOf(path));
    const QString text = textIn(bytes.value_or(QByteArray())).value_or(QString());
    const std::optional<TextSpan> comment = projectcomment::find(text);
    return comment && text.left(comment->offset).trimmed().isEmpty() ? bytes : std::nullopt;
}

/// The other files that opening the game at `path` would load.
QStringList companionsOnDisk(const QString& path) {
    const std::optional<QString> text = textIn(contentsOf(path).value_or(QByteArray()));
    const std::optional<Companions> companions = text ? companionsOf(path, *text) : std::nullopt;
    if (!companions)
        return {};
    QStringList paths;
    for (const QString& name : companions->names)
        paths << pathOfPart(path, name);
    paths.removeIf([](const QString& each) { return !QFileInfo(each).isFile(); });
    if (notesBeside(path))
        paths << notesPathOf(path);
    return paths;
}

/// A bundle is written in UTF-8, unless the designer chose its encoding.
TextFormat formatOfBundle(TextFormat first) {
    if (first.chosenName.isEmpty())
        return {.hasStrayBytes = first.hasStrayBytes};
    first.hasByteOrderMark = false;
    return first;
}

bool containsPath(const QStringList& paths, const QString& path) {
    return std::ranges::any_of(paths, [&](const QString& each) { return isSamePath(each, path); });
}

void refuseMisnamedParts(const QString& path, const std::vector<bundle::Part>& parts, const FileContents& own) {
    if (own.contains(pathOfPart(path, parts.front().name)) && pathOfPart(path, parts.front().name) != path &&
        isCompanionName(parts.front().name))
        throw Refusal("The text starts with " + parts.front().name + ", where " + QFileInfo(path).fileName() +
                      " belongs. Put that back.");
    QStringList targets{path};
    for (auto part = parts.begin() + 1; part != parts.end(); ++part) {
        const QString target = pathOfPart(path, part->name);
        if (QDir::isAbsolutePath(part->name) || part->name.contains("..") || containsPath(targets, target))
            throw Refusal("Cannot save a part as " + part->name +
                          ": it needs a name of its own, within the game's folder.");
        if (!isCompanionName(part->name))
            throw Refusal(
                "Cannot save a part as " + part->name +
                R"(: no level's file is named so. Mend its "==>" line, or if that is only text, put \ before it.)");
        targets << target;
    }
}

/// A heading is in no file, so a line that has been joined to one would be lost.
void refuseWordsInHeadings(const std::vector<bundle::Part>& parts) {
    for (const bundle::Part& part : parts) {
        if (!isKnownRemark(part.remark))
            throw Refusal(R"(What follows "<==" after )" + part.name +
                          " would be in no file. Put it on a line of its own, or delete it.");
    }
}

/// The texts of a game's files, by their paths.
QMap<QString, QString> textsOfFiles(const QString& path, const QString& text, const FileContents& own) {
    const std::vector<bundle::Part> parts = bundle::partsOf(text);
    if (parts.empty() && own.size() > 1)
        throw Refusal(
            QFileInfo(path).fileName() +
            R"( is one file of several, and this text does not start with its "==>" line. Put that back, or save under another name.)");
    if (parts.empty())
        return {{path, text}};
    refuseMisnamedParts(path, parts, own);
    refuseWordsInHeadings(parts);
    QMap<QString, QString> texts;
    for (const bundle::Part& part : parts) {
        const QString target = texts.empty() ? path : pathOfPart(path, part.name);
        texts[target] = bundle::unescaped(text.mid(part.text.offset, part.text.length));
    }
    if (const std::optional<TextSpan> comment = projectcomment::find(text))
        texts[notesPathOf(path)] = text.mid(comment->offset);
    return texts;
}

/// A text that was loaded keeps its bytes, also when it moves to another file.
FileContents encodeFiles(const QMap<QString, QString>& texts, const TextFormat& format, const FileContents& loaded) {
    QMultiHash<QString, QByteArray> bytesOfText;
    for (const QByteArray& bytes : loaded) {
        if (const std::optional<QString> text = textIn(bytes, format.chosenName))
            bytesOfText.insert(*text, bytes);
    }
    FileContents files;
    for (const auto [path, text] : texts.asKeyValueRange()) {
        if (loaded.contains(path) && bytesOfText.contains(text, loaded[path]))
            files[path] = loaded[path];
        else if (bytesOfText.contains(text))
            files[path] = bytesOfText.value(text);
        else if (const std::optional<QByteArray> bytes = encodeText(text, format))
            files[path] = *bytes;
        else
            throw Refusal("The game has characters that " + format.name() + " lacks.");
    }
    return files;
}

/// The designer has named only the first file. One that is as it would be written is no loss to the game's own folder.
void refuseFilesInTheWay(const QString& path, const FileContents& files, const LoadedFiles& loaded) {
    const bool isInPlace = path == loaded.path;
    if (!isInPlace && !companionsOnDisk(path).empty())
        throw Refusal(
            QDir::toNativeSeparators(path) +
            " has levels of its own, which would be lost. Export to that folder instead, which adds to them.");
    for (const auto [target, bytes] : files.asKeyValueRange()) {
        if (target == path || !QFileInfo::exists(target))
            continue;
        if (!isInPlace || !(loaded.contents.contains(target) || contentsOf(target) == bytes))
            throw Refusal(QDir::toNativeSeparators(target) +
                          " is there already, and is not part of this game. Move it away, or save in another folder.");
    }
}

/// Each stays where it is, and is then no longer one of `own`, unless it is replaced or gone. Returns the backups.
QStringList keepFiles(const QMultiMap<QString, QByteArray>& toKeep, const FileContents& written, FileContents& own) {
    QStringList backups;
    for (const auto [path, bytes] : toKeep.asKeyValueRange()) {
        if (!written.contains(path) && contentsOf(path) == bytes)
            own.remove(path);
        else if (!bytes.isEmpty() && !contains(written, bytes))
            backups << keepBackup(path, bytes);
    }
    return backups;
}

/// The first file names the others, so they are in place before it and go only after it.
std::vector<FileChange> changesFor(const QString& path, const FileContents& files, const FileContents& own) {
    std::vector<FileChange> changes;
    for (const auto [target, bytes] : files.asKeyValueRange()) {
        if (contentsOf(target) != bytes)
            changes.push_back({target, bytes});
    }
    std::stable_partition(changes.begin(), changes.end(),
                          [&](const FileChange& change) { return change.path != path; });
    const QStringList written = files.keys();
    for (const QString& old : own.keys()) {
        if (!containsPath(written, old))
            changes.push_back({old, std::nullopt});
    }
    return changes;
}

} // namespace

QStringList LoadedFiles::changedOnDisk() const {
    QStringList changed;
    for (const auto [each, bytes] : contents.asKeyValueRange()) {
        if (contentsOf(each).value_or(bytes) != bytes)
            changed << each;
    }
    return changed;
}

bool LoadedFiles::areIncomplete() const {
    const QStringList listed = companionsOnDisk(path);
    return std::any_of(listed.begin(), listed.end(), [&](const QString& each) { return !contents.contains(each); });
}

StoredGame readGame(const QString& path, const QString& encoding) {
    const QByteArray bytes = readFile(path);
    const QString first = QFileInfo(path).absoluteFilePath();
    StoredGame game{decodeGameFile(path, bytes, encoding), digestOf(bytes), {first, {{first, bytes}}}};
    const std::optional<Companions> companions = companionsOf(path, game.file.text);
    if (!companions) {
        refuseMerePart(path);
        return game;
    }
    QString text;
    TextFormat format = formatOfBundle(game.file.format);
    const auto load = [&](const QString& other) {
        const QByteArray more = readFile(other);
        const TextFile file = decodeGameFile(other, more, encoding);
        game.digest = digestOf(game.digest + more);
        game.loaded.contents[other] = more;
        format.hasStrayBytes = format.hasStrayBytes || file.format.hasStrayBytes;
        if (text.size() + file.text.size() > limits::sourceBytes)
            throw Refusal(QString("The game's files are larger than the limit of %1 bytes.").arg(limits::sourceBytes));
        return file.text;
    };
    bundle::append(text, QFileInfo(path).fileName(), game.file.text, companions->remark);
    for (const QString& name : companions->names) {
        if (const QString other = pathOfPart(first, name); QFileInfo(other).isFile())
            bundle::append(text, name, load(other));
    }
    if (notesBeside(first)) {
        const QString notes = load(notesPathOf(first));
        text += '\n' + notes.mid(projectcomment::find(notes).value_or(TextSpan()).offset);
    }
    game.file = {text, format};
    return game;
}

QByteArray digestOfGame(const QString& path) {
    if (!QFileInfo(path).isFile())
        return {};
    try {
        return companionsOnDisk(path).empty() ? digestOf(readFile(path)) : readGame(path).digest;
    } catch (const Refusal& refusal) {
        return digestOf(refusal.message().toUtf8()); // It is there, and is not what was read.
    }
}

SavedGame writeGame(const QString& path, const TextFile& file, const LoadedFiles& loaded) {
    const QString first = QFileInfo(path).absoluteFilePath();
    const bool isInPlace = first == loaded.path;
    FileContents own = isInPlace ? loaded.contents : FileContents();
    const bool isBundle = !bundle::partsOf(file.text).empty();
    const FileContents files =
        encodeFiles(textsOfFiles(first, file.text, own), file.format, isBundle ? loaded.contents : FileContents());
    refuseFilesInTheWay(first, files, loaded);
    QStringList backups = isInPlace ? keepFiles(loaded.toKeep, files, own) : QStringList();
    backups += changeFiles(changesFor(first, files, own), own);
    backups.removeDuplicates();
    return {{first, files}, backups};
}

} // namespace pw
