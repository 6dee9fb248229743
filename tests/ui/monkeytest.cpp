#include "base/basics.h"
#include "base/random.h"
#include "parts/roletable.h"
#include "ui/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QMenuBar>
#include <QToolButton>

namespace pw {
namespace {

/// Gives a window random input, and knows which of it may change the text.
class Monkey : public QObject {
public:
    Monkey(Driver& driver, std::uint64_t seed) : m_driver(driver), m_random(seed) {
        for (QAction* action : driver.window().findChildren<QAction*>()) {
            connect(action, &QAction::triggered, this, [this, action] { m_triggered << action; });
        }
        // These would put another game in the window, end it, or change what a key means.
        for (const Act::Id id : {Act::New, Act::Quit, Act::Shortcuts, Act::FindCommand})
            driver.action(id).setEnabled(false);
        for (const char* name : {"Examples", "Recent files", "Encodings", "Dialects"})
            driver.find<QMenu>(name).menuAction()->setVisible(false);
    }

    /// Returns what was wrong with the window's answer to one input, if anything.
    QString poke() {
        m_triggered.clear();
        const QString before = m_driver.document().text();
        QWidget* menu = QApplication::activePopupWidget();
        const QList<QAction*> offered = menu != nullptr ? menu->actions() : QList<QAction*>();
        const bool isInMenu = menu != nullptr || m_driver.window().menuBar()->hasFocus();
        const QPointer<QWidget> focus = QApplication::focusWidget(); // A level's name editor may close.
        const bool isChoosingARoleOrColor =
            menu != nullptr && (isIn<RoleTable>(menu->parentWidget()) || isIn<SpritePanel>(menu->parentWidget()));
        const bool isCaptioning = m_driver.find<LevelPanel>().findChild<QLineEdit*>() != nullptr;
        const int kind = menu != nullptr ? 0 : m_random.weighted(std::array{7, 2, 1});
        const bool isDirectEdit = kind == 0 ? pressKey(isInMenu) : kind == 1 ? click() : turnWheel();
        QApplication::processEvents();
        m_driver.find<WishPanel>().store();

        bool mayEdit = isDirectEdit || isChoosingARoleOrColor || isCaptioning;
        for (const QAction* action : std::as_const(m_triggered)) {
            if (menu != nullptr && !offered.contains(action))
                return m_input + " went past an open menu to " + action->text();
            if (kind == 0 && !isInMenu && focus && !ownsKey(focus, *action))
                return m_input + " reached " + action->text() + " from another part";
            mayEdit = mayEdit || edits(*action);
        }
        m_edits += m_driver.document().text() != before ? 1 : 0;
        return mayEdit || m_driver.document().text() == before
                   ? QString()
                   : m_input + " changed the text: " + m_driver.document().history().undoText();
    }

    int editCount() const { return m_edits; }

    static void leaveMenus() {
        while (QWidget* menu = QApplication::activePopupWidget())
            menu->close();
    }

private:
    static bool isAmong(const QAction& action, const ActionIds& ids) {
        return std::any_of(ids.begin(), ids.end(), [&](Act::Id id) { return nameOf(id) == action.objectName(); });
    }

