#include "base/textfile.h"
#include "core/testing.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace pw {
namespace {

/// Each may use only those before it, and no kind of game may use another.
const QStringList layers{"base",         "game",       "project",     "search",  "style",    "judge",
                         "intent",       "generate",   "progression", "longrun", "playtest", "publish",
                         "puzzlescript", "goldrunner", "vgdl",        "kinds"};
const QStringList kinds{"puzzlescript", "goldrunner", "vgdl"};

TEST(Layers, NothingButTheListOfKindsKnowsAKindOfGame) {
    static const QRegularExpression include(R"(#include "(\w+)/)");
    int includes = 0;
    for (const QString top : {"core", "ui", "app"}) {
        for (QDirIterator files(projectPath(top), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            const QString own = top == "core" ? QDir(projectPath(top)).relativeFilePath(path).section('/', 0, 0) : top;
            for (const QRegularExpressionMatch& match : include.globalMatch(readTextFile(path).text)) {
                const QString used = match.captured(1);
                const bool isAbove =
                    top != "core" || (layers.contains(used) && layers.indexOf(used) <= layers.indexOf(own));
                EXPECT_TRUE(isAbove && (!kinds.contains(used) || own == used || own == "kinds"))
                    << path.toStdString() << " uses " << used.toStdString();
                ++includes;
            }
        }
    }
    EXPECT_GT(includes, 500);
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
