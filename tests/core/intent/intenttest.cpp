#include "core/testing.h"
#include "intent/bypasses.h"
#include "intent/families.h"
#include "intent/storedintent.h"
#include "judge/mechanicchoices.h"
#include "project/project.h"

namespace pw {
namespace {

constexpr const char* gemOpens = "(The Gem opens the way)\n"
                                 "late [ Player | Gem ] [ Crate ] -> [ Player | ] [ ]";

TinyGame maze(const QString& level, const QString& rules = {}) {
    return {level, rules, "some Player on Target"};
}

struct Held {
    IntentReading reading;
    BypassReport report;

    Held(const TinyGame& tiny, const QString& moves, const std::vector<WrittenIdea>& ideas = {},
         const QMap<QString, bool>& choices = {}) {
        const ScriptPtr game = tiny.compiled();
        hold(game, {{movesFromLetters(moves)}, choices}, ideas);
    }
    Held(const TinyGame& edited, const Intent& kept) { hold(edited.compiled(), kept, {}); }

    void hold(const ScriptPtr& game, const Intent& intent, const std::vector<WrittenIdea>& ideas) {
        reading = readIntent(DeedReader(*game), firstBoard(game), intent, ideasFrom(ideas, *game));
        report = findBypasses(*game, firstBoard(game), reading, {{.states = 100'000, .stop = {}}});
    }

    QStringList deeds() const {
        QStringList words;
        for (const IntentReading::Point& point : reading.points)
            words << (point.told.matters ? "" : "not ") + point.told.words;
        return words;
    }
    QString firstBypass() const {
        return report.bypasses.empty() ? QString()
                                       : toLetters(report.bypasses.front().moves) + ": " +
                                             reading.wordsOf(report.bypasses.front().skips).join("; ");
    }
};

/// As it is read back from the project comment.
Intent kept(const TinyGame& tiny, const QString& moves, const std::vector<WrittenIdea>& ideas = {},
            const Intent& earlier = {}) {
    const ScriptPtr game = tiny.compiled();
    const Intent intent =
        intentToKeep(DeedReader(*game), firstBoard(game), {movesFromLetters(moves)}, ideasFrom(ideas, *game), earlier);
    return intentFrom(storedForm(intent, *game), *game);
}

QString straightened(const TinyGame& tiny, const QString& moves, const std::vector<WrittenIdea>& ideas = {}) {
    return toLetters(kept(tiny, moves, ideas).play.moves);
}

TEST(Detours, LoopsUndosAndSlackGoButTheWayRoundAnObstacleStays) {
    EXPECT_EQ(straightened({"P*.O/...."}, "DULRRZRR"), "RR");
    EXPECT_EQ(straightened(maze("P..O/..../...."), "DDRRRUU"), "RRR");
    EXPECT_EQ(straightened(maze("P..O/.M.."), "RDRUR", {{"[ Player Mark ]", true}}), "RDRUR");
    EXPECT_EQ(straightened(maze("P..O/.##./..../...."), "DDDRRRUUU"), "DDRRRUU");
    EXPECT_EQ(straightened(maze("G.P.O", "[ > Player | Gem ] -> [ > Player | ]\n[ Gem | Gem ] -> cancel"), "LLRRRR"),
              "LLRRRR");
}

TEST(Deeds, APieceIsToldByWhereItTurnsAndWhatItEndsOn) {
    const TinyGame tiny{"...../...../.#*#./..P../..O.."};
    const Held held(tiny, "UDLLUUURRDDD");
    EXPECT_EQ(held.deeds(),
              (QStringList{"Crate from 2,2 up to row 1", "Crate from 2,2 to 2,4", "The long way, of about 12 moves"}));
    EXPECT_EQ(held.firstBypass().section(": ", 1), "Crate from 2,2 up to row 1; The long way, of about 12 moves");
}

TEST(Deeds, AChangeIsNamedByTheCommentAboveItsRule) {
    const Held held(maze("G.P*O", gemOpens), "LRRR");
    EXPECT_EQ(held.deeds(), QStringList{"The Gem opens the way: Gem at 0,0 goes"});
    EXPECT_TRUE(held.report.holds);
}

TEST(Deeds, ManyOfAKindThatAllGoAreOne) {
    const Held held({"PGGGG", "[ > Player | Gem ] -> [ > Player | ]", "no Gem"}, "RRRR");
    EXPECT_EQ(held.deeds(), QStringList{"Every Gem goes"});
}

TEST(Bypasses, ASolutionThatSkipsADeedIsOneEvenIfItIsLonger) {
    const TinyGame leaky = maze("G.P*O/##.#./##...", gemOpens);
    EXPECT_EQ(Held(leaky, "LRRR").firstBypass(), "DDRRUU: The Gem opens the way: Gem at 0,0 goes");
    EXPECT_TRUE(Held(leaky, "LRRR", {}, {{"gem goes 1", false}}).report.holds);
}

TEST(Bypasses, AFarShorterWalkIsOne) {
    EXPECT_EQ(Held(maze("P.O/.#./.#./.#./..."), "DDDDRRUUUU").firstBypass(), "RR: The long way, of about 10 moves");
    EXPECT_TRUE(Held(maze("P#O/.#./.#./.#./..."), "DDUDDDRRUUUU").report.holds);
}

TEST(Bypasses, AnotherOrderOfTheSameDeedsIsNoneHoweverShort) {
    const Held held({"GP.......G", "[ > Player | Gem ] -> [ > Player | ]", "no Gem"}, "RRRRRRRRLLLLLLLLL");
    EXPECT_EQ(held.firstBypass(), "");
    EXPECT_TRUE(held.report.holds);
}

TEST(Bypasses, WhichOfTwoCratesGoesWhereMattersOnlyIfItIsTicked) {
    const TinyGame two{"P.../.*O./.O*./...."};
    const ScriptPtr game = two.compiled();
    const Solution shortest = Solver().solve(*game, firstBoard(game), {});
    const Held usual(two, toLetters(shortest.moves));
    EXPECT_EQ(usual.deeds().filter("not Crate from").size(), 2);
    EXPECT_TRUE(usual.report.holds);
    const Held strict(two, toLetters(shortest.moves), {}, {{usual.reading.points.front().told.key, true}});
    EXPECT_TRUE(mentions(strict.firstBypass(), ": Crate from"));
}

constexpr const char* takeGem = "[ > Player | Gem ] -> [ > Player | ]";

TEST(Bypasses, AnEditThatLetsTheIntentSkipItsOwnDeedsOrWalkIsFound) {
    const TinyGame both{"PO.G", takeGem, "some Player on Target\nno Gem"};
    EXPECT_EQ(Held(maze(both.levels, takeGem), kept(both, "RRRLL")).firstBypass(),
              "R: Gem at 3,0 goes; The long way, of about 5 moves");
    const Intent round = kept(maze("P#O/.#./.#./..."), "DDDRRUUU");
    EXPECT_EQ(Held(maze("P.O/.../.../..."), round).firstBypass(), "RR: The long way, of about 8 moves");
    EXPECT_TRUE(Held(maze("P..O", takeGem), kept(maze("PG.O", takeGem), "RRR")).report.holds);
}

TEST(Bypasses, EveryDeedOfALongPlayIsSearchedOrNothingIsProved) {
    const auto held = [](int gems, const QString& below) {
        const QString row = 'P' + QString(gems, 'G') + "O#G";
        return Held(maze(row + '/' + below.leftJustified(row.size(), '#'), takeGem), QString(gems + 1, 'R'));
    };
    for (int gem = 1; gem <= 14; ++gem)
        EXPECT_TRUE(mentions(held(14, QString(gem - 1, '#') + "...").firstBypass(), QString("Gem at %1,0").arg(gem)));
    EXPECT_TRUE(held(14, "").report.holds);
    EXPECT_FALSE(held(DeedReader::mostDeeds + 1, "").report.holds);
}

TEST(Deeds, ATickStaysWithItsDeedThroughAnEditAndANewWin) {
    const TinyGame three = maze("PGGGO/.....", takeGem);
    Intent intent = kept(three, "RRRR");
    intent.choices[Held(three, intent).reading.points[1].told.key] = false;
    EXPECT_EQ(Held(maze("P.GGO/.....", takeGem), intent).deeds(),
              (QStringList{"not Gem at 2,0 goes", "Gem at 3,0 goes"}));
    EXPECT_EQ(Held(three, kept(three, "DRRURR", {}, intent)).deeds().filter("Gem"),
              (QStringList{"not Gem at 2,0 goes", "Gem at 3,0 goes"}));
}

TEST(Ideas, APatternThatMustOccurIsSkippedAndOneThatMustNotIsMet) {
    const TinyGame ring = maze("PMO/...");
    EXPECT_EQ(Held(ring, "RR", {{"[ Player Mark ]", true}}).firstBypass(), "DRRU: [ Player Mark ] occurs");
    EXPECT_EQ(Held(maze("PMO/.#./..."), "DDRRUU", {{"[ Player Mark ]", false}}, {{"long way", false}}).firstBypass(),
              "RR: [ Player Mark ] never occurs");
    EXPECT_TRUE(Held(maze("PMO"), "RR", {{"[ Player Mark ]", true}}).report.holds);
    EXPECT_TRUE(Held(maze("POM"), "R", {{"[ Player Mark ]", false}}).report.holds);
}

TEST(Ideas, PatternsReadAsTheLeftSidesOfRules) {
    const ScriptPtr game = TinyGame{"P.*#/G..O"}.compiled();
    const PlayRecord start = recordOf(*game, firstBoard(game), {});
    for (const auto& [text, matches] : std::vector<std::pair<QString, bool>>{{"[ Player | Gem ]", true},
                                                                             {"horizontal [ Player | Gem ]", false},
                                                                             {"[ Thing | Wall ]", true},
                                                                             {"right [ Player | ... | Wall ]", true},
                                                                             {"left [ Player | ... | Wall ]", false},
                                                                             {"[ Target no Crate ] [ Gem ]", true},
                                                                             {"[ Target Crate ] [ Gem ]", false},
                                                                             {"up [ Player | ]", false},
                                                                             {"down [ no Wall | Target ]", false},
                                                                             {"right [ | | Crate ]", true}})
        EXPECT_EQ(matchesAtStart(game->pattern(text), start), matches) << text.toStdString();
    for (const auto& [text, cause] : {std::pair("[ Crat ]", "\"Crat"), std::pair("[ > Player ]", "no movements"),
                                      std::pair("[ Crate ] -> [ ]", "left side"), std::pair("Crate", "left side")})
        EXPECT_TRUE(
            mentions(refusalOf([&, pattern = text] { game->pattern(pattern); }).toLower(), QString(cause).toLower()));
}

TEST(Intents, MovesThatDoNotWinGetTheFirstBadOneNamed) {
    const ScriptPtr game = TinyGame{"P*.O./....."}.compiled();
    const auto fault = [&](const QString& moves) {
        return refusalOf([&] { intentOf(*game, firstBoard(game), {movesFromLurd(moves)}); });
    };
    EXPECT_TRUE(mentions(fault("RUD"), "move 2 (up) is the first that changes nothing"));
    EXPECT_TRUE(mentions(fault("DRRULDD"), "after move 5 (left) the level can no longer be won"));
    EXPECT_TRUE(mentions(fault("R"), "end with move 1"));
    EXPECT_TRUE(mentions(fault("RQ"), "move 2 (digging left) cannot be played"));
    EXPECT_TRUE(mentions(fault("Rk"), "where move 2 should be"));
    EXPECT_EQ(fault("; a remark\nSolution 2/2\n2r"), "");
    EXPECT_EQ(fault("; a remark\rSolution: rr"), "");
    EXPECT_EQ(movesFromLurd("1000l4r").size(), 1004U);
    EXPECT_TRUE(mentions(fault("2(r"), "not closed"));
    EXPECT_TRUE(mentions(fault("9999(9999r)"), "more than"));
    EXPECT_EQ(toLetters(movesFromLurd("2(u2R)l(3,2)")), "URRURRL(3,2)");
}

TEST(Intents, TheFirstMoveThatDiffersIsFoundFromWhatWasStored) {
    const TinyGame before{"P.*.O/....."};
    const ScriptPtr game = before.compiled();
    const QString stored = storedForm(intentOf(*game, firstBoard(game), {movesFromLetters("RRR")}), *game);
    const auto replayed = [&](const QString& source) {
        const ScriptPtr changed = compileOrRefuse(source);
        return replayIntent(*changed, firstBoard(changed), intentFrom(stored, *changed));
    };
    EXPECT_EQ(replayed(before.source()).movesToWin, 3);
    EXPECT_EQ(replayed(TinyGame{"P.*O./....."}.source()).movesToWin, 2);
    EXPECT_EQ(replayed(TinyGame{before.levels, ""}.source()).differsAt, 2);
    EXPECT_EQ(replayed(TinyGame{"P.*#O/#...."}.source()).differsAt, 2);
    EXPECT_EQ(replayed(TinyGame{"######/#P.*#O"}.source()).differsAt, 2);
    EXPECT_EQ(replayed(TinyGame{"P.*../....O"}.source()).differsAt, 3);
    EXPECT_EQ(replayed(TinyGame{"P.*#O/....."}.source().replace("Crate", "Box")).differsAt, 2);
    for (const QString& damaged : {QString("x"), stored.left(stored.size() / 2), "f____" + stored})
        EXPECT_TRUE(mentions(refusalOf([&] { intentFrom(damaged, *game); }), "damaged"));
}

TEST(Families, DifferInDeedsAndNotInWalking) {
    const auto familiesIn = [](const TinyGame& tiny) {
        const ScriptPtr game = tiny.compiled();
        const SolutionFamilies found = familiesOf(DeedReader(*game), firstBoard(game), 9, "0", {});
        QStringList lines;
        for (const SolutionFamily& family : found.families)
            lines << toLetters(family.solution) + ' ' + (family.deeds.empty() ? "" : family.deeds.front().words);
        return lines << (found.isComplete ? "complete" : "open");
    };
    EXPECT_EQ(familiesIn(maze("P.O/...")), (QStringList{"RR ", "complete"}));
    EXPECT_EQ(familiesIn(maze("PGO/.#./...", takeGem + QString("\n[ Gem | Gem ] -> cancel"))).front(),
              "RR Gem at 1,0 goes");
    EXPECT_EQ(familiesIn({"O*P.*O", TinyGame::push, "some Crate on Target"}),
              (QStringList{"L Crate from 1,0 to 0,0", "RR Crate from 4,0 to 5,0", "complete"}));
}

QStringList mechanicNames(const Game& game) {
    QStringList names;
    for (const Mechanic& mechanic : mechanicsOf(game))
        names << mechanic.name;
    return names;
}

TEST(Mechanics, ACommentNamesJoinsAndPartsThem) {
    const auto namesFor = [](const QString& rules) { return mechanicNames(*TinyGame{"P*O", rules}.compiled()); };
    const QString gem = "[ > Player | Gem ] -> [ > Player | > Gem ]";
    EXPECT_EQ(namesFor("(--- Push ---)\n" + QString(TinyGame::push) + "\n(Roll. It is round.)\n" + gem),
              (QStringList{"Push", "Roll"}));
    EXPECT_EQ(namesFor("(Kick)\n[ > Player | Crate ] -> [ Player | > Crate ]\n[ > Crate | no Wall ] -> [ | > Crate ]\n"
                       "[ > Crate | Gem ] -> [ Crate | ]"),
              QStringList{"Kick"});
    EXPECT_EQ(namesFor('(' + gem + ")\n" + TinyGame::push), QStringList{"Player + Crate"});
    EXPECT_EQ(namesFor(TinyGame::push + QString(" (Shove)")), QStringList{"Shove"});
}

TEST(Mechanics, TheDesignersChoicesAreKeptThroughEditsOfTheRules) {
    const QString take = "[ action Player | Gem ] -> [ Player | ]";
    ScriptPtr game =
        TinyGame{"P*O", TinyGame::push + ("\n[ > Player | Gem ] -> [ > Player | > Gem ]\n" + take)}.compiled();
    const auto choose = [&](const Mechanic& group) {
        Project project = Project::read(*game);
        project.mechanics = mechanicchoices::withGroup(project.mechanics, *game, group);
        game = compileOrRefuse(project.written(*game));
        return mechanicNames(*game);
    };
    EXPECT_EQ(choose({"Roll (a gem)", {1}, {}, true}),
              (QStringList{"Player + Crate etc.", "Roll (a gem)", "Player + Gem"}));
    EXPECT_EQ(choose({"Gems", {1, 2}, {}, true}), (QStringList{"Player + Crate etc.", "Gems"}));
    EXPECT_EQ(choose({{}, {0}, {}, false, true}), QStringList{"Gems"});
    game = compileOrRefuse(QString(game->source).replace(take, "[ action Player | Gem ] -> [ Player | Crate ]"));
    EXPECT_EQ(mechanicsOf(*game).at(0).rules, (std::vector{1, 2}));
}

} // namespace
} // namespace pw
