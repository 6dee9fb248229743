#include "puzzlescript/next/settings.h"

#include <QRegularExpression>

namespace pw::next {
namespace {

constexpr double usualKeyRepeat = 0.2;

bool setSeconds(double& target, const std::optional<QString>& value, double usual) {
    bool isNumber = true;
    const double seconds = value ? value->toDouble(&isNumber) : usual;
    const bool isTime = isNumber && seconds >= 0 && seconds < 1e6;
    target = isTime ? seconds : target;
    return isTime;
}

bool setSize(QSize& target, const std::optional<QString>& value) {
    static const QRegularExpression sides("^([0-9]{1,6})x([0-9]{1,6})$");
    const QRegularExpressionMatch match = sides.match(value.value_or(QString()));
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    if (value && size.isEmpty())
        return false;
    target = value ? size : QSize();
    return true;
}

bool setColor(Rgba& target, const std::optional<QString>& value, Rgba usual, const Palette& palette) {
    const std::optional<Rgba> color = value ? palette.color(*value) : usual;
    target = color.value_or(target);
    return color.has_value();
}

} // namespace

bool set(Prelude& settings, const QString& option, const std::optional<QString>& value, const Palette& palette) {
    const Prelude usual;
    const QStringList words = value.value_or(QString()).split(' ', Qt::SkipEmptyParts);
    if (option == "again_interval")
        return setSeconds(settings.againInterval, value, usual.againInterval);
    if (option == "key_repeat_interval")
        return setSeconds(settings.keyRepeatInterval, value, usualKeyRepeat);
    if (option == "realtime_interval")
        return setSeconds(settings.realtimeInterval, value, 0);
    if (option == "background_color")
        return setColor(settings.backgroundColor, value, usual.backgroundColor, palette);
    if (option == "text_color")
        return setColor(settings.textColor, value, usual.textColor, palette);
    if (option == "flickscreen" || option == "zoomscreen")
        return setSize(option == "flickscreen" ? settings.flickScreen : settings.zoomScreen, value);
    // The camera jumps where Next's glides.
    if (option == "smoothscreen") {
        const bool flicks = words.value(0) == "flick";
        const QString size = words.value(flicks ? 1 : 0);
        return setSize(flicks ? settings.flickScreen : settings.zoomScreen, value ? std::optional(size) : std::nullopt);
    }
    if (option == "color_palette" && !Palette::customised(words))
        return false;
    if (option == "color_palette")
        settings.palette = words.join(' ');
    if (option == "noundo" || option == "norestart")
        (option == "noundo" ? settings.noUndo : settings.noRestart) = value.has_value();
    return true;
}

Prelude changed(Prelude settings, const Effect& effect, const Script& game) {
    std::optional<QString> value = effect.value;
    // Next leaves a setting as it is if the prelude has no value to go back to.
    if (effect.value == "default" && !game.writtenSettings.contains(effect.command) &&
        effect.command != "color_palette")
        return settings;
    if (effect.value == "default")
        value = game.writtenSettings.value(effect.command);
    else if (effect.value == "wipe")
        value.reset();
    set(settings, effect.command, value,
        Palette::customised(settings.palette.split(' ', Qt::SkipEmptyParts)).value_or(game.palette));
    return settings;
}

} // namespace pw::next
