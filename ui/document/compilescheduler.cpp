#include "document/compilescheduler.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "kinds/kinds.h"

namespace pw {
namespace {

/// A game that takes longer than this to compile is compiled in the background, after a pause in the typing.
constexpr double quickSeconds = 0.008;
constexpr int pauseMilliseconds = 200;

/// Only then does its time tell how long the next may take.
bool expandedRules(const Compilation& result) {
    return result.game && !result.reusedRules;
}

} // namespace

CompileScheduler::CompileScheduler(Scheduler& scheduler, const QString& text, const Compilation& lastGood,
                                   std::function<void(Compilation)> onCompiled)
    : m_text(text), m_lastGood(lastGood), m_onCompiled(std::move(onCompiled)),
      m_job(scheduler, tr("Compiling"), Priority::Urgent) {
    m_debounce.setSingleShot(true);
    m_debounce.setInterval(pauseMilliseconds);
    connect(&m_debounce, &QTimer::timeout, this, &CompileScheduler::compileInBackground);
    connect(&m_job, &BackgroundJob::failed, this, &CompileScheduler::reportFailure);
}

bool CompileScheduler::isHeavy() const {
    constexpr int longText = 150'000;
    constexpr int manyRules = 5'000;
    return m_text.size() > longText || (m_lastGood.game && m_lastGood.game->expandedRuleCount > manyRules);
}

void CompileScheduler::reset(const ImageFinder& findImage) {
    m_findImage = findImage;
    m_preview = {};
    m_debounce.stop();
}

void CompileScheduler::compileAfterLoad() {
    if (isHeavy())
        compileInBackground();
    else
        compileNow();
}

void CompileScheduler::compileAfterEdit(bool isAwaited) {
    m_job.abandon();
    if (isAwaited || (m_compilesQuickly && !isHeavy()))
        compileNow();
    else
        m_debounce.start();
}

void CompileScheduler::compileNow() {
    if (isHeavy() && m_job.isRunning())
        return;
    m_debounce.stop();
    m_job.abandon();
    if (m_preview.game && m_preview.game->source == m_text)
        return m_onCompiled(std::exchange(m_preview, {}));
    const Clock::time_point start = Clock::now();
    Compilation result;
    const auto compile = [&] { result = compileGame(m_text, {true, &m_lastGood, m_findImage, isHeavy()}); };
    if (const std::optional<QString> failure = failureOf(compile))
        return reportFailure(*failure);
    if (!result.game && result.diagnostics.empty())
        return compileInBackground();
    m_compilesQuickly = secondsSince(start) < quickSeconds && (m_compilesQuickly || expandedRules(result));
    m_onCompiled(std::move(result));
}

void CompileScheduler::compileInBackground() {
    m_debounce.stop();
    m_job.start([this, text = m_text, previous = m_lastGood, findImage = m_findImage](BackgroundJob::Run& run) {
        const Clock::time_point start = Clock::now();
        auto result = std::make_shared<Compilation>(compileGame(text, {true, &previous, findImage}));
        run.post([this, result, seconds = secondsSince(start)] {
            m_compilesQuickly = seconds < quickSeconds && expandedRules(*result);
            m_onCompiled(std::move(*result));
        });
    });
}

GamePtr CompileScheduler::preview(const QString& text) {
    m_preview = compileGame(text, {true, &m_lastGood, m_findImage});
    return m_preview.game;
}

void CompileScheduler::reportFailure(const QString& message) {
    m_onCompiled({nullptr, {{Severity::Error, 1, tr("The game could not be compiled. %1").arg(message)}}, {}});
}

} // namespace pw
