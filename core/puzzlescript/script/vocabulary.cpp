#include "puzzlescript/script/vocabulary.h"

namespace pw::vocabulary {
namespace {

const QHash<QString, Modifier>& modifierWords() {
    static const QHash<QString, Modifier> words{
        {"up", Modifier::Up},
        {"down", Modifier::Down},
        {"left", Modifier::Left},
        {"right", Modifier::Right},
        {"action", Modifier::Action},
        {"stationary", Modifier::Stationary},
        {"no", Modifier::No},
        {"random", Modifier::Random},
        {"randomdir", Modifier::RandomDir},
        {">", Modifier::Forward},
        {"<", Modifier::Back},
        {"^", Modifier::LeftHand},
        {"v", Modifier::RightHand},
        {"parallel", Modifier::Parallel},
        {"perpendicular", Modifier::Perpendicular},
        {"moving", Modifier::Moving},
        {"orthogonal", Modifier::Orthogonal},
        {"horizontal", Modifier::Horizontal},
        {"vertical", Modifier::Vertical},
    };
    return words;
}

QStringList withSoundCommands(QStringList words) {
    for (int number = 0; number < command::soundCount; ++number)
        words << QString("sfx%1").arg(number);
    return words;
}

/// In the order of their bits.
const QStringList& commandWords() {
    static const QStringList words = withSoundCommands({"again", "cancel", "checkpoint", "restart", "win", "message"});
    return words;
}

const QStringList& nextCommandWords() {
    static const QStringList words{"undo", "goto", "link", "quit", "nosave", "gosub", "log"};
    return words;
}

} // namespace

const QStringList& sectionHeadings() {
    static const QStringList words{"",      "objects",       "legend", "sounds", "collisionlayers",
                                   "rules", "winconditions", "levels"};
    return words;
}

const QStringList& preludeSettings() {
    static const QStringList words{"again_interval",
                                   "author",
                                   "background_color",
                                   "color_palette",
                                   "flickscreen",
                                   "homepage",
                                   "key_repeat_interval",
                                   "realtime_interval",
                                   "text_color",
                                   "title",
                                   "youtube",
                                   "zoomscreen"};
    return words;
}

const QStringList& preludeSwitches() {
    static const QStringList words{"debug",
                                   "noaction",
                                   "norepeat_action",
                                   "norestart",
                                   "noundo",
                                   "require_player_movement",
                                   "run_rules_on_level_start",
                                   "scanline",
                                   "throttle_movement",
                                   "verbose_logging"};
    return words;
}

const QStringList& soundEvents() {
    static const QStringList words =
        withSoundCommands({"cancel", "closemessage", "endgame", "endlevel", "restart", "showmessage", "startgame",
                           "startlevel", "titlescreen", "undo"});
    return words;
}

const QStringList& soundVerbs() {
    static const QStringList words{"action", "cantmove", "create", "destroy", "move"};
    return words;
}

const QStringList& rulePrefixes() {
    static const QStringList words{"up",         "down", "left",  "right",  "horizontal", "vertical",
                                   "orthogonal", "late", "rigid", "random", "startloop",  "endloop"};
    return words;
}

const QStringList& keywords() {
    static const QStringList words = [] {
        QStringList all = sectionHeadings().mid(1) + soundEvents() + soundVerbs() + rulePrefixes() + commandWords() +
                          modifierWords().keys() + QStringList{"all", "any", "some", "[", "]", "|", "..."};
        all.sort();
        all.removeDuplicates();
        return all;
    }();
    return words;
}

std::optional<Modifier> modifier(const QString& word, bool withClicks) {
    if (withClicks && (word == wordOf(Modifier::LeftClick) || word == wordOf(Modifier::RightClick)))
        return word.front() == 'l' ? Modifier::LeftClick : Modifier::RightClick;
    const auto found = modifierWords().find(word);
    return found == modifierWords().end() ? std::nullopt : std::optional(*found);
}

QString wordOf(Modifier modifier) {
    switch (modifier) {
    case Modifier::Ellipsis: return "...";
    case Modifier::LeftClick: return "lclick";
    case Modifier::RightClick: return "rclick";
    default: return modifierWords().key(modifier);
    }
}

Commands command(const QString& word) {
    const qsizetype index = commandWords().indexOf(word);
    return index < 0 ? 0 : 1U << index;
}

Commands nextCommand(const QString& word) {
    const qsizetype index = nextCommandWords().indexOf(word);
    return index < 0 ? 0 : command::Undo << index;
}

QStringList wordsOf(Commands commands) {
    QStringList words = commandWords() + nextCommandWords();
    words.removeIf([&](const QString& word) { return ((command(word) | nextCommand(word)) & commands) == 0; });
    return words;
}

std::vector<Direction> directions(const QString& word) {
    switch (modifier(word).value_or(Modifier::None)) {
    case Modifier::Up: return {Direction::Up};
    case Modifier::Down: return {Direction::Down};
    case Modifier::Left: return {Direction::Left};
    case Modifier::Right: return {Direction::Right};
    case Modifier::Horizontal: return {Direction::Left, Direction::Right};
    case Modifier::Vertical: return {Direction::Up, Direction::Down};
    case Modifier::Orthogonal: return {allDirections.begin(), allDirections.end()};
    default: return {};
    }
}

} // namespace pw::vocabulary
