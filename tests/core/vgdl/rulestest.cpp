#include "core/testing.h"
#include "kinds/kinds.h"
#include "support/vgdlgames.h"
#include "vgdl/engine/chance.h"

namespace pw {
namespace {

struct Play {
    TinyVgdl game;
    QString moves;
    QString sprite;
    QString places;
};

TEST(VgdlRules, ChanceIsJavas) {
    vgdl::Chance chance(42);
    EXPECT_EQ(chance.below(10), 0);
    EXPECT_EQ(chance.below(10), 3);
    EXPECT_EQ(chance.below(10), 8);
    EXPECT_DOUBLE_EQ(vgdl::Chance(0).unit(), 0.730967787376657);
}

TEST(VgdlRules, SpritesMoveAndMeet) {
    const QString missile = "Missile orientation=RIGHT";
    const std::vector<Play> plays{
        {{"A.wg"}, "RRRU", "avatar", "10,0"},
        {{"A..g", {}, "Immovable", "HorizontalAvatar speed=0.35"}, "RDR", "avatar", "6,0"},
        {{"A..g/....", {}, "Immovable", "OrientedAvatar"}, "DD", "avatar", "0,10"},
        {{"Ac.wg", "crate avatar > bounceForward/crate wall > undoAll"}, "RRR", "crate", "20,0"},
        // A missile rests in its first tick.
        {{"x.../A..g", {}, missile}, "TT", "thing", "10,0"},
        {{"x.w./A..g", "thing wall > reverseDirection", missile}, "TTTT", "thing", "10,0"},
        {{"..x./A..g", "thing EOS > wrapAround", missile}, "TTT", "thing", "0,0"},
        {{"x...A/....g", {}, "Chaser stype=avatar cooldown=2"}, "TTTT", "thing", "20,0"},
        {{"Ax.g", "thing avatar > transformTo stype=crate"}, "R", "crate", "10,0"},
        {{"Ax.c/...g", "avatar thing > teleportToExit", "Portal stype=crate"}, "R", "avatar", "30,0"},
        {{"A..xg", "thing shot > killBoth", "Immovable", "ShootAvatar stype=shot"}, "ATTT", "thing", ""},
        {{"x.../A..g", {}, "SpawnPoint stype=crate cooldown=2 total=2"}, "TTTTTTTT", "crate", "0,0 0,0"},
        {{"x.../A..g", {}, "Flicker limit=2"}, "TTTT", "thing", ""},
        {{"Akxg", "key avatar > collectResource/thing avatar > killIfOtherHasMore resource=key limit=1"},
         "RR",
         "thing",
         ""},
        {{"A.xg", "thing avatar > killIfOtherHasMore resource=key limit=1"}, "RR", "thing", "20,0"},
    };
    for (const Play& play : plays)
        EXPECT_EQ(placesOf(play.game.after(play.moves), play.sprite), play.places) << play.game.source().toStdString();
}

TEST(VgdlRules, PlayEnds) {
    const QJsonObject won = TinyVgdl().after("RRRRR");
    EXPECT_EQ(won["outcome"].toString(), "won");
    EXPECT_EQ(won["ticks"].toInt(), 3);
    EXPECT_EQ(won["score"].toInt(), 1);
    EXPECT_EQ((TinyVgdl{"Axg", "avatar thing > killSprite"}.after("R")["outcome"].toString()), "lost");
    EXPECT_EQ(TinyVgdl().after(QString(2000, 'T'))["outcome"].toString(), "running");
    EXPECT_EQ(TinyVgdl().after(QString(2001, 'T'))["outcome"].toString(), "lost");
}

TEST(VgdlRules, TheSeedDecidesChance) {
    const TinyVgdl game{"...../..x../...../A...g", {}, "RandomNPC"};
    QSet<QString> places;
    for (int seed = 0; seed < 8; ++seed) {
        EXPECT_EQ(game.after("TTTTTT", seed), game.after("TTTTTT", seed));
        places << placesOf(game.after("TTTTTT", seed), "thing");
    }
    EXPECT_GT(places.size(), 2);
}

TEST(VgdlRules, EndlessSpawningStopsAtAStatedLimit) {
    const GamePtr game = TinyVgdl{"Ax.g", "thing floor > cloneSprite", "Passive"}.compiled();
    const Replay played = replay(*game, firstBoard(game), Moves(100, Move::Tick));
    EXPECT_FALSE(played.isFaithful);
    EXPECT_TRUE(mentions(played.events.trouble.value_or(""), "10000"));
}

TEST(VgdlRules, WhatCannotBePlayedGetsOneMessageOnItsLine) {
    const QString source = TinyVgdl().source();
    const std::vector<std::tuple<QString, QString, int, QString>> cases{
        {"square_size=10", "no_players=2", 2, "player"},
        {"MovingAvatar", "LanderAvatar", 10, "ontinuous"},
        {"> Passive", "> Passive physicstype=CONT", 7, "ontinuous"},
        {"> Door", "> Dorr", 5, "Door"},
        {"> stepBack", "> stepBak", 21, "stepBack"},
        {"goal avatar >", "gold avatar >", 22, "gold"},
        {"A..g\n", "A?.g\n", 28, "LevelMapping"},
        {"A..g\n", "A..g\n\n", 29, "counts as a row"},
        {"A..g\n", "A..g \n", 28, "counts as columns"},
        {"x > floor thing", "x > floor thong", 19, "thong"},
        {"*_lvl0", "*_lvl1", 27, "game_lvl0.txt is missing"}};
    for (const auto& [from, to, line, words] : cases) {
        const std::vector<Diagnostic> found = compileGame(QString(source).replace(from, to)).diagnostics;
        ASSERT_EQ(found.size(), 1U) << to.toStdString();
        EXPECT_EQ(found.front().line, line) << to.toStdString();
        EXPECT_TRUE(mentions(found.front().message, words));
    }
}

} // namespace
} // namespace pw
