#pragma once

#include "base/textedit.h"
#include "game/tiles.h"

namespace pw {

/// A stretch of source as the parser understood it, so that highlighting agrees with the compiler.
struct Token {
    enum class Kind : std::uint8_t {
        Comment,
        Divider,
        Heading,
        Keyword,
        Name,
        Modifier,
        Bracket,
        Command,
        Text,
        Number,
        Color,
        LevelRow,
        Mistake,
    };
    TextSpan span;
    Kind kind = Kind::Text;
    Rgba color = 0; ///< For `Color`: a colour's name or a pixel of a sprite.
};

} // namespace pw
