#include "base/basics.h"
#include "base/random.h"
#include "kinds/kinds.h"
#include "support/vgdlgames.h"
#include "ui/driver.h"

#include <QAbstractButton>
#include <QDir>
#include <QMessageBox>
#include <QRegularExpression>

namespace pw {
namespace {

/// How often each thing happened, by its name.
using Tally = QMap<QString, int>;

/// A designer and another program at work on one folder. Whatever the other program writes has a tag of its own, which
/// edits leave whole, so its content can be followed from file to file.
class FolderWork {
public:
    FolderWork(Driver& driver, bool isVgdl, int seed, Tally& tally)
        : m_driver(driver), m_files(driver.window().files()), m_isVgdl(isVgdl), m_random(seed), m_tally(tally),
          m_folder(driver.path(QString::number(seed))) {
        writeOutside(firstName(), isVgdl ? TinyVgdl().description().toUtf8() + "# " + newTag() + '\n'
                                         : "003 T abc " + newTag() + '\n');
        for (const int level : {0, 1, 2})
            writeOutside(levelName(level), newLevel());
        for (const QString& stray : strayNames())
            writeOutside(stray, newLevel());
        reopen();
        noteLoadedFiles();
    }

    void step() {
        using Action = void (FolderWork::*)();
        static const std::vector<Action> actions{
            &FolderWork::save,       &FolderWork::save,       &FolderWork::save,           &FolderWork::save,
            &FolderWork::save,       &FolderWork::editLevels, &FolderWork::editLevels,     &FolderWork::deleteLevel,
            &FolderWork::makeTypo,   &FolderWork::listStray,  &FolderWork::undo,           &FolderWork::undo,
            &FolderWork::undo,       &FolderWork::redo,       &FolderWork::addOutside,     &FolderWork::changeOutside,
            &FolderWork::lookAtDisk, &FolderWork::lookAtDisk, &FolderWork::sometimesReopen};
        answerWith(m_random.pick(QStringList{"Overwrite", "Overwrite", "Reload", "Keep Mine"}));
        (this->*m_random.pick(actions))();
        noteLoadedFiles();
    }

    /// What has gone wrong, or nothing.
    QString fault() {
        const QMap<QString, QByteArray> files = filesUnder(m_folder.path());
        const QStringList onDisk = tagsIn(files.values().join('\n'));
        for (const QString& tag : m_owed) {
            ++m_tally["contents checked"];
            if (!onDisk.contains(tag))
                return "The content " + tag + " is in no file.";
        }
        for (const auto [name, bytes] : m_unloaded.asKeyValueRange()) {
            ++m_tally["unloaded files checked"];
            if (files.value(name) != bytes && !isInABackup(files, name, bytes))
                return name + " was never loaded, and has changed.";
        }
        return m_unsaved.isEmpty() ? QString() : "A save left out " + m_unsaved;
    }

private:
    static QStringList tagsIn(const QString& text) {
        static const QRegularExpression tag("x[kc]{10}x");
        QStringList tags;
        for (const QRegularExpressionMatch& match : tag.globalMatch(text))
            tags << match.captured();
        return tags;
    }

    /// That is allowed only for a newer version of a file that was loaded.
    bool isInABackup(const QMap<QString, QByteArray>& files, const QString& name, const QByteArray& bytes) const {
        const QString backup = files.key(bytes);
        return m_replacedOutside.contains(name) && backup.startsWith(name) && backup.endsWith(".bak");
    }

    /// It is also a row of a VGDL level.
    QByteArray newTag() {
        return 'x' + QByteArray::number(++m_tags, 2).rightJustified(10, '0').replace('0', 'k').replace('1', 'c') + 'x';
    }
    QByteArray newLevel() { return (m_isVgdl ? "A..........g" : goldrunnerLayout("HR")) + '\n' + newTag() + '\n'; }
    QString firstName() const { return m_isVgdl ? "own.txt" : "games.dat"; }
    QString levelName(int level) const {
        return m_isVgdl ? QString("own_lvl%1.txt").arg(level)
                        : QString("levels/abc%1.grl").arg(level + 1, 3, 10, QChar('0'));
    }
    QStringList strayNames() const {
        if (m_isVgdl)
            return {"other_lvl0.txt", "own_lvl01.txt", "own.txt.bak", "own.txt.puzzlewright"};
        return {"levels/ann001.grl", "levels/abc006.grl", "levels/ab001.grl", "games.dat.puzzlewright"};
    }
    const QString& text() const { return m_driver.document().text(); }

