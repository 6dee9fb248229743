#include "vgdl/invent/operators.h"

#include "base/basics.h"
#include "vgdl/description/parser.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

using Part = Cast::Member::Part;

constexpr int mostInteractions = 24;

/// The avatar is drawn more often than the others, since a rule without it seldom makes a game.
QString anySprite(const Cast& cast, Random& random) {
    return random.chance(0.3) ? cast.avatar : random.pick(cast.members).name;
}

QString anyScore(Random& random) {
    return QString::number(random.pick(std::array{-1, 1, 1, 2, 5}));
}

/// Half of all draws are among the effects that most games are made of.
const EffectKind& anyEffect(const Cast& cast, Random& random) {
    const QStringList common{"killSprite", "killBoth", "stepBack", "bounceForward", "turnAround", "reverseDirection"};
    const bool isCommon = random.flip();
    for (;;) {
        const EffectKind& kind = random.pick(effectKinds());
        const QString name = kind.name;
        const bool needsResource =
            QString(kind.needs).contains(u"resource", Qt::CaseInsensitive) || name.startsWith(u"collect");
        if (!kind.has(EffectKind::Delays | EffectKind::Shields) && (!isCommon || common.contains(name)) &&
            (!needsResource || !cast.namesOf(Part::Resource).empty()))
            return kind;
    }
}

Clause withAnyEffect(QStringList sprites, const Cast& cast, Random& random) {
    const EffectKind& kind = anyEffect(cast, random);
    if (kind.has(EffectKind::UsesSecond) && sprites.back() == u"EOS")
        sprites.back() = anySprite(cast, random);
    Clause clause{sprites + QStringList{">", kind.name}};
    for (const QString& needed : QString(kind.needs).split(' ', Qt::SkipEmptyParts)) {
        const bool isResource = needed.contains(u"resource", Qt::CaseInsensitive);
        clause.settings[needed] =
            isResource ? QString(random.pick(cast.namesOf(Part::Resource))) : random.pick(cast.members).name;
    }
    if (kind.has(EffectKind::Conditional) && QString(kind.name).contains(u"Has"))
        clause.settings["limit"] = QString::number(random.between(1, 5));
    if (random.chance(0.3))
        clause.settings["scoreChange"] = anyScore(random);
    return clause;
}

Clause randomInteraction(const Cast& cast, Random& random) {
    const QString first = anySprite(cast, random);
    const QString second = random.chance(0.2) ? "EOS" : anySprite(cast, random);
    return withAnyEffect({first, second}, cast, random);
}

/// Mostly about a sprite that some interaction may remove.
Clause randomWin(const Design& design, const Cast& cast, Random& random) {
    QStringList mortals;
    for (const Clause& clause : design.interactions) {
        const EffectKind* kind = entryNamed(effectKinds(), clause.words.back());
        if (kind->has(EffectKind::KillsFirst | EffectKind::Replaces) && clause.words.front() != cast.avatar)
            mortals << clause.words.front();
    }
    if (random.chance(0.25))
        return winByLasting(random);
    return winWithout({mortals.empty() ? random.pick(cast.members).name : random.pick(mortals)});
}

/// A random design seldom keeps its sprites on the screen by itself.
void addEdges(Design& design, const Cast& cast, Random& random) {
    const std::array effects{"stepBack", "wrapAround", "killSprite"};
    design.interactions.push_back({{cast.avatar, "EOS", ">", effects[random.below(2)]}});
    for (const Cast::Member& member : cast.members) {
        if (member.moves)
            design.interactions.push_back(
                {{member.name, "EOS", ">",
                  member.count == 0 && member.isEndless ? effects.back() : effects[random.below(2)]}});
    }
}

} // namespace

Clause lossWithout(const QString& avatar) {
    return {{"SpriteCounter"}, {{"stype", avatar}, {"limit", "0"}, {"win", "False"}}};
}

Clause winWithout(const QStringList& sprites) {
    Clause clause{{sprites.size() == 1 ? "SpriteCounter" : "MultiSpriteCounter"}, {{"limit", "0"}, {"win", "True"}}};
    for (int index = 0; index < sizeOf(sprites); ++index)
        clause.settings["stype" + (sprites.size() == 1 ? "" : QString::number(index + 1))] = sprites[index];
    return clause;
}

Clause winByLasting(Random& random) {
    return {{"Timeout"}, {{"limit", QString::number(100 * random.between(4, 10))}, {"win", "True"}}};
}

Design randomDesign(const Cast& cast, Random& random) {
    Design design;
    std::generate_n(std::back_inserter(design.interactions), random.between(3, 12),
                    [&] { return randomInteraction(cast, random); });
    design.endings = {lossWithout(cast.avatar), randomWin(design, cast, random)};
    addEdges(design, cast, random);
    return design;
}

void mutateInteractions(Design& design, const Cast& cast, Random& random) {
    std::vector<Clause>& clauses = design.interactions;
    const int place = random.below(sizeOf(clauses) + 1);
    if (place == sizeOf(clauses) || clauses[place].isKept || random.chance(0.25)) {
        clauses.insert(clauses.begin() + place, randomInteraction(cast, random));
        return;
    }
    Clause& clause = clauses[place];
    const auto arrow = static_cast<int>(clause.words.indexOf(">"));
    const int choice = random.below(10);
    if (choice < 2) {
        clauses.erase(clauses.begin() + place);
    } else if (choice < 6) {
        clause = withAnyEffect(clause.words.mid(0, arrow), cast, random);
    } else if (choice < 9) {
        const int word = random.below(arrow);
        clause.words[word] = anySprite(cast, random);
    } else if (clause.settings.remove("scoreChange") == 0) {
        clause.settings["scoreChange"] = anyScore(random);
    }
}

void mutate(Design& design, const Cast& cast, Random& random) {
    if (random.chance(0.2))
        design.endings.back() = randomWin(design, cast, random);
    else
        mutateInteractions(design, cast, random);
}

void cross(Design& one, Design& other, Random& random) {
    const auto takeTail = [&](std::vector<Clause>& clauses) {
        const int cut = random.below(sizeOf(clauses) + 1);
        std::vector<Clause> tail(clauses.begin() + cut, clauses.end());
        clauses.resize(cut);
        return tail;
    };
    const auto append = [](std::vector<Clause>& clauses, const std::vector<Clause>& tail) {
        clauses.insert(clauses.end(), tail.begin(), tail.end());
        clauses.resize(std::min(sizeOf(clauses), mostInteractions));
    };
    const std::vector<Clause> tail = takeTail(one.interactions);
    append(one.interactions, takeTail(other.interactions));
    append(other.interactions, tail);
    std::swap(one.endings, other.endings);
}

} // namespace pw::vgdl
