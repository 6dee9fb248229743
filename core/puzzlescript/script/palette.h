#pragma once

#include "game/tiles.h"

#include <QStringList>

#include <map>

namespace pw {

constexpr Rgba opaque = 0xFF000000;

/// The colours that the language's colour names stand for. All words are in lower case.
class Palette {
public:
    Palette() = default;
    static std::optional<Palette> named(const QString& nameOrNumber);
    /// As in Next: a palette's name and then pairs of a colour's name and its new value. Codes may give an opacity.
    static std::optional<Palette> customised(const QStringList& words);
    static QStringList names();
    static const QStringList& colorNames();
    /// The length of the colour that `text` starts with, or 0. Colours need no space between them.
    static int colorLengthAt(QStringView text);

    /// A colour name, `#rgb` or `#rrggbb`. A customised palette also takes `#rgba` and `#rrggbbaa`.
    std::optional<Rgba> color(QStringView word) const;

private:
    explicit Palette(int index) : m_index(index) {}

    int m_index = 3; // arnecolors
    bool m_hasOpacity = false;
    std::map<QString, Rgba> m_changed;
};

} // namespace pw
