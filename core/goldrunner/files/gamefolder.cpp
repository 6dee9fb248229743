#include "goldrunner/files/gamefolder.h"

#include "base/basics.h"
#include "base/filechanges.h"
#include "base/textedit.h"
#include "base/textfile.h"
#include "goldrunner/files/reader.h"

#include <QDir>
#include <QRegularExpression>

namespace pw::goldrunner {
namespace {

std::optional<TextSpan> prefixIn(const QString& source) {
    static const QRegularExpression pattern(R"(^// G\d+ \S (\S+))", QRegularExpression::MultilineOption);
    const QRegularExpressionMatch match = pattern.match(source);
    if (!match.hasMatch())
        return std::nullopt;
    return TextSpan{static_cast<int>(match.capturedStart(1)), static_cast<int>(match.capturedLength(1))};
}

/// Empty if the name has none that a game's first line could give.
QString prefixOfName(const QString& path) {
    static const QRegularExpression pattern(R"(^game_([!-~]+)\.txt$)");
    return pattern.match(QFileInfo(path).fileName()).captured(1);
}

void warnOfName(const QString& path, const QString& source, DiagnosticLog& log) {
    const std::optional<TextSpan> span = prefixIn(source);
    if (!span)
        return;
    const QString prefix = source.mid(span->offset, span->length);
    if (prefix != prefixOfName(path))
        log.warning(sizeOf(linesOf(source.left(span->offset))),
                    "The prefix is " + quoted(prefix) + ", so KGoldrunner looks for the levels in game_" + prefix +
                        ".txt, and not in " + QFileInfo(path).fileName() + ". Make the two agree.");
}

} // namespace

QStringList gameFilesIn(const QString& folder) {
    return QDir(folder).entryList({"game_*"}, QDir::Files);
}

bool holdsShippedGame(const QString& path) {
    try {
        return QFileInfo(path).isFile() && isShippedGame(readTextFile(path).text);
    } catch (const Refusal&) {
        return false;
    }
}

QString withPrefixOfName(const QString& path, const QString& source) {
    const std::optional<TextSpan> span = prefixIn(source);
    if (!hasReservedName(path) || !span)
        return source;
    if (prefixOfName(path).isEmpty())
        throw Refusal("KGoldrunner would list " + QFileInfo(path).fileName() +
                      ", and not find its levels. Choose a name like game_abc.txt, in plain letters without spaces.");
    return applyEdits(source, {{*span, prefixOfName(path)}});
}

std::vector<Diagnostic> folderWarnings(const QString& path, const QString& source) {
    const QFileInfo file(path);
    const QDir folder = file.dir();
    DiagnosticLog log;
    if (file.fileName() == "games.dat") {
        if (const QStringList hiding = gameFilesIn(folder.path()); !hiding.empty())
            log.warning(0, "KGoldrunner reads no games.dat in a folder that has a file like " + hiding.front() + '.');
    } else if (hasReservedName(path)) {
        warnOfName(path, source, log);
        if (folder.exists("games.dat"))
            log.warning(0, "KGoldrunner does not read the games.dat in this folder while this file is beside it.");
        for (const QString& name : gameFilesIn(folder.path())) {
            if (!holdsShippedGame(folder.filePath(name)))
                log.warning(0, "KGoldrunner takes " + name +
                                   " for a game, and since it is none, lists no game of this folder. Rename it.");
        }
    }
    return log.sorted();
}

} // namespace pw::goldrunner
