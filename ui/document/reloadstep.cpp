#include "document/reloadstep.h"

#include "base/basics.h"

namespace pw {

ReloadStep::ReloadStep(LoadedFiles& loaded, const FileContents& now)
    : m_loaded(loaded), m_path(loaded.path), m_toKeepBefore(loaded.toKeep) {
    for (const auto [path, bytes] : now.asKeyValueRange()) {
        // What an undone reload had brought comes back too, although a save may have moved it to another file since.
        if (!loaded.contents.contains(path) || loaded.contents.value(path) != bytes || contains(loaded.toKeep, bytes))
            m_brought[path] = bytes;
    }
    for (const auto [path, bytes] : loaded.contents.asKeyValueRange()) {
        if (!now.contains(path))
            m_dropped[path] = bytes;
    }
}

void ReloadStep::redo() {
    if (m_loaded.path != m_path)
        return;
    m_loaded.toKeep.removeIf([this](const auto& file) { return contains(m_brought, file.value()); });
    for (const QString& path : m_dropped.keys())
        m_loaded.contents.remove(path);
}

void ReloadStep::undo() {
    if (m_loaded.path != m_path)
        return;
    for (const auto [path, bytes] : m_brought.asKeyValueRange())
        keep(path, bytes);
    // The text lacks these again, and a save may have forgotten them.
    for (const auto [path, bytes] : m_toKeepBefore.asKeyValueRange())
        keep(path, bytes);
    for (const auto [path, bytes] : m_dropped.asKeyValueRange()) {
        if (!m_loaded.contents.contains(path))
            m_loaded.contents[path] = bytes;
    }
}

void ReloadStep::keep(const QString& path, const QByteArray& bytes) {
    if (!m_loaded.toKeep.contains(path, bytes))
        m_loaded.toKeep.insert(path, bytes);
}

} // namespace pw
