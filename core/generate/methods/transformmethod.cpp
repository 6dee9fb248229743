#include "game/offers/transforms.h"
#include "generate/methods/methods.h"
#include "generate/pipeline/judges.h"

namespace pw::methods {

void runTransform(Pipeline& pipeline) {
    constexpr int usualTries = 5000;
    const Draft& draft = pipeline.draft();
    const MethodSettings& settings = pipeline.request().settings;
    const std::unique_ptr<Transformer> transform =
        required(draft.game().offers().transforms).transformer(settings.transform);
    CellMask fixed(draft.board().size());
    for (int cell = 0; cell < fixed.cellCount(); ++cell)
        fixed[cell] = draft.isFixed(cell) ? 1 : 0;
    const int tries = settings.population > 0 ? settings.population : usualTries;
    std::int64_t made = 0;
    pipeline.run([&]() -> Task {
        if (!pipeline.goesOn(made, tries))
            return {};
        ++made;
        Board board = draft.board();
        transform->apply(board, fixed, pipeline.random(), pipeline.stop());
        draft.conform(board, pipeline.random());
        return pipeline.taskFor(std::move(board), contenderJudge(pipeline, 50'000),
                                [&](Trial& trial) { pipeline.offer(trial); });
    });
}

} // namespace pw::methods
