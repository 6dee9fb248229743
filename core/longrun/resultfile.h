#pragma once

#include "base/basics.h"
#include "generate/pipeline/request.h"

#include <QFile>
#include <QLockFile>

namespace pw {

/// The best suggestions of long runs for each level of a game, in a file of their own.
///
/// It has a line of JSON for each, added as it comes, so a crash can cost only the line that was being written. Only a
/// better result for the very same level displaces one. Lines that mean nothing in the game as it is now, because their
/// level or an object is gone or they no longer win, are kept.
class ResultFile {
public:
    static constexpr int version = 2;
    static constexpr int mostForALevel = 30;

    class WriteFailure : public Refusal {
    public:
        explicit WriteFailure(const QString& message, std::shared_ptr<const Suggestion> lost = {}, int ofLevel = -1)
            : Refusal(message), unsaved(std::move(lost)), level(ofLevel) {}

        /// The suggestion that did not reach the file, if any, and its level.
        std::shared_ptr<const Suggestion> unsaved;
        int level;
    };

    /// Best first, and each won by replay: just now, or after a stop, earlier under the same rules. Those from before
    /// the level was edited fill the places that its own leave. None if there is no such file. Throws Refusal if it is
    /// another kind of file, or from a newer version.
    static std::vector<Suggestion> read(const QString& path, const Game& game, int level, const StopToken& stop = {},
                                        int most = mostForALevel);

    /// To add to. It throws as `read` does, and also if another run is writing there. The game must outlive it.
    ResultFile(const QString& path, const Game& game, const StopToken& stop = {});

    /// Returns whether it is among the level's best, and no near copy of a better one.
    bool add(int level, const Suggestion& suggestion);
    /// Of those that were made for the levels as they are now.
    int count() const;

private:
    struct Result {
        Suggestion suggestion;
        QByteArray line;
    };

    void lock();
    void load(const StopToken& stop);
    bool rank(int level, Result result);
    /// Writes it anew in one step, without the lines that better ones have displaced.
    void compact();

    const Game& m_game;
    QLockFile m_lock;
    QFile m_file;
    QStringList m_keys;
    std::vector<std::vector<Result>> m_best; ///< By level.
    QByteArrayList m_otherLines;             ///< These are not ranked, so nothing displaces them.
    int m_linesAdded = 0;
};

} // namespace pw
