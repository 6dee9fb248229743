#pragma once

#include "base/textedit.h"
#include "common/backgroundjob.h"
#include "common/commandqueue.h"
#include "document/compilescheduler.h"
#include "document/undoabletext.h"
#include "project/project.h"

namespace pw {

/// The open game, which it keeps in step with its text. The text is the one copy of the designer's work: everything
/// else is compiled from it, and every change is an edit to it and one step in one history.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    const QString& text() const { return m_text.text(); }
    QUndoStack& history() { return m_text.undoStack(); }
    /// The owner of all that is made for the open game. `load` renews it.
    GameScope& scope() { return m_scope; }
    Scheduler& scheduler() { return m_scheduler; }
    CommandQueue& commands() { return m_commands; }

    /// Of the latest text that has been compiled, which is the current one if `isCompiled`.
    const Compilation& compilation() const { return m_compilation; }
    bool isCompiled() const { return m_isCompiled; }
    /// The last game that compiled without new errors, other than in its levels; null if there has been none.
    const GamePtr& game() const { return m_good.game; }
    /// Whether `game` is of the current text.
    bool isInSync() const { return m_isCompiled && m_compilation.game == m_good.game && m_good.game; }
    /// The game with the chosen level's rules, and a hash of those or of another level's.
    GamePtr levelGame() const { return gameOfLevel(game(), m_level); }
    std::size_t behaviour() const { return behaviourOf(m_level); }
    std::size_t behaviourOf(int level) const;
    /// The game of the text that was last opened or saved, or of the last before it that compiled. May be null.
    const GamePtr& savedGame() const { return m_savedGame; }
    /// Compiling it whole would be felt as a pause.
    bool isHeavy() const { return m_compiler.isHeavy(); }
    bool isAsSaved() const { return m_text.isAsSaved(); }
    void markSaved();
    /// A hash of each level of `game`, by the names of its objects.
    const QStringList& levelKeys() const { return m_levelKeys; }
    const Project& project() const { return m_project; }
    /// `game`, if that is of the current text. Otherwise it throws Refusal, which says that the text has an error or is
    /// not yet compiled. It changes nothing, so a command first waits in `commands`.
    const GamePtr& gameOrThrow() const;
    /// Has the panels write the edits that they still hold, and compiles the text, or begins to where that would be
    /// felt. Returns `isCompiled`.
    bool flushAndCompile();
    /// The game of a text whose rules are the current ones; null if it cannot run. An `edit` to that text then need not
    /// compile it again.
    GamePtr preview(const QString& text) { return m_compiler.preview(text); }

    /// The chosen level, or -1 if there is none.
    int level() const { return m_level; }
    void setLevel(int level);
    /// As it is written, with an empty cell for an unknown glyph. Null if there is no level.
    const Board* board() const { return m_level < 0 ? nullptr : &game()->levels[m_level].written(); }
    LevelNotes notes() const { return m_level < 0 ? LevelNotes() : m_project.levels[m_level]; }

    /// Starts afresh, with no history.
    void load(const QString& text, const ImageFinder& findImage = {});
    /// One step of the history, after which `level` is chosen if it is not negative.
    void edit(const QString& name, const QString& text, int level = -1);
    /// Text that the source pane holds already. A run of typing is one step.
    void type(const QString& text);

signals:
    /// The last moment to write an edit that is still waiting.
    void aboutToBeUsed();
    void loaded();
    /// The edits are placed in the text as it was `before`. Typing sends none.
    void textReplaced(const QString& before, const std::vector<TextEdit>& edits);
    void textChanged();
    void compiled();
    void gameChanged();
    void levelChanged();
    void savedGameChanged();

private:
    void takeChange(const UndoableText::Change& change);
    void takeCompilation(Compilation compilation);

    GameScope m_scope;
    Scheduler m_scheduler{m_scope};
    CommandQueue m_commands{m_scope, [this] { return flushAndCompile(); }};
    UndoableText m_text{[this](const UndoableText::Change& change) { takeChange(change); }};
    Compilation m_compilation;
    Compilation m_good;
    Project m_project;
    QStringList m_levelKeys;
    GamePtr m_savedGame;
    int m_toleratedErrors = 0;
    std::size_t m_behaviour = 0;
    bool m_isCompiled = false;
    int m_level = -1;
    int m_wantedLevel = 0;
    CompileScheduler m_compiler{m_scheduler, m_text.text(), m_good,
                                [this](Compilation compilation) { takeCompilation(std::move(compilation)); }};
    BackgroundJob m_freeing{m_scheduler, tr("Freeing memory"), Priority::Urgent};
};

} // namespace pw
