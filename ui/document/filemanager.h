#pragma once

#include "document/diskwatcher.h"
#include "document/document.h"
#include "document/recovery.h"
#include "kinds/gamefiles.h"

#include <QWidget>

namespace pw {

/// Opens and saves a document, watches its file, and sees that no work is lost. It asks its questions in dialogs.
class FileManager : public QObject {
    Q_OBJECT

public:
    FileManager(Document& document, QWidget* window);

    const QString& path() const { return m_loaded.path; }
    QString displayName() const;
    /// Where a file dialog should start, with a name made from the game's and this ending.
    QString suggestedPath(const QString& ending) const;
    static QStringList recentFiles();
    /// What the file's encoding has to do with the document's problems, and what keeps another program from reading it.
    std::vector<Diagnostic> fileProblems() const;
    const TextFormat& format() const { return m_format; }

    /// These return false if the designer called it off or it failed, which they have then been told.
    bool open(const QString& path, const QString& encoding = {});
    bool openChosen();
    bool openText(const QString& name, const QString& text, bool isUnsaved = false);
    bool save();
    bool saveAs();
    bool mayDiscard();
    /// Offers back the work of an editor that crashed; true if it was taken.
    bool offerRecovery();
    /// Reloads what another program has changed, or asks first if there are edits. The watcher calls it.
    void checkDisk();

    /// Throws Refusal if `path` is one of the game's files, or the page that it was taken from.
    void protect(const QString& path) const;

signals:
    void fileChanged();
    void problemsChanged();
    void openedWithProblems();
    void notice(const QString& text);

private:
    void loadStored(const StoredGame& stored);
    std::vector<Diagnostic> encodingProblems() const;
    void reportProblems();
    void protectPage(const QString& path) const;
    /// Makes the text what the disk has, as one step of the history. Returns whether that changed it.
    bool takeFromDisk();
    void reload();
    /// Loads the files that the game has come to list. Returns a sentence about that, if there are any.
    QString loadNewFiles();
    void recover(const Recovery::Copy& copy);
    /// Compares the disk with what was read, and asks if they differ. Returns whether to write over it.
    bool mayOverwrite();
    bool saveTo(const QString& path);
    void noteFiles();
    void noteCurrentFile();
    Recovery::Copy recoveryCopy() const;
    void keepRecoveryCopy();

    Document& m_document;
    QWidget* m_window;
    LoadedFiles m_loaded;
    std::vector<Diagnostic> m_fileAdvice;
    QString m_name;
    QString m_pagePath;
    TextFormat m_format;
    QByteArray m_baseDigest;    ///< Of the files that the text stems from.
    QByteArray m_noticedDigest; ///< Of the file as it was last looked at.
    bool m_isOutdated = false;  ///< The text was recovered, and stems from older files than those that are loaded.
    bool m_isReportPending = false;
    Recovery m_recovery;
    QTimer m_recoveryTimer;
    DiskWatcher m_watcher;
};

} // namespace pw
