#include "document/filekeeper.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "document/imagefolder.h"
#include "kinds/encodingadvice.h"
#include "kinds/examples.h"
#include "kinds/gamefiles.h"

#include <QFileDialog>
#include <QSettings>

namespace pw {
namespace {

constexpr int mostRecentFiles = 10;

QString gameFilter() {
    return FileKeeper::tr("Games (*.txt *.ps *.puzzlescript *.html *.htm games.dat *.grl);;All files (*)");
}

QString dateOf(const QString& path) {
    return QLocale().toString(QFileInfo(path).lastModified(), "d MMM yyyy, HH:mm:ss");
}

/// Whether the game's file is no longer the one that a copy's edits were made to.
bool hasMovedOn(const Recovery::Copy& copy, const QString& copyFile) {
    if (!QFileInfo(copy.path).isFile())
        return false;
    return copy.base.isEmpty() ? QFileInfo(copy.path).lastModified() > QFileInfo(copyFile).lastModified()
                               : copy.base != digestOfGame(copy.path);
}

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
    connect(&document, &Document::compiled, this, &FileKeeper::reportProblems, Qt::QueuedConnection);
    connect(&m_watcher, &DiskWatcher::mayHaveChanged, this, &FileKeeper::checkDisk);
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

std::vector<Diagnostic> FileKeeper::encodingProblems() const {
    // Once the designer has edited the text, its errors are more likely theirs.
    if (!m_format.hasStrayBytes && !m_document.isAsSaved())
        return {};
    return encodingAdvice({m_document.text(), m_format}, m_document.compilation());
}

void FileKeeper::remember(const QString& path) {
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_watcher.watch(m_path);
    if (!m_path.isEmpty()) {
        QStringList recent = recentFiles();
        recent.removeAll(m_path);
        QSettings().setValue("recentFiles", (QStringList{m_path} + recent).mid(0, mostRecentFiles));
    }
    emit fileChanged();
}

void FileKeeper::adopt(const QString& path, const TextFile& file, const QByteArray& digest) {
    m_owesReport = false;
    m_format = file.format;
    m_baseDigest = m_noticedDigest = digest;
    m_pagePath = file.format.isHtmlPage ? path : QString();
    m_document.load(file.text, imagesNear(path));
    m_recovery.discard();
    remember(path);
}

bool FileKeeper::open(const QString& path, const QString& encoding) {
    return mayDiscard() && orExplain(m_window, [&] {
               if (const QString name = path.section("example:", 1); path.startsWith("example:")) {
                   const QString source = exampleSource(name);
                   m_name = name;
                   return adopt({}, {source, {}}, {});
               }
               const StoredGame stored = readGame(path, encoding);
               adopt(path, stored.file, stored.digest);
               m_owesReport = true;
               reportProblems();
           });
}

/// A large game is compiled in the background, so this may come later.
void FileKeeper::reportProblems() {
    if (!m_document.isCompiled() || !std::exchange(m_owesReport, false))
        return;
    const std::vector<Diagnostic> advice = encodingProblems();
    if (!m_document.compilation().isOk() || !m_document.project().warnings().empty() || !advice.empty())
        emit openedWithProblems();
    if (!m_document.game())
        showProblem(m_window,
                    tr("%1 is open, but cannot run.").arg(displayName()) + '\n' +
                        (advice.empty() ? *m_document.compilation().firstError() : advice.front()).toString());
}

bool FileKeeper::openChosen() {
    const QString path =
        QFileDialog::getOpenFileName(m_window, tr("Open a Game"), QFileInfo(suggestedPath({})).path(), gameFilter());
    return !path.isEmpty() && open(path);
}

bool FileKeeper::openText(const QString& name, const QString& text, bool isUnsaved) {
    if (!mayDiscard())
        return false;
    m_name = name;
    adopt({}, {text, {}}, {});
    if (isUnsaved)
        m_document.history().resetClean();
    return true;
}

bool FileKeeper::save() {
    return m_path.isEmpty() || m_format.isHtmlPage ? saveAs() : saveTo(m_path);
}

bool FileKeeper::saveAs() {
    const QString path =
        askForSavePath(m_window, tr("Save the Game"),
                       m_path.isEmpty() || m_format.isHtmlPage ? suggestedPath(".txt") : m_path, gameFilter());
    return !path.isEmpty() && saveTo(path);
}

void FileKeeper::protectPage(const QString& path) const {
    if (isSameFile(path, m_pagePath))
        throw Refusal(tr("That is the web page that the game came from, and it would be lost. Choose another name."));
}

bool FileKeeper::mayOverwrite() {
    // It is looked at again after the question, which may have been open for long.
    for (QByteArray now = digestOfGame(m_path); !now.isEmpty() && now != m_baseDigest; now = digestOfGame(m_path)) {
        m_noticedDigest = now;
        const int answer = ask(m_window,
                               tr("Another program changed %1 on %2, and the text here does not have those changes.")
                                   .arg(displayName(), dateOf(m_path)),
                               {tr("Save &As…"), tr("&Overwrite"), tr("&Reload"), tr("Cancel")});
        if (answer == 0)
            saveAs();
        else if (answer == 2)
            orExplain(m_window, [this] { reload(); });
        if (answer != 1)
            return false;
        m_baseDigest = now;
    }
    return true;
}

bool FileKeeper::saveTo(const QString& path) {
    emit m_document.aboutToBeUsed();
    if (!orExplain(m_window, [&] { protectPage(path); }))
        return false;
    TextFormat format = m_format;
    format.isHtmlPage = false;
    if (!encodeText(m_document.text(), format)) {
        if (ask(m_window, tr("The game now has characters that %1 lacks. Save it as UTF-8?").arg(format.name()),
                {tr("Save as &UTF-8"), tr("Cancel")}) != 0)
            return false;
        format = {};
    }
    if (isSameFile(path, m_path) && !mayOverwrite())
        return m_document.history().isClean(); // It may have been saved under another name instead.
    return orExplain(m_window, [&] {
        m_baseDigest = m_noticedDigest = writeGame(path, {m_document.text(), format}, isSameFile(path, m_path));
        m_format = format;
        m_document.markSaved();
        m_recovery.discard();
        remember(path);
        emit notice(tr("Saved %1.").arg(displayName()));
    });
}

bool FileKeeper::mayDiscard() {
    emit m_document.aboutToBeUsed();
    if (m_document.history().isClean())
        return true;
    const int answer = ask(m_window, tr("%1 has changes that are not saved.").arg(displayName()),
                           {tr("&Save"), tr("&Discard"), tr("Cancel")});
    return answer == 1 || (answer == 0 && save());
}

void FileKeeper::keepRecoveryCopy() {
    try {
        if (m_document.history().isClean())
            m_recovery.discard();
        else
            m_recovery.keep({m_path, {m_document.text(), m_format}, m_baseDigest});
    } catch (const Refusal& refusal) {
        emit notice(tr("No copy for recovery could be kept. %1").arg(refusal.message()));
    }
}

/// The copy becomes an edit to the file as it is now, so Undo shows that.
void FileKeeper::recover(const Recovery::Copy& copy) {
    m_name = "recovered";
    try {
        const StoredGame stored = readGame(copy.path, copy.file.format.chosenName);
        adopt(copy.path, stored.file, stored.digest);
        m_document.edit(tr("Recover"), copy.file.text);
    } catch (const Refusal&) {
        adopt(copy.path, copy.file, digestOfGame(copy.path));
        m_document.history().resetClean();
    }
}

bool FileKeeper::offerRecovery() {
    for (const QString& file : Recovery::leftBehind()) {
        const std::optional<Recovery::Copy> copy = Recovery::read(file);
        if (!copy)
            continue;
        const QString name = copy->path.isEmpty() ? tr("a new game") : QFileInfo(copy->path).fileName();
        const bool isOutdated = hasMovedOn(*copy, file);
        QString question =
            tr("Puzzlewright closed with unsaved work on %1.\n\nThat work is from %2.").arg(name, dateOf(file));
        if (QFileInfo::exists(copy->path))
            question += '\n' + tr("The file is from %1.").arg(dateOf(copy->path));
        if (isOutdated)
            question += "\n\n" + tr("The file has changed since. After recovering, Undo shows it as it is now.");
        const int answer = ask(m_window, question, {tr("&Recover It"), tr("&Discard It"), tr("&Later")});
        if (answer == 0) {
            recover(*copy);
            if (isOutdated)
                m_baseDigest = copy->base.isEmpty() ? digestOf(copy->file.text.toUtf8()) : copy->base;
            // The old copy goes only once there is a new one.
            if (orExplain(m_window, [&] { m_recovery.keep({copy->path, copy->file, m_baseDigest}); }))
                QFile::remove(file);
            return true;
        }
        if (answer == 1)
            QFile::remove(file);
    }
    return false;
}

void FileKeeper::reload() {
    const auto [file, digest] = readGame(m_path, m_format.chosenName);
    m_format = file.format;
    m_baseDigest = m_noticedDigest = digest;
    const bool differs = file.text != m_document.text();
    m_document.edit(tr("Reload"), file.text);
    m_document.markSaved();
    if (differs)
        emit notice(tr("Reloaded %1. Undo brings the old text back.").arg(displayName()));
}

void FileKeeper::checkDisk() {
    const QByteArray now = digestOfGame(m_path);
    if (std::exchange(m_noticedDigest, now) == now)
        return;
    emit m_document.aboutToBeUsed();
    try {
        const bool isAlike = readGame(m_path, m_format.chosenName).file.text == m_document.text();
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