    static bool reshapes(const QAction& action) {
        return isAmong(action, {Act::FlipAcross, Act::FlipDown, Act::RotateRight, Act::RotateLeft, Act::ShiftUp,
                                Act::ShiftDown, Act::ShiftLeft, Act::ShiftRight, Act::LockSelection});
    }
    static bool usesCard(const QAction& action) {
        return isAmong(action, {Act::ReplaceDraft, Act::AddCard, Act::EditCard, Act::Pin});
    }
    static bool edits(const QAction& action) {
        return reshapes(action) || usesCard(action) ||
               isAmong(action, {Act::Undo,
                                Act::Redo,
                                Act::Cut,
                                Act::Paste,
                                Act::Clear,
                                Act::Comment,
                                Act::AddLevel,
                                Act::DuplicateLevel,
                                Act::DeleteLevel,
                                Act::LevelUp,
                                Act::LevelDown,
                                Act::UnlockAll,
                                Act::TakePosition,
                                Act::ApplyInvention,
                                Act::AddMessage,
                                Act::RestoreVersion,
                                Act::BranchVersion,
                                Act::DropUnusedInks,
                                Act::FlipSpriteAcross,
                                Act::FlipSpriteDown,
                                Act::RotateSprite,
                                Act::RotatedCopies,
                                Act::PasteImage,
                                Act::KeepIntent,
                                Act::PasteIntent,
                                Act::ForgetIntent,
                                Act::MergeMechanics,
                                Act::SplitMechanic,
                                Act::IgnoreMechanic,
                                Act::ResetMechanic});
    }

    template <class Panel>
    bool isIn(const QWidget* widget) const {
        const Panel& panel = m_driver.find<Panel>();
        return widget == &panel || panel.isAncestorOf(widget);
    }

    bool ownsKey(const QWidget* focus, const QAction& action) const {
        if (qobject_cast<const QAbstractButton*>(focus) != nullptr)
            return true; // Space presses it.
        if (reshapes(action))
            return isIn<CanvasPage>(focus);
        if (usesCard(action))
            return isIn<GalleryPanel>(focus);
        if (isAmong(action, {Act::Cut, Act::Paste, Act::Clear}))
            return !isIn<PlayPage>(focus) && !isIn<GalleryPanel>(focus) && !isIn<ProblemList>(focus) &&
                   (!isIn<LevelPanel>(focus) || focus->inherits("QLineEdit") || isAmong(action, {Act::Clear}));
        return true;
    }

    // These three return whether the input is itself a way to edit.

    bool pressKey(bool isInMenu) {
        const QString letter(QChar('A' + m_random.below(26)));
        const QStringList others{
            "Up",        "Down",     "Left",        "Right",     "Space",       "Return",     "Esc",       "Del",
            "Backspace", "Tab",      "Home",        "PgDown",    "Shift+Right", "Shift+Down", "Ctrl+Left", "Ctrl+Up",
            "Alt+Down",  "Alt+Up",   "Ctrl+PgDown", "Ctrl+PgUp", "Ctrl+X",      "Ctrl+V",     "Ctrl+A",    "Ctrl+Z",
            "F5",        "Shift+F5", ".",           "F2",        "F4",          "Alt+Right",  "Alt+Left"};
        const QStringList kinds{letter, m_random.pick(others), "Ctrl+" + letter, "Shift+" + letter,
                                QString("Alt+") + m_random.pick(QString("FELSPDGV"))};
        m_input = kinds[m_random.weighted(isInMenu ? std::array{10, 4, 1, 1, 0} : std::array{6, 8, 2, 1, 2})];
        QWidget* focus = QApplication::focusWidget();
        if (focus == nullptr || opensMenuAndWaits(focus))
            return false;
        const bool isTyping = !m_input.startsWith("Alt+") || m_input.size() > 5;
        const bool isInWishes =
            isIn<WishPanel>(focus) || (QApplication::activePopupWidget() != nullptr &&
                                       isIn<WishPanel>(QApplication::activePopupWidget()->parentWidget()));
        const bool isDirectEdit =
            isInWishes ||
            (!isInMenu && isTyping &&
             (isIn<SourceEditor>(focus) || (isIn<FindBar>(focus) && (m_input == "Return" || m_input == "Space")) ||
              ((isIn<Canvas>(focus) || isIn<PixelGrid>(focus) || isIn<SoundPanel>(focus)) &&
               (m_input == "Space" || m_input == "Return"))));
        Driver::press(m_input);
        return isDirectEdit;
    }

    static bool opensMenuAndWaits(QWidget* widget) {
        const auto* button = qobject_cast<QToolButton*>(widget);
        return button != nullptr && button->menu() != nullptr;
    }

