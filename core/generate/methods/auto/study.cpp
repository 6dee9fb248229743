#include "generate/methods/auto/study.h"

#include "base/basics.h"
#include "game/offers/objectfacts.h"
#include "generate/layout/reading.h"
#include "generate/methods/auto/candidatesolver.h"

#include <cmath>

namespace pw {
namespace {

constexpr int mostLevelsStudied = 8;
/// Of a run's effort, for the draft and again for all other levels.
constexpr double shareForStudy = 0.08;
/// A variation is solved along the draft's solution, so a draft that was not solved with that gets so many times more.
constexpr int moreForAHardDraft = 3;

/// The game's levels, the nearest to the draft first, and the objects that have come up by then.
std::pair<std::vector<int>, ObjectSet> examplesNear(const Board& draft, const Style& style) {
    const std::vector<Board>& examples = style.examples();
    const auto found = std::find(examples.begin(), examples.end(), draft);
    const int place = found == examples.end() ? sizeOf(examples) - 1 : static_cast<int>(found - examples.begin());
    ObjectSet known = style.decoration() | style.wallObjects() | objectsWithoutEffectIn(style.game());
    for (int index = 0; index <= place; ++index)
        known |= objectsOn(examples[index]);
    std::vector<int> near(examples.size());
    std::iota(near.begin(), near.end(), 0);
    std::stable_sort(near.begin(), near.end(), [&](int a, int b) { return std::abs(a - place) < std::abs(b - place); });
    return {near, known};
}

Model modelOf(const Board& board, Layout layout, const LayoutStyle& style) {
    Look look(layout, board, style);
    Model model{{}, std::move(layout), std::move(look)};
    model.level.board = board;
    return model;
}

Study chooseModels(const Pipeline& pipeline, const LayoutStyle& style) {
    const Request& request = pipeline.request();
    const Draft& draft = pipeline.draft();
    Study study;
    const auto add = [&](const Board& board, Layout layout) -> Model& {
        Model& model = study.models.emplace_back(modelOf(board, std::move(layout), style));
        model.weight = 1.0 / (1 + sizeOf(study.models));
        return model;
    };
    for (const SolvedLevel& given : request.models) {
        Candidate& level = add(given.board, readLayout(given.board, style.grounds)).level;
        level.record(given.solution);
        if (given.solution.isShortest)
            level.workInFull = given.solution.work;
    }
    if (request.models.empty() && draft.mode() != Mode::Repair) {
        const auto [near, known] = examplesNear(request.draft, draft.style());
        for (const int index : near) {
            const Board& board = draft.style().examples()[index];
            const Layout& layout = style.levels[index];
            ObjectSet inRoom = objectsOn(board);
            for (const Figure& figure : layout.figures)
                inRoom -= figure.objects();
            if (known.includes(objectsOn(board)) && sizeOf(study.models) < mostLevelsStudied)
                add(board, layout);
            else if (known.includes(inRoom) && sizeOf(study.rooms) < mostLevelsStudied)
                study.rooms.push_back(modelOf(board, layout, style));
        }
    }
    const bool hasOwnDraft = draft.mode() == Mode::Vary || draft.mode() == Mode::Repair;
    const Board& aim = hasOwnDraft ? draft.board() : request.draft;
    const auto found = std::find_if(study.models.begin(), study.models.end(),
                                    [&](const Model& model) { return model.level.board == aim; });
    if (found != study.models.end()) {
        study.aim = static_cast<int>(found - study.models.begin());
    } else if (hasOwnDraft) {
        study.aim = sizeOf(study.models);
        add(aim, readLayout(aim, style.grounds));
    }
    return study;
}

} // namespace

Study studyLevels(Pipeline& pipeline, const LayoutStyle& style, double effort) {
    // The study comes before the first card, so a long run does not make it longer.
    constexpr double mostEffort = 250e6;
    constexpr double leastWorkOnAModel = 500'000;
    Study study = chooseModels(pipeline, style);
    const double share = shareForStudy * std::min(effort, mostEffort);
    // Slow turns take longer than their count of rule tries says, so a run with a time also goes by the clock.
    const double seconds = 2 * shareForStudy * pipeline.request().seconds;
    const double secondsForEach = seconds * pipeline.request().threads / std::max(1, 2 * sizeOf(study.models));
    int next = 0;
    pipeline.run([&]() -> Task {
        if (next == sizeOf(study.models))
            return {};
        const bool isAim = next == study.aim;
        const std::int64_t work =
            std::llround(std::max(leastWorkOnAModel, isAim ? share : share / sizeOf(study.models)));
        const double time = isAim ? seconds : secondsForEach;
        return [&pipeline, &model = study.models[next++], isAim, work, time](int thread) -> Commit {
            Candidate& level = model.level;
            const auto candidateSolverFor = [&](const StopToken& stop) {
                return CandidateSolver(pipeline.examiner(), pipeline.draft(), pipeline.solver(thread), stop);
            };
            if (!level.isWinnable())
                candidateSolverFor(pipeline.stop().within(time)).solveAfresh(level, work);
            if (isAim && level.outcome == Trial::Outcome::Undecided && pipeline.draft().mode() == Mode::Vary)
                candidateSolverFor(pipeline.stop().within(moreForAHardDraft * time / 2))
                    .solveInEarnest(level, moreForAHardDraft * work);
            if (!level.isWinnable())
                return {};
            candidateSolverFor(pipeline.stop()).describe(level, model.layout.frame->open);
            if (isAim)
                model.difficulty =
                    pipeline.examiner()
                        .difficultyOf(pipeline.solver(thread), level.board, level.solution, pipeline.stop())
                        .rating;
            return {};
        };
    });
    const QSize size = pipeline.draft().board().size();
    for (Model& model : study.models) {
        // What cannot be won here, or is won at once like a title picture, is less worth starting from.
        if (!model.level.isWinnable() || model.level.solution.moves.empty())
            model.weight /= 2;
        const QSize own = model.level.board.size();
        const int misfit = std::abs(std::max(own.width(), own.height()) - std::max(size.width(), size.height())) +
                           std::abs(std::min(own.width(), own.height()) - std::min(size.width(), size.height()));
        if (!pipeline.draft().choosesSize())
            model.weight /= 1 + misfit;
    }
    return study;
}

} // namespace pw
