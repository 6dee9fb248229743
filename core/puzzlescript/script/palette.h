#pragma once

#include "puzzlescript/script/script.h"

#include <QStringList>

namespace pw {

/// The colours that the language's colour names stand for. All words are in lower case.
class Palette {
public:
    Palette() = default;
    static std::optional<Palette> named(const QString& nameOrNumber);
    static QStringList names();
    static const QStringList& colorNames();
    /// The length of the colour that `text` starts with, or 0. Colours need no space between them.
    static int colorLengthAt(QStringView text);

    /// A colour name, `#rgb` or `#rrggbb`.
    std::optional<Rgba> color(QStringView word) const;

private:
    explicit Palette(int index) : m_index(index) {}

    int m_index = 3; // arnecolors
};

} // namespace pw
