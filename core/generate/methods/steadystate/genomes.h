#pragma once

#include "generate/pipeline/draft.h"

#include <memory>

namespace pw {

using Genome = std::vector<int>;

/// One of Ashlock's two ways to write a level as numbers, with its variation operators.
class GenomeCoding {
public:
    GenomeCoding() = default;
    GenomeCoding(const GenomeCoding&) = delete;
    GenomeCoding& operator=(const GenomeCoding&) = delete;
    virtual ~GenomeCoding() = default;

    virtual Genome randomGenome(Random& random) const = 0;
    virtual void cross(Genome& one, Genome& other, Random& random) const = 0;
    virtual void mutate(Genome& genome, Random& random) const = 0;
    virtual Board decode(const Genome& genome) const = 0;
};

/// Representation::Pieces lists the cell of each piece of `base`, and crosses uniformly.
/// Representation::Cells lists the ground of each cell, and crosses at two points.
/// By default, cells are chosen for a level that is mostly covered with ground other than the floor.
/// Throws Refusal if the level gives the representation nothing to vary.
std::unique_ptr<GenomeCoding> makeCoding(Representation representation, const Draft& draft, const Board& base);

} // namespace pw
