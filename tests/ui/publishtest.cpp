#include "base/textfile.h"
#include "publish/keptpages.h"
#include "support/templateserver.h"
#include "ui/driver.h"
#include "webpage/gametext.h"

#include <QStatusBar>

namespace pw {

class PublishTest : public QObject {
    Q_OBJECT

private slots:
    static void init() {
        for (const QFileInfo& page : keptpages::folder().entryInfoList({"page*"}))
            QFile::remove(page.filePath());
    }

    static void theEngineIsDownloadedOnceAndOnlyWithConsent() {
        const TemplateServer server({{"/plain.txt", TemplateServer::replyWith(engineTemplate())}});
        Driver driver(TinyGame{});
        driver.answer("Cancel");
        driver.trigger(Act::ExportPage);
        QVERIFY(driver.lastMessage().contains(server.address("/plain.txt").toString()));
        QCOMPARE(server.requestCount(), 0);

        driver.answer("Download");
        driver.answer("game.html");
        driver.trigger(Act::ExportPage);
        QTRY_VERIFY(QFile::exists(driver.path("game.html")));
        QCOMPARE(decodeGameText(driver.bytesOf("game.html")).text, driver.document().text());
        driver.answer("game");
        driver.trigger(Act::ExportZip);
        QVERIFY(driver.bytesOf("game.zip").startsWith("PK"));
        driver.answer("test.html");
        driver.trigger(Act::ExportTestPage);
        QVERIFY(driver.bytesOf("test.html").contains("playtest") && !driver.bytesOf("game.html").contains("playtest"));
        QCOMPARE(server.requestCount(), 1);

        driver.answer("Download");
        driver.trigger(Act::UpdateEngine);
        QTRY_VERIFY(driver.window().statusBar()->currentMessage().contains("is the latest"));
    }

    static void aNewerEngineTakesTheOldOnesPlace() {
        keptpages::keep(engineTemplate());
        const TemplateServer server(
            {{"/plain.txt", TemplateServer::replyWith(engineTemplate().replace("Engine", "Newer"))}});
        Driver driver(TinyGame{});
        driver.answer("Download");
        driver.trigger(Act::UpdateEngine);
        QTRY_VERIFY(driver.window().statusBar()->currentMessage().contains("has been downloaded"));
        driver.answer("game.html");
        driver.trigger(Act::ExportPage);
        QVERIFY(driver.bytesOf("game.html").contains("Newer"));
    }

    static void afterAFailedDownloadATemplateCanBeChosenByHand() {
        const TemplateServer server({});
        Driver driver(TinyGame{});
        writeFile(driver.path("standalone_inlined.txt"), engineTemplate());
        for (const char* reply : {"Download", "Choose a Page…", "standalone_inlined.txt", "game.html"})
            driver.answer(reply);
        driver.trigger(Act::ExportPage);
        QTRY_VERIFY(QFile::exists(driver.path("game.html")));
        QVERIFY(driver.lastMessage().contains("status 404") && driver.lastMessage().contains("made with Export"));
    }
};

const bool isPublishTestAdded = addTestClass<PublishTest>();

} // namespace pw

#include "publishtest.moc"
