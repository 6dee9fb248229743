#include "base/basics.h"
#include "vgdl/engine/ticker.h"

namespace pw::vgdl {

void Ticker::runCollisions() {
    for (const Stage::Meeting& meeting : m_stage.meetings) {
        const Pairing& pairing = *meeting.pairing;
        for (const int index : pairing.effects) {
            const Effect& effect = rules().effects[index];
            const bool isShielded =
                !m_shields.empty() && contains(m_shields, Shield{pairing.first, pairing.second, effect.kind});
            // Where nothing touches, nothing has changed for the pair's other effects.
            if (!isShielded && !collide(meeting, effect))
                break;
        }
    }
    m_work += 4 * std::ssize(m_stage.meetings);
}

/// Sprites that the effect makes take no part in it.
bool Ticker::collide(const Stage::Meeting& meeting, const Effect& effect) {
    const int born = m_born;
    m_seconds.clear();
    for (const TypeId type : meeting.second.actorTypes)
        forActors(type, born, [&](Actor& actor) { m_seconds.push_back(&actor); });
    if (m_seconds.empty() && meeting.second.slotMask == 0)
        return false;
    bool hasTouched = false;
    for (const TypeId type : meeting.first.types) {
        if (m_world->census[type].tiles > 0)
            hasTouched |= collideTiles(type, meeting, effect);
        forActors(type, born, [&](Actor& actor) { hasTouched |= collideOne(actor, meeting, effect); });
    }
    return hasTouched;
}

/// Tiles are found from what lies on them. That is done anew after each, since an effect may have moved it.
bool Ticker::collideTiles(TypeId type, const Stage::Meeting& meeting, const Effect& effect) {
    const int firstBit = m_stage.bitOf(m_stage.slotOfType[type], 0);
    auto shared = meeting.sharedCells.begin();
    bool hasTouched = false;
    for (int last = -1;;) {
        while (shared != meeting.sharedCells.end() && (*shared <= last || !m_world->hasTile(firstBit + *shared)))
            ++shared;
        int next = shared == meeting.sharedCells.end() ? INT32_MAX : *shared;
        for (const Actor* second : m_seconds) {
            m_stage.forCellsUnder(second->place, [&](int cell) {
                next = m_world->hasTile(firstBit + cell) && cell > last ? std::min(next, cell) : next;
            });
        }
        m_work += 3 * std::ssize(m_seconds);
        if (next == INT32_MAX)
            return hasTouched;
        Actor standIn = m_stage.standInFor(type, last = next);
        hasTouched |= collideOne(standIn, meeting, effect);
    }
}

bool Ticker::collideOne(Actor& first, const Stage::Meeting& meeting, const Effect& effect) {
    m_touched.clear();
    for (Actor* second : m_seconds) {
        if (m_stage.overlap(first.place, second->place) && second != &first)
            m_touched.push_back(second);
    }
    spend(std::ssize(m_seconds) + 3);
    if (meeting.second.slotMask != 0) {
        m_standIns.clear();
        m_stage.forCellsUnder(first.place, [&](int cell) {
            for (std::uint64_t slotMask = m_stage.slotsAt[cell] & meeting.second.slotMask; slotMask != 0;
                 slotMask &= slotMask - 1) {
                const int slot = std::countr_zero(slotMask);
                if (const int bit = m_stage.bitOf(slot, cell); m_world->hasTile(bit) && bit - m_tileBits != first.id)
                    m_touched.push_back(&m_standIns.emplace_back(m_stage.standInFor(m_stage.typeOfSlot[slot], cell)));
            }
        });
        if (const Types& order = meeting.second.types; m_touched.size() > 1) {
            const auto rankOf = [&](const Actor* actor) {
                return std::pair(std::find(order.begin(), order.end(), actor->type), actor->id);
            };
            std::sort(m_touched.begin(), m_touched.end(),
                      [&](const Actor* a, const Actor* b) { return rankOf(a) < rankOf(b); });
        }
    }
    for (Actor* second : m_touched) {
        if (!isKilled(first) && m_stage.overlap(first.place, second->place))
            apply(*effect.kind, {effect, &first, second}, false);
    }
    return !m_touched.empty();
}

} // namespace pw::vgdl
