#pragma once

#include "common/backgroundjob.h"
#include "game/compilation.h"

#include <QTimer>

namespace pw {

/// Compiles a text at once where that is quick, and otherwise in the background.
class CompileScheduler : public QObject {
    Q_OBJECT

public:
    /// `text` and `lastGood` are the owner's, and are read whenever a compile begins. `onCompiled` gets each result,
    /// in which a failure is an error on the first line.
    CompileScheduler(Scheduler& scheduler, const QString& text, const Compilation& lastGood,
                     std::function<void(Compilation)> onCompiled);

    /// Compiling the text whole would be felt as a pause.
    bool isHeavy() const;

    /// Forgets what it kept for the last game.
    void reset(const ImageFinder& findImage);
    void compileAfterLoad();
    /// A slow game waits for a pause in the typing, unless the result `isAwaited`.
    void compileAfterEdit(bool isAwaited);
    /// For a heavy game, it only begins unless the rules are as they were.
    void compileNow();
    /// Compiles another text, and keeps the result in case that becomes the owner's. Null if it cannot run.
    GamePtr preview(const QString& text);

private:
    void compileInBackground();
    void reportFailure(const QString& message);

    const QString& m_text;
    const Compilation& m_lastGood;
    std::function<void(Compilation)> m_onCompiled;
    ImageFinder m_findImage;
    Compilation m_preview;
    bool m_compilesQuickly = true;
    QTimer m_debounce;
    BackgroundJob m_job;
};

} // namespace pw
