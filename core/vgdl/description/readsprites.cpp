#include "base/basics.h"
#include "vgdl/description/parser.h"
#include "vgdl/description/settings.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

constexpr int mostTypes = 1000;

const QStringList continuousClasses{"RandomInertial",   "Walker",      "WalkerJumper", "AimedAvatar",
                                    "PlatformerAvatar", "BirdAvatar",  "CarAvatar",    "SpaceshipAvatar",
                                    "WizardAvatar",     "LanderAvatar"};

/// The shades are ours.
std::optional<Rgba> colorNamed(const QString& name) {
    static const QHash<QString, Rgba> colors{
        {"GREEN", 0xFF4CAF50},       {"BLUE", 0xFF3B6FD4},      {"RED", 0xFFD64541},        {"GRAY", 0xFF7C828C},
        {"WHITE", 0xFFF1F1EC},       {"BROWN", 0xFF9A6B43},     {"BLACK", 0xFF2A2C33},      {"ORANGE", 0xFFF0932B},
        {"YELLOW", 0xFFF4D03F},      {"PINK", 0xFFF29BBB},      {"GOLD", 0xFFE8B923},       {"LIGHTRED", 0xFFF27D72},
        {"LIGHTORANGE", 0xFFF7BE7B}, {"LIGHTBLUE", 0xFF6FB3F2}, {"LIGHTGREEN", 0xFF8BDB81}, {"DARKGREEN", 0xFF2E7040},
        {"LIGHTYELLOW", 0xFFF7EC9F}, {"LIGHTGRAY", 0xFFC6CAD1}, {"DARKGRAY", 0xFF4A4E58},   {"DARKBLUE", 0xFF27408B}};
    return colors.contains(name) ? std::optional(colors[name]) : std::nullopt;
}

class SpriteReader {
public:
    SpriteReader(RuleSet& rules, Remarks& remarks) : m_rules(rules), m_remarks(remarks) {}

    void read(const std::vector<Entry>& entries) {
        for (const auto& [name, className] : {std::pair("wall", "Immovable"), std::pair("avatar", "MovingAvatar")}) {
            const TypeId type = declare(name, {}, Settings(m_rules, m_remarks));
            m_rules.types[type].spriteClass = entryNamed(spriteClasses(), className);
            m_rules.order.push_back(type);
        }
        readGroup(entries, {}, nullptr, Settings(m_rules, m_remarks));
        if (m_remarks.log.isFatal())
            return;
        std::erase(m_rules.order, avatarType);
        m_rules.order.push_back(avatarType);
        for (TypeId type = 0; type < sizeOf(m_rules.types); ++type) {
            if (m_rules.types[type].spriteClass != nullptr)
                configure(m_rules.types[type], type, m_settings[type]);
        }
        for (const SpriteType& type : m_rules.types) {
            // A pack is a resource, but its limit is not taken.
            if (type.resource != noType && QLatin1String(type.spriteClass->name) == u"Resource")
                m_rules.types[type.resource].resourceLimit = type.limit;
        }
    }

private:
    TypeId declare(const QString& name, const Types& groups, const Settings& settings) {
        TypeId type = m_rules.find(name);
        if (type == noType) {
            type = sizeOf(m_rules.types);
            m_rules.types.emplace_back().name = name;
            m_settings.push_back(settings);
        }
        m_settings[type] = settings;
        m_rules.types[type].lineage = groups;
        m_rules.types[type].lineage.push_back(type);
        m_rules.types[type].family = m_rules.types[type].lineage;
        return type;
    }

