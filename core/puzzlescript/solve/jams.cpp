#include "puzzlescript/solve/jams.h"

namespace pw {

Jams::Jams(const Geometry& geometry, const ObjectClass& pieces) : m_words(geometry.words()) {
    for (const ObjectClass::Push& push : *pieces.pushes) {
        const int step = geometry.step(push.direction);
        m_pushes.push_back({{}, step, push.toPusher != 0 ? push.toPusher : step});
        std::copy(push.from.begin(), push.from.end(), m_pushes.back().from.begin());
    }
}

bool Jams::narrow(Cells& cells, ConstPlane harmless) const {
    const ConstPlane jammed(cells.data(), m_words);
    for (;;) {
        Word freed = 0;
        Word harmful = 0;
        for (int word = 0; word < m_words; ++word) {
            if (cells[word] == 0)
                continue;
            Word loose = 0;
            for (const Push& push : m_pushes)
                loose |= push.from[word] & ~(ahead(jammed, word, push.step) | ahead(jammed, word, push.toPusher));
            freed |= cells[word] & loose;
            cells[word] &= ~loose;
            harmful |= cells[word] & ~harmless[word];
        }
        if (harmful == 0 || freed == 0)
            return harmful != 0;
    }
}

} // namespace pw
