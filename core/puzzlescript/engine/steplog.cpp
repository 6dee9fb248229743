#include "puzzlescript/engine/steplog.h"

#include "base/basics.h"
#include "puzzlescript/script/vocabulary.h"

namespace pw {

void StepLog::add(MoveStep step, const Word* planes) {
    constexpr std::size_t mostSteps = 20'000;
    constexpr std::size_t mostDetails = 8'000'000;
    m_isWhole = m_isWhole && m_steps.size() < mostSteps && m_changes.size() + m_matchedCells < mostDetails;
    if (!m_isWhole)
        return;
    for (int word = 0; word < sizeOf(m_planes); ++word) {
        if (m_planes[word] != planes[word]) {
            m_planes[word] = planes[word];
            m_changes.push_back({word, planes[word]});
        }
    }
    m_changesEnd.push_back(m_changes.size());
    m_matchedCells += step.matched.size();
    step.turn = m_turn;
    m_steps.push_back(std::move(step));
}

void StepLog::noteInput(const Program& program, const Word* planes, bool isRetry) {
    m_program = &program;
    m_planes.resize((program.changingSlots + program.layers.size() * movementsPerLayer) * program.words());
    m_turn += isRetry ? 0 : 1;
    add({MoveStep::Kind::Input}, planes);
}

void StepLog::noteMatches(int word, Word starts, int length) {
    forEachBit(starts, word, [&](int cell) { m_matches.emplace_back(cell, length); });
    // Brackets that combine come back to the same cells again and again.
    if (sizeOf(m_matches) > 8 * m_program->geometry.cells()) {
        std::sort(m_matches.begin(), m_matches.end());
        m_matches.erase(std::unique(m_matches.begin(), m_matches.end()), m_matches.end());
    }
}

void StepLog::noteTry(const Program::Step& step, const Word* planes, bool hasFired) {
    const std::vector<std::pair<int, int>> matches = std::exchange(m_matches, {});
    if (!hasFired)
        return;
    const Geometry& geometry = m_program->geometry;
    std::vector<Word> cells(geometry.words());
    for (const auto& [start, length] : matches) {
        for (int along = 0; along < length; ++along)
            addCell(cells.data(), start + along * geometry.step(step.direction));
    }
    MoveStep fired{MoveStep::Kind::Rule, 0, step.source, m_program->caseOfStep[&step - m_program->steps.data()]};
    forEachCell(ConstPlane(cells), [&](int cell) { fired.matched.push_back(geometry.pointOf(cell)); });
    add(std::move(fired), planes);
}

void StepLog::noteMovement(const Word* planes, bool wasBlocked) {
    add({wasBlocked ? MoveStep::Kind::Blocked : MoveStep::Kind::Movement}, planes);
}

void StepLog::noteOutcome(const Word* planes, Commands commands) {
    add({.kind = MoveStep::Kind::Outcome, .outcomes = vocabulary::wordsOf(commands)}, planes);
}

Snapshot StepLog::after(int step) const {
    std::vector<Word> planes(m_planes.size());
    for (const Change& change : std::span(m_changes).first(m_changesEnd[step]))
        planes[change.word] = change.value;
    Snapshot snapshot{m_program->toBoard(planes.data()), {}};
    const std::size_t words = m_program->words();
    for (const Program::Layer& layer : m_program->layers) {
        for (int movement = 0; movement < movementsPerLayer; ++movement) {
            forEachCell(ConstPlane(planes).subspan((layer.movementSlot + movement) * words, words), [&](int cell) {
                snapshot.arrows.push_back(
                    {m_program->geometry.pointOf(cell), layer.index, static_cast<Move>(movement)});
            });
        }
    }
    // Two movements on one layer of a cell are a click.
    std::vector<Snapshot::Arrow>& arrows = snapshot.arrows;
    for (int index = sizeOf(arrows) - 1; index >= 0 && m_program->game->mouse.clicksMove; --index) {
        const auto first = std::find_if(arrows.begin(), arrows.end(), [&](const Snapshot::Arrow& other) {
            return other.cell == arrows[index].cell && other.layer == arrows[index].layer;
        });
        if (first != arrows.begin() + index) {
            first->move = static_cast<int>(first->move) == clickCompanion(true) ? Move::RightClick : Move::Click;
            arrows.erase(arrows.begin() + index);
        }
    }
    return snapshot;
}

} // namespace pw