    void noteLoadedFiles() {
        m_unloaded.removeIf([this](const auto& file) { return text().contains(tagsIn(file.value()).front()); });
    }

    void answerWith(const QString& reply) {
        m_reply.clear();
        m_driver.fillIn([this, reply](QDialog& dialog) {
            m_reply = reply;
            const QList<QAbstractButton*> buttons = dynamic_cast<QMessageBox&>(dialog).buttons();
            const auto chosen = std::find_if(buttons.begin(), buttons.end(), [&](const QAbstractButton* button) {
                return button->text().remove('&') == reply;
            });
            (chosen == buttons.end() ? buttons.back() : *chosen)->click();
        });
    }

    void forgive(const QString& deleted) {
        for (const QString& tag : tagsIn(deleted))
            m_owed.remove(tag);
    }

    void writeOutside(const QString& name, const QByteArray& bytes) {
        const QString path = m_folder.filePath(name);
        forgive(contentsOf(path).value_or(""));
        m_folder.mkpath(QFileInfo(path).path());
        writeFile(path, bytes);
        for (const QString& tag : tagsIn(bytes))
            m_owed << tag;
        m_unloaded[name] = bytes;
    }

    void changeOutside() {
        const QString name = levelName(m_random.below(4));
        const QString path = m_folder.filePath(name);
        if (!QFile::exists(path))
            return;
        m_replacedOutside << name;
        ++m_tally["outside changes"];
        writeOutside(name, newLevel());
        if (m_random.chance(0.25)) {
            forgive(m_unloaded.take(name));
            QFile::remove(path);
        }
    }

    /// As KGoldrunner's own editor does, it may also count the level in the index.
    void addOutside() {
        int level = m_random.below(6);
        while (m_folder.exists(levelName(level)))
            ++level;
        ++m_tally["outside additions"];
        if (text().contains(QFileInfo(levelName(level)).fileName().mid(3)))
            m_replacedOutside << levelName(level);
        writeOutside(levelName(level), newLevel());
        if (m_isVgdl || m_random.chance(0.5))
            return;
        m_replacedOutside << firstName();
        writeOutside(firstName(), QByteArray::number(level + 1).rightJustified(3, '0') + " T abc " + newTag() + '\n');
    }

    void editLevels() {
        const GamePtr game = compileGame(text()).game;
        if (!game || game->levels.empty())
            return;
        const int level = m_random.below(sizeOf(game->levels));
        std::vector<int> order(game->levels.size());
        std::iota(order.begin(), order.end(), 0);
        std::swap(order[level], order[std::max(0, level - 1)]);
        const bool duplicates = m_random.chance(0.4);
        const QString refusal = refusalOf([&] {
            m_driver.document().edit("Edit",
                                     duplicates ? game->withLevelDuplicated(level) : game->withLevelsReordered(order));
        });
        m_tally["edits"] += refusal.isEmpty() ? 1 : 0;
    }

    void deleteLevel() {
        const GamePtr game = compileGame(text()).game;
        if (!game || game->levels.size() < 2)
            return;
        const int level = m_random.below(sizeOf(game->levels));
        const TextSpan extent = game->levels[level].extent;
        forgive(game->source.mid(extent.offset, extent.length));
        m_driver.document().edit("Delete", game->withoutLevels({level}));
    }

    /// Most are near a heading or in the index, where they matter.
    void makeTypo() {
        const qsizetype heading = text().lastIndexOf("==> ", m_random.below(sizeOf(text())));
        const qsizetype near = (m_random.chance(0.3) ? 0 : std::max<qsizetype>(0, heading)) + m_random.below(32);
        const qsizetype place =
            m_random.chance(0.8) ? std::min(near, text().size() - 1) : m_random.below(sizeOf(text()));
        QString typed = text();
        typed.replace(place, m_random.below(2), m_random.pick(QStringList{"", "", " ", "1", "a", "\n"}));
        if (typed == text() || tagsIn(typed) != tagsIn(text()))
            return;
        ++m_tally["typos"];
        m_driver.document().edit("Typo", typed);
    }