    const SpriteClass* classOf(const Entry& entry) {
        const SpriteClass* found = nullptr;
        for (auto word = entry.words.begin() + 2; word != entry.words.end(); ++word) {
            if (word->isSetting() || word->text == u">")
                continue;
            found = entryNamed(spriteClasses(), word->text);
            if (found != nullptr) {
                m_remarks.mark(*word, Token::Kind::Keyword);
            } else if (continuousClasses.contains(word->text)) {
                refuseContinuousPhysics(*word, m_remarks);
            } else {
                m_remarks.reject(*word, "There is no sprite class " + quoted(word->text) + '.' +
                                            nearestNameHint(word->text, namesIn(spriteClasses())));
                m_remarks.log.giveUp();
            }
        }
        return found;
    }

    /// A group's class overrides those of its members, but not of theirs.
    void readGroup(const std::vector<Entry>& entries, const Types& groups, const SpriteClass* groupClass,
                   const Settings& inherited) {
        for (const Entry& entry : entries) {
            const Word& name = entry.words.front();
            if (m_rules.types.size() >= mostTypes)
                return m_remarks.log.fatal(name.line, QString("A game can have %1 sprites.").arg(mostTypes));
            if (entry.arrow() != 1 || entry.words.size() == 1) {
                m_remarks.reject(name, R"(A sprite is a name, ">" and a class, with spaces between them.)");
                return m_remarks.log.giveUp();
            }
            m_remarks.mark(name, Token::Kind::Name);
            const SpriteClass* own = classOf(entry);
            Settings settings = inherited;
            settings.take(entry, spriteSettingNames());
            checkPhysics(settings);
            const TypeId type = declare(name.text, groups, settings);
            if (m_rules.types[type].line > 0)
                m_remarks.log.warning(
                    name.line,
                    quoted(name.text) +
                        QString(" is declared on line %1 too, and this replaces that.").arg(m_rules.types[type].line));
            m_rules.types[type].line = name.line;
            m_rules.types[type].spriteClass = groupClass != nullptr ? groupClass : own;
            if (settings.isTrueForPlayer("singleton") && settings.find("singleton")->line == name.line)
                m_singletons.push_back(type);
            if (entry.children.empty()) {
                std::erase(m_rules.order, type);
                m_rules.order.push_back(type);
            }
            readGroup(entry.children, Types(m_rules.types[type].lineage), own != nullptr ? own : groupClass, settings);
            for (const Entry& child : entry.children)
                adopt(type, m_rules.find(child.words.front().text));
        }
    }

    void adopt(TypeId group, TypeId member) {
        if (member == noType)
            return;
        for (const TypeId each : m_rules.types[member].family)
            addUnique(m_rules.types[group].family, each);
    }

    void checkPhysics(const Settings& settings) {
        const auto refuse = [&](const QString& name) {
            if (!m_remarks.log.isFatal())
                m_remarks.log.fatal(settings.find(name)->line,
                                    quoted(name + '=' + settings.text(name)) +
                                        " belongs to continuous physics. Only games on a grid can be played.");
        };
        if (settings.text("physicstype") == u"CONT" || settings.text("physicstype") == u"1")
            refuse("physicstype");
        for (const char* name : {"wMult", "hMult"}) {
            double factor = 1;
            settings.read(name, factor);
            if (factor != 1)
                refuse(name);
        }
    }

    void configure(SpriteType& type, TypeId id, const Settings& settings) {
        std::copy_if(type.lineage.begin(), type.lineage.end(), std::back_inserter(type.singletons),
                     [&](TypeId each) { return contains(m_singletons, each); });
        const SpriteClass& spriteClass = *type.spriteClass;
        type.speed = spriteClass.has(SpriteClass::Swift) ? 1 : 0;
        type.isStatic = spriteClass.has(SpriteClass::Static);
        type.isOriented = spriteClass.has(SpriteClass::Oriented);
        type.rotatesInPlace = spriteClass.has(SpriteClass::Turns);
        type.flees = spriteClass.has(SpriteClass::Flees);
        type.heading = spriteClass.heading;
        if (spriteClass.category == Category::Resource) {
            type.limit = 2;
            type.resource =
                settings.find("resource_name") != nullptr ? settings.type("resource_name", Severity::Error) : id;
        }
        readMotion(type, settings);
        readBehaviour(type, settings);
        type.image = settings.text(settings.find("img") != nullptr ? "img" : "orientedImg");
        type.color = colorNamed(settings.text("color"));
        settings.read("shrinkfactor", type.shrink);
        type.isHidden = settings.isTrueForPlayer("hidden");
        type.isInvisible = settings.isTrueForPlayer("invisible");
    }

