#include "base/basics.h"
#include "vgdl/invent/operators.h"

namespace pw::vgdl {
namespace {

using Member = Cast::Member;
using Part = Member::Part;

/// The chapter's template gives each sprite one of two roles. This one also lets things block, be pushed, be dug
/// away and be shot for points, since games from two roles are much alike.
class Template {
public:
    Template(const Cast& cast, Random& random)
        : m_cast(cast), m_random(random), m_avatar(cast.avatar), m_shots(cast.namesOf(Part::Shot)),
          m_walls(cast.namesOf(Part::Wall)) {}

    Design build() {
        for (const Member& member : m_cast.members)
            giveRole(member);
        addWalls();
        for (const Member& member : m_cast.members) {
            if (member.moves)
                keepInBounds(member);
        }
        const Clause win = chooseWin();
        m_design.endings = {lossWithout(m_avatar), win};
        if (m_random.chance(0.6))
            addPrey(win);
        return m_design;
    }

private:
    void add(const QString& first, const QStringList& seconds, const QString& effect) {
        for (const QString& second : seconds)
            m_design.interactions.push_back(Clause::read(first + ' ' + second + " > " + effect));
    }

    void collect(const Member& member) {
        add(member.name, {m_avatar}, "killSprite scoreChange=1");
        m_goals.push_back(&member);
        // Then a careless shot costs what could have been picked up.
        if (m_random.chance(0.3))
            add(member.name, m_shots, "killBoth");
    }

    void harm(const Member& member) {
        add(m_avatar, {member.name}, "killSprite scoreChange=-1");
        if (m_random.chance(0.8))
            shoot(member);
    }

    void shoot(const Member& member) {
        add(member.name, m_shots, m_random.chance(0.75) ? "killBoth scoreChange=2" : "killSprite scoreChange=1");
        if (!m_shots.empty())
            m_goals.push_back(&member);
    }

    void block(const Member& member) {
        add(m_avatar, {member.name}, "stepBack");
        m_obstacles << member.name;
        if (m_random.chance(0.7))
            shoot(member);
    }

    void push(const Member& member) {
        add(member.name, {m_avatar}, "bounceForward");
        add(member.name, m_walls + QStringList{member.name, "EOS"}, "undoAll");
        const Member& other = m_random.pick(m_cast.members);
        if (&other != &member && other.part != Part::Wall && other.part != Part::Shot) {
            add(other.name, {member.name}, "killSprite scoreChange=2");
            m_goals.push_back(&other);
        }
    }

    void giveRole(const Member& member) {
        using Role = void (Template::*)(const Member&);
        constexpr std::array<Role, 5> roles{&Template::collect, &Template::harm, &Template::block, &Template::push,
                                            &Template::shoot};
        const auto choose = [&](const std::array<double, 5>& weights) {
            (this->*roles[m_random.weighted(weights)])(member);
        };
        switch (member.part) {
        case Part::Resource:
            add(member.name, {m_avatar}, "collectResource scoreChange=1");
            m_resource = &member;
            if (member.count > 0 && member.count <= member.limit)
                m_goals.push_back(&member);
            break;
        case Part::Portal: add(m_avatar, {member.name}, "teleportToExit"); break;
        case Part::Terrain: choose({3, 1, 2, 0, 0}); break;
        case Part::Item: choose({3, 3, 2, 1, 1}); break;
        case Part::Movable: choose({3, 2, 0, 2, 0}); break;
        case Part::Creature: choose({2, 4, 0, 0, 1}); break;
        case Part::Missile: choose({2, 4, 0, 0, 0}); break;
        case Part::Door:
        case Part::Spawner:
        case Part::Shot:
        case Part::Wall: break;
        }
    }

    void addWalls() {
        add(m_avatar, m_walls, m_random.chance(0.25) ? "killSprite scoreChange=-1" : "stepBack");
        add(m_avatar, {"EOS"}, m_walls.empty() && m_random.chance(0.3) ? "wrapAround" : "stepBack");
    }

