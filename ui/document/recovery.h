#pragma once

#include "base/textfile.h"

#include <QDir>
#include <QLockFile>

#include <memory>

namespace pw {

/// Keeps a copy of unsaved work, and finds the copies that a crashed editor left.
class Recovery {
public:
    static constexpr int version = 2;

    struct Copy {
        QString path; ///< Of the game; empty if it was never saved.
        TextFile file;
        /// The digest of the game's file that these edits were made to. Version 1 has none.
        QByteArray base = {};
    };

    Recovery();

    static QDir folder();
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    /// A window that closes in order has nothing to recover.
    ~Recovery() { discard(); }

    /// Throws Refusal if the copy cannot be written.
    void keep(const Copy& copy);
    void discard();

    /// The files of editors that are no longer running, newest first.
    static QStringList leftBehind();
    /// Nothing for a file that is damaged or from a newer version.
    static std::optional<Copy> read(const QString& file);

private:
    QString m_file;
    QLockFile m_lock;
};

} // namespace pw
