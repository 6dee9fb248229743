#include "goldrunner/goldrunnergame.h"

namespace pw::goldrunner {

std::uint64_t seedOf(const QString& text) {
    std::uint64_t seed = 0;
    for (const QChar character : text)
        seed = seed * 10 + character.unicode() - u'0';
    return seed;
}

std::size_t GoldrunnerGame::behaviourHash() const {
    return qHashMulti(0, glyphs.size(), ruleSet.isTraditional, ruleSet.digsWhileFalling);
}

Offers GoldrunnerGame::offers() const {
    return {.folderExport = this, .mouseSteering = this, .recordings = this, .routes = this};
}

const Game& GoldrunnerGame::forLevel(int level) const {
    for (const std::shared_ptr<const GoldrunnerGame>& variant : variants) {
        if (variant->ruleSet == entries[level].rules)
            return *variant;
    }
    return *this;
}

RuleAnalysis GoldrunnerGame::analyseRules() const {
    RuleAnalysis roles(ObjectCount);
    for (const ObjectId object : {Brick, FalseBrick, Ladder, HiddenLadder, Bar, Gold, Enemy, Hero}) {
        ObjectRole& role = roles[object];
        role.isInRules = true;
        role.subtype = ObjectRole::Subtype::Normal;
        role.priority = 1;
        role.minimumNumber = object == Hero || object == Gold ? 1 : 0;
        if (object != Hero) {
            role.relations = role.leftRelations = {Hero};
            roles[Hero].relations.add(object);
        }
    }
    roles[Hero].isPlayer = roles[Hero].moves = true;
    roles[Enemy].isHarmful = roles[Enemy].moves = true;
    roles[Gold].isWinning = roles[Gold].isCollectible = roles[Gold].isDestroyed = true;
    roles[Brick].isDestroyed = true;
    roles[Concrete].isSolid = true;
    return roles;
}

} // namespace pw::goldrunner
