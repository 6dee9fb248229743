#pragma once

#include "document/diskwatcher.h"
#include "document/document.h"
#include "document/recovery.h"

#include <QWidget>

namespace pw {

/// Opens and saves a document, watches its file, and sees that no work is lost. It asks its questions in dialogs.
class FileKeeper : public QObject {
    Q_OBJECT

public:
    FileKeeper(Document& document, QWidget* window);

    const QString& path() const { return m_path; }
    QString displayName() const;
    /// Where a file dialog should start, with a name made from the game's and this ending.
    QString suggestedPath(const QString& ending) const;
    static QStringList recentFiles();
    /// What the file's encoding has to do with the document's problems.
    std::vector<Diagnostic> encodingProblems() const;

    /// These return false if the designer called it off or it failed, which they have then been told.
    bool open(const QString& path, const QString& encoding = {});
    bool openChosen();
    bool openText(const QString& name, const QString& text, bool isUnsaved = false);
    bool save();
    bool saveAs();
    bool mayDiscard();
    /// Offers back the work of an editor that crashed; true if it was taken.
    bool offerRecovery();

    /// Throws Refusal if `path` is the page that the game was taken from.
    void protectPage(const QString& path) const;

signals:
    void fileChanged();
    void openedWithProblems();
    void notice(const QString& text);

private:
    void adopt(const QString& path, const TextFile& file, const QByteArray& digest);
    void reportProblems();
    void reload();
    void recover(const Recovery::Copy& copy);
    /// Compares the disk with what was read, and asks if they differ. Returns whether to write over it.
    bool mayOverwrite();
    bool saveTo(const QString& path);
    void remember(const QString& path);
    void keepRecoveryCopy();
    void checkDisk();

    Document& m_document;
    QWidget* m_window;
    QString m_path;
    QString m_name;
    QString m_pagePath;
    TextFormat m_format;
    QByteArray m_baseDigest;    ///< Of the file that the text stems from, or that the designer chose to replace.
    QByteArray m_noticedDigest; ///< Of the file as it was last looked at.
    bool m_owesReport = false;
    Recovery m_recovery;
    QTimer m_recoveryTimer;
    DiskWatcher m_watcher;
};

} // namespace pw
