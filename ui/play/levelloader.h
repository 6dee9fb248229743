#pragma once

#include "common/backgroundjob.h"
#include "play/levelplay.h"

namespace pw {

/// Sets up a level and replays its log: at once where that is quick, and otherwise in the background.
class LevelLoader : public QObject {
    Q_OBJECT

public:
    struct Request {
        GamePtr game;
        PlayLog log;
        bool startsClock = false; ///< For the owner, once it is loaded.
    };
    using OnLoaded = std::function<void(const Request&, std::shared_ptr<LevelPlay>)>;

    LevelLoader(Scheduler& scheduler, OnLoaded onLoaded);

    /// In place of any that is pending, under the rules of level `levelIndex`. Returns whether it is done already.
    bool load(Request request, int levelIndex);
    void cancel();
    const std::optional<Request>& pending() const { return m_pending; }
    /// It is played after the pending log.
    void addInput(const PlayInput& input);

signals:
    void failed(const QString& message);

private:
    void finish(std::shared_ptr<LevelPlay> level);

    OnLoaded m_onLoaded;
    std::optional<Request> m_pending;
    BackgroundJob m_job;
};

} // namespace pw
