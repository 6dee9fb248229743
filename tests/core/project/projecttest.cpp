#include "project/project.h"
#include "base/textfile.h"
#include "core/testing.h"
#include "project/boardjson.h"
#include "project/projectcomment.h"

namespace pw {
namespace {

class SavedProject : public testing::TestWithParam<int> {};

TEST_P(SavedProject, OpensWholeAndIsWrittenBackAlike) {
    const ScriptPtr game = compileOrRefuse(readTextFile(dataPath(QString("project-%1.txt").arg(GetParam()))).text);
    const Project project = Project::read(*game);
    ASSERT_EQ(project.problem(), "");
    const LevelNotes& notes = project.levels[1];
    EXPECT_EQ(std::count(notes.locks.begin(), notes.locks.end(), 1), 2);
    EXPECT_EQ(notes.settings["method"].toString(), "genetic");
    ASSERT_EQ(notes.pins.size(), 1U);
    EXPECT_EQ(drawn(boardFromJson(notes.pins[0]["board"].toObject(), *game).value_or(Board()), *game), "P*.O");
    EXPECT_EQ(projectcomment::unsealed(notes.pins[0]["sealed"].toString()), "RR");
    EXPECT_EQ(project.written(*game), game->source);
}

INSTANTIATE_TEST_SUITE_P(Versions, SavedProject, testing::Range(1, projectcomment::version + 1));

TEST(Project, NotesFollowALevelThatIsMovedByHand) {
    const QString source = readTextFile(dataPath("project-1.txt")).text;
    const Project project = Project::read(*compileOrRefuse(compileOrRefuse(source)->withLevelsReordered({1, 0})));
    EXPECT_FALSE(project.levels[0].isEmpty());
    EXPECT_TRUE(project.levels[1].isEmpty());
}

TEST(Project, BracketsInItsTextCannotEndTheComment) {
    const ScriptPtr game = TinyGame().compiled();
    Project project = Project::read(*game);
    project.levels[0].settings = {{"transform", ") 箱\n("}};
    const ScriptCompilation again = compile(project.written(*game));
    ASSERT_TRUE(again.diagnostics.empty());
    EXPECT_EQ(Project::read(*again.script).levels[0].settings, project.levels[0].settings);
}

TEST(Project, ADamagedOrNewerCommentIsReportedAndLeftAlone) {
    for (const auto& [comment, cause] :
         {std::pair("1\n{\"level\":\n)\n", "damaged"), std::pair("99\nhello\n)\n", "newer")}) {
        const ScriptPtr game = compileOrRefuse(TinyGame().source() + "\n(puzzlewright-project " + comment);
        Project project = Project::read(*game);
        EXPECT_TRUE(mentions(project.problem(), cause));
        project.levels[0].settings = {{"seconds", 3}};
        EXPECT_EQ(project.written(*game), game->source);
    }
}

/// Three levels of one size, with notes on the second.
class Notes : public testing::Test {
protected:
    Notes() {
        m_project.levels[1].settings = {{"tiles", QJsonObject{{"crate", QJsonObject{{"most", 3}}}}},
                                        {"rules", QJsonObject{{ruleKeyOf(m_game->rules[0]), "require"}}}};
        m_project.levels[1].pins = {{{"board", boardToJson(firstBoard(m_game), *m_game)}}};
        write();
    }

    void edit(const QString& from, const QString& to) {
        m_game = compileOrRefuse(QString(m_game->source).replace(from, to));
        m_project = Project::read(*m_game, m_project);
    }
    void write() {
        m_game = compileOrRefuse(m_project.written(*m_game));
        m_project = Project::read(*m_game, m_project);
    }
    void reopen() { m_project = Project::read(*m_game); }
    /// The level that has the notes, as glyphs.
    QString holder() const {
        for (int level = 0; level < sizeOf(m_project.levels); ++level) {
            if (!m_project.levels[level].isEmpty())
                return drawn(m_game->levels[level].board, *m_game);
        }
        return {};
    }
    const Project& project() const { return m_project; }
    const Script& game() const { return *m_game; }

private:
    ScriptPtr m_game = TinyGame{"P*O.. P*.O. P*..O"}.compiled();
    Project m_project = Project::read(*m_game);
};

TEST_F(Notes, WaitForALevelThatIsCommentedOut) {
    edit("P*.O.", "(P*.O.)");
    EXPECT_EQ(holder(), "");
    ASSERT_EQ(project().warnings().size(), 1U);
    reopen();
    EXPECT_EQ(holder(), "");
    edit("P*O..", "P*O.#");
    write();
    reopen();
    EXPECT_EQ(holder(), "");
    edit("(P*.O.)", "P*.O.");
    EXPECT_EQ(holder(), "P*.O.");
    EXPECT_TRUE(project().warnings().empty());
}

TEST_F(Notes, DoNotPassOnFromALevelThatIsDeleted) {
    edit("P*.O.\n\n", "");
    EXPECT_EQ(holder(), "");
    reopen();
    EXPECT_EQ(holder(), "");
}

TEST_F(Notes, FollowALevelThroughEditsByHand) {
    edit("P*.O.", "P*.O#");
    reopen();
    EXPECT_EQ(holder(), "P*.O#");
    edit("P*O..", "P*O\n\nP*O..");
    edit("P*.O#", "P*..O");
    EXPECT_FALSE(project().levels[2].isEmpty());
    edit("P*O..\n\nP*..O", "P*O..\n\nP*.OG");
    edit("P*.OG", "(P*.OG)");
    write();
    reopen();
    EXPECT_EQ(holder(), "");
    edit("(P*.OG)", "P*.OG");
    EXPECT_EQ(holder(), "P*.OG");
}

TEST_F(Notes, FollowARenamedObjectAndItsRule) {
    edit("Crate", "Box");
    write();
    reopen();
    const LevelNotes& notes = project().levels[1];
    EXPECT_EQ(notes.settings["tiles"]["box"]["most"], 3);
    EXPECT_EQ(notes.settings["rules"][ruleKeyOf(game().rules[0])], "require");
    EXPECT_EQ(boardFromJson(notes.pins.at(0)["board"].toObject(), game()), game().levels[0].board);
    EXPECT_TRUE(project().warnings().empty());
}

TEST_F(Notes, AreKeptAndReportedIfANameIsGone) {
    edit("Crate", "Box");
    reopen();
    write();
    ASSERT_FALSE(project().warnings().empty());
    EXPECT_TRUE(mentions(project().warnings().front().message, "\"crate\""));
    EXPECT_EQ(project().levels[1].settings["tiles"]["crate"]["most"], 3);
}

TEST(Project, NotesOfVersionOneWaitForALevelThatWasCommentedOutElsewhere) {
    const QString source = readTextFile(dataPath("project-1.txt")).text;
    EXPECT_TRUE(
        Project::read(*compileOrRefuse(QString(source).replace("P.*O\n", "(P.*O)\n\nP*.O\n"))).levels[1].isEmpty());
    EXPECT_FALSE(Project::read(*compileOrRefuse(QString(source).replace("P.*O\n", "P*.O\n"))).levels[1].isEmpty());
}

} // namespace
} // namespace pw
