#pragma once

#include <QStringList>

#include <optional>

/// A game is STEM.txt, with its levels in STEM_lvl0.txt and so on. In a bundle, a star stands for the stem, so that
/// the levels follow the game to another name.
namespace pw::vgdl {

constexpr int mostLevels = 1000;

/// The level is counted from 0.
QString levelFileName(const QString& stem, int level);
std::optional<int> levelOfFile(const QString& name, const QString& stem);

bool isDescription(const QString& text);
/// For a bundle, in the order of their numbers.
QStringList levelFilesBeside(const QString& path);
/// The name of the description beside a level's file, or nothing if the file is no such level.
std::optional<QString> descriptionBeside(const QString& path);

} // namespace pw::vgdl
