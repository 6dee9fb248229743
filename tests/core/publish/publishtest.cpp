#include "app/commandfixture.h"
#include "publish/keptpages.h"
#include "publish/pagefile.h"
#include "publish/templatedownload.h"
#include "publish/testpage.h"
#include "support/templateserver.h"
#include "webpage/gametext.h"
#include "webpage/webpage.h"

#include <QCoreApplication>
#include <QtEndian>

namespace pw {
namespace {

/// With a data folder of its own, in which no page is kept.
class Publishing : public CommandsInAFolder {
protected:
    void SetUp() override {
        qputenv("XDG_DATA_HOME", path("data").toUtf8());
        put("game.txt", TinyGame{.prelude = "title Push"}.source().toUtf8());
    }
    void TearDown() override { qputenv("XDG_DATA_HOME", m_dataBefore); }

    static QString failureOf(const QUrl& address, const DownloadLimits& limits = {}) {
        return refusalOf([&] { downloadTemplate(address, Dialect::Plain, {}, limits); });
    }

private:
    QByteArray m_dataBefore = qgetenv("XDG_DATA_HOME");
    int m_argumentCount = 0;
    QCoreApplication m_application{m_argumentCount, nullptr}; ///< Qt Network needs one.
};

TEST_F(Publishing, ATemplateIsDownloadedThroughRedirects) {
    const TemplateServer server(
        {{"/a", TemplateServer::redirectTo("/b")}, {"/b", TemplateServer::replyWith(engineTemplate())}});
    EXPECT_EQ(downloadTemplate(server.address("/a"), Dialect::Plain), engineTemplate());
}

TEST_F(Publishing, EachFaultOfADownloadIsNamed) {
    const QByteArray whole = TemplateServer::replyWith(engineTemplate());
    const TemplateServer server(
        {{"/whole", whole},
         {"/cut", whole.chopped(10)},
         {"/cut-without-length", "HTTP/1.1 200 OK\r\n\r\n" + engineTemplate().chopped(30)},
         {"/round", TemplateServer::redirectTo("/round")},
         {"/to-a-file", TemplateServer::redirectTo(QUrl::fromLocalFile(path("game.txt")).toEncoded())},
         {"/broken", "HTTP/1.1 503 Busy\r\nContent-Length: 0\r\n\r\n"},
         {"/sign-in", TemplateServer::replyWith("<html>Sign in</html>")},
         {"/next", TemplateServer::replyWith(engineTemplate(true))},
         {"/silent", {}}});
    EXPECT_TRUE(mentions(failureOf(server.address("/missing")), "/missing. The server answered with status 404."));
    EXPECT_TRUE(mentions(failureOf(server.address("/broken")), "503"));
    EXPECT_TRUE(mentions(failureOf(server.address("/cut")), "closed"));
    EXPECT_TRUE(mentions(failureOf(server.address("/cut-without-length")), "no whole template"));
    EXPECT_TRUE(mentions(failureOf(server.address("/round")), "too often"));
    EXPECT_TRUE(mentions(failureOf(server.address("/to-a-file")), "could not be downloaded"));
    EXPECT_TRUE(mentions(failureOf(server.address("/sign-in")), "no whole template"));
    EXPECT_TRUE(mentions(failureOf(server.address("/next")), "another dialect"));
    EXPECT_TRUE(mentions(failureOf(server.address("/whole"), {.bytes = 100}), "larger than the limit of 100"));
    EXPECT_TRUE(mentions(failureOf(server.address("/silent"), {.seconds = 0.1}), "more than 0.1 s"));
}

TEST_F(Publishing, ExportUsesTheNetworkOnlyWhenAskedAndKeepsATemplateForEachDialect) {
    const TemplateServer server({{"/plain.txt", TemplateServer::replyWith(engineTemplate())},
                                 {"/next.txt", TemplateServer::replyWith(engineTemplate(true))}});
    EXPECT_EQ(run("export ./game.txt --output ./game.html"), 1);
    EXPECT_TRUE(mentions(err(), "--download"));
    EXPECT_EQ(server.requestCount(), 0);

    EXPECT_EQ(run("export ./game.txt --output ./game.html --download"), 0);
    put("next.txt", TinyGame().nextSource().toUtf8());
    EXPECT_EQ(run("export ./next.txt --output ./next.html"), 1);
    EXPECT_EQ(run("export ./next.txt --output ./next.html --download"), 0);
    EXPECT_EQ(run("export ./game.txt --output ./again.html --json"), 0);
    EXPECT_TRUE(mentions(out(), "again.html"));
    EXPECT_EQ(server.requestCount(), 2);
    EXPECT_EQ(files()["again.html"], files()["game.html"]);
    EXPECT_EQ(webpage::engineOf(files()["next.html"]), webpage::Engine::Next);
    EXPECT_EQ(decodeGameText(files()["game.html"]).text, files()["game.txt"]);
    EXPECT_FALSE(files()["game.html"].contains("__"));
}

TEST_F(Publishing, AFailedUpdateLeavesTheKeptTemplate) {
    keptpages::keep(engineTemplate());
    const TemplateServer server({{"/plain.txt", TemplateServer::replyWith("<html>")}});
    EXPECT_EQ(run("export ./game.txt --output ./game.html --download"), 1);
    EXPECT_TRUE(mentions(err(), "--template"));
    EXPECT_EQ(run("export ./game.txt --output ./game.html"), 0);
}

TEST_F(Publishing, ExportWritesOverNeitherTheGameNorTheTemplate) {
    put("any.html", exportedPage());
    const QMap<QString, QByteArray> before = files();
    EXPECT_EQ(run("export ./game.txt --template ./any.html --output ./any.html"), 1);
    EXPECT_EQ(run("export ./game.txt --template ./any.html --output ./game.txt"), 1);
    EXPECT_EQ(run("export ./game.txt --template ./any.html"), 2);
    EXPECT_EQ(run("export example:kgoldrunner --template ./any.html --output ./k.html"), 1);
    EXPECT_EQ(files(), before);
}

TEST_F(Publishing, AZipHasThePageAsItsIndex) {
    put("any.html", exportedPage());
    EXPECT_EQ(run("export ./game.txt --template ./any.html --output ./game.zip"), 0);
    EXPECT_EQ(run("export ./game.txt --template ./any.html --output ./game.html"), 0);
    const QByteArray zip = files()["game.zip"];
    const auto numberAt = [&](qsizetype offset) { return qFromLittleEndian<quint32>(zip.constData() + offset); };
    const QByteArray packed = qCompress(files()["game.html"]).sliced(6).chopped(4);
    EXPECT_TRUE(zip.startsWith("PK\3\4") && zip.sliced(30).startsWith("index.html" + packed + "PK\1\2"));
    EXPECT_EQ(numberAt(22), files()["game.html"].size());
    EXPECT_EQ(numberAt(zip.size() - 6), 40 + packed.size());
    // The check value of CRC-32.
    EXPECT_EQ(qFromLittleEndian<quint32>(pageFileFor("a.ZIP", "123456789").constData() + 14), 0xCBF43926U);
}

TEST_F(Publishing, ATestPageKeepsWordsAsTextAndItsRecorderNeverReachesAnotherPage) {
    const ScriptPtr game = TinyGame{.prelude = "title </script> sprite_size mappings 箱"}.compiled();
    const QByteArray plain = game->inPage(engineTemplate());
    const QByteArray recording = withRecorder(plain, *game);
    EXPECT_EQ(recording.count("</script>"), plain.count("</script>") + 1);
    EXPECT_TRUE(recording.endsWith("</script></body></html>"));
    EXPECT_EQ(decodeGameText(recording).text, game->source);
    EXPECT_EQ(game->inPage(recording), plain);
    const QByteArray recorder = readFile(":/recorder.js");
    EXPECT_TRUE(std::all_of(recorder.begin(), recorder.end(), [](char each) { return each > 0 && each < 127; }));
    for (const char* word : {"<!--", "fetch", "XMLHttpRequest", "sendBeacon", "WebSocket", "innerHTML"})
        EXPECT_FALSE(recorder.contains(word)) << word;
}

} // namespace
} // namespace pw
