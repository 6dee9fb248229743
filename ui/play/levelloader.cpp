#include "play/levelloader.h"

#include "base/basics.h"

#include <span>

namespace pw {
namespace {

/// What takes a frame or two at most is done at once, so that nothing flickers.
bool loadsQuickly(const Game& game, const PlayLog& log) {
    constexpr qint64 quickWork = 8'000'000;
    const qint64 turns = 1 + sizeOf(log.inputs) / 20;
    const qint64 work = qint64{log.start.cellCount() + 1000} * (game.expandedRuleCount + 50) * turns;
    return game.traits.runsInFrames() || work < quickWork;
}

} // namespace

LevelLoader::LevelLoader(Scheduler& scheduler, OnLoaded onLoaded)
    : m_onLoaded(std::move(onLoaded)), m_job(scheduler, tr("Starting the level"), Priority::Urgent) {
    connect(&m_job, &BackgroundJob::failed, this, &LevelLoader::failed);
}

bool LevelLoader::load(Request request, int levelIndex) {
    const GamePtr game = gameOfLevel(request.game, levelIndex);
    m_job.abandon();
    m_pending = std::move(request);
    if (loadsQuickly(*game, m_pending->log)) {
        finish(std::make_shared<LevelPlay>(game, m_pending->log));
        return true;
    }
    m_job.start([this, game, log = m_pending->log](BackgroundJob::Run& run) {
        auto level = std::make_shared<LevelPlay>(game, log);
        level->playRemaining(run.stop());
        run.post([this, level] { finish(level); });
    });
    return false;
}

void LevelLoader::cancel() {
    m_job.abandon();
    m_pending.reset();
}

void LevelLoader::addInput(const PlayInput& input) {
    if (m_pending)
        m_pending->log.inputs.push_back(input);
}

void LevelLoader::finish(std::shared_ptr<LevelPlay> level) {
    const Request request = *std::exchange(m_pending, {});
    for (const PlayInput& late : std::span(request.log.inputs).subspan(level->log().inputs.size()))
        level->append(late);
    level->playRemaining();
    m_onLoaded(request, std::move(level));
}

} // namespace pw
