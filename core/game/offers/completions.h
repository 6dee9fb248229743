#pragma once

#include <QStringList>

namespace pw {

/// Help with typing the source.
class Completions {
public:
    virtual ~Completions() = default;

    /// Words that may follow the text `before` on a line.
    virtual QStringList completions(int line, const QString& before) const = 0;
};

} // namespace pw
