#pragma once

#include "vgdl/engine/stage.h"

namespace pw::vgdl {

/// The paths that chasers follow, round the obstacles as they are at the start. They are worked out when first needed.
class PathFinder {
public:
    explicit PathFinder(const Stage& stage) : m_stage(stage) {}

    /// The first step, or nothing if there is no path or no need of one.
    std::optional<Heading> firstStep(QPoint from, QPoint to);

private:
    std::vector<std::int8_t> stepsFrom(int start) const;

    const Stage& m_stage;
    std::vector<std::vector<std::int8_t>> m_steps; ///< By the cells at both ends: a Direction, or -1.
};

} // namespace pw::vgdl
