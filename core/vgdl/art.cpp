#include "vgdl/art.h"

#include "base/basics.h"
#include "vgdl/engine/tables.h"
#include "vgdl/shapes.h"

namespace pw::vgdl {
namespace {

struct Look {
    Shape shape = Shape::Block;
    Rgba color = 0; ///< 0 for any.
};

struct Hint {
    const char* words;
    Look look;
};

/// The first that a name has a word of decides.
constexpr std::array hints = std::to_array<Hint>({
    {"wall fence brick", {Shape::Wall, 0xFF7C828C}},
    {"water river lake sea", {Shape::Water, 0xFF3B82D4}},
    {"lava", {Shape::Water, 0xFFF0602B}},
    {"grass lawn", {Shape::Lawn, 0xFF4CAF50}},
    {"dirt sand soil", {Shape::Lawn, 0xFFD29A5C}},
    {"ice snow", {Shape::Lawn, 0xFFBFE6FA}},
    {"floor ground back land street highway road sky space", {Shape::Ground, 0xFF8A90A0}},
    {"tree forest bush", {Shape::Tree, 0xFF3F9B52}},
    {"fire flame", {Shape::Fire, 0xFFF0702B}},
    {"hole pit trap", {Shape::Hole, 0xFF7C828C}},
    {"key", {Shape::Key, 0xFFE8B923}},
    {"door exit gate goal", {Shape::Door, 0xFF4CAF50}},
    {"diamond gem crystal jewel", {Shape::Gem, 0xFF5FD7E8}},
    {"coin gold pellet", {Shape::Coin, 0xFFE8B923}},
    {"heart health", {Shape::Heart, 0xFFE8546B}},
    {"potion", {Shape::Flask}},
    {"box crate", {Shape::Crate, 0xFFC08A4E}},
    {"boulder rock stone ball", {Shape::Rock, 0xFF9A9EA8}},
    {"ladder stair", {Shape::Ladder, 0xFFC08A4E}},
    {"truck car tank", {Shape::Vehicle}},
    {"log plank bridge", {Shape::Plank, 0xFF9A6B43}},
});

constexpr std::array<Rgba, 10> palette{0xFFE0605A, 0xFF5AA9E6, 0xFFF0B23B, 0xFFA57BE0, 0xFF57C49A,
                                       0xFFE87FB8, 0xFFB5C94B, 0xFFEE8A4A, 0xFF6C7FE8, 0xFF4FC3CE};

std::optional<Look> hintedBy(const QString& name) {
    for (const Hint& hint : hints) {
        for (const QLatin1String word : QLatin1String(hint.words).tokenize(u' ')) {
            if (name.contains(word, Qt::CaseInsensitive))
                return hint.look;
        }
    }
    return std::nullopt;
}

Shape shapeOfClass(TypeId id, const VgdlGame& game) {
    const SpriteType& type = game.ruleSet->types[id];
    const InteractionTable::Facts& facts = game.interactionTable->of(id);
    switch (type.spriteClass->category) {
    case Category::Block:
        if (facts.mentions == 0 || type.isHidden)
            return Shape::Ground;
        if (type.isOriented)
            return Shape::Arrow;
        return facts.isMortal && facts.isGoal ? Shape::Coin : Shape::Block;
    case Category::Door: return Shape::Door;
    case Category::Portal: return Shape::Ring;
    case Category::Resource: return Shape::Gem;
    case Category::Movable: return Shape::Crate;
    case Category::Flicker: return Shape::Spark;
    case Category::Missile: return facts.isMade ? Shape::Bolt : Shape::Creature;
    case Category::Spawner: return Shape::Nest;
    case Category::Npc: return Shape::Creature;
    case Category::Avatar: break;
    }
    return Shape::Player;
}

/// Its own name says most, then those of its groups, then that of its image.
Look lookOf(TypeId id, const VgdlGame& game) {
    const SpriteType& type = game.ruleSet->types[id];
    Look look{shapeOfClass(id, game), isAvatar(type) ? 0xFFF1F1EC : 0};
    if (isAvatar(type))
        return look;
    QStringList names{type.image.section('/', -1)};
    for (const TypeId each : type.lineage)
        names.prepend(game.ruleSet->types[each].name);
    for (const QString& name : names) {
        if (const std::optional<Look> hinted = hintedBy(name);
            hinted && (type.spriteClass->category != Category::Npc || hinted->shape == Shape::Vehicle))
            return *hinted;
    }
    return look;
}

/// Types that would look alike differ in colour, after the first.
Look distinctLookOf(TypeId id, const VgdlGame& game) {
    Look look = lookOf(id, game);
    const std::optional<Rgba> own = game.ruleSet->types[id].color;
    int earlier = 0;
    for (TypeId other = 0; other < id && earlier < sizeOf(palette); ++other) {
        const bool isRival = game.objectOfType[other] >= 0 && game.ruleSet->types[other].color == own &&
                             game.ruleSet->types[other].line > 0;
        earlier += isRival && lookOf(other, game).shape == look.shape ? 1 : 0;
    }
    constexpr Rgba brightBits = 0x00C0C0C0;
    const Rgba usual = own && (*own & brightBits) != 0 ? *own : look.color; // Black would not show.
    const bool isAlike = earlier > 0 && (!own || game.ruleSet->types[id].heading.isNone());
    look.color =
        usual == 0 || isAlike ? palette[(earlier + static_cast<int>(look.shape) * 5 / 4) % palette.size()] : usual;
    return look;
}

} // namespace

Pictures picturesOf(TypeId id, const VgdlGame& game) {
    const SpriteType& type = game.ruleSet->types[id];
    const Look look = distinctLookOf(id, game);
    const Sprite image = game.findImage && !type.image.isEmpty() ? game.findImage(type.image, Brush::side) : Sprite();
    Sprite picture = image.empty() ? Sprite(drawn(look.shape, look.color)) : image;
    constexpr double smallest = 0.4;
    if (type.shrink < 1)
        picture = shrunk(picture, std::max(smallest, type.shrink));
    const bool showsHeading =
        type.isOriented && (isAvatar(type) || (image.empty() && (look.shape > Shape::Ladder || type.isStatic)));
    Pictures pictures;
    pictures.poses.fill(picture);
    for (std::size_t way = 0; way < ways.size() && showsHeading; ++way)
        pictures.poses[way] = facing(Brush(picture), {ways[way].x, ways[way].y});
    pictures.tile = pictures.poses[poseOf(0, type.heading)];
    if (type.isInvisible)
        pictures.tile = ghostOf(pictures.tile, look.color);
    return pictures;
}

} // namespace pw::vgdl
