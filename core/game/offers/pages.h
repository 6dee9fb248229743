#pragma once

#include <QByteArray>

namespace pw {

/// Playing the game in a browser.
class Pages {
public:
    static constexpr const char* whyMissing = "Only a PuzzleScript game can be played in a web page.";

    virtual ~Pages() = default;

    /// A page that was exported from the game's own editor, with this game in it instead. Throws Refusal if the page's
    /// engine cannot play it.
    virtual QByteArray inPage(const QByteArray& page) const = 0;
};

} // namespace pw
