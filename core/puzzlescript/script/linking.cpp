#include "puzzlescript/script/linking.h"

#include "base/basics.h"
#include "base/limits.h"

namespace pw::linking {
namespace {

using Kind = Symbol::Kind;

Sprite spriteOf(const ObjectSyntax& object, DiagnosticLog& log) {
    if (!object.sprite.empty())
        return object.sprite;
    Sprite sprite(std::size_t{spriteSize} * spriteSize);
    if (object.colors.empty())
        log.error(object.line, quoted(object.spelling) + " needs a colour on the line after its name.");
    if (object.spriteRows.empty()) {
        std::fill(sprite.begin(), sprite.end(), object.colors.empty() ? missingColor : object.colors.front());
        return sprite;
    }
    const auto isFull = [](const QString& row) { return row.size() == spriteSize; };
    if (object.spriteRows.size() != spriteSize ||
        !std::all_of(object.spriteRows.begin(), object.spriteRows.end(), isFull))
        log.warning(object.line, "The sprite of " + quoted(object.spelling) + " should be five rows of five pixels.");
    for (int y = 0; y < std::min(spriteSize, sizeOf(object.spriteRows)); ++y) {
        for (int x = 0; x < std::min(spriteSize, sizeOf(object.spriteRows[y])); ++x) {
            const int color = object.spriteRows[y][x].digitValue();
            if (color >= 0)
                sprite[y * spriteSize + x] = color < sizeOf(object.colors) ? object.colors[color] : missingColor;
        }
    }
    return sprite;
}

QHash<QString, ObjectId> objectIds(const Script& game) {
    QHash<QString, ObjectId> ids;
    for (ObjectId object = 0; object < game.objectCount(); ++object)
        ids.insert(game.objects[object].name, object);
    return ids;
}

CellFilter filterOf(const Symbol& symbol) {
    return {ObjectSet(symbol.objects), symbol.kind == Kind::Aggregate};
}

void linkPlayerAndBackground(Script& game, DiagnosticLog& log) {
    if (const Symbol* player = game.find("player"))
        game.player = {ObjectSet(player->objects), player->kind == Kind::Aggregate && !game.isNext()};
    else if (!game.prelude.noKeyboard)
        log.error(0, "The game needs an object or a legend entry called \"Player\".");
    const Symbol* background = game.find("background");
    if (background == nullptr)
        log.error(0, "The game needs an object or a legend entry called \"Background\".");
    else if (background->kind == Kind::Aggregate)
        log.error(background->line,
                  R"("Background" cannot be defined with "and". Use one object, or several with "or".)");
    else
        game.background = background->objects.front();
    if (background != nullptr && background->kind == Kind::Property && background->layer < 0)
        log.error(background->line, "All the objects of \"Background\" must be on one layer.");
}

} // namespace

void linkObjects(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    if (sizeOf(syntax.objects) > limits::objects)
        return log.fatal(syntax.objects[limits::objects].line,
                         QString("The game has more than the limit of %1 objects.").arg(limits::objects));
    const int layersLine = game.place(Section::CollisionLayers).headingLine;
    if (sizeOf(syntax.layers) > limits::layers)
        return log.fatal(layersLine,
                         QString("The game has more than the limit of %1 collision layers.").arg(limits::layers));
    // An object listed twice belongs where it is listed last.
    QHash<QString, std::pair<int, int>> places;
    QSet<QString> onTwoLayers;
    for (int layer = 0; layer < sizeOf(syntax.layers); ++layer) {
        for (int index = 0; index < sizeOf(syntax.layers[layer]); ++index) {
            const QString& name = syntax.layers[layer][index];
            if (places.value(name, {layer, 0}).first != layer)
                onTwoLayers.insert(name);
            places[name] = {layer, index};
        }
    }
    std::vector<const ObjectSyntax*> layered;
    for (const ObjectSyntax& object : syntax.objects) {
        if (onTwoLayers.contains(object.name))
            log.warning(object.line,
                        quoted(object.spelling) + " is in several collision layers; only the last counts.");
        if (places.contains(object.name))
            layered.push_back(&object);
        else if (!syntax.layers.empty())
            log.error(object.line, quoted(object.spelling) + " is in no collision layer. Add it to COLLISIONLAYERS.");
    }
    if (layered.empty())
        return log.fatal(
            layersLine,
            "No object is in a collision layer. List the objects under COLLISIONLAYERS, a line for each layer.");
    std::sort(layered.begin(), layered.end(), [&](auto* a, auto* b) { return places[a->name] < places[b->name]; });
    game.layers.resize(syntax.layers.size());
    game.layerEnds = syntax.layerEnds;
    game.palette = syntax.palette;
    for (const ObjectSyntax* object : layered) {
        const ObjectId id = game.objectCount();
        const int layer = places[object->name].first;
        game.layers[layer].add(id);
        game.symbols.push_back({object->spelling, Kind::Object, object->line, {id}, layer});
        game.objects.push_back({object->name, object->spelling, layer, spriteOf(*object, log)});
        game.spritePlaces.push_back(object->place);
    }
}

void linkSymbols(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    const QHash<QString, ObjectId> ids = objectIds(game);
    for (const Declaration& declaration : syntax.names.declarations()) {
        const Declaration* meaning = syntax.names.meaningInRules(declaration.name);
        if (meaning == nullptr || game.symbolNamed.contains(declaration.name))
            continue;
        if (meaning->kind == Kind::Object && meaning->name == declaration.name && ids.contains(meaning->name)) {
            game.symbolNamed.insert(declaration.name, ids[meaning->name]);
            continue;
        }
        Symbol symbol{declaration.spelling,
                      meaning->kind == Kind::Object ? Kind::Synonym : meaning->kind,
                      declaration.line,
                      {},
                      -1};
        // The official engine reads an object without a layer as the very first object.
        for (const QString& name : syntax.names.objectsOf(*meaning))
            symbol.objects.push_back(ids.value(name, 0));
        if (symbol.objects.empty())
            continue;
        if (game.layerOf(symbol.objects.front()).includes(ObjectSet(symbol.objects)))
            symbol.layer = game.objects[symbol.objects.front()].layer;
        game.symbolNamed.insert(declaration.name, sizeOf(game.symbols));
        game.symbols.push_back(std::move(symbol));
    }
    linkPlayerAndBackground(game, log);
}

void linkGlyphs(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    const QHash<QString, ObjectId> ids = objectIds(game);
    for (const Declaration& declaration : syntax.names.declarations()) {
        const Declaration* meaning = syntax.names.meaningInLevels(declaration.name);
        if (meaning == nullptr || meaning->kind == Kind::Property ||
            syntax.names.first(declaration.name) != &declaration)
            continue;
        ObjectSet cell;
        for (const QString& name : syntax.names.objectsOf(*meaning)) {
            const ObjectId object = ids.value(name, -1);
            if (object < 0)
                continue;
            const ObjectSet taken = cell & game.layerOf(object);
            if (taken.empty())
                cell.add(object);
            else
                log.error(meaning->line, quoted(game.objects[taken.first()].spelling) + " and " +
                                             quoted(game.objects[object].spelling) +
                                             " share a layer, so \"and\" cannot put both in one cell.");
        }
        if (declaration.name.size() == 1)
            game.glyphs.push_back({declaration.spelling.front(), cell});
    }
}

void linkSounds(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    using Verb = ObjectSound::Verb;
    const QHash<QString, Verb> verbs{
        {"cantmove", Verb::CantMove}, {"create", Verb::Create}, {"destroy", Verb::Destroy}};
    for (const SoundSyntax& sound : syntax.sounds) {
        if (game.writtenSounds.empty() || game.writtenSounds.back().seedSpan.offset != sound.entry.seedSpan.offset)
            game.writtenSounds.push_back(sound.entry);
        if (sound.verb.isEmpty()) {
            if (game.eventSounds.contains(sound.subject))
                log.warning(sound.entry.line, quoted(sound.subject) + " already has a sound; this one replaces it.");
            game.eventSounds[sound.subject] = sound.entry.seed;
            continue;
        }
        const Symbol* symbol = game.find(sound.subject);
        if (symbol == nullptr)
            continue;
        if (symbol->kind == Kind::Aggregate) {
            log.error(sound.entry.line,
                      quoted(symbol->spelling) +
                          " is defined with \"and\", so it cannot have a sound. Use one of its objects.");
            continue;
        }
        constexpr unsigned anyDirection = 0b1111;
        const unsigned directions = sound.movements == 0 ? anyDirection : sound.movements;
        game.objectSounds.push_back({verbs.value(sound.verb, Verb::Move), ObjectSet(symbol->objects),
                                     sound.verb == "action" ? 1U << unsigned{actionMovement} : directions,
                                     sound.entry.seed});
    }
}

void linkWinConditions(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    using Quantifier = WinCondition::Quantifier;
    const QHash<QString, Quantifier> quantifiers{{"no", Quantifier::No}, {"all", Quantifier::All}};
    for (const WinSyntax& written : syntax.winConditions) {
        const QStringList& words = written.words;
        const Symbol* subject = game.find(words.value(1));
        const Symbol* on = words.size() == 4 ? game.find(words[3]) : nullptr;
        if (subject == nullptr || (words.size() == 4 && on == nullptr)) {
            if (words.size() < 2 || written.followsComment)
                log.error(
                    written.line,
                    R"(A win condition looks like "no Fruit" or "all Target on Crate", alone at the start of its line.)");
            continue;
        }
        game.winConditions.push_back({quantifiers.value(words[0], Quantifier::Some), filterOf(*subject),
                                      on != nullptr ? std::optional(filterOf(*on)) : std::nullopt, written.line});
    }
}

} // namespace pw::linking
