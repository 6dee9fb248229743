#include "goldrunner/collection.h"

#include "goldrunner/files/reader.h"

namespace pw::goldrunner {

std::uint64_t seedOf(const QString& text) {
    std::uint64_t seed = 0;
    for (const QChar character : text)
        seed = seed * 10 + character.unicode() - u'0';
    return seed;
}

std::size_t Collection::behaviourHash() const {
    return qHashMulti(0, glyphs.size(), ruleSet.isTraditional, ruleSet.digsWhileFalling);
}

GamePtr Collection::compileLike(const QString& text) const {
    return read(text, false).game;
}

const Game& Collection::forLevel(int level) const {
    for (const std::shared_ptr<const Collection>& variant : variants) {
        if (variant->ruleSet == entries[level].rules)
            return *variant;
    }
    return *this;
}

RuleAnalysis Collection::analyseRules() const {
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
