#pragma once

#include "base/basics.h"
#include "generate/request.h"

#include <QFile>
#include <QLockFile>

namespace pw {

/// The best suggestions of long runs for each level of a game, in a file of their own.
///
/// It has a line of JSON for each, added as it comes, so a crash can cost only the line that was being written. Lines
/// that mean nothing in the game as it is now, because an object is gone or the level is no longer won, are kept.
class ResultFile {
public:
    static constexpr int version = 1;
    static constexpr int mostForALevel = 30;

    /// Thrown by `add`.
    class WriteFailure : public Refusal {
    public:
        using Refusal::Refusal;
    };

    static QString pathBeside(const QString& gamePath) { return gamePath + ".results"; }
    /// Best first, and each won by replay just now. None if there is no such file. Throws Refusal if it is another kind
    /// of file, or from a newer version.
    static std::vector<Suggestion> read(const QString& path, const Game& game, int level, const StopToken& stop = {});

    /// To add to. It throws as `read` does, and also if another run is writing there. The game must outlive it.
    ResultFile(const QString& path, const Game& game);

    /// Returns whether it is among the level's best, and no near copy of a better one.
    bool add(int level, const Suggestion& suggestion);
    int count() const;

private:
    struct Result {
        Suggestion suggestion;
        QByteArray line;
    };
    struct Contents {
        /// With -1, of all levels.
        Contents(const QString& path, const Game& game, int onlyLevel, const StopToken& stop);
        bool add(int level, Result result);

        QStringList keys;
        std::vector<std::vector<Result>> byLevel;
        QByteArrayList strangers;
    };

    /// Writes it anew in one step, without the lines that better ones have displaced.
    void compact();

    const Game& m_game;
    QLockFile m_lock;
    Contents m_contents;
    QFile m_file;
    int m_linesAdded = 0;
};

} // namespace pw