    /// Anywhere in the window, but as often as not in the part that has the focus.
    std::pair<QWidget*, QPoint> anyPlace() {
        QWidget* focus = QApplication::focusWidget();
        QWidget* area = focus != nullptr && m_random.chance(0.5) ? focus : &m_driver.window();
        const int x = m_random.below(area->width());
        const QPoint point(x, m_random.below(area->height()));
        QWidget* widget = area->childAt(point) != nullptr ? area->childAt(point) : area;
        m_input = QString("The mouse on ") + widget->metaObject()->className();
        return {widget, widget->mapFrom(area, point)};
    }

    bool click() {
        const auto [widget, point] = anyPlace();
        const Qt::MouseButton button =
            m_random.pick(std::array{Qt::LeftButton, Qt::LeftButton, Qt::RightButton, Qt::BackButton});
        if (opensMenuAndWaits(widget) || widget->inherits("QDockWidget"))
            return false;
        const bool isDirectEdit = isIn<WishPanel>(widget) ||
                                  ((isIn<Canvas>(widget) || isIn<PixelGrid>(widget) || isIn<SoundPanel>(widget)) &&
                                   button == Qt::LeftButton) ||
                                  (isIn<FindBar>(widget) && button == Qt::LeftButton);
        QTest::mouseClick(widget, button, {}, point);
        return isDirectEdit;
    }

    bool turnWheel() {
        QWidget* widget = anyPlace().first;
        const bool turnsFocusedWish = isIn<WishPanel>(widget) && widget->hasFocus();
        Driver::turnWheel(*widget, m_random.pick(std::array{-1, 1}));
        return turnsFocusedWish;
    }

    Driver& m_driver;
    Random m_random;
    QList<QAction*> m_triggered;
    QString m_input;
    int m_edits = 0;
};

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private slots:
    static void onlyEditsChangeTheTextAndAllOfThemCanBeUndone() {
        constexpr int rounds = 16;
        constexpr int inputsInAPart = 30;
        const QByteArray original = QString(TinyGame{"#######/#p*..o#/#.....#/#.....#/####### P*q/O..", TinyGame::push,
                                                     "all Target on Crate", "title Ünï"}
                                                .source() +
                                            "(below)\n\nmessage Next\n\n(above)\nP*.O\n")
                                        .replace('\n', "\r\n")
                                        .toUtf8();
        Driver driver(original);
        QVERIFY(driver.suggest(2));
        Monkey monkey(driver, 13);
        for (int round = 0; round < rounds; ++round) {
            for (const Act::Id part :
                 {Act::ShowCanvas, Act::ShowLevels, Act::ShowWishes, Act::ShowGallery, Act::ShowInsight,
                  Act::ShowInvent, Act::ShowProblems, Act::ShowRoles, Act::ShowSprites, Act::ShowSounds,
                  Act::ShowHistory, Act::Debug, Act::Play, Act::FindReplace, Act::ShowSource}) {
                Monkey::leaveMenus();
                for (const Act::Id id : {Act::Stop, Act::Leave, part})
                    driver.trigger(id);
                for (int input = 0; input < inputsInAPart; ++input) {
                    driver.window().activateWindow();
                    QApplication::processEvents();
                    QCOMPARE(monkey.poke(), QString());
                    QCOMPARE(driver.source().text(), driver.document().text());
                }
            }
            Monkey::leaveMenus();
            while (driver.document().history().canUndo())
                driver.trigger(Act::Undo);
            QCOMPARE(driver.source().text().toUtf8(), original);
        }
        QVERIFY(monkey.editCount() > 10 * rounds);
        driver.trigger(Act::Save);
        QCOMPARE(driver.bytesOf(), original);
    }
};

const bool isMonkeyTestAdded = addTestClass<MonkeyTest>();

} // namespace pw

#include "monkeytest.moc"
