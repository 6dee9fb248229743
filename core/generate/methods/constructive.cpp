#include "generate/construction/builder.h"
#include "generate/methods/methods.h"
#include "generate/pipeline/judges.h"

namespace pw::methods {

void runConstructive(Pipeline& pipeline) {
    constexpr int thesisLevels = 100;
    constexpr int batch = 20;
    const MethodSettings& settings = pipeline.request().settings;
    const int levels = settings.population > 0 ? settings.population : thesisLevels;
    const Builder builder(pipeline.draft(), settings.steps);
    for (std::int64_t made = 0; pipeline.goesOn(made, levels);) {
        std::vector<Board> boards;
        do {
            boards.push_back(builder.build(pipeline.random()));
            ++made;
        } while (made % batch != 0 && made != levels);
        pipeline.judgeAll(std::move(boards), thesisJudge(pipeline));
    }
}

} // namespace pw::methods
