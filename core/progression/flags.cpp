#include "progression/flags.h"

#include "base/basics.h"

#include <span>

namespace pw {
namespace {

QString levelName(int level) {
    return "Level " + QString::number(level + 1);
}

bool isSimpler(const MechanicSet& one, const MechanicSet& other) {
    return one != other && other.includes(one);
}

/// A level that is proved unsolvable, or is only a picture, is known to be no part of the order.
bool isUndecided(const ChartedLevel& level) {
    return level.solution.verdict == Verdict::Unknown && level.solution.cutoff != Cutoff::None;
}

bool hasKnownNeeds(const ChartedLevel& level) {
    return level.difficulty && !contains(level.needs, Need::Unknown);
}

/// With those that an earlier level may turn out to need.
MechanicSet perhapsTaughtBefore(const Chart& chart, int index) {
    MechanicSet taught = chart.taughtBefore(index);
    for (const ChartedLevel& level : std::span(chart.levels).first(index)) {
        for (int mechanic = 0; mechanic < sizeOf(level.needs); ++mechanic) {
            if (level.needs[mechanic] == Need::Unknown && (level.difficulty || isUndecided(level)))
                taught.add(mechanic);
        }
    }
    return taught;
}

std::optional<Flag> untaughtFlag(const Chart& chart, int index) {
    const ChartedLevel& level = chart.levels[index];
    if (!hasKnownNeeds(level))
        return std::nullopt;
    const MechanicSet taught = perhapsTaughtBefore(chart, index);
    const MechanicSet fresh = level.needed - taught;
    // One new mechanic among known ones is a fair lesson, unless a far easier level could have been that.
    std::vector<MechanicSet> others;
    int teacher = -1;
    for (int later = index + 1; later < sizeOf(chart.levels); ++later) {
        const ChartedLevel& other = chart.levels[later];
        const bool isFarEasier =
            hasRating(level) && hasRating(other) && other.rating() <= level.rating() - smallestJump / 2;
        if (!hasKnownNeeds(other) || (fresh.size() < 2 && !isFarEasier))
            continue;
        others.push_back(other.needed);
        if (teacher < 0 && isSimpler(other.needed, level.needed) && other.needed.intersects(fresh))
            teacher = later;
    }
    const MechanicSet early = untaughtIn(level.needed, taught, others);
    if (early.empty())
        return std::nullopt;
    QString text;
    if (teacher < 0) {
        text = " is the first to need " + chart.namesOf(early) + ", all at once.";
    } else {
        const MechanicSet shown = chart.levels[teacher].needed & fresh;
        text = " needs " + chart.namesOf(shown) + " among other things, before " + levelName(teacher).toLower() +
               " shows " + (shown.size() > 1 ? "them" : "it") + " more simply.";
    }
    return Flag{Flag::Kind::Untaught, index, teacher, early, levelName(index) + text};
}

std::optional<Flag> jumpFlag(const Chart& chart, int index) {
    const int hardest = chart.hardestBefore(index);
    // Any earlier level without a rating may be the missing step.
    const auto lacksRating = [](const ChartedLevel& level) {
        return isUndecided(level) || (level.difficulty && !hasRating(level));
    };
    if (hardest < 0 || std::any_of(chart.levels.begin(), chart.levels.begin() + index + 1, lacksRating) ||
        chart.levels[index].rating() < chart.levels[hardest].rating() + smallestJump)
        return std::nullopt;
    return Flag{Flag::Kind::Jump,
                index,
                hardest,
                {},
                levelName(index) + QString(" jumps to a difficulty of %1. The hardest before it has %2.")
                                       .arg(chart.levels[index].rating(), 0, 'f', 1)
                                       .arg(chart.levels[hardest].rating(), 0, 'f', 1)};
}

std::optional<Flag> repeatFlag(const Chart& chart, int index) {
    const ChartedLevel& level = chart.levels[index];
    if (!hasKnownNeeds(level) || level.idea == 0)
        return std::nullopt;
    for (int earlier = 0; earlier < index; ++earlier) {
        const ChartedLevel& other = chart.levels[earlier];
        if (hasKnownNeeds(other) && other.idea == level.idea && other.needed == level.needed)
            return Flag{Flag::Kind::Repeat,
                        index,
                        earlier,
                        {},
                        levelName(index) + " repeats " + levelName(earlier).toLower() +
                            ": the same deeds in the same order win both."};
    }
    return std::nullopt;
}

bool mayBeNeeded(const Chart& chart, int mechanic) {
    return std::any_of(chart.levels.begin(), chart.levels.end(), [&](const ChartedLevel& level) {
        return level.needs[mechanic] == Need::Unknown && level.solution.verdict != Verdict::Unsolvable;
    });
}

Flag unneededFlag(const Chart& chart, int mechanic) {
    const auto count = [&](Need need) {
        return std::count_if(chart.levels.begin(), chart.levels.end(),
                             [&](const ChartedLevel& level) { return level.needs[mechanic] == need; });
    };
    const QString name = chart.namesOf({mechanic});
    QString text;
    if (count(Need::Unknown) > 0)
        text = "No solved level needs " + name + ". It may matter in " + counted(count(Need::Unknown), "other") + '.';
    else if (count(Need::Spare) > 0)
        text = "No level needs " + name + ", though it is in " + counted(count(Need::Spare), "level") + '.';
    else
        text = "No level has " + name + '.';
    return {Flag::Kind::Unneeded, -1, -1, {mechanic}, text};
}

} // namespace

QString nameOf(Flag::Kind kind) {
    constexpr std::array names{"untaught", "jump", "repeat", "unneeded"};
    return names[static_cast<int>(kind)];
}

bool hasRating(const ChartedLevel& level) {
    return level.difficulty && level.difficulty->isMeasured;
}

MechanicSet untaughtIn(const MechanicSet& needed, const MechanicSet& taught, const std::vector<MechanicSet>& others) {
    const MechanicSet fresh = needed - taught;
    MechanicSet early;
    std::vector<MechanicSet> parts;
    for (const MechanicSet& other : others) {
        if (!other.intersects(fresh))
            continue;
        if (isSimpler(other, needed))
            early |= other & fresh;
        addUnique(parts, other & fresh);
    }
    for (const MechanicSet& one : parts) {
        for (const MechanicSet& other : parts)
            early |= one.intersects(other) ? MechanicSet() : one | other;
    }
    return early;
}

std::vector<Flag> flagsOf(const Chart& chart) {
    std::vector<Flag> flags;
    for (int level = 0; level < sizeOf(chart.levels); ++level) {
        if (!chart.levels[level].difficulty)
            continue;
        for (const auto find : {untaughtFlag, jumpFlag, repeatFlag}) {
            if (std::optional<Flag> flag = find(chart, level))
                flags.push_back(std::move(*flag));
        }
    }
    for (int mechanic = 0; mechanic < sizeOf(chart.mechanics); ++mechanic) {
        if (chart.firstNeeding({mechanic}) < 0 && !mayBeNeeded(chart, mechanic))
            flags.push_back(unneededFlag(chart, mechanic));
    }
    return flags;
}

} // namespace pw
