#pragma once

#include <QFileDevice>

namespace pw {

/// Why the last use of a device failed, to end a sentence. Windows has put a full stop there already.
inline QString causeOf(const QIODevice& device) {
    const QString cause = device.errorString();
    return cause.endsWith('.') ? cause : cause + '.';
}

/// For a file that is open and unbuffered. If it returns false, the file's `errorString` names the cause.
inline bool writeAll(QFileDevice& file, QByteArrayView bytes) {
    // Qt keeps no cause for a write that a full disk cuts short, only for the next, which writes nothing.
    while (!bytes.empty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0)
            return false;
        bytes = bytes.sliced(written);
    }
    return true;
}

} // namespace pw
