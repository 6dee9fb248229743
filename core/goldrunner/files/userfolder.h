#pragma once

#include <QStringList>

namespace pw::goldrunner {

/// A user's levels are listed in games.dat, and each has a file in `levels`. Both are told by their content, or by
/// their name where that is damaged.
bool isIndex(const QString& path, const QString& text);
bool isLevelFile(const QString& path, const QString& text);

/// "abc007", which also names its recording; and "levels/abc007.grl".
QString levelName(const QString& prefix, int number);
QString levelFile(const QString& prefix, int number);
bool isNameOfLevelFile(const QString& name);
QStringList levelFilesOf(const QString& index);
QStringList prefixesOf(const QString& index);

/// For a level file by itself, the rules that the games.dat above it gives, as a remark for its heading.
QString rulesBeside(const QString& path);
bool isRemarkOnRules(QString remark);

} // namespace pw::goldrunner
