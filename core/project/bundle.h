#pragma once

#include "base/textedit.h"

#include <QString>

#include <vector>

/// Several files as one text, so that they are edited, undone and recovered as one piece of work. Each has a heading
/// before it, like "==> levels/abc001.grl <==", and a line end after it.
namespace pw::bundle {

/// One file of a game that is kept in several.
struct Part {
    QString name;   ///< Its path from the folder of the first.
    QString remark; ///< What follows the name in its heading.
    TextSpan heading;
    TextSpan text;
};

/// Adds a file to a bundle. A line that would be taken for a heading or the project comment gets a backslash before it.
void append(QString& bundle, const QString& name, const QString& text, const QString& remark = {});
QString headingOf(const QString& name, const QString& remark = {});
/// Some lines of a part as they are in its file, without those backslashes.
QString unescaped(QString lines);

/// Empty unless the text starts with a heading. The project comment is in none of them.
std::vector<Part> partsOf(const QString& bundle);

} // namespace pw::bundle
