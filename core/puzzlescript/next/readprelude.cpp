#include "base/basics.h"
#include "puzzlescript/next/reading.h"
#include "puzzlescript/next/settings.h"
#include "puzzlescript/script/nextwords.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw::next {
namespace {

constexpr int largestCell = 256;

QStringList readWords(Reading& reading, const QString& option) {
    Scanner& scanner = reading.scanner;
    QStringList words;
    while (scanner.more()) {
        const TextSpan span = scanner.takeWord({});
        words << scanner.word(span);
        const std::optional<Rgba> color = option.endsWith("_color") ? Palette().color(words.back()) : std::nullopt;
        scanner.mark(span, color ? Token::Kind::Color : Token::Kind::Text, color.value_or(0));
    }
    return words;
}

/// What is wrong with so many words, if anything.
QString misfitOf(Takes takes, qsizetype count) {
    if (takes == Takes::Nothing && count > 1)
        return " takes no value.";
    if (takes == Takes::Words && count == 0)
        return " needs a value after it.";
    return (takes == Takes::Number || takes == Takes::Word) && count != 1 ? " takes exactly one value." : "";
}

void readCellSize(Reading& reading) {
    Syntax& syntax = reading.syntax;
    const Setting setting = syntax.settings.value("sprite_size", {"5"});
    const QStringList sides = setting.value.split('x');
    const QSize size(sides.front().toInt(), sides.back().toInt());
    if (sides.size() <= 2 && !size.isEmpty() && std::max(size.width(), size.height()) <= largestCell)
        syntax.cell = size;
    else
        reading.scanner.log().error(setting.line, quoted(setting.value) + QString(" is not a sprite size. Write one "
                                                                                  "number up to %1, or two like 8x6.")
                                                                              .arg(largestCell));
    syntax.traits.tileSize = std::max(syntax.cell.width(), syntax.cell.height());
}

void readChangeable(Reading& reading, const std::optional<QString>& palette) {
    Syntax& syntax = reading.syntax;
    const QString paletteWords = palette.value_or(syntax.settings.value("color_palette").value);
    syntax.palette = Palette::customised(paletteWords.split(' ', Qt::SkipEmptyParts))
                         .value_or(Palette::customised({}).value_or(Palette()));
    set(syntax.prelude, "key_repeat_interval", std::nullopt, syntax.palette);
    for (const QString& option : changeableSettings() + QStringList{"author_color", "keyhint_color", "title_color"}) {
        if (!syntax.settings.contains(option))
            continue;
        const Setting setting = syntax.settings.value(option);
        const bool isColor = option.endsWith("_color");
        if (set(syntax.prelude, option, setting.value, syntax.palette) &&
            (!isColor || syntax.palette.color(setting.value)))
            continue;
        const bool isError = isColor || option == "color_palette" || option == "smoothscreen";
        reading.scanner.log().add(
            {isError ? Severity::Error : Severity::Warning, setting.line,
             quoted(setting.value) + " is not a value for " + quoted(option) + '.' +
                 nearestNameHint(setting.value, isColor ? Palette::colorNames() : Palette::names())});
    }
    syntax.prelude.palette = paletteWords;
}

} // namespace

void readSetting(Reading& reading) {
    Scanner& scanner = reading.scanner;
    Syntax& syntax = reading.syntax;
    const TextSpan name = scanner.takeName();
    const QString option = scanner.word(name);
    const Takes takes = argumentsOf(option);
    if (takes == Takes::Unknown) {
        const bool isAlone = name.length > 0 && scanner.rest().trimmed().empty();
        const TextSpan wrong = name.length > 0 ? name : scanner.takeUntilComment();
        scanner.mark(wrong, Token::Kind::Mistake);
        return scanner.log().add({isAlone ? Severity::Warning : Severity::Error, scanner.line(),
                                  quoted(scanner.spelling(wrong)) + " is not an option of the prelude." +
                                      nearestNameHint(option, preludeWords() + headings())});
    }
    syntax.usesExtension = syntax.usesExtension || !(vocabulary::preludeSettings().contains(option) ||
                                                     vocabulary::preludeSwitches().contains(option));
    scanner.mark(name, Token::Kind::Keyword);
    if (takes == Takes::Text) {
        const TextSpan text = scanner.trimmed(scanner.takeRestOfLine());
        scanner.mark(text, Token::Kind::Text);
        syntax.settings[option] = {scanner.spelling(text), scanner.line()};
        return;
    }
    const QStringList words = readWords(reading, option);
    if (const QString misfit = misfitOf(takes, words.size()); !misfit.isEmpty())
        return scanner.log().error(scanner.line(), quoted(option) + misfit);
    syntax.usesExtension = syntax.usesExtension || (option == "color_palette" && words.size() == 3);
    syntax.settings[option] = {takes == Takes::Words ? words.join(' ') : words.value(0), scanner.line()};
    if (option == "load_images")
        scanner.log().warning(scanner.line(),
                              R"(Puzzlewright fetches no pictures, so those of "load_images" are not drawn.)");
    if (option == "allow_undo_level")
        scanner.log().warning(scanner.line(), R"("allow_undo_level" is not run here: undo stays within a level.)");
}

void finishPrelude(Reading& reading, const std::optional<QString>& palette) {
    Syntax& syntax = reading.syntax;
    Prelude& prelude = syntax.prelude;
    const auto has = [&](const char* option) { return syntax.settings.contains(option); };
    const auto valueOf = [&](const char* option) { return syntax.settings.value(option).value; };
    syntax.traits.namesKeepCase = has("case_sensitive");
    readCellSize(reading);
    readChangeable(reading, palette);
    prelude.title = valueOf("title");
    prelude.author = valueOf("author");
    prelude.homepage = valueOf("homepage");
    prelude.runRulesOnLevelStart = has("run_rules_on_level_start");
    prelude.requirePlayerMovement = has("require_player_movement");
    prelude.noAction = has("noaction");
    prelude.hasScanlines = has("scanline");
    prelude.noRepeatAction = has("norepeat_action");
    prelude.throttleMovement = has("throttle_movement");
    prelude.noKeyboard = has("nokeyboard");
    prelude.skipsTitle = has("skip_title_screen");
    prelude.hasStatusLine = has("status_line");
    prelude.hasLevelSelect = has("level_select");
    const int ahead =
        std::max(valueOf("level_select_unlocked_ahead").toInt(), valueOf("level_select_unlocked_rollover").toInt());
    prelude.chaptersAhead = has("level_select_lock") ? std::max(1, ahead) : 0;
}

} // namespace pw::next
