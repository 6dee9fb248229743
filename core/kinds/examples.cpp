#include "kinds/examples.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "game/diagnostics.h"

namespace pw {

QStringList exampleNames() {
    return {"sokoban",   "lavagame",   "blockfaker", "gemgame",     "destroygame", "colourmaze",
            "chessmaze", "goldrunner", "dungeon",    "kgoldrunner", "nightwatch",  "ferry"};
}

QString exampleSource(const QString& name) {
    if (!exampleNames().contains(name))
        throw Refusal("There is no example " + quoted(name) + ". The examples are " + exampleNames().join(", ") + '.');
    return readTextFile(":/examples/" + name + ".txt").text;
}

QString templateSource() {
    return readTextFile(":/examples/template.txt").text;
}

} // namespace pw
