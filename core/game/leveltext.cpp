#include "game/leveltext.h"

#include "base/basics.h"

namespace pw {
namespace {

constexpr const char* hasNoMessages = "This kind of game has no messages between its levels.";

} // namespace

QString LevelText::withLevelNamed(int /*level*/, const QString& /*name*/) const {
    throw Refusal("In this kind of game, a level cannot be named from the list.");
}

QString LevelText::withMessage(int /*screen*/, const QString& /*message*/) const {
    throw Refusal(hasNoMessages);
}

QString LevelText::withMessageInserted(int /*screen*/, const QString& /*message*/) const {
    throw Refusal(hasNoMessages);
}

QString LevelText::withoutMessage(int /*screen*/) const {
    throw Refusal(hasNoMessages);
}

} // namespace pw
