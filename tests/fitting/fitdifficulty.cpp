// Fits the weights of the difficulty rating to how often people failed levels, and cross-validates them.

#include "base/basics.h"
#include "base/parallel.h"
#include "base/textfile.h"
#include "fitting/statistics.h"
#include "judge/insight.h"
#include "puzzlescript/script/compiler.h"

#include <QJsonDocument>
#include <QTextStream>

#include <cmath>

namespace {

using namespace pw;
using fitting::Numbers;

struct Sample {
    int level = 0;
    QString collection;
    double failureLogOdds = 0;
    double length = 0;
    Numbers features;
};

/// Names may hold commas, so the counts are taken from the end of each row.
std::vector<Sample> readPlays(const QString& path) {
    const QStringList lines = linesOf(readTextFile(path).text.trimmed());
    const QStringList header = lines.front().split(',');
    if (!header.contains("level") || !header.contains("collection") || !header.contains("played") ||
        !header.contains("solved"))
        throw Refusal(path + " needs the columns level, collection, played and solved.");
    std::vector<Sample> samples;
    for (const QString& line : lines.mid(1)) {
        const QStringList fields = line.split(',');
        const auto fromEnd = [&](const char* column) {
            return fields.value(fields.size() - header.size() + header.indexOf(column)).toDouble();
        };
        const double solved = fromEnd("solved") + 0.5;
        const double failed = fromEnd("played") + 1 - solved;
        samples.push_back({fields.value(header.indexOf("level")).toInt() - 1,
                           fields.value(header.indexOf("collection")),
                           std::log(failed / solved),
                           0,
                           {}});
    }
    return samples;
}

template <class Keep>
Numbers fitTo(const std::vector<Sample>& samples, const Keep& keep) {
    std::vector<Numbers> rows;
    Numbers targets;
    for (const Sample& sample : samples) {
        if (keep(sample)) {
            rows.push_back(sample.features);
            targets.push_back(sample.failureLogOdds);
        }
    }
    return fitting::fitLinear(rows, targets);
}

/// Puts the average level at a rating of 5, and one standard deviation at about 1.7 points.
DifficultyModel scaled(const Numbers& fit, const Numbers& predictions) {
    const double mean = std::accumulate(predictions.begin(), predictions.end(), 0.0) / sizeOf(predictions);
    const double variance =
        std::inner_product(predictions.begin(), predictions.end(), predictions.begin(), 0.0) / sizeOf(predictions) -
        mean * mean;
    const double scale = 0.7 / std::sqrt(variance);
    DifficultyModel model{(fit.back() - mean) * scale, {fit.begin(), fit.end() - 1}};
    for (double& weight : model.weights)
        weight *= scale;
    return model;
}

void fit(const QString& gamePath, const QString& playsPath, const QString& outputPath) {
    const ScriptPtr game = compileOrRefuse(readTextFile(gamePath).text);
    std::vector<Sample> samples = readPlays(playsPath);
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
    const Numbers whole = fitTo(samples, [](const Sample&) { return true; });
    Numbers truth;
    Numbers lengths;
    Numbers fitted;
    Numbers heldOut;
    for (const Sample& sample : samples) {
        truth.push_back(sample.failureLogOdds);
        lengths.push_back(sample.length);
        fitted.push_back(fitting::predict(whole, sample.features));
        heldOut.push_back(
            fitting::predict(fitTo(samples, [&](const Sample& other) { return other.collection != sample.collection; }),
                             sample.features));
    }
    writeFile(outputPath, QJsonDocument(scaled(whole, fitted).toJson()).toJson());
    QTextStream(stdout) << "Rank correlation with failed plays, on " << samples.size() << " levels\n"
                        << "  length alone:                     " << fitting::rankCorrelation(lengths, truth) << '\n'
                        << "  fitted to all:                    " << fitting::rankCorrelation(fitted, truth) << '\n'
                        << "  each collection left out in turn: " << fitting::rankCorrelation(heldOut, truth) << '\n';
}

} // namespace

int main(int argc, char* argv[]) {
    try {
        if (argc != 4)
            throw Refusal("Usage: fit-difficulty GAME PLAYS.csv WEIGHTS.json");
        fit(argv[1], argv[2], argv[3]);
        return 0;
    } catch (const std::exception& error) {
        QTextStream(stderr) << error.what() << '\n';
        return 1;
    }
}
