#include "support/tinygame.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "kinds/examples.h"
#include "puzzlescript/compile/compiler.h"

#include <QDirIterator>

#include <ostream>

namespace pw {

QString TinyGame::source() const {
    return prelude +
           "\n\nOBJECTS\n\nBackground\nblack\n\nTarget\nyellow\n\nPlayer\nblue\n\nWall\ngray\n\nCrate\norange\n\n"
           "Gem\ngreen\n\nMark\nred\n\n"
           "LEGEND\n\n. = Background\nP = Player\n# = Wall\n* = Crate\nG = Gem\nO = Target\nM = Mark\n"
           "@ = Crate and Target\n$ = Player and Target\n& = Player and Mark\n% = Crate and Mark\n"
           "Thing = Crate or Gem\n\nSOUNDS\n\n" +
           sounds + "\n\nCOLLISIONLAYERS\n\nBackground\nTarget\nPlayer, Wall, Crate, Gem\nMark\n\nRULES\n\n" + rules +
           "\n\nWINCONDITIONS\n\n" + win + "\n\nLEVELS\n\n" + QString(levels).replace('/', '\n').replace(' ', "\n\n") +
           '\n';
}

ScriptPtr TinyGame::compiled() const {
    return compileOrRefuse(source());
}

QString TinyGame::nextSource() const {
    return source()
        .replace("OBJECTS\n", "TAGS\n\nHue = Red Green Blue\n\nOBJECTS\n")
        .replace("LEGEND\n",
                 "Lamp:Hue\nwhite\n\nArrow:directions\npink\n..0..\n.000.\n..0..\n..0..\n..0..\nrot:up:>\n\nLEGEND\n")
        .replace("\nSOUNDS\n", "Other = Wall or Crate\n1 = Lamp:Red\n2 = Lamp:Green\n3 = Lamp:Blue\n4 = Arrow:up\n"
                               "5 = Arrow:right\n6 = Arrow:down\n7 = Arrow:left\n\n"
                               "MAPPINGS\n\nHue => NextHue\nRed Green Blue -> Green Blue Red\n\nSOUNDS\n")
        .replace("Crate, Gem\n", "Crate, Gem, Lamp:Hue, Arrow:directions\n")
        .replace("LEVELS\n\n", "LEVELS\n\nsection First\n");
}

QByteArray exportedPage() {
    return R"(<!doctype html><html><head><meta name="description" content="Old"><title>Old</title></head><body>
<h1 id="gametitle">Old</h1><div class="footer"><a id="homepagelink" href="https://old.example">old.example</a></div>
<script>function compile(command, text) { return "<title>Engine</title> café"; }</script>
<script>const sourceCode="title Old \"</title>\"";compile(["restart"],sourceCode);</script></body></html>)";
}

QString drawn(const Board& board, const Game& game) {
    return game.rowsOf(board).join('/');
}

QStringList scriptExampleNames() {
    QStringList names = exampleNames();
    for (const char* other : {"kgoldrunner", "nightwatch", "ferry"})
        names.removeOne(other);
    return names;
}

ScriptPtr example(const QString& name) {
    return compileOrRefuse(exampleSource(name));
}

ObjectSet objectsNamed(const Game& game, const QString& name) {
    return ObjectSet(game.find(name)->objects);
}

QString refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Refusal& refusal) {
        return refusal.message();
    }
    return {};
}

QMap<QString, QByteArray> filesUnder(const QString& folder) {
    QMap<QString, QByteArray> all;
    for (QDirIterator each(folder, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        const QString file = each.next();
        all[QDir(folder).relativeFilePath(file)] = readFile(file);
    }
    return all;
}

QString projectPath(const QString& name) {
    return PW_PROJECT "/" + name;
}

QString dataPath(const QString& name) {
    return projectPath("tests/data/" + name);
}

} // namespace pw

void PrintTo(const QString& text, std::ostream* stream) {
    *stream << '"' << text.toStdString() << '"';
}
