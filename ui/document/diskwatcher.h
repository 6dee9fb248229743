#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace pw {

/// Says when a game's files may have changed. It can miss a change, so nothing that could lose work relies on it.
class DiskWatcher : public QObject {
    Q_OBJECT

public:
    DiskWatcher();
    /// These files, and their folders, in place of those before.
    void watch(const QStringList& paths);

signals:
    /// Never while a dialog is open.
    void mayHaveChanged();

private:
    QStringList m_paths;
    QFileSystemWatcher m_watcher;
    QTimer m_debounce;
};

} // namespace pw
