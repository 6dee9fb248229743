#pragma once

#include "support/tinygame.h"
#include "window/mainwindow.h"

#include <QTemporaryDir>
#include <QTest>

namespace pw {

/// Works a real window with the mouse and the keys, and answers its dialogs.
class Driver : public QObject {
public:
    static constexpr int patience = 120'000;

    /// Opens a file with these bytes, or the first example if there are none.
    explicit Driver(const QByteArray& file = {});
    explicit Driver(const TinyGame& game) : Driver(game.source().toUtf8()) {}

    MainWindow& window() { return *m_window; }
    Document& document() { return m_window->document(); }
    CardModel& cards() { return m_window->cards(); }
    /// Waits for the text to be compiled. Throws Refusal if it has an error.
    GamePtr compiled();
    /// Destroys the window and starts another on the same file.
    void restart();

    QString path(const QString& name = "game.txt") const { return m_folder.filePath(name); }
    QByteArray bytesOf(const QString& name = "game.txt") const;

    template <class Widget>
    Widget& find(const QString& name = {}) {
        auto* found = m_window->findChild<Widget*>(name);
        if (found == nullptr)
            qFatal("The window has no %s", qPrintable(name));
        return *found;
    }
    Canvas& canvas() { return find<Canvas>(); }
    SourceEditor& source() { return find<SourceEditor>(); }
    Playthrough& play() { return find<PlayPage>().playthrough(); }
    QString label(const QString& name) { return find<QLabel>(name).text(); }
    /// The chosen level as glyphs, as the canvas shows it.
    QString level() { return drawn(canvas().state().board, *document().game()); }

    /// Like "Ctrl+Z". It goes to an open menu, or else to whatever has the focus.
    static void press(const QString& keys);
    static void type(const QString& text);
    static void pressMoves(const Moves& moves);
    QAction& action(Act::Id id) { return find<QAction>(nameOf(id)); }
    void trigger(Act::Id id) { action(id).trigger(); }
    /// Turns the wheel of a mouse, or of another device, over the middle of a widget.
    static void turnWheel(QWidget& widget, int notches,
                          const QPointingDevice* device = QPointingDevice::primaryPointingDevice());
    /// Types a line of its own into the source, before the one of that number.
    void typeLine(int line, const QString& text);
    /// Replaces text in the source, as one edit.
    void replaceText(const QString& from, const QString& to);
    void drag(QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton);
    void click(QPoint cell) { drag(cell, cell); }
    void clickRow(const QString& view, int row, Qt::KeyboardModifiers modifiers = {});
    void clickPixel(QPoint pixel);
    /// A cell of the board in play.
    void clickInPlay(QPoint cell);
    /// Files of the driver's folder, on the window.
    void drop(const QStringList& names);
    void chooseTile(const QString& names);
    /// Presses F6, and stops the run once it has so many cards.
    bool suggest(int count);

    /// Has the next dialog answered with the button of this text, or with this file's name.
    void answer(const QString& reply) { m_replies << reply; }
    /// Has the next dialog filled in by this, and accepted.
    void fillIn(std::function<void(QDialog&)> fill) { m_fill = std::move(fill); }
    /// The text of the last message box.
    const QString& lastMessage() const { return m_lastMessage; }
    static bool waitFor(const std::function<bool()>& isDone) { return QTest::qWaitFor(isDone, patience); }

private:
    void answerDialog();

    QTemporaryDir m_folder;
    QString m_opened;
    QStringList m_replies;
    std::function<void(QDialog&)> m_fill;
    QString m_lastMessage;
    QTimer m_dialogTimer;
    std::unique_ptr<MainWindow> m_window;
};

/// With a comment so long that the window compiles it in the background.
QByteArray slowToCompile(const QString& source);

/// Registers a Qt Test class, to be run by name from the one program.
bool addTestClass(std::unique_ptr<QObject> (*make)()) noexcept;

template <class Test>
bool addTestClass() noexcept {
    return addTestClass([]() -> std::unique_ptr<QObject> { return std::make_unique<Test>(); });
}

} // namespace pw
