#include "base/textfile.h"
#include "core/testing.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace pw {
namespace {

/// Every folder of source. Each may use only those before it.
const QStringList coreLayers =
    QString("base webpage game game/offers game/edit project search search/packing style judge intent "
            "generate/layout generate/pipeline generate/construction generate/methods generate/methods/auto "
            "generate/methods/features generate/methods/genetic generate/methods/seal generate/methods/steadystate "
            "generate "
            "progression longrun playtest publish "
            "puzzlescript/script puzzlescript/next puzzlescript/compile puzzlescript/program "
            "puzzlescript/engine/lanes "
            "puzzlescript/engine puzzlescript/sound puzzlescript/debug puzzlescript/solve puzzlescript/analysis "
            "puzzlescript/transform "
            "puzzlescript/invent "
            "goldrunner/rules goldrunner/planner goldrunner goldrunner/files goldrunner/play "
            "vgdl/engine vgdl/description vgdl/solve vgdl vgdl/files vgdl/invent kinds")
        .split(' ');
const QStringList windowLayers = QString("common document insight history invent parts canvas play debugger publish "
                                         "playtest sound source sprites suggest intent levels progression window")
                                     .split(' ');

struct Include {
    QString file; ///< From the project's root, as the next two are.
    QString folder;
    QString usedFolder;
};

std::vector<Include> allIncludes() {
    static const QRegularExpression include(R"re(#include "(.+)")re");
    const QDir root(projectPath({}));
    std::vector<Include> includes;
    for (const QString top : {"core", "ui", "app"}) {
        for (QDirIterator files(root.filePath(top), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString file = root.relativeFilePath(files.next());
            for (const QRegularExpressionMatch& match : include.globalMatch(readTextFile(root.filePath(file)).text)) {
                QString used = match.captured(1);
                if (root.exists(top + '/' + used))
                    used.prepend(top + '/');
                else
                    used.prepend(root.exists("core/" + used) ? "core/" : "ui/");
                includes.push_back({file, QFileInfo(file).path(), QFileInfo(used).path()});
            }
        }
    }
    return includes;
}

bool isWithin(const QString& folder, const QString& top) {
    return folder == top || folder.startsWith(top + '/');
}

TEST(Layers, EachFolderUsesOnlyThoseBeforeIt) {
    QStringList layers;
    for (const QString& folder : coreLayers)
        layers << "core/" + folder;
    for (const QString& folder : windowLayers)
        layers << "ui/" + folder;
    layers << "app/cli"
           << "app";
    const std::vector<Include> includes = allIncludes();
    EXPECT_GT(includes.size(), 500U);
    for (const auto& [file, folder, usedFolder] : includes) {
        ASSERT_TRUE(layers.contains(folder)) << "Give " << folder.toStdString() << " its place among the layers.";
        EXPECT_LE(layers.indexOf(usedFolder), layers.indexOf(folder))
            << file.toStdString() << " uses " << usedFolder.toStdString();
    }
}

TEST(Layers, NothingButTheListOfKindsKnowsAKindOfGame) {
    for (const auto& [file, folder, usedFolder] : allIncludes()) {
        for (const QString kind : {"core/puzzlescript", "core/goldrunner", "core/vgdl"}) {
            EXPECT_TRUE(!isWithin(usedFolder, kind) || isWithin(folder, kind) || folder == "core/kinds")
                << file.toStdString() << " uses " << usedFolder.toStdString();
        }
    }
}

TEST(Layers, OnlyTheGeneratorReachesIntoItsMethods) {
    for (const auto& [file, folder, usedFolder] : allIncludes()) {
        EXPECT_TRUE(!isWithin(usedFolder, "core/generate/methods") || isWithin(folder, "core/generate"))
            << file.toStdString() << " uses " << usedFolder.toStdString();
    }
}

/// The linker would silently give both the same inline members.
TEST(Layers, NoTwoTypesShareANameInOneNamespace) {
    static const QRegularExpression line(R"(^(?:namespace ([\w:]+) \{|(?:struct|class) (\w+) (?:final )?[:{]))",
                                         QRegularExpression::MultilineOption);
    QHash<QString, QString> files;
    for (const QString top : {"core", "ui", "app"}) {
        for (QDirIterator headers(projectPath(top), {"*.h"}, QDir::Files, QDirIterator::Subdirectories);
             headers.hasNext();) {
            const QString path = headers.next();
            QString space;
            for (const QRegularExpressionMatch& match : line.globalMatch(readTextFile(path).text)) {
                if (!match.captured(1).isEmpty()) {
                    space = match.captured(1);
                    continue;
                }
                const QString name = space + "::" + match.captured(2);
                EXPECT_EQ(files.value(name, path), path) << name.toStdString();
                files.insert(name, path);
            }
        }
    }
    EXPECT_GT(files.size(), 300);
}

} // namespace
} // namespace pw