    void keepInBounds(const Member& member) {
        const bool isSpent = member.part == Part::Shot || (member.part == Part::Missile && member.count == 0);
        if (isSpent) {
            add(member.name, m_walls + QStringList{"EOS"}, "killSprite");
            if (member.part == Part::Missile && m_random.flip())
                add(member.name, m_obstacles, "killBoth");
            return;
        }
        const std::array effects{"stepBack", "reverseDirection", "turnAround", "wrapAround"};
        const bool isSteady = member.part == Part::Missile;
        const char* effect = effects[isSteady && m_random.chance(0.6) ? 1 : 0];
        add(member.name, m_walls + (m_random.chance(0.6) ? m_obstacles : QStringList()), effect);
        if (!m_walls.empty())
            add(member.name, {"EOS"}, "stepBack");
        else if (isSteady)
            add(member.name, {"EOS"}, "wrapAround");
        else
            add(member.name, {"EOS"}, effects[m_random.between(1, 3)]);
    }

    /// Something that moves wears away something that does not, and the player may have to protect it.
    void addPrey(const Clause& win) {
        std::vector<const Member*> hunters;
        std::vector<const Member*> preys;
        for (const Member& member : m_cast.members) {
            if (member.moves && member.part != Part::Shot)
                hunters.push_back(&member);
            else if (member.count > 1 && member.part != Part::Wall)
                preys.push_back(&member);
        }
        if (hunters.empty() || preys.empty())
            return;
        const Member& hunter = *m_random.pick(hunters);
        const Member& prey = *m_random.pick(preys);
        add(prey.name, {hunter.name}, hunter.count == 0 && hunter.isEndless ? "killBoth" : "killSprite");
        if (!contains(win.settings, prey.name) && m_random.flip()) {
            const QString fewest = QString::number(prey.count * m_random.between(1, 3) / 4);
            m_design.endings.insert(m_design.endings.begin(),
                                    {{"SpriteCounter"}, {{"stype", prey.name}, {"limit", fewest}, {"win", "False"}}});
        }
    }

    /// What is spawned has run out only when its spawner has.
    QStringList withMakers(const Member& member) const {
        return member.maker.isEmpty() ? QStringList{member.name} : QStringList{member.maker, member.name};
    }

    Clause chooseWin() {
        constexpr int mostCounted = 3;
        if (const QStringList doors = m_cast.namesOf(Part::Door); !doors.empty() && m_random.flip()) {
            const int most = m_resource == nullptr ? 0 : std::min(m_resource->count, m_resource->limit);
            add(doors.front(), {m_avatar},
                most > 0 && m_random.chance(0.75) ? QString("killIfOtherHasMore resource=%1 limit=%2")
                                                        .arg(m_resource->name)
                                                        .arg(m_random.between((most + 1) / 2, most))
                                                  : "killSprite scoreChange=1");
            return winWithout({doors.front()});
        }
        std::erase_if(m_goals, [](const Member* member) { return member->isEndless; });
        if (m_goals.empty() || m_random.chance(0.2))
            return winByLasting(m_random);
        QStringList counted = withMakers(*m_random.pick(m_goals));
        QStringList more = counted + withMakers(*m_random.pick(m_goals));
        more.removeDuplicates();
        return winWithout(more.size() <= mostCounted && m_random.chance(0.4) ? more : counted);
    }

    const Cast& m_cast;
    Random& m_random;
    QString m_avatar;
    QStringList m_shots;
    QStringList m_walls;
    QStringList m_obstacles;
    std::vector<const Member*> m_goals; ///< What the player can get rid of.
    const Member* m_resource = nullptr;
    Design m_design;
};

} // namespace

Design designFromTemplate(const Cast& cast, Random& random) {
    return Template(cast, random).build();
}

} // namespace pw::vgdl
