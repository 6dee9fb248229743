#include "base/textfile.h"
#include "play/playview.h"
#include "support/vgdlgames.h"
#include "ui/driver.h"

#include <QDir>

namespace pw {
namespace {

void openGame(Driver& driver, const TinyVgdl& game) {
    changeFiles({{driver.path("own.txt"), game.description().toUtf8()},
                 {driver.path("own_lvl0.txt"), QString(game.levels).replace('/', '\n').toUtf8()}});
    QVERIFY(driver.window().files().open(driver.path("own.txt")));
}

} // namespace

class VgdlTest : public QObject {
    Q_OBJECT

private slots:
    static void theGameAndItsLevelsAreOnePieceOfWork() {
        Driver driver;
        openGame(driver, {});
        driver.chooseTile("wall");
        driver.click({1, 0});
        driver.trigger(Act::DuplicateLevel);
        driver.replaceText("limit=2", "limit=3");
        driver.trigger(Act::Save);
        QCOMPARE(driver.bytesOf("own_lvl1.txt"), "Aw.g");
        QVERIFY(driver.bytesOf("own.txt").contains("limit=3"));
        driver.document().history().setIndex(0);
        driver.trigger(Act::Save);
        QCOMPARE(driver.bytesOf("own.txt"), TinyVgdl().description().toUtf8());
        QCOMPARE(driver.bytesOf("own_lvl0.txt"), "A..g");
        QVERIFY(!QFile::exists(driver.path("own_lvl1.txt")));
    }

    static void itIsPlayedInRealTimeAndTickByTick() {
        Driver driver;
        openGame(driver,
                 {"A..xg", "avatar thing > stepBack/thing shot > killBoth", "Immovable", "ShootAvatar stype=shot"});
        Driver::press("F5");
        const auto report = [&] { return driver.play().session()->report(); };
        Driver::press("N");
        Driver::press("Right");
        Driver::press("T");
        QTest::qWait(200);
        QCOMPARE(report()["ticks"].toInt(), 2);
        QCOMPARE(placesOf(report(), "avatar"), "10,0");
        Driver::press("N");
        Driver::press("Space");
        QTRY_COMPARE(placesOf(report(), "thing"), "");
        QTest::keyPress(&driver.find<PlayView>(), Qt::Key_Right);
        QTRY_COMPARE(driver.play().phase(), Playthrough::Phase::Won);
    }

    static void picturesBesideTheGameAreUsed() {
        Driver driver;
        QImage picture(8, 8, QImage::Format_ARGB32);
        picture.fill(Qt::magenta);
        QDir().mkpath(driver.path("sprites/set"));
        picture.save(driver.path("sprites/set/thing_0.png"));
        openGame(driver, {"Axg", {}, "Immovable img=set\\thing"});
        driver.replaceText("set\\thing", "set/thing");
        const GamePtr game = driver.compiled();
        QCOMPARE(game->objects[game->find("thing")->objects.front()].sprite.front(), QColor(Qt::magenta).rgba());
    }

    static void aCardBecomesALevelsFile() {
        Driver driver;
        openGame(driver, {"wwwwwww/wA..x.w/w.w.w.w/w.x..gw/wwwwwww", "avatar thing > killSprite"});
        QVERIFY(driver.suggest(1));
        driver.clickRow("Cards", 0);
        driver.trigger(Act::AddCard);
        driver.trigger(Act::Save);
        const GamePtr game = driver.document().game();
        QCOMPARE(driver.bytesOf("own_lvl1.txt"), game->levelsText({game->levels[1].board}).toUtf8());
    }
};

const bool isArcadeTestAdded = addTestClass<VgdlTest>();

} // namespace pw

#include "vgdltest.moc"
