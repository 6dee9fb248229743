#include "document/diskwatcher.h"

#include <QApplication>
#include <QFileInfo>

namespace pw {

DiskWatcher::DiskWatcher() {
    // Other programs write in several steps, or replace the file, so the folder is watched too and given a moment.
    m_debounce.setSingleShot(true);
    m_debounce.setInterval(200);
    const auto settle = [this] {
        if (!m_debounce.isActive())
            m_debounce.start();
    };
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_debounce, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, settle);
    connect(qApp, &QApplication::applicationStateChanged, this, settle);
    connect(&m_debounce, &QTimer::timeout, this, [this] {
        if (QApplication::activeModalWidget() != nullptr)
            return m_debounce.start();
        // A watch stays with a file that has been replaced, if a hard link keeps that alive.
        watch(m_paths);
        if (!m_paths.empty())
            emit mayHaveChanged();
    });
}

void DiskWatcher::watch(const QStringList& paths) {
    m_paths = paths;
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.empty())
        m_watcher.removePaths(watched);
    QStringList wanted = m_paths;
    for (const QString& path : m_paths)
        wanted << QFileInfo(path).path();
    wanted.removeDuplicates();
    wanted.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    if (!wanted.empty())
        m_watcher.addPaths(wanted);
}

} // namespace pw
