#include "base/textfile.h"
#include "game/offers/sounds.h"
#include "ui/driver.h"
#include "webpage/gametext.h"

#include <QApplication>
#include <QClipboard>
#include <QImageReader>
#include <QSignalSpy>

namespace pw {

class ArtTest : public QObject {
    Q_OBJECT

    static QString seedsOf(const QSignalSpy& sounds) {
        QStringList seeds;
        for (const QList<QVariant>& sound : sounds)
            seeds << sound.front().toString();
        return seeds.join(' ');
    }

private slots:
    static void aSpriteIsPaintedInTheText() {
        Driver driver(TinyGame{});
        const QString before = driver.document().text();
        driver.chooseTile("Crate");
        driver.trigger(Act::AddInk);
        for (QAction* color : driver.find<QMenu>("Colours").actions())
            color->text() == "pink" ? color->trigger() : void();
        driver.find<QMenu>("Colours").close();
        driver.window().activateWindow();
        driver.clickPixel({1, 0});
        QVERIFY(driver.document().text().contains("Crate\norange pink\n01000\n00000\n"));
        driver.find<PixelGrid>().setFocus();
        for (const char* key : {"X", "Z"})
            Driver::press(key);
        QVERIFY(driver.document().text().contains("00000\n00001\n00000\n\nGem"));
        driver.trigger(Act::RotatedCopies);
        QVERIFY(driver.document().text().contains("Gem, CrateRight, CrateDown, CrateLeft\n"));
        QVERIFY(driver.document().text().contains("CrateDown\norange pink\n00000\n10000\n"));
        QVERIFY(driver.document().compilation().diagnostics.empty());
        QCOMPARE(driver.document().history().count(), 5);
        driver.document().history().setIndex(0);
        QCOMPARE(driver.source().text(), before);
    }

    static void anImageIsPasted() {
        Driver driver(TinyGame{});
        QImage picture(5, 5, QImage::Format_ARGB32);
        picture.fill(Qt::transparent);
        picture.setPixel(0, 0, qRgb(255, 255, 255));
        picture.setPixel(4, 0, qRgb(1, 2, 3));
        QApplication::clipboard()->setImage(picture.scaled(40, 40));
        for (const char* keys : {"Alt+1", "Ctrl+V"})
            Driver::press(keys);
        QVERIFY(driver.document().text().contains("Wall\nwhite #010203\n0...1\n.....\n"));
        for (int pixel = 0; pixel < 25; ++pixel)
            picture.setPixel(pixel % 5, pixel / 5, qRgb(10 * pixel, 0, 0));
        QApplication::clipboard()->setImage(picture);
        Driver::press("Ctrl+V");
        QCOMPARE(driver.find<PixelGrid>().drawing().inks.size(), 10U);
        QApplication::clipboard()->setText("words");
        Driver::press("Ctrl+V");
        QVERIFY(driver.lastMessage().contains("no image"));
    }

    static void playSoundsAndGoesOnWithoutADevice() {
        Driver driver(TinyGame{.levels = "P*.O", .sounds = "Crate move 11\nendlevel 22\nstartlevel 33\nundo 44"});
        const QSignalSpy sounds(&driver.window().soundPlayer(), &SoundPlayer::played);
        for (const char* key : {"F5", "Right", "Z", "Right", "Right"})
            Driver::press(key);
        QCOMPARE(driver.play().phase(), Playthrough::Phase::Won);
        QCOMPARE(seedsOf(sounds), "33 11 44 11 11 22");
        driver.trigger(Act::Sound);
        for (const char* key : {"R", "Right"})
            Driver::press(key);
        QCOMPARE(sounds.size(), 6);
    }

    static void aSeedIsClickedAndReplaced() {
        Driver driver(TinyGame{.prelude = "title Ünï", .sounds = "Crate move 36772507"});
        const QSignalSpy sounds(&driver.window().soundPlayer(), &SoundPlayer::played);
        SourceEditor& source = driver.source();
        const int line = driver.document().game()->offers().sounds->soundEntries().front().line;
        source.goToLine(line);
        for (const int column : {2, 14}) {
            const long position = source.positionFromLineIndex(line - 1, column);
            QTest::mouseClick(
                source.viewport(), Qt::LeftButton, {},
                QPoint(static_cast<int>(source.SendScintilla(QsciScintilla::SCI_POINTXFROMPOSITION, 0UL, position)) + 2,
                       static_cast<int>(source.SendScintilla(QsciScintilla::SCI_POINTYFROMPOSITION, 0UL, position)) +
                           4));
        }
        Driver::press("Alt+2");
        driver.clickRow("Sounds of the game", 0);
        QCOMPARE(seedsOf(sounds), "36772507 36772507");
        driver.find<QPushButton>("Jump").click();
        driver.find<QPushButton>("Use the new sound").click();
        const QString made = sounds.back().front().toString();
        QVERIFY(made.endsWith("05") && driver.document().text().contains("\nCrate move " + made + '\n'));
    }

    static void aPageIsAskedForOnce() {
        Driver driver(TinyGame{.prelude = "title </script> \"$&\" 箱"});
        writeFile(driver.path("plain.html"), "<html></html>");
        writeFile(driver.path("any.html"), exportedPage());
        for (const char* reply : {"Choose a Page…", "plain.html"})
            driver.answer(reply);
        driver.trigger(Act::ExportPage);
        QVERIFY(driver.lastMessage().contains("holds no PuzzleScript game"));
        for (const char* reply : {"Choose a Page…", "any.html", "first.html"})
            driver.answer(reply);
        driver.trigger(Act::ExportPage);
        QTRY_VERIFY(QFile::exists(driver.path("first.html")));
        QCOMPARE(driver.bytesOf("any.html"), exportedPage());
        QFile::remove(driver.path("any.html"));
        driver.restart();
        driver.answer("second.html");
        driver.trigger(Act::ExportPage);
        QTRY_VERIFY(QFile::exists(driver.path("second.html")));
        QCOMPARE(decodeGameText(driver.bytesOf("second.html")).text, driver.document().text());
    }

    static void onesOwnPlayBecomesAnAnimation() {
        Driver driver(TinyGame{.levels = "P*....O", .prelude = "flickscreen 4x1"});
        for (const char* key : {"F5", "Right", "Up", "Right", "Z"})
            Driver::press(key);
        driver.answer("mine");
        driver.trigger(Act::ExportPlay);
        QTRY_COMPARE(QImageReader(driver.path("mine.gif")).imageCount(), 4);
        const QList<QImage> frames = [&] {
            QImageReader reader(driver.path("mine.gif"));
            return QList{reader.read(), reader.read(), reader.read(), reader.read()};
        }();
        QVERIFY(frames[3] == frames[1] && frames[2] != frames[1]);
        QCOMPARE(frames[0].width(), 4 * frames[0].height());
    }
};

const bool isArtTestAdded = addTestClass<ArtTest>();

} // namespace pw

#include "arttest.moc"
