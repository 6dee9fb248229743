#pragma once

#include "base/basics.h"
#include "puzzlescript/compile/compiler.h"
#include "support/tinygame.h"

#include <gtest/gtest.h>

namespace pw {

inline testing::AssertionResult mentions(const QString& text, const QString& words) {
    if (text.contains(words))
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << '"' << text.toStdString() << "\" lacks \"" << words.toStdString() << '"';
}

inline const Board& firstBoard(const GamePtr& game) {
    return game->levels.front().board;
}

} // namespace pw
