#include "document/document.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "kinds/kinds.h"

namespace pw {
namespace {

/// A game that takes longer than this to compile is compiled in the background, after a pause in the typing.
constexpr double quickSeconds = 0.008;
constexpr int pauseMilliseconds = 200;

/// An unknown glyph in a level is marked on the canvas, and keeps nothing else from working.
int errorsBeforeLevels(const Compilation& compilation) {
    const int levelsLine = compilation.game->levelsLine;
    const auto counts = [&](const Diagnostic& each) {
        return each.isError() && (each.line <= levelsLine || levelsLine == 0);
    };
    return static_cast<int>(std::count_if(compilation.diagnostics.begin(), compilation.diagnostics.end(), counts));
}

/// Only then does its time tell how long the next may take.
bool expandedRules(const Compilation& result) {
    return result.game && !result.reusedRules;
}

} // namespace

class Document::Step final : public QUndoCommand {
public:
    Step(Document& document, const QString& name, const QString& text, int level, bool isTyped)
        : QUndoCommand(name), m_document(document), m_forwards(differencesOf(document.m_text, text)),
          m_backwards(differencesOf(text, document.m_text)), m_levelBefore(document.m_level), m_levelAfter(level),
          m_isTyped(isTyped), m_isInPane(isTyped) {}

    void redo() override {
        m_document.setText(applyEdits(m_document.m_text, m_forwards), m_levelAfter, std::exchange(m_isInPane, false));
    }
    void undo() override {
        m_document.setText(applyEdits(m_document.m_text, m_backwards), m_isTyped ? -1 : m_levelBefore, false);
    }
    int id() const override { return m_isTyped ? 1 : -1; }

    /// Typing goes on in one step while it stays in one place on one line.
    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const Step&>(*command);
        if (m_forwards.size() != 1 || next.m_forwards.size() != 1)
            return false;
        const TextEdit& first = m_forwards.front();
        const TextEdit& second = next.m_forwards.front();
        // Typing over a selection comes as a removal and an insertion at once.
        const bool isSameKeystroke = next.m_time - m_time < std::chrono::milliseconds(20) && first.text.isEmpty();
        const bool isNear =
            std::abs(second.span.offset - first.span.offset - sizeOf(first.text)) <= 1 + second.span.length;
        const bool isOneKey =
            second.span.length + second.text.size() <= 2 && !second.text.contains('\n') && !second.text.contains('\r');
        if (!isSameKeystroke && !(isNear && isOneKey && next.m_time - m_time < std::chrono::seconds(2)))
            return false;
        const QString original = applyEdits(applyEdits(m_document.m_text, next.m_backwards), m_backwards);
        m_forwards = {differenceOf(original, m_document.m_text)};
        m_backwards = {differenceOf(m_document.m_text, original)};
        m_time = next.m_time;
        setObsolete(original == m_document.m_text);
        return true;
    }

private:
    Document& m_document;
    std::vector<TextEdit> m_forwards;
    std::vector<TextEdit> m_backwards;
    int m_levelBefore;
    int m_levelAfter;
    bool m_isTyped;
    bool m_isInPane;
    Clock::time_point m_time = Clock::now();
};

Document::Document(QObject* parent) : QObject(parent) {
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMilliseconds);
    connect(&m_pause, &QTimer::timeout, this, &Document::compileInBackground);
    connect(&m_compiling, &BackgroundJob::failed, this, &Document::takeFailure);
    // The panels take the new game first.
    connect(this, &Document::compiled, &m_commands, &CommandQueue::resume, Qt::QueuedConnection);
}

Document::~Document() {
    m_history.disconnect(); // It signals as it is emptied.
}

void Document::load(const QString& text, const ImageFinder& findImage) {
    m_findImage = findImage;
    m_history.clear();
    m_good = m_preview = m_compilation = {};
    m_project = {};
    m_levelKeys.clear();
    m_level = -1;
    m_wantedLevel = 0;
    m_text = m_savedText = text;
    m_savedGame = nullptr;
    m_isCompiled = false;
    m_pause.stop();
    m_scope.renew();
    emit loaded();
    isHeavy() ? compileInBackground() : compileNow();
    if (!game()) {
        emit gameChanged();
        emit levelChanged();
    }
    emit textChanged();
}

