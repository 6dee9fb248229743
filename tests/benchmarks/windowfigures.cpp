#include "base/textfile.h"
#include "benchmarks/figures.h"
#include "common/translation.h"
#include "ui/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QMetaEnum>

namespace pw::figures {
namespace {

/// The longest that the GUI thread kept a timer of a millisecond waiting, while `step` ran again and again.
double longestPause(int steps, int milliseconds, const std::function<void(int)>& step) {
    double longest = 0;
    Clock::time_point last = Clock::now();
    QTimer pulse;
    pulse.setTimerType(Qt::PreciseTimer);
    QObject::connect(&pulse, &QTimer::timeout,
                     [&] { longest = std::max(longest, secondsSince(std::exchange(last, Clock::now()))); });
    pulse.start(1);
    for (int index = 0; index < steps; ++index) {
        step(index);
        QEventLoop loop;
        QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
        loop.exec();
    }
    return longest;
}

QString inMilliseconds(double seconds) {
    return fixed(1000 * seconds, 0) + " ms";
}

void generating() {
    Driver driver;
    row({"Longest pause while generating", inMilliseconds(longestPause(1, 5000, [](int) { Driver::press("F6"); }))});
    Driver::press("Shift+F6");
    for (int index = 0; driver.cards().rowCount() < 1000; ++index)
        driver.cards().add(std::make_shared<Card>(*driver.cards().at(index)));
    driver.clickRow("Cards", 0);
    row({"Paging through 1,000 cards", inMilliseconds(longestPause(100, 10, [](int) { Driver::press("PgDown"); }))});
}

/// Each command of the window and each way to edit by hand, with what follows from it in the moments after.
void everyAction(const QString& path) {
    Driver driver;
    writeFile(driver.path(), readFile(path));
    std::multimap<double, QString, std::greater<>> pauses;
    const auto measure = [&](const QString& name, int times, const std::function<void(int)>& step) {
        pauses.emplace(longestPause(times, 400, step), name);
        pauses.emplace(
            longestPause(1, 1, [&](int) { Driver::waitFor([&] { return driver.document().isCompiled(); }); }),
            name + ", compiling");
        while (QWidget* popup = QApplication::activePopupWidget())
            popup->close();
        driver.window().activateWindow();
    };
    const auto takeBack = [&](const QString& name) {
        while (driver.document().history().canUndo())
            measure("undo after " + name, 1, [&](int) { driver.trigger(Act::Undo); });
    };
    measure("opening", 2, [&](int step) { step == 0 && driver.window().files().open(driver.path()); });
    measure("painting", 4, [&](int step) { driver.drag({step + 1, 1}, {step + 1, 4}); });
    takeBack("painting");
    driver.trigger(Act::ShowSprites);
    measure("painting a sprite", 4, [](int step) { Driver::press(step % 2 == 0 ? "." : "Space"); });
    takeBack("painting a sprite");
    measure("playing", 8, [](int step) {
        Driver::press(QStringList{"Ctrl+2", "F5", "Right", "Down", "X", "F4", "Alt+Right", "Z"}[step]);
    });
    driver.source().goToLine(driver.document().game()->rules.back().line + 1);
    const QString rule = "[ Player ] -> [ Player ] ";
    measure("typing a rule in play", sizeOf(rule), [&](int step) { Driver::type(rule.mid(step, 1)); });
    takeBack("typing");
    QApplication::clipboard()->setImage(QImage(driver.window().grab().toImage()));
    const QMetaEnum ids = QMetaEnum::fromType<Act::Id>();
    for (int index = 0; index < ids.keyCount(); ++index) {
        const auto id = static_cast<Act::Id>(ids.value(index));
        // The first two would take the game away.
        if (id == Act::New || id == Act::Quit || id == Act::Separator)
            continue;
        const bool needsPlay = id > Act::Leave && id <= Act::WhyNot;
        driver.trigger(Act::Stop);
        if (needsPlay != (driver.play().session() != nullptr))
            measure("entering or leaving play", 1, [&](int) { driver.trigger(needsPlay ? Act::Debug : Act::Leave); });
        if (driver.action(id).isEnabled())
            measure(nameOf(id), 1, [&](int) { driver.trigger(id); });
        takeBack(nameOf(id));
    }
    constexpr int listed = 12;
    for (auto pause = pauses.begin(); pause != std::next(pauses.begin(), listed); ++pause)
        row({"In " + QFileInfo(path).fileName() + ": " + pause->second, inMilliseconds(pause->first)});
}

void painting() {
    Driver driver(TinyGame{QString("P*O").leftJustified(250, '.') + ('/' + QString(250, '.')).repeated(199)});
    QTest::qWait(500);
    row({"Painting on 50,000 cells", inMilliseconds(longestPause(20, 50, [&](int index) {
             driver.drag({9 * index, 20}, {9 * index, 90});
         }))});
}

} // namespace

void withWindow(const std::function<void()>& work) {
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(name, home.path().toUtf8());
    QByteArray name = "figures";
    std::array arguments{name.data()};
    int count = 1;
    const QApplication application(count, arguments.data());
    installTranslators();
    work();
}

void window(const QString& game) {
    const Clock::time_point launch = Clock::now();
    withWindow([&] {
        {
            MainWindow first;
            first.start({});
            if (QTest::qWaitForWindowExposed(&first))
                first.repaint();
            row({"Window painted after", fixed(secondsSince(launch)) + " s"});
        }
        generating();
        painting();
        if (!game.isEmpty())
            everyAction(game);
    });
}

} // namespace pw::figures
