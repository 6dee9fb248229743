#pragma once

#include "kinds/gamefiles.h"

#include <QUndoCommand>

namespace pw {

/// Goes into the history with a text that was read from the disk, and keeps the record of loaded files true to undo
/// and redo. To undo a reload is not to delete what it brought, so a save must then keep that.
class ReloadStep final : public QUndoCommand {
public:
    /// `loaded` is still as it was before the reload, which has found `now`.
    ReloadStep(LoadedFiles& loaded, const FileContents& now);

    void redo() override;
    void undo() override;

private:
    void keep(const QString& path, const QByteArray& bytes);

    LoadedFiles& m_loaded;
    QString m_path; ///< After Save As, the record is of other files.
    QMultiMap<QString, QByteArray> m_toKeepBefore;
    FileContents m_brought;
    FileContents m_dropped;
};

} // namespace pw