    void listStray() {
        const qsizetype end = text().indexOf("\n==> levels/");
        if (end >= 0 && !text().contains(" T ann"))
            m_driver.document().edit("List", QString(text()).insert(end, "001 T ann Ann\n"));
    }

    void undo() {
        QUndoStack& history = m_driver.document().history();
        for (int steps = m_random.between(1, 3); steps > 0 && history.canUndo(); --steps) {
            m_tally["reloads undone"] += history.undoText() == "Reload" ? 1 : 0;
            history.undo();
        }
    }

    void redo() { m_driver.document().history().redo(); }
    void lookAtDisk() { m_files.checkDisk(); }

    void reopen() {
        answerWith("Discard");
        m_files.open(m_folder.filePath(firstName()));
    }

    void sometimesReopen() {
        if (m_random.chance(0.5))
            reopen();
    }

    void save() {
        const QStringList before = filesUnder(m_folder.path()).keys();
        const QString saved = text();
        if (!m_files.save() || (!m_reply.isEmpty() && m_reply != "Overwrite")) {
            ++m_tally["saves refused or called off"];
            return;
        }
        ++m_tally["saves"];
        QMap<QString, QByteArray> files = filesUnder(m_folder.path());
        for (const QString& name : before)
            m_tally["files removed"] += files.contains(name) ? 0 : 1;
        for (const QString& name : files.keys())
            m_tally["backups"] += name.endsWith(".bak") && !before.contains(name) ? 1 : 0;
        m_tally["loads by a save"] += text() != saved ? 1 : 0;
        files.removeIf([](const auto& file) { return file.key().endsWith(".bak"); });
        const QStringList onDisk = tagsIn(files.values().join('\n'));
        for (const QString& tag : tagsIn(text()))
            m_unsaved += onDisk.contains(tag) ? "" : tag;
    }

    Driver& m_driver;
    FileManager& m_files;
    bool m_isVgdl;
    Random m_random;
    Tally& m_tally;
    QDir m_folder;
    int m_tags = 0;
    QSet<QString> m_owed;                 ///< The tags that nobody has deleted.
    QMap<QString, QByteArray> m_unloaded; ///< The files whose tag has never been in the editor.
    QSet<QString> m_replacedOutside;
    QString m_unsaved;
    QString m_reply; ///< To the question of this step, if there was one.
};

} // namespace

class LossTest : public QObject {
    Q_OBJECT

private slots:
    // NOLINTNEXTLINE(readability-identifier-naming): Qt Test's name
    static void noContentIsLostUnlessItsLevelWasDeleted_data() {
        QTest::addColumn<bool>("isVgdl");
        QTest::newRow("KGoldrunner") << false;
        QTest::newRow("VGDL") << true;
    }

    static void noContentIsLostUnlessItsLevelWasDeleted() {
        constexpr int steps = 50;
        const int seeds = std::max(20, qEnvironmentVariableIntValue("PW_TEST_SEEDS"));
        QFETCH(const bool, isVgdl);
        Driver driver;
        Tally tally;
        for (int seed = 0; seed < seeds; ++seed) {
            FolderWork work(driver, isVgdl, seed, tally);
            for (int step = 0; step < steps; ++step) {
                work.step();
                const QString fault = work.fault();
                QVERIFY2(fault.isEmpty(), qPrintable(QString("Seed %1, step %2: ").arg(seed).arg(step) + fault));
            }
        }
        // A run in which these did not happen would prove nothing.
        const Tally least{{"contents checked", 4 * seeds * steps},
                          {"unloaded files checked", 2 * seeds * steps},
                          {"saves", 100},
                          {"saves refused or called off", 5},
                          {"edits", 30},
                          {"typos", 15},
                          {"files removed", 5},
                          {"backups", 5},
                          {"loads by a save", 5},
                          {"reloads undone", 5},
                          {"outside changes", 15},
                          {"outside additions", 15}};
        for (const auto [name, count] : least.asKeyValueRange())
            QVERIFY2(tally[name] >= count, qPrintable(QString("Only %1 ").arg(tally[name]) + name));
    }
};

const bool isLossTestAdded = addTestClass<LossTest>();

} // namespace pw

#include "losstest.moc"