void Document::edit(const QString& name, const QString& text, int level) {
    if (text != m_text)
        m_history.push(new Step(*this, name, text, level, false));
    else if (level >= 0)
        setLevel(level);
}

void Document::type(const QString& text) {
    if (text != m_text)
        m_history.push(new Step(*this, tr("Typing"), text, -1, true));
}

void Document::setText(QString text, int level, bool isTyped) {
    m_commands.callOff();
    const QString before = std::exchange(m_text, std::move(text));
    m_isCompiled = false;
    m_wantedLevel = level >= 0 ? level : m_wantedLevel;
    if (!isTyped)
        emit textReplaced(before, differencesOf(before, m_text));
    m_compiling.abandon();
    // An edit to a level leaves the rules as they are, which is quick in any game, and the canvas is waiting for it.
    if (level >= 0 || (m_compilesQuickly && !isHeavy()))
        compileNow();
    else
        m_pause.start();
    emit textChanged();
}

bool Document::isHeavy() const {
    constexpr int longText = 150'000;
    constexpr int manyRules = 5'000;
    return m_text.size() > longText || (game() && game()->expandedRuleCount > manyRules);
}

void Document::compileInBackground() {
    m_pause.stop();
    m_compiling.start([this, text = m_text, previous = m_good, findImage = m_findImage](BackgroundJob::Run& run) {
        const Clock::time_point start = Clock::now();
        auto result = std::make_shared<Compilation>(compileGame(text, {true, &previous, findImage}));
        run.post([this, result, seconds = secondsSince(start)] {
            m_compilesQuickly = seconds < quickSeconds && expandedRules(*result);
            takeCompilation(std::move(*result));
        });
    });
}

/// For a heavy game, it only begins unless the rules are as they were.
void Document::compileNow() {
    if (isHeavy() && m_compiling.isRunning())
        return;
    m_pause.stop();
    m_compiling.abandon();
    if (m_preview.game && m_preview.game->source == m_text)
        return takeCompilation(std::exchange(m_preview, {}));
    const Clock::time_point start = Clock::now();
    Compilation result;
    const auto compile = [&] { result = compileGame(m_text, {true, &m_good, m_findImage, isHeavy()}); };
    if (const std::optional<QString> failure = failureOf(compile))
        return takeFailure(*failure);
    if (!result.game && result.diagnostics.empty())
        return compileInBackground();
    m_compilesQuickly = secondsSince(start) < quickSeconds && (m_compilesQuickly || expandedRules(result));
    takeCompilation(std::move(result));
}

void Document::takeFailure(const QString& message) {
    takeCompilation({nullptr, {{Severity::Error, 1, tr("The game could not be compiled. %1").arg(message)}}, {}});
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
        const int before = std::exchange(m_level, std::min(m_wantedLevel, sizeOf(game()->levels) - 1));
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
    m_savedText = m_text;
    m_history.setClean();
    if (!m_isCompiled)
        compileNow();
    else if (!isInSync())
        takeCompilation(std::exchange(m_compilation, {}));
    m_savedGame = game();
    emit savedGameChanged();
}

const GamePtr& Document::checkedGame() const {
    if (!m_isCompiled)
        throw Refusal(tr("The game is still being compiled. Try again in a moment."));
    if (!isInSync())
        throw Refusal(tr("The source has to be mended first. %1").arg(m_compilation.firstError()->toString()));
    return game();
}

bool Document::catchUp() {
    emit aboutToBeUsed();
    if (!m_isCompiled)
        compileNow();
    return m_isCompiled;
}

GamePtr Document::preview(const QString& text) {
    m_preview = compileGame(text, {true, &m_good, m_findImage});
    return m_preview.game;
}

void Document::setLevel(int level) {
    if (!game() || level < 0 || level >= sizeOf(game()->levels))
        return;
    m_wantedLevel = level;
    if (level == m_level)
        return;
    m_commands.callOff();
    m_level = level;
    emit levelChanged();
}

} // namespace pw
