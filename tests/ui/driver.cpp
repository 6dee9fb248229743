#include "ui/driver.h"

#include "base/textfile.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QWheelEvent>

namespace pw {

Driver::Driver(const QByteArray& file) : m_opened(file.isEmpty() ? QString() : path()) {
    QSettings().clear();
    if (!file.isEmpty())
        writeFile(path(), file);
    connect(&m_dialogTimer, &QTimer::timeout, this, &Driver::answerDialog);
    m_dialogTimer.start(10);
    restart();
}

void Driver::restart() {
    m_window.reset();
    m_window = std::make_unique<MainWindow>();
    m_window->resize(1280, 720);
    m_window->start(m_opened);
    m_window->activateWindow();
    waitFor([this] { return m_window->isActiveWindow(); });
}

GamePtr Driver::compiled() {
    waitFor([this] { return document().flushAndCompile(); });
    return document().gameOrThrow();
}

QByteArray Driver::bytesOf(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void Driver::press(const QString& keys) {
    waitFor([] { return QApplication::focusWidget() != nullptr; });
    const QKeyCombination combination = QKeySequence(keys)[0];
    QWidget* menu = QApplication::activePopupWidget();
    QTest::keyClick(menu != nullptr ? menu : QApplication::focusWidget(), combination.key(),
                    combination.keyboardModifiers());
}

void Driver::turnWheel(QWidget& widget, int notches, const QPointingDevice* device) {
    const QPointF middle = widget.rect().center();
    QWheelEvent event(middle, widget.mapToGlobal(middle), {0, 15 * notches}, {0, 120 * notches}, {}, {},
                      Qt::NoScrollPhase, false, Qt::MouseEventNotSynthesized, device);
    // Only an event from the system moves the focus, and is passed on to a widget's parent.
    QSpontaneKeyEvent::setSpontaneous(&event);
    qApp->notify(&widget, &event);
}

void Driver::replaceText(const QString& from, const QString& to) {
    document().edit("Replace", QString(document().text()).replace(from, to));
    compiled();
}

void Driver::type(const QString& text) {
    QTest::keyClicks(QApplication::focusWidget(), text);
}

void Driver::pressMoves(const Moves& moves) {
    for (const Move move : moves)
        press(QStringList{"Up", "Down", "Left", "Right", "X"}.at(static_cast<int>(move)));
}

void Driver::drag(QPoint from, QPoint to, Qt::MouseButton button) {
    const auto middleOf = [this](QPoint cell) { return canvas().view().rectOf(cell).center().toPoint(); };
    QTest::mousePress(&canvas(), button, {}, middleOf(from));
    QTest::mouseRelease(&canvas(), button, {}, middleOf(to));
    canvas().setFocus();
}

void Driver::clickRow(const QString& view, int row, Qt::KeyboardModifiers modifiers) {
    auto& list = find<QAbstractItemView>(view);
    const QModelIndex index = list.model()->index(row, 0);
    list.setFocus();
    list.scrollTo(index);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, modifiers, list.visualRect(index).center());
}

void Driver::clickPixel(QPoint pixel) {
    auto& grid = find<PixelGrid>();
    QApplication::processEvents();
    QTest::mouseClick(&grid, Qt::LeftButton, {}, grid.rectOfPixel(pixel).center());
}

void Driver::clickInPlay(QPoint cell) {
    auto& view = find<PlayView>();
    QApplication::processEvents();
    view.repaint();
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.centreOf(cell).toPoint());
}

void Driver::drop(const QStringList& names) {
    QList<QUrl> addresses;
    for (const QString& name : names)
        addresses << QUrl::fromLocalFile(path(name));
    QMimeData files;
    files.setUrls(addresses);
    QDragEnterEvent entry({1, 1}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent release({1, 1}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(m_window.get(), &entry);
    QApplication::sendEvent(m_window.get(), &release);
}

void Driver::typeLine(int line, const QString& text) {
    source().goToLine(line);
    source().insert(text + '\n');
    compiled();
}

void Driver::chooseTile(const QString& names) {
    const QAbstractItemModel& tiles = *find<TilePalette>().model();
    clickRow("Tiles",
             tiles.match(tiles.index(0, 0), Qt::AccessibleTextRole, names, 1, Qt::MatchExactly).value(0).row());
}

bool Driver::suggest(int count) {
    // A better card takes the place of those that are like it, so a run may end with fewer than it had.
    for (const int awaited : {count, 2 * count + 1}) {
        press("F6");
        waitFor([&] { return cards().rowCount() >= awaited || !m_window->suggester().isRunning(); });
        press("Shift+F6");
        if (waitFor([this] { return !m_window->suggester().isRunning(); }) && cards().rowCount() >= count)
            return true;
    }
    return false;
}

void Driver::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr)
        return;
    if (const std::function<void(QDialog&)> fill = std::exchange(m_fill, {})) {
        fill(*dialog);
        dialog->accept();
        return QTimer::singleShot(0, m_window.get(), &QWidget::activateWindow);
    }
    const QString reply = m_replies.empty() ? QString() : m_replies.takeFirst();
    if (const auto* box = qobject_cast<QMessageBox*>(dialog)) {
        m_lastMessage = box->text();
        const QList<QAbstractButton*> buttons = box->buttons();
        const auto chosen = std::find_if(buttons.begin(), buttons.end(), [&](const QAbstractButton* button) {
            return button->text().remove('&') == reply;
        });
        (chosen == buttons.end() ? buttons.back() : *chosen)->click();
    } else if (auto* name = dialog->findChild<QLineEdit*>("fileNameEdit"); name != nullptr && !reply.isEmpty()) {
        qobject_cast<QFileDialog*>(dialog)->setOption(QFileDialog::DontConfirmOverwrite);
        dialog->findChild<QListView*>("listView")->clearSelection();
        name->setText(path(reply));
        dialog->accept();
    } else {
        dialog->reject();
    }
    QTimer::singleShot(0, m_window.get(), &QWidget::activateWindow);
}

QByteArray slowToCompile(const QString& source) {
    return QString('(' + QString("Many words.\n").repeated(15'000) + ")\n" + source).toUtf8();
}

} // namespace pw
