#include "parts/roletable.h"
#include "ui/driver.h"

#include <QMenu>

namespace pw {

class PartsTest : public QObject {
    Q_OBJECT

private slots:
    static void aCorrectedRoleIsKeptLocksItsCellsAndCanBeUndone() {
        const TinyGame tiny{"######/#P*.O#/#....#/######"};
        Driver driver(tiny);
        Driver::press("Ctrl+9");
        auto& table = driver.find<RoleTable>();
        QVERIFY(Driver::waitFor([&] { return table.topLevelItemCount() > 0; }));
        QTreeWidgetItem* target = table.findItems("Target", Qt::MatchExactly).value(0);
        QVERIFY(target != nullptr);
        QCOMPARE(target->text(1), "Piece");
        table.setCurrentItem(target);
        Driver::press("Return");
        Driver::press("F");
        QTRY_COMPARE(target->text(1), "Fixture (your choice)");
        QVERIFY(driver.document().text().contains(R"("roles":{"target":"fixture"})"));
        const auto isFixture = [&](QPoint cell) {
            return driver.canvas().overlays().describe(cell).contains("fixture");
        };
        QVERIFY(isFixture({4, 1}) && !isFixture({3, 1}));
        driver.window().activateWindow();
        Driver::press("Ctrl+Z");
        QCOMPARE(driver.document().text(), tiny.source());
        QTRY_VERIFY(!isFixture({4, 1}));
    }

    static void aNewLevelHasNoWallInAGameWithoutOne() {
        Driver driver(TinyGame{"P*.O./..#../...../...../....."});
        Driver::press("Ctrl+L");
        QCOMPARE(driver.level(), "...../...../...../...../.....");
    }
};

const bool isPartsTestAdded = addTestClass<PartsTest>();

} // namespace pw

#include "partstest.moc"
