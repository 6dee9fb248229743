#pragma once

/// Each limit is several times the largest that a public game is known to need.
namespace pw::limits {

constexpr int sourceBytes = 8'000'000;
constexpr int levelCells = 262'144;
constexpr int cellsInAllLevels = 4'000'000;
constexpr int objects = 4'000;
constexpr int spritePixels = 16'000'000;
constexpr int layers = 500;
constexpr int expandedRules = 200'000;
constexpr int termsInRule = 2'000;
/// Conditions and effects over all expanded rules, which bounds a compiled game's memory.
constexpr int expandedTerms = 40'000'000;

} // namespace pw::limits
