#pragma once

#include "puzzlescript/program/geometry.h"
#include "puzzlescript/script/script.h"

namespace pw {

/// What can ever happen from a board: for each plane, the cells where it may be set and those where it always is.
/// Like relaxed reachability in planning, it errs only towards "may", so what it rules out is proved impossible.
class Reach {
public:
    enum class Detail : std::uint8_t {
        ByObject, ///< Only which planes can change. Quick on any level.
        ByCell,   ///< Falls back on ByObject where the level and the rules are too large.
    };

    /// `inputs` is 4, or 5 with the action key.
    void analyse(const Script& game, const Geometry& geometry, const PlaneArray& board, Detail detail, int inputs);

    bool isByCell() const { return m_detail == Detail::ByCell; }
    ConstPlane may(int plane) const { return m_may[plane]; }
    ConstPlane must(int plane) const { return m_must[plane]; }
    bool isPossible(int plane) const { return m_facts[plane].isPossible; }
    bool canChange(int plane) const { return m_facts[plane].canChange; }
    bool canMove(ObjectId object) const { return m_facts[object].hasMoved; }
    /// Whether it is ever given a movement, blocked or not.
    bool isPushed(ObjectId object) const { return m_facts[object].takesMovement; }
    /// The rules that may match, in order.
    const std::vector<int>& liveRules() const { return m_liveRules; }

    /// The cells at which a part may match; false if there are none.
    bool mayMatch(const Part& part, Direction direction, Plane result) const;

private:
    struct Facts {
        bool isPossible = false;
        bool canChange = false;
        bool takesMovement = false;
        bool hasMoved = false;
    };

    void begin(const PlaneArray& board);
    bool settle(int inputs);
    bool hasItsPlanes(const Rule& rule) const;
    bool tryRule(const Rule& rule);
    void applyWrite(const Part& part, const Write& write, ConstPlane starts, int distance);
    void spreadMovement(ObjectId object);
    void allow(int plane, ConstPlane cells, int distance);
    void loosen(int plane, ConstPlane cells, int distance);
    void giveUpOn(int plane);
    void letMove(ObjectId object);

    const Script* m_game = nullptr;
    const Geometry* m_geometry = nullptr;
    Detail m_detail = Detail::ByObject;
    PlaneArray m_may;
    PlaneArray m_must;
    PlaneArray m_starts;
    PlaneArray m_scratch;
    std::vector<Facts> m_facts;
    std::vector<int> m_liveRules;
    bool m_hasGrown = false;
    std::int64_t m_work = 0;
};

/// Visits the objects that may be on the layer and in the cell of a write to a movement plane, as far as the part's
/// own tests tell. Objects that rules make are not among them.
template <class Visit>
void forEachCarrier(const Script& game, const Part& part, const Write& write, const Visit& visit) {
    const int layer = game.layerOfPlane(write.plane);
    const auto isOnLayer = [&](const auto& each) {
        return each.cell == write.cell && each.plane < game.objectCount() && game.objects[each.plane].layer == layer;
    };
    bool isKnown = false;
    if (game.ruleSet->layersAreExclusive) {
        for (const Test& test : part.tests) {
            if (test.kind != Test::Kind::Absent && isOnLayer(test)) {
                isKnown = true;
                visit(ObjectId{test.plane});
            }
        }
        for (const Write& other : part.writes)
            isKnown = isKnown || (other.kind == Write::Kind::Set && isOnLayer(other));
    }
    if (!isKnown) {
        for (const ObjectId object : game.layers[layer])
            visit(object);
    }
}

} // namespace pw
