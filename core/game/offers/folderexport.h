#pragma once

#include <QString>

namespace pw {

/// For a kind whose engine reads levels from a folder. LevelText::exportLevels then takes one, and not a file.
class FolderExport {
public:
    virtual ~FolderExport() = default;

    /// Where the engine looks for a user's levels, under the user's data. Empty if it has no such place.
    virtual QString engineFolder() const = 0;
    /// Whether each level's solution is written beside it.
    virtual bool exportsSolutions() const = 0;
};

} // namespace pw
