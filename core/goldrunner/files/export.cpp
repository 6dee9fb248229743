#include "base/basics.h"
#include "base/filechanges.h"
#include "base/textfile.h"
#include "goldrunner/files/gamefolder.h"
#include "goldrunner/files/recordingfile.h"
#include "goldrunner/files/userfolder.h"
#include "goldrunner/goldrunnergame.h"

#include <QDir>

namespace pw::goldrunner {
namespace {

/// "pwa", "pwb" and so on, of letters alone and at most five, as KGoldrunner's own editor demands.
QString freePrefix(const QDir& folder, const QStringList& taken) {
    constexpr int letters = 26;
    for (int number = 1;; ++number) {
        QString prefix = "pw";
        for (int rest = number; rest > 0; rest = (rest - 1) / letters)
            prefix.insert(2, QChar('a' + (rest - 1) % letters));
        if (!taken.contains(prefix, Qt::CaseInsensitive) &&
            QDir(folder.filePath("levels")).entryList({prefix + "[0-9]*"}).empty() &&
            folder.entryList({"sol_" + prefix + ".txt", "rec_" + prefix + ".txt"}).empty())
            return prefix;
    }
}

/// KGoldrunner would take a line that starts with a dot for an option.
QString asWords(QString text) {
    text = linesOf(text).join('\n').replace("\n.", "\n .");
    return text.startsWith('.') ? ' ' + text : text;
}

QString levelFileText(const Layout& layout, Rules rules, const Caption& caption) {
    // The option is in each level, since KGoldrunner's editor drops it from games.dat.
    QString text = (rules.digsWhileFalling ? "" : ".dwf false\n") + QString::fromLatin1(layout) + '\n';
    if (!caption.name.isEmpty() || !caption.hint.isEmpty())
        text += asWords(caption.name.simplified()) + '\n';
    return caption.hint.isEmpty() ? text : text + asWords(caption.hint) + '\n';
}

} // namespace

/// Adds a game to the folder for each set of rules among the levels, and leaves all that is there.
std::vector<ExportedPlace> GoldrunnerGame::exportLevels(const QString& path,
                                                        const std::vector<ExportedLevel>& exported) const {
    const QDir folder(path);
    if (const QStringList hiding = gameFilesIn(path); !hiding.empty())
        throw Refusal("KGoldrunner reads no games.dat in a folder that has a file like " + hiding.front() +
                      ". Choose another folder, or move that file away.");
    const QString indexPath = folder.filePath("games.dat");
    const QByteArray oldIndex = contentsOf(indexPath).value_or(QByteArray());
    if (oldIndex.contains('\0'))
        throw Refusal(QDir::toNativeSeparators(indexPath) + " is not in UTF-8, so no game can be added to it.");
    QByteArray index = oldIndex;
    std::vector<FileChange> changes;
    std::vector<ExportedPlace> places(exported.size());
    for (const bool isTraditional : {true, false}) {
        const QString prefix = freePrefix(folder, prefixesOf(QString::fromUtf8(index)));
        const QString solutionsPath = folder.filePath("sol_" + prefix + ".txt");
        Caption caption{prefix,
                        0,
                        (prelude.title.isEmpty() ? "Puzzlewright" : prelude.title.simplified()) + " (" + prefix + ')',
                        {},
                        {}};
        QStringList solutions;
        for (int place = 0; place < sizeOf(exported); ++place) {
            const auto& [board, solution, level, seed] = exported[place];
            const Rules own = level < 0 ? ruleSet : entries[level].rules;
            if (own.isTraditional != isTraditional)
                continue;
            const Layout layout = layoutOf(board);
            if (!layout.contains('R') || layout.contains('?'))
                throw Refusal(
                    "KGoldrunner cannot play a level that has no hero or is damaged, so nothing was exported.");
            ++caption.level;
            if (caption.level > mostLevels)
                throw Refusal(QString("KGoldrunner allows %1 levels in a game.").arg(mostLevels));
            caption.name = level < 0 ? QString() : levels[level].name;
            caption.hint = level < 0 ? QString() : levels[level].hint;
            changes.push_back({folder.filePath(levelFile(prefix, caption.level)),
                               utf8WithStrayBytes(levelFileText(layout, own, caption))});
            places[place] = {caption.level};
            if (solution) {
                solutions << groupOf(recordingOf(layout, own, *solution, seedOf(seed)), caption);
                places[place] = {caption.level, solutionsPath, levelName(prefix, caption.level)};
            }
        }
        if (!solutions.empty())
            changes.push_back({solutionsPath, solutions.join('\n').toUtf8()});
        if (caption.level > 0)
            index += ((index.isEmpty() || index.endsWith('\n') ? "" : "\n") + levelName({}, caption.level) +
                      (isTraditional ? " T " : " K ") + prefix + ' ' + caption.gameName + '\n')
                         .toUtf8();
    }
    if (!changes.empty()) {
        changes.push_back({indexPath, index});
        changeFiles(changes, {{indexPath, oldIndex}});
    }
    return places;
}

} // namespace pw::goldrunner
