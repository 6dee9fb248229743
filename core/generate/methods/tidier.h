#pragma once

#include "generate/methods/auto/edits.h"
#include "generate/pipeline/examiner.h"

namespace pw {

/// Takes out of a solved level what plays no part, as long as its shortest solution keeps its length.
class Tidier {
public:
    Tidier(const Draft& draft, const Edits& edits, const Examiner& examiner)
        : m_draft(draft), m_edits(edits), m_examiner(examiner) {}

    /// Removes idle things and closes space that cannot be reached, apart from what the designer drew.
    void tidy(Trial& trial, Solver& solver, const StopToken& stop) const;
    /// Goes further: it spares only locked cells, and also walls up the floor that is not needed.
    void simplify(Trial& trial, Solver& solver, const StopToken& stop) const;

private:
    struct Job {
        Trial& trial;
        Solver& solver;
        SearchLimits limits;
        bool sparesDrawn = true;
        std::int64_t workLeft = 0;
    };

    bool adopt(Job& job, const Board& simpler) const;
    void removeIdleThings(Job& job) const;
    void clearIdleGround(Job& job) const;
    void closeUnreachable(Job& job) const;

    const Draft& m_draft;
    const Edits& m_edits;
    const Examiner& m_examiner;
};

} // namespace pw
