#include "puzzlescript/program/reach.h"

#include "base/basics.h"

namespace pw {
namespace {

/// Words of planes that the analysis by cell may visit: a few milliseconds.
constexpr std::int64_t workAllowed = 2'000'000;

} // namespace

void Reach::analyse(const Script& game, const Geometry& geometry, const PlaneArray& board, Detail detail, int inputs) {
    m_game = &game;
    m_geometry = &geometry;
    m_detail = detail;
    begin(board);
    if (!settle(inputs)) {
        m_detail = Detail::ByObject;
        begin(board);
        settle(inputs);
    }
}

void Reach::begin(const PlaneArray& board) {
    m_may.reset(m_game->planeCount(), m_geometry->words());
    m_must.reset(m_game->planeCount(), m_geometry->words());
    m_scratch.reset(2, m_geometry->words());
    m_facts.assign(m_game->planeCount(), {});
    for (ObjectId object = 0; object < m_game->objectCount(); ++object) {
        assign(m_may[object], board[object]);
        assign(m_must[object], board[object]);
        m_facts[object].isPossible = !isEmpty(board[object]);
    }
    m_work = 0;
    const MouseInput& mouse = m_game->mouse;
    for (const ObjectId object : mouse.objects) {
        if (object >= 0) {
            giveUpOn(object);
            letMove(object);
        }
    }
    for (int layer = 0; layer < m_game->layerCount() && mouse.clicksMove; ++layer) {
        for (const int movement : {actionMovement, clickCompanion(false), clickCompanion(true)})
            giveUpOn(m_game->movementPlane(layer, movement));
    }
}

bool Reach::settle(int inputs) {
    const std::vector<Rule>& rules = m_game->ruleSet->rules;
    do {
        m_hasGrown = false;
        for (const ObjectId player : m_game->player.objects) {
            letMove(player);
            for (int input = 0; input < inputs && isPossible(player); ++input)
                allow(m_game->movementPlane(m_game->objects[player].layer, input), may(player), 0);
        }
        for (ObjectId object = 0; object < m_game->objectCount(); ++object) {
            if (m_facts[object].takesMovement && isPossible(object))
                spreadMovement(object);
        }
        m_liveRules.clear();
        for (int rule = 0; rule < sizeOf(rules); ++rule) {
            if (hasItsPlanes(rules[rule]) && tryRule(rules[rule]))
                m_liveRules.push_back(rule);
            if (isByCell() && m_work > workAllowed)
                return false;
        }
    } while (m_hasGrown);
    return true;
}

bool Reach::hasItsPlanes(const Rule& rule) const {
    for (const Part& part : rule.parts) {
        bool hasOne = false;
        for (const Test& test : part.tests) {
            if (test.kind == Test::Kind::Absent)
                continue;
            hasOne = hasOne || isPossible(test.plane);
            if (test.kind == Test::Kind::OneOf)
                continue;
            if (!hasOne)
                return false;
            hasOne = false;
        }
        if (!m_geometry->fits(part.length, rule.direction))
            return false;
    }
    return true;
}

bool Reach::mayMatch(const Part& part, Direction direction, Plane result) const {
    m_geometry->startsOf(part.length, direction, result);
    if (!isByCell())
        return true;
    const int step = m_geometry->step(direction);
    Word found = 0;
    for (int word = 0; word < sizeOf(result); ++word) {
        Word cells = result[word];
        Word oneOf = 0;
        for (auto test = part.tests.begin(); test != part.tests.end() && cells != 0; ++test) {
            if (test->kind == Test::Kind::Absent) {
                if (isPossible(test->plane))
                    cells &= ~ahead(must(test->plane), word, test->cell * step);
                continue;
            }
            oneOf |= ahead(may(test->plane), word, test->cell * step);
            if (test->kind != Test::Kind::OneOf)
                cells &= std::exchange(oneOf, 0);
        }
        found |= result[word] = cells;
    }
    return found != 0;
}

bool Reach::tryRule(const Rule& rule) {
    m_starts.reset(sizeOf(rule.parts), isByCell() ? m_geometry->words() : 0);
    for (int index = 0; index < sizeOf(rule.parts) && isByCell(); ++index) {
        const Part& part = rule.parts[index];
        m_work += std::int64_t{m_geometry->words()} * (part.length + sizeOf(part.tests) + sizeOf(part.writes));
        if (!mayMatch(part, rule.direction, m_starts[index]))
            return false;
    }
    for (int index = 0; index < sizeOf(rule.parts); ++index) {
        for (const Write& write : rule.parts[index].writes)
            applyWrite(rule.parts[index], write, m_starts[index], write.cell * m_geometry->step(rule.direction));
    }
    return true;
}

void Reach::applyWrite(const Part& part, const Write& write, ConstPlane starts, int distance) {
    const int layer = m_game->layerOfPlane(write.plane);
    const auto moveCarriers = [&] { forEachCarrier(*m_game, part, write, [&](ObjectId object) { letMove(object); }); };
    switch (write.kind) {
    case Write::Kind::Clear: loosen(write.plane, starts, distance); break;
    case Write::Kind::RandomObject:
        for (const ObjectId object : m_game->layers[layer])
            loosen(object, starts, distance);
        [[fallthrough]];
    case Write::Kind::Set:
        allow(write.plane, starts, distance);
        if (write.plane < m_game->objectCount())
            letMove(write.plane); // It may take over a movement that was there before it.
        else if (write.plane != m_game->movementPlane(layer, actionMovement))
            moveCarriers();
        break;
    case Write::Kind::RandomDirection:
        for (int movement = 0; movement < actionMovement; ++movement)
            allow(write.plane + movement, starts, distance);
        moveCarriers();
        break;
    case Write::Kind::MarkRigid: break;
    }
}

void Reach::spreadMovement(ObjectId object) {
    const int layer = m_game->objects[object].layer;
    const Plane blocked = m_scratch[0];
    const Plane leaving = m_scratch[1];
    clear(blocked);
    if (isByCell()) {
        for (const ObjectId other : m_game->layers[layer])
            unite(blocked, must(other));
    }
    const bool hadGrown = m_hasGrown;
    bool hasSpread = false;
    do {
        m_hasGrown = false;
        for (const Direction direction : allDirections) {
            const int movement = m_game->movementPlane(layer, static_cast<int>(direction));
            if (!isPossible(movement))
                continue;
            const int step = m_geometry->step(direction);
            for (int word = 0; word < sizeOf(leaving) && isByCell(); ++word) {
                // The player is given every direction wherever it is, so it need not wait for the next round.
                const Word moving = m_game->player.objects.has(object) ? allBits : may(movement)[word];
                leaving[word] =
                    may(object)[word] & moving & m_geometry->canLeave(direction)[word] & ~ahead(blocked, word, step);
            }
            m_facts[object].hasMoved = m_facts[object].hasMoved || !isByCell() || !isEmpty(leaving);
            allow(object, leaving, step);
            loosen(object, leaving, 0);
        }
        hasSpread = hasSpread || m_hasGrown;
        m_work += std::int64_t{16} * m_geometry->words();
    } while (m_hasGrown && m_work <= workAllowed);
    m_hasGrown = hadGrown || hasSpread;
}

void Reach::allow(int plane, ConstPlane cells, int distance) {
    if (!isByCell())
        return giveUpOn(plane);
    for (int word = 0; word < sizeOf(cells); ++word) {
        if (const Word added = ahead(cells, word, -distance) & ~m_may[plane][word]; added != 0) {
            m_may[plane][word] |= added;
            m_hasGrown = m_facts[plane].isPossible = m_facts[plane].canChange = true;
        }
    }
}

void Reach::loosen(int plane, ConstPlane cells, int distance) {
    if (!isPossible(plane) || plane >= m_game->objectCount())
        return;
    if (!isByCell())
        return giveUpOn(plane);
    for (int word = 0; word < sizeOf(cells); ++word) {
        if (const Word removed = ahead(cells, word, -distance) & m_must[plane][word]; removed != 0) {
            m_must[plane][word] ^= removed;
            m_hasGrown = m_facts[plane].canChange = true;
        }
    }
}

void Reach::giveUpOn(int plane) {
    if (canChange(plane))
        return;
    assign(m_may[plane], m_geometry->all());
    clear(m_must[plane]);
    m_hasGrown = m_facts[plane].isPossible = m_facts[plane].canChange = true;
}

void Reach::letMove(ObjectId object) {
    m_hasGrown = m_hasGrown || !m_facts[object].takesMovement;
    m_facts[object].takesMovement = true;
}

} // namespace pw
