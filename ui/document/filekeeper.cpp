#include "document/filekeeper.h"

#include "common/widgets.h"
#include "script/basics.h"
#include "script/examples.h"

#include <QFileDialog>
#include <QSettings>

namespace pw {
namespace {

constexpr int mostRecentFiles = 10;
constexpr const char* gameFilter = "PuzzleScript games (*.txt *.ps *.puzzlescript *.html *.htm);;All files (*)";

} // namespace

FileKeeper::FileKeeper(Document& document, QWidget* window) : m_document(document), m_window(window) {
    m_recoveryTimer.setSingleShot(true);
    m_recoveryTimer.setInterval(1500);
    connect(&m_recoveryTimer, &QTimer::timeout, this, &FileKeeper::keepRecoveryCopy);
    // The timer is not put back by each edit, or steady typing would never be kept.
    connect(&document, &Document::textChanged, this, [this] {
        if (!m_recoveryTimer.isActive())
            m_recoveryTimer.start();
    });
    // Other programs write in several steps, or replace the file, so the folder is watched too and given a moment.
    m_settleTimer.setSingleShot(true);
    m_settleTimer.setInterval(200);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settleTimer, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_watcher.files().contains(m_path))
            m_settleTimer.start();
    });
    connect(&m_settleTimer, &QTimer::timeout, this, &FileKeeper::checkDisk);
}

QString FileKeeper::displayName() const {
    return m_path.isEmpty() ? m_name : QFileInfo(m_path).fileName();
}

QString FileKeeper::suggestedPath(const QString& ending) const {
    const QFileInfo file(m_path.isEmpty() ? m_name : m_path);
    return (m_path.isEmpty() ? QDir::current() : file.dir()).filePath(file.completeBaseName() + ending);
}

QStringList FileKeeper::recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void FileKeeper::remember(const QString& path) {
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.empty())
        m_watcher.removePaths(watched);
    if (!m_path.isEmpty()) {
        m_watcher.addPaths({m_path, QFileInfo(m_path).path()});
        QStringList recent = recentFiles();
        recent.removeAll(m_path);
        QSettings().setValue("recentFiles", (QStringList{m_path} + recent).mid(0, mostRecentFiles));
    }
    emit fileChanged();
}

void FileKeeper::adopt(const QString& path, const TextFile& file) {
    m_format = file.format;
    m_textOnDisk = file.text;
    m_pagePath = file.format.isHtmlPage ? path : QString();
    m_document.load(file.text);
    m_recovery.discard();
    remember(path);
}

bool FileKeeper::open(const QString& path) {
    return mayDiscard() && orExplain(m_window, [&] {
               if (const QString name = path.section("example:", 1); path.startsWith("example:")) {
                   const QString source = exampleSource(name);
                   m_name = name;
                   return adopt({}, {source, {}});
               }
               adopt(path, readTextFile(path));
               if (!m_document.compilation().isOk() || !m_document.project().problem.isEmpty())
                   emit openedWithProblems();
               if (!m_document.game())
                   showProblem(m_window, displayName() + " is open, but cannot run.\n" +
                                             m_document.compilation().firstError()->toString());
           });
}

bool FileKeeper::openChosen() {
    const QString path =
        QFileDialog::getOpenFileName(m_window, "Open a Game", QFileInfo(suggestedPath({})).path(), gameFilter);
    return !path.isEmpty() && open(path);
}

bool FileKeeper::openText(const QString& name, const QString& text, bool isUnsaved) {
    if (!mayDiscard())
        return false;
    m_name = name;
    adopt({}, {text, {}});
    if (isUnsaved)
        m_document.history().resetClean();
    return true;
}

bool FileKeeper::save() {
    return m_path.isEmpty() || m_format.isHtmlPage ? saveAs() : saveTo(m_path);
}

bool FileKeeper::saveAs() {
    const QString path = QFileDialog::getSaveFileName(
        m_window, "Save the Game", m_path.isEmpty() || m_format.isHtmlPage ? suggestedPath(".txt") : m_path,
        gameFilter);
    return !path.isEmpty() && saveTo(path);
}

void FileKeeper::protectPage(const QString& path) const {
    if (isSameFile(path, m_pagePath))
        throw Refusal("That is the web page that the game came from, and it would be lost. Choose another name.");
}

bool FileKeeper::saveTo(const QString& path) {
    emit m_document.aboutToBeUsed();
    TextFormat format{m_format.encoding, m_format.hasByteOrderMark, false};
    if (!encodeText(m_document.text(), format)) {
        if (ask(m_window, "The game now has characters that " + format.name() + " lacks. Save it as UTF-8?",
                {"Save as &UTF-8", "Cancel"}) != 0)
            return false;
        format = {};
    }
    return orExplain(m_window, [&] {
        protectPage(path);
        writeFile(path, encodeText(m_document.text(), format).value_or(QByteArray()));
        m_format = format;
        m_textOnDisk = m_document.text();
        m_document.history().setClean();
        m_recovery.discard();
        remember(path);
        emit notice("Saved " + displayName() + '.');
    });
}

bool FileKeeper::mayDiscard() {
    emit m_document.aboutToBeUsed();
    if (m_document.history().isClean())
        return true;
    const int answer =
        ask(m_window, displayName() + " has changes that are not saved.", {"&Save", "&Discard", "Cancel"});
    return answer == 1 || (answer == 0 && save());
}

void FileKeeper::keepRecoveryCopy() {
    try {
        if (m_document.history().isClean())
            m_recovery.discard();
        else
            m_recovery.keep({m_path, {m_document.text(), m_format}});
    } catch (const Refusal& refusal) {
        emit notice("No copy for recovery could be kept. " + refusal.message());
    }
}

bool FileKeeper::offerRecovery() {
    for (const QString& file : Recovery::leftBehind()) {
        const std::optional<Recovery::Copy> copy = Recovery::read(file);
        if (!copy)
            continue;
        const QString name = copy->path.isEmpty() ? "a new game" : QFileInfo(copy->path).fileName();
        const int answer = ask(m_window, "Puzzlewright closed with unsaved work on " + name + '.',
                               {"&Recover It", "&Discard It", "&Later"});
        if (answer == 0) {
            m_name = "recovered";
            adopt(copy->path, copy->file);
            m_document.history().resetClean();
            // The old copy goes only once there is a new one.
            if (orExplain(m_window, [&] { m_recovery.keep(*copy); }))
                QFile::remove(file);
            return true;
        }
        if (answer == 1)
            QFile::remove(file);
    }
    return false;
}

void FileKeeper::checkDisk() {
    if (m_isAsking)
        return m_settleTimer.start();
    TextFile file;
    try {
        file = readTextFile(m_path);
    } catch (const Refusal& refusal) {
        m_document.history().resetClean();
        m_recoveryTimer.start();
        emit notice(refusal.message() + " The game is still open here.");
        return;
    }
    m_watcher.addPath(m_path);
    if (std::exchange(m_textOnDisk, file.text) == file.text)
        return;
    m_isAsking = true;
    const bool reloads =
        m_document.history().isClean() ||
        ask(m_window, "Another program has changed " + displayName() + ", and you have edits here too.",
            {"&Reload", "&Keep Mine"}) == 0;
    m_isAsking = false;
    if (!reloads)
        return m_document.history().resetClean();
    m_format = file.format;
    m_document.edit("Reload", file.text);
    m_document.history().setClean();
    emit notice("Reloaded " + displayName() + ". Undo brings the old text back.");
}

} // namespace pw
