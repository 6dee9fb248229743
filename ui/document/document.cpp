#include "document/document.h"

#include "base/basics.h"

namespace pw {
namespace {

/// An unknown glyph in a level is marked on the canvas, and keeps nothing else from working.
int errorsBeforeLevels(const Compilation& compilation) {
    const int levelsLine = compilation.game->levelsLine;
    const auto counts = [&](const Diagnostic& each) {
        return each.isError() && (each.line <= levelsLine || levelsLine == 0);
    };
    return static_cast<int>(std::count_if(compilation.diagnostics.begin(), compilation.diagnostics.end(), counts));
}

} // namespace

Document::Document(QObject* parent) : QObject(parent) {
    // The panels take the new game first.
    connect(this, &Document::compiled, &m_commands, &CommandQueue::resume, Qt::QueuedConnection);
}

void Document::load(const QString& text, const ImageFinder& findImage) {
    m_text.reset(text);
    m_compiler.reset(findImage);
    m_good = m_compilation = {};
    m_project = {};
    m_levelKeys.clear();
    m_level = -1;
    m_wantedLevel = 0;
    m_savedGame = nullptr;
    m_isCompiled = false;
    m_scope.renew();
    emit loaded();
    m_compiler.compileAfterLoad();
    if (!game()) {
        emit gameChanged();
        emit levelChanged();
    }
    emit textChanged();
}

void Document::edit(const QString& name, const QString& text, int level) {
    if (text != m_text.text())
        m_text.edit(name, text, m_level, level);
    else if (level >= 0)
        setLevel(level);
}

void Document::type(const QString& text) {
    if (text != m_text.text())
        m_text.type(tr("Typing"), text);
}

void Document::takeChange(const UndoableText::Change& change) {
    m_commands.cancel();
    m_isCompiled = false;
    const bool editsLevel = change.level >= 0;
    if (editsLevel)
        m_wantedLevel = change.level;
    if (!change.isTyped)
        emit textReplaced(change.before, differencesOf(change.before, text()));
    // An edit to a level leaves the rules as they are, which is quick in any game, and the canvas is waiting for it.
    m_compiler.compileAfterEdit(editsLevel);
    emit textChanged();
}

void Document::takeCompilation(Compilation compilation) {
    m_compilation = std::move(compilation);
    m_isCompiled = true;
    // An old game may come with errors that it survives. One that the designer has just typed is another matter.
    if (m_compilation.game && (!m_good.game || isAsSaved()))
        m_toleratedErrors = errorsBeforeLevels(m_compilation);
    if (m_compilation.game && errorsBeforeLevels(m_compilation) <= m_toleratedErrors) {
        Compilation old = std::exchange(m_good, m_compilation);
        m_behaviour = game()->behaviourHash();
        m_levelKeys = LevelFinder::keysOf(*game());
        m_project = Project::read(*game(), m_project);
        if (isAsSaved() || !m_savedGame)
            m_savedGame = game();
        const int before = m_level;
        m_level = std::min(m_wantedLevel, sizeOf(game()->levels) - 1);
        emit gameChanged();
        if (m_level != before)
            emit levelChanged();
        // Freeing thousands of rules would be felt.
        if (isHeavy())
            m_freeing.start([old = std::move(old)](BackgroundJob::Run& /*run*/) {});
    }
    emit compiled();
}

std::size_t Document::behaviourOf(int level) const {
    const GamePtr rules = gameOfLevel(game(), level);
    return rules == game() ? m_behaviour : rules->behaviourHash();
}

void Document::markSaved() {
    m_text.markSaved();
    if (!m_isCompiled)
        m_compiler.compileNow();
    else if (!isInSync())
        takeCompilation(std::exchange(m_compilation, {}));
    m_savedGame = game();
    emit savedGameChanged();
}

const GamePtr& Document::gameOrThrow() const {
    if (!m_isCompiled)
        throw Refusal(tr("The game is still being compiled. Try again in a moment."));
    if (!isInSync())
        throw Refusal(tr("The source has to be mended first. %1").arg(m_compilation.firstError()->toString()));
    return game();
}

bool Document::flushAndCompile() {
    emit aboutToBeUsed();
    if (!m_isCompiled)
        m_compiler.compileNow();
    return m_isCompiled;
}

void Document::setLevel(int level) {
    if (!game() || level < 0 || level >= sizeOf(game()->levels))
        return;
    m_wantedLevel = level;
    if (level == m_level)
        return;
    m_commands.cancel();
    m_level = level;
    emit levelChanged();
}

} // namespace pw
