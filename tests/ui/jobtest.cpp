#include "base/basics.h"
#include "base/parallel.h"
#include "ui/driver.h"

#include <QProcess>
#include <QToolButton>

#include <semaphore>

namespace pw {

class JobTest : public QObject {
    Q_OBJECT

private slots:
    static void aFailureIsShownAfterWhatCameBeforeIt() {
        Driver driver(TinyGame{});
        auto& failure = driver.find<QToolButton>("Failure");
        BackgroundJob job(driver.document().scheduler(), "Counting", Priority::Study);
        const std::vector<std::pair<std::function<void()>, QString>> faults{
            {[] { throw Refusal("There is <b>none."); }, "Counting failed. There is <b>none."},
            {[] { throw std::bad_alloc(); }, "not enough memory"},
            {[] { throw std::out_of_range("an index"); }, "an index"},
            {[] { throw TurnAbandoned(); }, "took too long"}};
        for (const auto& [fault, words] : faults) {
            bool cameFirst = false;
            job.start([&, fail = fault](BackgroundJob::Run& run) {
                run.post([&] { cameFirst = !failure.isVisible(); });
                fail();
            });
            QVERIFY(Driver::waitFor([&] { return !job.isRunning(); }));
            QVERIFY(cameFirst && failure.isVisible());
            failure.click();
            QVERIFY(driver.lastMessage().contains(words) && !failure.isVisible());
        }
    }

    static void commandsGoOnAfterTheCompilerHasFailed() {
        Driver driver(TinyGame{});
        const QString heavy = "==> game.txt <==\nBasicGame\n" + QString("    # Many words.\n").repeated(10'000) +
                              "    SpriteSet\n        avatar > MovingAvatar img=hero\n    LevelMapping\n"
                              "        A > avatar\n    InteractionSet\n    TerminationSet\n";
        driver.document().load(heavy, [](const QString&, int) -> Sprite { throw std::bad_alloc(); });
        driver.trigger(Act::PlayGame);
        QVERIFY(Driver::waitFor([&] { return !driver.lastMessage().isEmpty(); }));
        QVERIFY(driver.lastMessage().contains("not enough memory"));
        QVERIFY(driver.find<QToolButton>("Failure").isVisible());
        driver.trigger(Act::New);
        QVERIFY(driver.document().isInSync() && !driver.find<QToolButton>("Failure").isVisible());
    }

    static void whatNobodyAskedForWaitsItsTurnByPriority() {
        GameScope scope;
        Scheduler scheduler(scope);
        std::deque<BackgroundJob> jobs;
        QStringList order;
        const auto startNamed = [&](const QString& name, Priority priority) {
            jobs.emplace_back(scheduler, name, priority).start([&order, name](BackgroundJob::Run& run) {
                run.post([&order, name] { order << name; });
            });
        };
        for (int core = 0; core <= std::max(2, coreCount()); ++core) {
            jobs.emplace_back(scheduler, "Search", Priority::Requested).start([](BackgroundJob::Run& run) {
                while (!run.stop().isRequested())
                    QThread::msleep(1);
            });
        }
        startNamed("study", Priority::Study);
        startNamed("abandoned", Priority::Display);
        jobs.back().abandon();
        startNamed("display", Priority::Display);
        startNamed("urgent", Priority::Urgent);
        QVERIFY(Driver::waitFor([&] { return !jobs.back().isRunning(); }));
        QCOMPARE(order, QStringList{"urgent"});
        jobs.front().stop();
        QVERIFY(Driver::waitFor([&] { return order.size() == 3; }));
        QCOMPARE(order, QStringList({"urgent", "display", "study"}));
    }

    static void anAbandonedRunDeliversNothing() {
        GameScope scope;
        std::binary_semaphore hasPosted(0);
        Scheduler scheduler(scope);
        BackgroundJob job(scheduler, "Search", Priority::Requested);
        BackgroundJob lasting(scheduler, "Export", Priority::Requested, BackgroundJob::OnOpen::Finish);
        QStringList delivered;
        job.start([&](BackgroundJob::Run& run) {
            run.post([&] { delivered << "stale"; });
            hasPosted.release();
        });
        hasPosted.acquire();
        lasting.start([&](BackgroundJob::Run& run) { run.post([&] { delivered << "export"; }); });
        scope.renew();
        QVERIFY(!job.isRunning());
        QVERIFY(Driver::waitFor([&] { return !lasting.isRunning(); }));
        QCOMPARE(delivered, QStringList{"export"});
    }

    static void theEditorExplainsItselfWithoutADisplay() {
#ifndef Q_OS_LINUX
        QSKIP("Other systems always have a display.");
#endif
        const auto outputOf = [](const QStringList& arguments, int exitCode) {
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.remove("DISPLAY");
            environment.remove("WAYLAND_DISPLAY");
            environment.insert("QT_QPA_PLATFORM", "xcb");
            QProcess editor;
            editor.setProcessEnvironment(environment);
            editor.setProcessChannelMode(QProcess::MergedChannels);
            editor.start(QCoreApplication::applicationDirPath() + "/puzzlewright", arguments);
            editor.waitForFinished(Driver::patience);
            const bool endedWell = editor.exitStatus() == QProcess::NormalExit && editor.exitCode() == exitCode;
            return endedWell ? editor.readAll() : QByteArray();
        };
        QVERIFY(outputOf({"--help"}, 0).contains("[GAME]"));
        QVERIFY(outputOf({"--version"}, 0).startsWith("puzzlewright 1."));
        const QByteArray refusal = outputOf({}, 1);
        QVERIFY(refusal.contains("no display") && refusal.contains("puzzlewright-cli"));
    }
};

const bool isJobTestAdded = addTestClass<JobTest>();

} // namespace pw

#include "jobtest.moc"
