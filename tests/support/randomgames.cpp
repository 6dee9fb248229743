#include "support/randomgames.h"

namespace pw {

TinyGame randomGame(Random& random) {
    const QStringList rules{TinyGame::push,
                            "[ > Player | Thing ] -> [ > Player | > Thing ]",
                            "[ < Player | Crate ] -> [ < Player | < Crate ]",
                            "[ > Player | Thing ] -> [ > Player | > Gem ]",
                            "[ up Player | Thing ] -> [ Player | Crate ]",
                            "[ > Crate | Thing ] -> [ > Crate | > Thing ]",
                            "[ > Player | Gem ] -> [ Gem | Player ]",
                            "[ > Player | Mark ] -> [ Player | Mark ]",
                            "[ > Player Target | Mark ] -> cancel",
                            "[ > Player | Mark ] -> cancel",
                            "[ > Player | no Target no Mark | Wall ] -> [ Player | | Wall ]",
                            "[ up Player Mark ] -> [ Player Mark ]",
                            "[ stationary Player | Gem ] -> [ Player | Crate ]",
                            "[ > Player | Gem ] -> [ > Player | ]",
                            "[ > Crate | Gem ] -> [ | ]",
                            "[ action Player | Gem ] -> [ Player | Crate ]",
                            "[ > Player | ... | Gem ] -> [ > Player | ... | > Gem ]",
                            "[ > Player Mark ] [ Gem ] -> [ > Player Mark ] [ > Gem ]",
                            "[ Player | Mark ] -> [ Player Mark | ]",
                            "down [ stationary Gem ] -> [ down Gem ] again",
                            "late [ Player Mark ] -> [ Player ]",
                            "late [ Player Mark ] -> restart",
                            "late [ Player Target ] -> checkpoint",
                            "late [ Crate | Crate ] -> [ Gem | ]",
                            "late [ Mark no Player | Crate ] -> [ | Crate ]",
                            "late [ Player Target | Gem ] -> win"};
    const QStringList wins{"all Target on Crate",
                           "some Target on Thing",
                           "no Gem",
                           "some Player on Target",
                           "no Mark\nall Player on Target",
                           "all Crate on Target",
                           "no Crate on Target",
                           "all Target on Thing"};
    // Some levels lie across the words of a wider board.
    const QString padding(random.pick(std::array{0, 0, 13, 45, 80}), '#');
    QString cells = QString("P*O") + random.pick(QStringList{"G", "M", "GM", "*O", "@", "MM#", "G#M", "*O*O", "*GOO"});
    cells = cells.leftJustified(16, '.');
    random.shuffle(cells);
    TinyGame tiny{"", "", random.pick(wins), random.chance(0.15) ? "require_player_movement" : ""};
    for (int row = 0; row < 4; ++row)
        tiny.levels += padding + cells.mid(4LL * row, 4) + '/';
    for (int count = random.between(1, 4); count > 0; --count)
        tiny.rules += random.pick(rules) + '\n';
    return tiny;
}

TinyGame randomRestartingGame(Random& random) {
    TinyGame tiny = randomGame(random);
    const QStringList chains{"down [ stationary Player | no Wall no Thing ] -> [ down Player | ] again",
                             "[ > Player | no Wall no Thing ] -> [ > Player | Gem ] again",
                             "right [ stationary Crate no Target ] -> [ right Crate ] again",
                             "down [ stationary Thing ] -> [ down Thing ] again"};
    const QStringList saves{"late [ Player Mark ] -> checkpoint", "late [ Player Target ] -> checkpoint",
                            "late [ Player | Crate ] -> checkpoint"};
    const QStringList restarts{"late [ Player Mark ] -> restart", "late [ Player | Gem ] -> restart",
                               "[ action Player ] -> restart", "late [ Crate Target ] -> restart"};
    for (const QStringList& kind : {chains, saves, restarts})
        tiny.rules += random.chance(0.7) ? random.pick(kind) + '\n' : QString();
    if (random.chance(0.2))
        tiny.rules += "[ Target no Thing no Player ] -> [ Target Gem ]\n";
    if (random.chance(0.15))
        tiny.rules += "late [ Player | Target ] -> message Near\n";
    tiny.prelude += random.chance(0.2) ? "\nrun_rules_on_level_start" : "";
    return tiny;
}

TinyGame randomTangledGame(Random& random) {
    TinyGame tiny = random.chance(0.3) ? randomRestartingGame(random) : randomGame(random);
    const QStringList rules{
        "[ > Player | ... | Thing ] -> [ | ... | Player ]",
        "[ > Player | ... | Crate | ... | Target ] -> [ Player | ... | > Crate | ... | Target ]",
        "[ Crate | ... | > Player ] -> [ < Crate | ... | > Player ]",
        "[ > Player | ... | Mark | ... | no Wall ] -> [ > Player | ... | | ... | Mark ]",
        "[ action Player ] [ Crate ] -> [ Crate ] [ Player ]",
        "horizontal [ > Player | Target ] [ Thing | no Mark ] [ Mark ] -> [ > Player | Target ] [ Thing | Mark ] [ ]",
        "[ moving Player ] [ Crate ] -> [ moving Player ] [ moving Crate ]",
        "[ > Player ] [ Gem ] -> [ > Player ] [ < Gem ]",
        "[ Crate | Target no Player no Thing ] -> [ | Target Crate ]",
        "right [ Mark | no Mark no Wall ] -> [ | Mark ]",
        "[ action Player | no Wall no Thing ] -> [ Player | Player ]",
        "[ Mark | no Mark ] -> [ no Mark | Mark ]",
        ("startloop\n[ > Player | Thing ] -> [ > Player | > Thing ]\n[ > Crate | Player ] -> [ > Crate | > Player ]\n"
         "[ > Thing | Mark no Wall ] -> [ > Thing | ]\nendloop"),
        "startloop\n[ Player Mark ] -> [ Player ]\n[ action Player ] -> [ action Player Mark ]\nendloop",
        ("rigid [ > Player | Crate ] -> [ > Player | > Crate ]\n+ rigid [ moving Crate | Crate ] -> [ moving Crate | "
         "moving Crate ]"),
        "random [ action Player ] [ Crate ] -> [ Player ] [ Gem ]",
        "[ > Player | Gem ] -> [ Player | randomdir Gem ] again",
        "[ > Player Mark ] -> win message Both"};
    for (int count = random.between(1, 3); count > 0; --count)
        tiny.rules.insert(random.chance(0.5) ? 0 : tiny.rules.size(), random.pick(rules) + '\n');
    return tiny;
}

} // namespace pw
