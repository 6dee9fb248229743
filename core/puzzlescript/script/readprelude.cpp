#include "puzzlescript/script/statements.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw::statements {
namespace {

QSize screenSize(const QString& value, int line, DiagnosticLog& log) {
    const QStringList sides = value.split('x');
    const QSize size = sides.size() == 2 ? QSize(sides[0].trimmed().toInt(), sides[1].trimmed().toInt()) : QSize();
    if (size.isEmpty())
        log.warning(line, quoted(value) + " is not a screen size. Write two whole numbers, like 12x9.");
    return size.isEmpty() ? QSize() : size;
}

} // namespace

void PreludeReader::read(Scanner& scanner, Syntax& syntax) {
    const TextSpan keySpan = scanner.takeName();
    const QString key = scanner.word(keySpan);
    const TextSpan value = scanner.trimmed(scanner.peekUntilComment());
    const bool isSetting = vocabulary::preludeSettings().contains(key);
    if (!isSetting && !vocabulary::preludeSwitches().contains(key)) {
        const TextSpan wrong = key.isEmpty() ? scanner.takeUntilComment() : keySpan;
        const QString hint = nearestNameHint(key, vocabulary::preludeSettings() + vocabulary::preludeSwitches() +
                                                      vocabulary::sectionHeadings());
        scanner.reject(wrong, quoted(scanner.spelling(wrong)) + " is not an option of the prelude." +
                                  (hint.isEmpty() ? " A remark belongs in round brackets." : hint));
        return;
    }
    scanner.mark(keySpan, Token::Kind::Keyword);
    scanner.takeUntilComment();
    if (isSetting && value.length == 0) {
        scanner.log().error(scanner.line(), quoted(key) + " needs a value after it.");
        return;
    }
    if (!isSetting && value.length > 0)
        scanner.log().warning(scanner.line(), quoted(key) + " takes no value, so the rest of the line is ignored.");
    if (isSetting && m_settings.contains(key))
        scanner.log().warning(scanner.line(),
                              quoted(key) +
                                  QString(" was set on line %1; this one replaces it.").arg(m_settings[key].line));
    if (key == "youtube")
        scanner.log().warning(scanner.line(),
                              "PuzzleScript no longer plays YouTube videos, so this line does nothing.");
    const std::optional<Rgba> color = key.endsWith("_color") ? syntax.palette.color(scanner.text(value)) : std::nullopt;
    scanner.mark(value, color ? Token::Kind::Color : Token::Kind::Text, color.value_or(0));
    const bool keepsCase = key == "title" || key == "author" || key == "homepage";
    m_settings[key] = {keepsCase ? scanner.spelling(value) : scanner.word(value), scanner.line()};
    if (key == "color_palette")
        syntax.palette = Palette::named(scanner.word(value)).value_or(Palette());
    if (scanner.more())
        scanner.log().warning(scanner.line(), "A value ends where a comment starts, so the text after it is ignored.");
}

void PreludeReader::finish(Syntax& syntax, DiagnosticLog& log) const {
    Prelude& prelude = syntax.prelude;
    const auto readColor = [&](const Setting& setting, Rgba& target) {
        if (const std::optional<Rgba> color = syntax.palette.color(setting.value))
            target = *color;
        else
            log.error(setting.line, quoted(setting.value) +
                                        " is not a colour. Use a name like pink, or a code like #1412FA." +
                                        nearestNameHint(setting.value, Palette::colorNames()));
    };
    const auto readSeconds = [&](const Setting& setting, double& target) {
        bool isNumber = false;
        const double seconds = setting.value.toDouble(&isNumber);
        if (isNumber && seconds >= 0 && seconds < 1e6)
            target = seconds;
        else
            log.warning(setting.line, quoted(setting.value) + " is not a time. Write seconds, like 0.15.");
    };
    for (const auto [key, setting] : m_settings.asKeyValueRange()) {
        if (key == "background_color")
            readColor(setting, prelude.backgroundColor);
        else if (key == "text_color")
            readColor(setting, prelude.textColor);
        else if (key == "again_interval")
            readSeconds(setting, prelude.againInterval);
        else if (key == "key_repeat_interval")
            readSeconds(setting, prelude.keyRepeatInterval);
        else if (key == "realtime_interval")
            readSeconds(setting, prelude.realtimeInterval);
        else if (key == "flickscreen")
            prelude.flickScreen = screenSize(setting.value, setting.line, log);
        else if (key == "zoomscreen")
            prelude.zoomScreen = screenSize(setting.value, setting.line, log);
        else if (key == "color_palette" && !Palette::named(setting.value))
            log.error(setting.line, "There is no palette " + quoted(setting.value) + ", so arnecolors is used." +
                                        nearestNameHint(setting.value, Palette::names()));
    }
    prelude.title = m_settings.value("title").value;
    prelude.author = m_settings.value("author").value;
    prelude.homepage = m_settings.value("homepage").value;
    prelude.palette = m_settings.value("color_palette").value;
    prelude.runRulesOnLevelStart = m_settings.contains("run_rules_on_level_start");
    prelude.requirePlayerMovement = m_settings.contains("require_player_movement");
    prelude.noAction = m_settings.contains("noaction");
    prelude.noUndo = m_settings.contains("noundo");
    prelude.noRestart = m_settings.contains("norestart");
    prelude.hasScanlines = m_settings.contains("scanline");
    prelude.noRepeatAction = m_settings.contains("norepeat_action");
    prelude.throttleMovement = m_settings.contains("throttle_movement");
}

} // namespace pw::statements
