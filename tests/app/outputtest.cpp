#include "app/commandfixture.h"
#include "support/goldrunnerlevels.h"

#ifdef Q_OS_UNIX
#include <csignal>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace pw {
namespace {

/// Keeps the receipts of all tests' outputs out of the user's own data folder.
class OwnDataFolder : public testing::Environment {
public:
    void SetUp() override { qputenv("XDG_DATA_HOME", m_folder.emplace().path().toUtf8()); }
    void TearDown() override { m_folder.reset(); }

private:
    std::optional<QTemporaryDir> m_folder;
};

const testing::Environment* const ownDataFolder = testing::AddGlobalTestEnvironment(new OwnDataFolder);

class Output : public CommandsInAFolder {
protected:
    void SetUp() override { put("game.txt", TinyGame{"P*.O P*O"}.source().toUtf8()); }

    const QString room = "########/#P.....#/#..*..O#/#......#/########";
};

TEST_F(Output, ReplacesItsOwnEarlierOutputSilently) {
    put("out.txt", ""); // As mktemp leaves it.
    ASSERT_EQ(run("solve ./game.txt --level 1 --output ./out.txt"), 0);
    ASSERT_EQ(run("solve ./game.txt --level 2 --output ./out.txt"), 0);
    EXPECT_EQ(err(), "");
    EXPECT_EQ(files().keys(), (QStringList{"game.txt", "out.txt"}));
    EXPECT_TRUE(files()["out.txt"].endsWith("P*O\n"));
}

TEST_F(Output, KeepsAnyOtherFileAsABackupAndSaysSo) {
    put("room.txt", TinyGame{room}.source().toUtf8());
    for (const QString command :
         {"solve ./game.txt", "generate example:sokoban --level 5 --method constructive --count 1",
          "fill ./room.txt --teach 1"}) {
        const QString name = command.section(' ', 0, 0);
        put(name, "my own work");
        ASSERT_EQ(run(command + " --output ./" + name), 0);
        EXPECT_TRUE(mentions(err(), path(name + ".bak")));
        EXPECT_EQ(files()[name + ".bak"], "my own work");
        EXPECT_EQ(run("check ./" + name), 0);
    }
}

TEST_F(Output, ThatWasEditedSinceIsNoLongerItsOwn) {
    ASSERT_EQ(run("solve ./game.txt --output ./out.txt"), 0);
    const QByteArray edited = files()["out.txt"] + "\nP*..O\n";
    put("out.txt", edited);
    ASSERT_EQ(run("solve ./game.txt --output ./out.txt"), 0);
    EXPECT_EQ(files()["out.txt.bak"], edited);
}

TEST_F(Output, KeepsTheEncodingAndStrayBytes) {
    const QString source = TinyGame{.levels = room, .prelude = "title Crème brûlée?"}.source();
    const QByteArray wide = encodeText(source, {Encoding::Utf16LittleEndian, true}).value_or("");
    for (const QByteArray& bytes : {source.toUtf8().replace('?', '\xEB'), source.toLatin1(), wide}) {
        put("game.txt", bytes);
        for (const QString command : {"solve ./game.txt", "fill ./game.txt --teach 1"}) {
            ASSERT_EQ(run(command + " --output ./out.txt"), 0);
            EXPECT_EQ(files()["out.txt"].left(60), bytes.left(60));
        }
    }
}

TEST_F(Output, ToAFolderKeepsAStrayByte) {
    put("game.txt", goldrunnerSource({"Z../ZRN"}).replace("Name 1", "Crème brûlée?").toUtf8().replace('?', '\xEB'));
    ASSERT_EQ(run("solve ./game.txt --output ./folder"), 0);
    EXPECT_TRUE(files()["folder/levels/pwa001.grl"].contains("e\xEB\n"));
}

#ifdef Q_OS_UNIX
TEST_F(Output, IsWrittenThroughAPipe) {
    const QByteArray pipe = QFile::encodeName(path("pipe"));
    ASSERT_EQ(mkfifo(pipe.constData(), S_IRUSR | S_IWUSR), 0);
    QFile reader;
    ASSERT_TRUE(
        reader.open(open(pipe.constData(), O_RDONLY | O_NONBLOCK), QIODevice::ReadOnly, QFile::AutoCloseHandle));
    ASSERT_EQ(run("solve ./game.txt --output ./pipe"), 0);
    EXPECT_EQ(anyGame(reader.readAll())->levels.size(), 2U);
    EXPECT_TRUE(QFileInfo::exists(path("pipe")) && !QFileInfo(path("pipe")).isFile());
    EXPECT_EQ(run("long-run ./game.txt --results ./pipe"), 1);
    EXPECT_TRUE(mentions(err(), "no regular file"));
}

/// While it lives no file grows beyond a size, which stands in for a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(rlim_t bytes) : m_handler(std::signal(SIGXFSZ, SIG_IGN)) {
        getrlimit(RLIMIT_FSIZE, &m_before);
        const rlimit limit{bytes, m_before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    FileSizeLimit(const FileSizeLimit&) = delete;
    FileSizeLimit& operator=(const FileSizeLimit&) = delete;
    ~FileSizeLimit() {
        setrlimit(RLIMIT_FSIZE, &m_before);
        std::signal(SIGXFSZ, m_handler);
    }

private:
    rlimit m_before{};
    void (*m_handler)(int);
};

class FullDisk : public Output {
protected:
    int runWithRoomFor(rlim_t bytes, const QString& line) {
        const FileSizeLimit limit(bytes);
        return run(line);
    }
};

TEST_F(FullDisk, InventPrintsItsGamesAndNamesTheCause) {
    EXPECT_EQ(runWithRoomFor(100, "invent example:sokoban --level 5 --min-moves 2 --count 1 --output ./games"), 1);
    EXPECT_TRUE(mentions(out(), "#1  score"));
    EXPECT_TRUE(mentions(err(), qt_error_string(EFBIG)));
}

TEST_F(FullDisk, ALongRunPrintsWhatItHasAndNamesTheCause) {
    put("kept.results", readFile(dataPath("results-1.jsonl")));
    const QMap<QString, QByteArray> before = files();
    EXPECT_EQ(runWithRoomFor(0, "long-run ./game.txt --time 600 --results ./kept.results"), 1);
    EXPECT_TRUE(mentions(out(), "Level 2 #1"));
    EXPECT_TRUE(mentions(err(), qt_error_string(EFBIG)));
    EXPECT_EQ(files(), before);

    // There is room for the lock and the header, but not for a result.
    put("room.txt", TinyGame{room}.source().toUtf8());
    EXPECT_EQ(runWithRoomFor(250, "long-run ./room.txt --time 600 --threads 1"), 1);
    EXPECT_TRUE(mentions(out(), "Level 1 #1"));
    EXPECT_TRUE(mentions(err(), qt_error_string(EFBIG)));
}
#endif

} // namespace
} // namespace pw
