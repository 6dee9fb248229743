#include "benchmarks/figures.h"

#include "base/parallel.h"
#include "base/textfile.h"
#include "puzzlescript/compile/compiler.h"

#include <QMap>
#include <QTextStream>
#include <numeric>

namespace pw::figures {

void row(const QStringList& cells) {
    QTextStream(stdout) << "| " << cells.join(" | ") << " |\n";
}

QString fixed(double value, int decimals) {
    return QString::number(value, 'f', decimals);
}

double secondsOf(const std::function<void()>& work) {
    const Clock::time_point start = Clock::now();
    work();
    return secondsSince(start);
}

double mean(const Numbers& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / std::max(1, sizeOf(values));
}

double most(const Numbers& values) {
    return values.empty() ? 0 : *std::max_element(values.begin(), values.end());
}

QFileInfoList gamesIn(const QString& folder) {
    QFileInfoList files = QDir(folder).entryInfoList({"*.txt"}, QDir::Files);
    if (folder.isEmpty() || files.empty())
        throw Refusal("Name a folder of games.");
    return files;
}

ScriptPtr gameAt(const QString& path) {
    return compileOrRefuse(readTextFile(path).text);
}

Request requestFor(const GamePtr& game, int level, Method method, std::uint64_t seed) {
    Request request;
    request.game = game;
    request.draft = game->levels[level].board;
    request.method = method;
    request.seed = seed;
    request.threads = coreCount();
    return request;
}

} // namespace pw::figures

int main(int argc, char* argv[]) {
    using namespace pw::figures;
    const QMap<QString, void (*)(const QString&)> sets{
        {"search", search},           {"scaling", scaling},       {"memory", memory},    {"ashlock", ashlock},
        {"goldspinner", goldspinner}, {"methods", methods},       {"invent", inventing}, {"compile", compiling},
        {"order", levelOrder},        {"thesis", thesis},         {"window", window},    {"threads", threads},
        {"dungeon", dungeon},         {"ticks", goldrunnerSpeed}, {"vgdl", vgdlSpeed},   {"layouts", layouts},
        {"intents", intents},         {"testers", testers}};
    const QStringList arguments(argv + 1, argv + argc);
    try {
        if (!sets.contains(arguments.value(0)))
            throw pw::Refusal("Usage: figures " + sets.keys().join('|') + " [ARGUMENT]; see docs/performance.md.");
        sets[arguments[0]](arguments.value(1));
    } catch (const pw::Refusal& refusal) {
        QTextStream(stderr) << refusal.message() << '\n';
        return 1;
    }
}