    static void readMotion(SpriteType& type, const Settings& settings) {
        bool isOnlyActive = false;
        int mostHealth = 0;
        settings.read("orientation", type.heading);
        settings.read("speed", type.speed);
        settings.read("cooldown", type.cooldown);
        settings.read("is_oriented", type.isOriented);
        settings.read("is_static", type.isStatic);
        settings.read("only_active", isOnlyActive);
        settings.read("stationary", type.isStationary);
        settings.read("rotateInPlace", type.rotatesInPlace);
        settings.read("timeToLive", type.timeToLive);
        settings.read("healthPoints", type.health);
        settings.read("maxHealthPoints", mostHealth);
        settings.read("limitHealthPoints", type.healthLimit);
        type.isStatic = type.isStatic || isOnlyActive;
        type.isOriented = type.isOriented || !type.heading.isNone();
        type.cooldown = std::max(1, type.cooldown);
        type.health = mostHealth == 0 ? type.health : std::min(type.health, mostHealth);
    }

    void readBehaviour(SpriteType& type, const Settings& settings) {
        const SpriteClass& spriteClass = *type.spriteClass;
        if (spriteClass.namedBy != nullptr)
            type.named = spriteClass.has(SpriteClass::NamesSeveral) || settings.find(spriteClass.namedBy) == nullptr
                             ? settings.types(spriteClass.namedBy, Severity::Warning)
                             : Types{settings.type(spriteClass.namedBy, Severity::Warning)};
        if (spriteClass.has(SpriteClass::Chases) && type.named.size() > 1)
            m_remarks.log.warning(type.line, "GVGAI chooses among these targets by a chance that has no seed, so no "
                                             "play can be repeated there. Here the first is chased.");
        type.ammunition = settings.types("ammo", Severity::Warning);
        settings.read("minAmmo", type.leastAmmunition);
        settings.read("ammoCost", type.ammunitionCost);
        settings.read("spawnorientation", type.spawnHeading);
        settings.read(spriteClass.has(SpriteClass::Spreads) ? "spreadprob" : "prob", type.probability);
        settings.read("epsilon", type.epsilon);
        settings.read("total", type.total);
        settings.read("limit", type.limit);
        settings.read("value", type.value);
        settings.read("cons", type.persistence);
        settings.read("maxDistance", type.sight);
        settings.read("fleeing", type.flees);
        settings.read("randomTarget", type.choosesAnyTarget);
    }

    RuleSet& m_rules;
    Remarks& m_remarks;
    std::vector<Settings> m_settings; ///< By type.
    Types m_singletons;
};

} // namespace

const QStringList& spriteSettingNames() {
    static const QStringList names =
        QString("img orientedImg color shrinkfactor hidden invisible autotiling randomtiling frameRate draw_arrow "
                "singleton portal solid is_npc is_stochastic is_static is_oriented only_active stationary physicstype "
                "mass friction gravity wMult hMult orientation speed cooldown rotateInPlace timeToLive healthPoints "
                "maxHealthPoints limitHealthPoints stype stype1 stype2 stypes stypeMissile spawnBehind ammo minAmmo "
                "ammoCost spawnorientation prob spreadprob epsilon total limit value cons maxDistance fleeing "
                "randomTarget resource_name")
            .split(' ');
    return names;
}

void readSprites(const std::vector<Entry>& entries, RuleSet& rules, Remarks& remarks) {
    SpriteReader(rules, remarks).read(entries);
}

} // namespace pw::vgdl
