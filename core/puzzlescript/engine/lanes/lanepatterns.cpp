#include "puzzlescript/engine/lanes/lanepatterns.h"

namespace pw {

void LanePatterns::attach(LaneBoard& board, WorkMeter& meter) {
    const Program& program = board.program();
    m_program = &program;
    m_board = &board;
    m_meter = &meter;
    m_probes.resize(program.conditions.size());
    m_marks.resize(program.changes.size());
    for (const Step& step : program.steps) {
        const int stride = program.geometry.step(step.direction);
        for (const Pattern& pattern : step.patterns.of(program.patterns)) {
            for (int index = pattern.conditions.first; index < pattern.conditions.end; ++index) {
                const Program::Condition& each = program.conditions[index];
                m_probes[index] = {each.flip, each.cell * stride * board.slotCount() + each.place.slot,
                                   each.place.offset + (each.flip != 0 ? board.lackingOffset() : 0), each.place.bits,
                                   static_cast<std::int8_t>(each.orNext ? -1 : 0)};
            }
            for (int index = pattern.changes.first; index < pattern.changes.end; ++index) {
                const Program::Change& each = program.changes[index];
                m_marks[index] = {each.fill, each.cell * stride * board.slotCount() + each.place.slot,
                                  each.place.slot * board.words() + (each.fill == 0 ? board.lackingOffset() : 0),
                                  each.cell * stride, each.place.slot};
            }
        }
    }
    const auto patterns = static_cast<std::size_t>(program.mostPatterns);
    m_candidates.resize(patterns * board.words());
    m_matches.resize(patterns * program.geometry.cells() + 1);
    m_matchesOf.resize(patterns);
    m_lines.resize(std::max(program.geometry.width(), program.geometry.height()));
    m_lineOf.resize(2 * static_cast<std::size_t>(program.geometry.cells()));
    for (int x = 0, cell = 0; x < program.geometry.width(); ++x) {
        for (int y = 0; y < program.geometry.height(); ++y, ++cell) {
            m_lineOf[cell] = x;
            m_lineOf[program.geometry.cells() + cell] = y;
        }
    }
}

} // namespace pw
