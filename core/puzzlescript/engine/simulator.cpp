#include "puzzlescript/engine/planesimulator.h"

namespace pw {
namespace {

std::unique_ptr<Simulator> makeSimulator(int fixedWords) {
    switch (fixedWords) {
    case 1: return std::make_unique<PlaneSimulator<1>>();
    case 2: return std::make_unique<PlaneSimulator<2>>();
    case 3: return std::make_unique<PlaneSimulator<3>>();
    case 4: return std::make_unique<PlaneSimulator<4>>();
    default: return std::make_unique<PlaneSimulator<0>>();
    }
}

} // namespace

Simulator& SimulatorSet::attach(const Puzzle& puzzle, const StopToken& stop) {
    const int words = puzzle.program().words();
    const int fixedWords = words < sizeOf(m_simulators) ? words : 0;
    std::unique_ptr<Simulator>& simulator = m_simulators[fixedWords];
    if (!simulator)
        simulator = makeSimulator(fixedWords);
    simulator->attach(puzzle, stop);
    return *simulator;
}

} // namespace pw
