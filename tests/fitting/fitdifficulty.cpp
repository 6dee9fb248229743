// Fits the weights of the difficulty rating to how often people failed levels, and tests them on what a fit has not
// seen.

#include "base/basics.h"
#include "base/parallel.h"
#include "base/textfile.h"
#include "fitting/statistics.h"
#include "judge/insight.h"
#include "puzzlescript/compile/compiler.h"

#include <QJsonDocument>
#include <QTextStream>

#include <cmath>

namespace {

using namespace pw;
using fitting::Numbers;

struct Sample {
    int game = 0;
    int level = 0;
    QString collection;
    double failureLogOdds = 0;
    double length = 0;
    Numbers features = {};
};

/// Names may hold commas, so the counts are taken from the end of each row.
std::vector<Sample> readPlays(const QString& path, int game) {
    const QStringList lines = linesOf(readTextFile(path).text.trimmed());
    const QStringList header = lines.front().split(',');
    if (!header.contains("level") || !header.contains("played") || !header.contains("solved"))
        throw Refusal(path + " needs the columns level, played and solved.");
    std::vector<Sample> samples;
    for (const QString& line : lines.mid(1)) {
        const QStringList fields = line.split(',');
        const auto fromEnd = [&](const char* column) {
            return fields.value(fields.size() - header.size() + header.indexOf(column)).toDouble();
        };
        const double solved = fromEnd("solved") + 0.5;
        const double failed = fromEnd("played") + 1 - solved;
        const int level = fields.value(header.indexOf("level")).toInt() - 1;
        const QString collection = fields.value(header.indexOf("collection"), QString::number(level));
        samples.push_back({game, level, collection, std::log(failed / solved)});
    }
    return samples;
}

std::vector<Sample> measured(const QString& gamePath, std::vector<Sample> samples) {
    const ScriptPtr game = compileOrRefuse(readTextFile(gamePath).text);
    std::vector<Solver> solvers(coreCount());
    forEachOnThreads(sizeOf(samples), coreCount(), [&](int index, int thread) {
        SearchLimits limits;
        limits.states = 2'000'000;
        const Assessment assessment =
            assessLevel(solvers[thread], *game, game->levels.at(samples[index].level).board, limits);
        samples[index].length = assessment.solution.cost;
        samples[index].features = assessment.difficulty.value_or(Difficulty{}).facts.features;
    });
    std::erase_if(samples, [](const Sample& sample) { return sample.features.empty(); });
    return samples;
}

/// Each game had its own players, so only how its levels differ from each other counts, on a scale of its own.
template <class Keep>
Numbers fitTo(const std::vector<std::vector<Sample>>& games, const Keep& keep) {
    std::vector<Numbers> rows;
    Numbers targets;
    for (std::vector<Sample> samples : games) {
        std::erase_if(samples, [&](const Sample& sample) { return !keep(sample); });
        Numbers means(difficultyFeatureNames().size(), 0);
        Numbers failures;
        for (const Sample& sample : samples) {
            std::transform(means.begin(), means.end(), sample.features.begin(), means.begin(),
                           [&](double mean, double value) { return mean + value / sizeOf(samples); });
            failures.push_back(sample.failureLogOdds);
        }
        const fitting::Spread spread = fitting::spreadOf(failures);
        for (const Sample& sample : samples) {
            Numbers& row = rows.emplace_back(sample.features);
            std::transform(row.begin(), row.end(), means.begin(), row.begin(), std::minus());
            targets.push_back((sample.failureLogOdds - spread.mean) / spread.deviation);
        }
    }
    return fitting::fitLinear(rows, targets);
}

template <class Measure>
Numbers column(const std::vector<Sample>& samples, const Measure& measure) {
    Numbers values;
    std::transform(samples.begin(), samples.end(), std::back_inserter(values), measure);
    return values;
}

Numbers predictions(const Numbers& fit, const std::vector<Sample>& samples) {
    return column(samples, [&](const Sample& sample) { return fitting::predict(fit, sample.features); });
}

/// Puts the average level at a rating of 5, and one standard deviation at about 1.7 points.
DifficultyModel scaled(const Numbers& fit, const std::vector<Sample>& samples) {
    const fitting::Spread spread = fitting::spreadOf(predictions(fit, samples));
    const double scale = 0.7 / spread.deviation;
    DifficultyModel model{(fit.back() - spread.mean) * scale, {fit.begin(), fit.end() - 1}};
    for (double& weight : model.weights)
        weight *= scale;
    return model;
}

void report(const QString& name, const std::vector<std::vector<Sample>>& games, int game, const Numbers& whole) {
    const std::vector<Sample>& samples = games[game];
    const auto line = [&](const char* title, const Numbers& values) {
        QTextStream(stdout) << "  " << title << ": "
                            << fitting::rankCorrelation(values, column(samples, std::mem_fn(&Sample::failureLogOdds)))
                            << '\n';
    };
    QTextStream(stdout) << name << ": rank correlation with failed plays, on " << samples.size() << " levels\n";
    line("length alone", column(samples, std::mem_fn(&Sample::length)));
    line("fitted to all", predictions(whole, samples));
    line("each collection, or else level, left out in turn", column(samples, [&](const Sample& sample) {
             const auto isOther = [&](const Sample& other) {
                 return other.game != game || other.collection != sample.collection;
             };
             return fitting::predict(fitTo(games, isOther), sample.features);
         }));
    if (games.size() > 1)
        line("fitted without this game",
             predictions(fitTo(games, [&](const Sample& other) { return other.game != game; }), samples));
}

/// The first game sets the scale.
void fit(const QString& outputPath, const QStringList& paths) {
    std::vector<std::vector<Sample>> games;
    games.reserve(paths.size() / 2);
    for (int pair = 0; pair < sizeOf(paths); pair += 2)
        games.push_back(measured(paths[pair], readPlays(paths[pair + 1], pair / 2)));
    const Numbers whole = fitTo(games, [](const Sample&) { return true; });
    writeFile(outputPath, QJsonDocument(scaled(whole, games.front()).toJson()).toJson());
    for (int game = 0; game < sizeOf(games); ++game)
        report(paths[qsizetype{2} * game], games, game, whole);
}

} // namespace

int main(int argc, char* argv[]) {
    try {
        if (argc < 4 || argc % 2 != 0)
            throw Refusal("Usage: fit-difficulty WEIGHTS.json GAME PLAYS.csv [GAME PLAYS.csv]...");
        fit(argv[1], QStringList(argv + 2, argv + argc));
        return 0;
    } catch (const std::exception& error) {
        QTextStream(stderr) << error.what() << '\n';
        return 1;
    }
}
