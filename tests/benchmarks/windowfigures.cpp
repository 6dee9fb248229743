#include "base/textfile.h"
#include "benchmarks/figures.h"
#include "ui/driver.h"

#include <QApplication>

namespace pw::figures {
namespace {

/// The longest that the GUI thread kept a timer of a millisecond waiting, while `step` ran again and again.
QString longestPause(int steps, int milliseconds, const std::function<void(int)>& step) {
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
    return fixed(1000 * longest, 0) + " ms";
}

void generating() {
    Driver driver;
    row({"Longest pause while generating", longestPause(1, 5000, [](int) { Driver::press("F6"); })});
    Driver::press("Shift+F6");
    for (int index = 0; driver.cards().rowCount() < 1000; ++index)
        driver.cards().add(std::make_shared<Card>(*driver.cards().at(index)));
    driver.clickRow("Cards", 0);
    row({"Paging through 1,000 cards", longestPause(100, 10, [](int) { Driver::press("PgDown"); })});
}

void typing(const QString& path) {
    Driver driver(readTextFile(path).text.toUtf8());
    QTest::qWait(500);
    driver.source().goToLine(driver.document().game()->rules.back().line + 1);
    const QString rule = "[ Player ] -> [ Player ] ";
    row({"Typing a rule in " + QFileInfo(path).fileName(),
         longestPause(sizeOf(rule), 300, [&](int index) { Driver::type(rule.mid(index, 1)); })});
}

void painting() {
    Driver driver(TinyGame{QString("P*O").leftJustified(250, '.') + ('/' + QString(250, '.')).repeated(199)});
    QTest::qWait(500);
    row({"Painting on 50,000 cells", longestPause(20, 50, [&](int index) {
             driver.drag({9 * index, 20}, {9 * index, 90});
         })});
}

} // namespace

void window(const QString& game) {
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(name, home.path().toUtf8());
    const Clock::time_point launch = Clock::now();
    QByteArray name = "figures";
    std::array arguments{name.data()};
    int count = 1;
    const QApplication application(count, arguments.data());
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
        typing(game);
}

} // namespace pw::figures
