#pragma once

#include "document/document.h"
#include "document/recovery.h"

#include <QFileSystemWatcher>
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

    /// These return false if the designer called it off or it failed, which they have then been told.
    bool open(const QString& path);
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
    void adopt(const QString& path, const TextFile& file);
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
    QString m_textOnDisk;
    Recovery m_recovery;
    QTimer m_recoveryTimer;
    QFileSystemWatcher m_watcher;
    QTimer m_settleTimer;
    bool m_isAsking = false;
};

} // namespace pw
