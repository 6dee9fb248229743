#pragma once

#include <QString>

namespace pw {

/// Messages between levels, and the names of levels. A change gives the new source, or throws Refusal. A screen is an
/// index into Game::screens.
class Captions {
public:
    static constexpr const char* whyMissing = "This kind of game has no messages between its levels.";

    virtual ~Captions() = default;

    /// An empty name takes the old one away.
    virtual QString withLevelNamed(int level, const QString& name) const = 0;
    virtual QString withMessage(int screen, const QString& message) const = 0;
    /// Before a screen, or after the last.
    virtual QString withMessageInserted(int screen, const QString& message) const = 0;
    virtual QString withoutMessage(int screen) const = 0;
};

} // namespace pw
