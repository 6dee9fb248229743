#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace pw {

/// Says when a file may have changed. It can miss a change, so nothing that could lose work relies on it.
class DiskWatcher : public QObject {
    Q_OBJECT

public:
    DiskWatcher();
    /// An empty path watches nothing.
    void watch(const QString& path);

signals:
    /// Never while a dialog is open.
    void mayHaveChanged();

private:
    QString m_path;
    QFileSystemWatcher m_watcher;
    QTimer m_settling;
};

} // namespace pw
