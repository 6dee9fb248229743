#include "base/textfile.h"
#include "core/testing.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace pw {
namespace {

/// Each may use only those before it, and no kind of game may use another.
const QStringList layers{"base",        "game",    "project",      "search",     "style", "judge", "generate",
                         "progression", "longrun", "puzzlescript", "goldrunner", "vgdl",  "kinds"};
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

} // namespace
} // namespace pw
