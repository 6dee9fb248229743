#include "document/filemanager.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "document/imagefolder.h"
#include "document/reloadstep.h"
#include "kinds/encodingadvice.h"
#include "kinds/examples.h"
#include "kinds/fileadvice.h"
#include "kinds/kinds.h"

#include <QFileDialog>
#include <QSettings>

namespace pw {
namespace {

constexpr int mostRecentFiles = 10;

QString gameFilter() {
    return FileManager::tr("Games (*.txt *.ps *.puzzlescript *.html *.htm games.dat *.grl);;All files (*)");
}

QString dateOf(const QString& path) {
    return QLocale().toString(QFileInfo(path).lastModified(), "d MMM yyyy, HH:mm:ss");
}

/// Whether the game's file is no longer the one that a copy's edits were made to.
bool hasFileChanged(const Recovery::Copy& copy, const QString& copyFile) {
    if (!QFileInfo(copy.path).isFile())
        return false;
    return copy.base.isEmpty() ? QFileInfo(copy.path).lastModified() > QFileInfo(copyFile).lastModified()
                               : copy.base != digestOfGame(copy.path);
}

QString fileNamesOf(const QStringList& paths) {
    constexpr int mostNamed = 3;
    QStringList names;
    for (const QString& path : paths.mid(0, mostNamed))
        names << QFileInfo(path).fileName();
    return names.join(", ") + (paths.size() > mostNamed ? ", …" : "");
}

} // namespace

FileManager::FileManager(Document& document, QWidget* window) : m_document(document), m_window(window) {
    m_recoveryTimer.setSingleShot(true);
    m_recoveryTimer.setInterval(1500);
    connect(&m_recoveryTimer, &QTimer::timeout, this, &FileManager::keepRecoveryCopy);
    // The timer is not put back by each edit, or steady typing would never be kept.
    connect(&document, &Document::textChanged, this, [this] {
        if (!m_recoveryTimer.isActive())
            m_recoveryTimer.start();
    });
    connect(&document, &Document::compiled, this, &FileManager::reportProblems, Qt::QueuedConnection);
    connect(&m_watcher, &DiskWatcher::mayHaveChanged, this, &FileManager::checkDisk);
}

QString FileManager::displayName() const {
    return m_loaded.path.isEmpty() ? m_name : QFileInfo(m_loaded.path).fileName();
}

QString FileManager::suggestedPath(const QString& ending) const {
    const QFileInfo file(m_loaded.path.isEmpty() ? m_name : m_loaded.path);
    return (m_loaded.path.isEmpty() ? QDir::current() : file.dir()).filePath(file.completeBaseName() + ending);
}

QStringList FileManager::recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

std::vector<Diagnostic> FileManager::encodingProblems() const {
    // Once the designer has edited the text, its errors are more likely theirs.
    if (!m_format.hasStrayBytes && !m_document.isAsSaved())
        return {};
    return encodingAdvice({m_document.text(), m_format}, m_document.compilation());
}

std::vector<Diagnostic> FileManager::fileProblems() const {
    std::vector<Diagnostic> problems = encodingProblems();
    problems.insert(problems.end(), m_fileAdvice.begin(), m_fileAdvice.end());
    return problems;
}

void FileManager::noteFiles() {
    m_watcher.watch(m_loaded.contents.keys());
    m_fileAdvice = fileAdvice(m_loaded, m_document.text());
    emit problemsChanged();
}

void FileManager::noteCurrentFile() {
    noteFiles();
    if (!path().isEmpty()) {
        QStringList recent = recentFiles();
        recent.removeIf([this](const QString& each) { return isSamePath(each, path()); });
        QSettings().setValue("recentFiles", (QStringList{path()} + recent).mid(0, mostRecentFiles));
    }
    emit fileChanged();
}

void FileManager::loadStored(const StoredGame& stored) {
    m_isReportPending = m_isOutdated = false;
    m_format = stored.file.format;
    m_loaded = stored.loaded;
    m_baseDigest = m_noticedDigest = stored.digest;
    m_pagePath = m_format.isHtmlPage ? path() : QString();
    m_document.load(stored.file.text, imagesNear(path()));
    m_recovery.discard();
    noteCurrentFile();
}

bool FileManager::open(const QString& path, const QString& encoding) {
    if (!mayDiscard())
        return false;
    return tryOrShowError(m_window, [&] {
        if (const QString name = path.section("example:", 1); path.startsWith("example:")) {
            const QString source = exampleSource(name);
            m_name = name;
            return loadStored({{source, {}}, {}, {}});
        }
        loadStored(readGame(path, encoding));
        m_isReportPending = true;
        reportProblems();
    });
}

/// A large game is compiled in the background, so this may come later.
void FileManager::reportProblems() {
    if (!m_document.isCompiled() || !m_isReportPending)
        return;
    m_isReportPending = false;
    const std::vector<Diagnostic> advice = encodingProblems();
    if (!m_document.compilation().isOk() || !m_document.project().warnings().empty() || !advice.empty() ||
        !m_fileAdvice.empty())
        emit openedWithProblems();
    if (!m_document.game())
        showProblem(m_window,
                    tr("%1 is open, but cannot run.").arg(displayName()) + '\n' +
                        (advice.empty() ? *m_document.compilation().firstError() : advice.front()).toString());
}

bool FileManager::openChosen() {
    const QString path =
        QFileDialog::getOpenFileName(m_window, tr("Open a Game"), QFileInfo(suggestedPath({})).path(), gameFilter());
    return !path.isEmpty() && open(path);
}

bool FileManager::openText(const QString& name, const QString& text, bool isUnsaved) {
    if (!mayDiscard())
        return false;
    m_name = name;
    loadStored({{text, {}}, {}, {}});
    if (isUnsaved)
        m_document.history().resetClean();
    return true;
}

bool FileManager::save() {
    return m_loaded.path.isEmpty() || m_format.isHtmlPage ? saveAs() : saveTo(m_loaded.path);
}

bool FileManager::saveAs() {
    const QString path = askForSavePath(
        m_window, tr("Save the Game"),
        m_loaded.path.isEmpty() || m_format.isHtmlPage ? suggestedPath(".txt") : m_loaded.path, gameFilter());
    return !path.isEmpty() && saveTo(isSameFile(path, m_loaded.path) ? m_loaded.path : path);
}

void FileManager::protectPage(const QString& path) const {
    if (isSameFile(path, m_pagePath))
        throw Refusal(tr("That is the web page that the game came from, and it would be lost. Choose another name."));
}

void FileManager::protect(const QString& path) const {
    protectPage(path);
    for (const QString& own : m_loaded.contents.keys()) {
        if (isSameFile(path, own))
            throw Refusal(tr("That is the open game's own file, and its levels would be lost. Choose another name."));
    }
}

bool FileManager::mayOverwrite() {
    QStringList changed;
    if (!tryOrShowError(m_window, [&] { changed = m_loaded.changedOnDisk(); }))
        return false;
    if (changed.empty() && m_isOutdated)
        changed << path();
    if (changed.empty())
        return true;
    m_noticedDigest = digestOfGame(path());
    const int answer = ask(m_window,
                           tr("Another program changed %1 on %2, and the text here does not have those changes. "
                              "Overwrite keeps a backup of them.")
                               .arg(fileNamesOf(changed), dateOf(changed.front())),
                           {tr("Save &As…"), tr("&Overwrite"), tr("&Reload"), tr("Cancel")});
    if (answer == 0)
        saveAs();
    else if (answer == 2)
        tryOrShowError(m_window, [this] { reload(); });
    return answer == 1;
}

bool FileManager::saveTo(const QString& path) {
    emit m_document.aboutToBeUsed();
    if (!tryOrShowError(m_window, [&] { protectPage(path); }))
        return false;
    TextFormat format = m_format;
    format.isHtmlPage = false;
    if (!encodeText(m_document.text(), format)) {
        if (ask(m_window, tr("The game now has characters that %1 lacks. Save it as UTF-8?").arg(format.name()),
                {tr("Save as &UTF-8"), tr("Cancel")}) != 0)
            return false;
        format = {};
    }
    const bool isInPlace = path == m_loaded.path;
    if (isInPlace && !mayOverwrite())
        return m_document.history().isClean(); // It may have been saved under another name instead.
    return tryOrShowError(m_window, [&] {
        const QString text = isInPlace ? m_document.text() : fittedToName(path, m_document.text());
        const SavedGame saved = writeGame(path, {text, format}, m_loaded);
        m_loaded = saved.loaded;
        m_baseDigest = m_noticedDigest = digestOfGame(m_loaded.path);
        m_isOutdated = false;
        m_format = format;
        m_document.edit(tr("Fit to the File's Name"), text);
        m_document.markSaved();
        m_recovery.discard();
        noteCurrentFile();
        QStringList sentences{tr("Saved %1.").arg(displayName())};
        if (!saved.backups.empty())
            sentences << tr("What was there is kept as %1.").arg(fileNamesOf(saved.backups));
        sentences << loadNewFiles();
        emit notice(sentences.join(' ').trimmed());
    });
}

QString FileManager::loadNewFiles() {
    try {
        if (!m_loaded.areIncomplete())
            return {};
        const FileContents before = m_loaded.contents;
        takeFromDisk();
        QStringList added = m_loaded.contents.keys();
        added.removeIf([&](const QString& each) { return before.contains(each); });
        return tr("Loaded %1, which it lists.").arg(fileNamesOf(added));
    } catch (const Refusal& refusal) {
        return refusal.message(); // The save itself is done.
    }
}

bool FileManager::mayDiscard() {
    emit m_document.aboutToBeUsed();
    if (m_document.history().isClean())
        return true;
    const int answer = ask(m_window, tr("%1 has changes that are not saved.").arg(displayName()),
                           {tr("&Save"), tr("&Discard"), tr("Cancel")});
    return answer == 1 || (answer == 0 && save());
}

Recovery::Copy FileManager::recoveryCopy() const {
    // A text that lacks something on the disk gets a base that fits no files, so that it is recovered as outdated.
    const QByteArray base = m_loaded.toKeep.empty() ? m_baseDigest : digestOf("outdated");
    return {path(), {m_document.text(), m_format}, base};
}

void FileManager::keepRecoveryCopy() {
    try {
        if (m_document.history().isClean())
            m_recovery.discard();
        else
            m_recovery.keep(recoveryCopy());
    } catch (const Refusal& refusal) {
        emit notice(tr("No copy for recovery could be kept. %1").arg(refusal.message()));
    }
}

/// The copy becomes an edit to the file as it is now, so Undo shows that.
void FileManager::recover(const Recovery::Copy& copy) {
    m_name = "recovered";
    try {
        loadStored(readGame(copy.path, copy.file.format.chosenName));
        m_document.edit(tr("Recover"), copy.file.text);
    } catch (const Refusal&) {
        // Nothing of the file is loaded, so a save asks before it replaces whatever is there.
        const FileContents unread = copy.path.isEmpty() ? FileContents() : FileContents{{copy.path, {}}};
        loadStored({copy.file, digestOfGame(copy.path), {copy.path, unread}});
        m_document.history().resetClean();
    }
}

bool FileManager::offerRecovery() {
    for (const QString& file : Recovery::leftBehind()) {
        const std::optional<Recovery::Copy> copy = Recovery::read(file);
        if (!copy)
            continue;
        const QString name = copy->path.isEmpty() ? tr("a new game") : QFileInfo(copy->path).fileName();
        const bool isOutdated = hasFileChanged(*copy, file);
        QString question =
            tr("Puzzlewright closed with unsaved work on %1.\n\nThat work is from %2.").arg(name, dateOf(file));
        if (QFileInfo::exists(copy->path))
            question += '\n' + tr("The file is from %1.").arg(dateOf(copy->path));
        if (isOutdated)
            question += "\n\n" + tr("The file has changed since. After recovering, Undo shows it as it is now.");
        const int answer = ask(m_window, question, {tr("&Recover It"), tr("&Discard It"), tr("&Later")});
        if (answer == 0) {
            recover(*copy);
            m_isOutdated = isOutdated;
            if (isOutdated)
                m_loaded.toKeep = QMultiMap<QString, QByteArray>(m_loaded.contents);
            // The old copy goes only once there is a new one.
            if (tryOrShowError(m_window, [&] { m_recovery.keep(recoveryCopy()); }))
                QFile::remove(file);
            return true;
        }
        if (answer == 1)
            QFile::remove(file);
    }
    return false;
}

bool FileManager::takeFromDisk() {
    const StoredGame stored = readGame(path(), m_format.chosenName);
    m_format = stored.file.format;
    m_baseDigest = m_noticedDigest = stored.digest;
    m_isOutdated = false;
    const bool differs = stored.file.text != m_document.text();
    if (differs) {
        QUndoStack& history = m_document.history();
        history.beginMacro(tr("Reload"));
        history.push(new ReloadStep(m_loaded, stored.loaded.contents));
        m_document.edit(tr("Reload"), stored.file.text);
        history.endMacro();
    }
    m_loaded.contents = stored.loaded.contents;
    m_document.markSaved();
    noteFiles();
    return differs;
}

void FileManager::reload() {
    if (takeFromDisk())
        emit notice(tr("Reloaded %1. Undo brings the old text back.").arg(displayName()));
}

void FileManager::checkDisk() {
    const QByteArray now = digestOfGame(m_loaded.path);
    if (now == m_noticedDigest)
        return;
    m_noticedDigest = now;
    emit m_document.aboutToBeUsed();
    try {
        const bool isAlike = readGame(m_loaded.path, m_format.chosenName).file.text == m_document.text();
        if (now == m_baseDigest && !isAlike)
            return;
        if (isAlike || m_document.history().isClean() ||
            ask(m_window, tr("Another program has changed %1, and you have edits here too.").arg(displayName()),
                {tr("&Reload"), tr("&Keep Mine")}) == 0)
            return reload();
    } catch (const Refusal& refusal) {
        emit notice(tr("%1 The game is still open here.").arg(refusal.message()));
    }
    m_document.history().resetClean();
    m_recoveryTimer.start();
}

} // namespace pw
