#include "ui/driver.h"

#include <QAbstractButton>

namespace pw {

class NotesTest : public QObject {
    Q_OBJECT

private slots:
    static void aTypoIsMarkedAndAnEditChangesOnlyItsOwnCells() {
        const TinyGame tiny{"#q..#/#p*o#"};
        Driver driver(tiny);
        QVERIFY(driver.canvas().state().board[QPoint(1, 0)].empty());
        const QPoint marked = driver.canvas().view().rectOf(QPoint(1, 0)).topLeft().toPoint() + QPoint(3, 3);
        QCOMPARE(driver.canvas().grab().toImage().pixelColor(marked), QColor(0xC22F35));
        driver.click({2, 0});
        QCOMPARE(driver.document().text(), TinyGame{"#q#.#/#p*o#"}.source());
        for (const char* keys : {"X", "K"})
            Driver::press(keys);
        driver.click({0, 0});
        QVERIFY(driver.document().text().startsWith(TinyGame{"#.#q#/#o*p#"}.source()));
        QTRY_COMPARE(verdictOf(driver.window().insight().of(0), true), "Unknown glyph");
        Driver::press("F6");
        QVERIFY(driver.lastMessage().contains("not in the legend"));
    }

    static void commentsAndSpellingGoWithTheirLevel() {
        const QString head = TinyGame{""}.source();
        const QString one = "(above)\np*o (beside)\n(below)\n\n";
        Driver driver((head + one + "message Next\n\nO*P\n").toUtf8());
        Driver::press("Alt+Down");
        QCOMPARE(driver.document().text(), head + "message Next\n\nO*P\n\n" + one.chopped(1));
        for (const char* keys : {"Alt+Up", "Ctrl+D", "Ctrl+L"})
            Driver::press(keys);
        QVERIFY(driver.document().text().startsWith(head + one + one));
    }

    static void paintingLeavesGlyphsThatNameNoBackgroundAlone() {
        const QString before = TinyGame{"#####/#,P.#/#,*O#"}
                                   .source()
                                   .replace("Background\nblack", "Grass\nblack\n\nSand\nwhite")
                                   .replace(". = Background", "Background = Grass or Sand\n. = Grass\n, = Sand");
        Driver driver(before.toUtf8());
        driver.click({1, 1});
        QCOMPARE(driver.document().text(), QString(before).replace("#,P.#", "##P.#"));
    }

    static void notesWaitForALevelThatIsCommentedOut() {
        Driver driver(readTextFile(dataPath("project-1.txt")).text.replace("P.*O\n", "P.*O\n\nP*.O\n").toUtf8());
        const int line = driver.document().game()->levels[1].firstLine;
        driver.source().goToLine(line);
        Driver::press("Ctrl+/");
        driver.clickRow("Level list", 0);
        driver.chooseTile("Target");
        driver.click({0, 0});
        QVERIFY(driver.document().project().levels.at(1).isEmpty());
        QVERIFY(driver.find<ProblemList>().item(0)->text().contains("wait"));
        driver.replaceText("(P.*O)", "P.*O");
        QCOMPARE(driver.document().project().levels.at(1).pins.size(), 1U);
    }

    static void replaceAllCarriesNamesIntoTheNotesAndLeavesTheirOwnWords() {
        Driver driver(readTextFile(dataPath("project-1.txt"))
                          .text.replace(R"("seconds":20)", R"("tiles":{"crate":{"most":3}})")
                          .toUtf8());
        driver.clickRow("Level list", 1);
        for (const auto& [from, to] : {std::pair("Crate", "Key"), std::pair("Key", "Box")}) {
            Driver::press("Ctrl+H");
            driver.find<QLineEdit>("Find").setText(from);
            driver.find<QLineEdit>("Replace with").setText(to);
            QTest::mouseClick(&driver.find<QAbstractButton>("Replace All"), Qt::LeftButton);
            driver.compiled();
        }
        Driver::press("Ctrl+S");
        driver.restart();
        driver.clickRow("Level list", 1);
        QCOMPARE(driver.find<ProblemList>().count(), 0);
        QCOMPARE(driver.document().notes().settings.value("tiles")["box"]["most"].toInt(), 3);
        QCOMPARE(driver.cards().rowCount(), 1);
        QVERIFY(!driver.cards().isStale(*driver.cards().at(0)));
    }

    static void aPinsSolutionCannotBeReadInTheSource() {
        Driver driver;
        driver.trigger(Act::NoSpoilers);
        QVERIFY(driver.suggest(1));
        driver.clickRow("Cards", 0);
        const QString solution = toLetters(driver.cards().at(0)->suggestion.solution);
        Driver::press("P");
        QCOMPARE(driver.document().notes().pins.size(), 1U);
        QVERIFY(!driver.source().text().contains(solution));
    }
};

const bool isNotesTestAdded = addTestClass<NotesTest>();

} // namespace pw

#include "notestest.moc"
