#include "puzzlescript/next/linking.h"

#include "base/basics.h"
#include "base/textedit.h"
#include "puzzlescript/script/linking.h"

namespace pw::next {
namespace {

/// The one object that a name stands for, or -1.
ObjectId objectNamed(const QString& name, const Script& game) {
    const Symbol* symbol = game.find(name);
    return symbol != nullptr && symbol->kind <= Symbol::Kind::Synonym ? symbol->objects.front() : -1;
}

void linkMouse(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    constexpr std::array<std::pair<const char*, const char*>, 6> options{{{"mouse_left", "lmb"},
                                                                          {"mouse_drag", "drag"},
                                                                          {"mouse_up", "lmbup"},
                                                                          {"mouse_right", "rmb"},
                                                                          {"mouse_rdrag", "rdrag"},
                                                                          {"mouse_rup", "rmbup"}}};
    MouseInput& mouse = game.mouse;
    mouse.clicksMove = syntax.settings.contains("mouse_clicks");
    for (int index = 0; index < sizeOf(options); ++index) {
        const auto& [option, usualName] = options[index];
        if (!syntax.settings.contains(option))
            continue;
        const Setting setting = syntax.settings.value(option);
        const QString name = setting.value.isEmpty() ? usualName : setting.value;
        mouse.objects[index] = objectNamed(name, game);
        if (mouse.objects[index] < 0)
            log.error(setting.line, quoted(QString(option)) + " needs an object called " + quoted(name) + '.');
    }
    for (const bool isRight : {false, true}) {
        const auto reacts = [&](Move gesture) { return mouse.reactsTo(atCell(gesture, {}, isRight)); };
        // Letting go in another cell is a drag too.
        const bool drags = reacts(Move::Drag) || (reacts(Move::Press) && reacts(Move::Release));
        for (const Move gesture : {Move::Click, Move::Press, Move::Drag, Move::Release}) {
            if (gesture == Move::Drag ? drags : drags || reacts(Move::Press) || reacts(Move::Release))
                game.traits.moves.push_back(atCell(gesture, {}, isRight));
        }
    }
}

/// A chapter begins at the first screen after a `section`, unless that repeats the name of the last.
void linkChapters(const Syntax& syntax, Script& game) {
    for (const LevelCommand& command : syntax.levelCommands) {
        if (command.word != "section")
            continue;
        if (!game.chapters.empty() && game.chapters.back().firstScreen == command.screen)
            game.chapters.pop_back();
        if (command.screen < sizeOf(game.screens) &&
            (game.chapters.empty() || game.chapters.back().name != command.text))
            game.chapters.push_back({command.text, command.screen});
    }
}

/// The first level from a screen on, or null.
Level* levelFrom(int screen, Script& game) {
    const auto found = std::find_if(game.screens.begin() + screen, game.screens.end(),
                                    [](const Screen& each) { return each.level >= 0; });
    return found == game.screens.end() ? nullptr : &game.levels[found->level];
}

void linkNames(const Syntax& syntax, Script& game) {
    for (const LevelCommand& command : syntax.levelCommands) {
        Level* level = command.word == "level" ? levelFrom(command.screen, game) : nullptr;
        if (level == nullptr)
            continue;
        level->name = command.text;
        level->nameStatement = command.statement;
        // It goes wherever the level goes, if nothing lies between them.
        const int start = command.statement.offset;
        const int gap = level->extent.offset - command.statement.end();
        if (QStringView(game.source).mid(command.statement.end(), gap).trimmed().isEmpty())
            level->extent = {start, level->extent.end() - start};
    }
}

int screenOfLink(const QString& name, const Script& game) {
    for (const Chapter& chapter : game.chapters) {
        if (chapter.name == name)
            return chapter.firstScreen;
    }
    for (int level = 0; level < sizeOf(game.levels); ++level) {
        if (name == (game.levels[level].name.isEmpty() ? QString("Level %1").arg(level + 1) : game.levels[level].name))
            return game.screenOf(level);
    }
    return -1;
}

/// A link holds in all later levels, until another with its object takes its place.
void linkLinks(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    std::vector<Link> links;
    auto command = syntax.levelCommands.begin();
    for (int screen = 0; screen <= sizeOf(game.screens); ++screen) {
        for (; command != syntax.levelCommands.end() && command->screen <= screen; ++command) {
            if (command->word != "link")
                continue;
            const Link link{objectNamed(command->object, game), screenOfLink(command->text, game)};
            if (link.object < 0 || link.screen < 0) {
                log.error(command->line, link.object < 0
                                             ? R"(A link names one object and then a level, like "link Door Level 3".)"
                                             : "No level or section is called " + quoted(command->text) + '.');
                continue;
            }
            std::erase_if(links, [&](const Link& earlier) { return earlier.object == link.object; });
            links.insert(links.begin(), link);
        }
        if (screen < sizeOf(game.screens) && game.screens[screen].level >= 0)
            game.levels[game.screens[screen].level].links = links;
    }
}

} // namespace

void linkSettings(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    for (const auto [option, setting] : syntax.settings.asKeyValueRange())
        game.writtenSettings.insert(option, setting.value);
    game.levelSections = syntax.levelSections;
    game.hasSlashComments = syntax.hasSlashComments;
    game.traits.lineComment = syntax.hasSlashComments ? "//" : "";
    game.tagWords = syntax.tags.sets.keys() + syntax.tags.mappings.keys();
    game.tagWords.sort();
    game.declaresTags = game.tagWords.size() > Tags().sets.size();
    if (syntax.settings.contains("local_radius"))
        game.localRadius =
            static_cast<int>(std::clamp(syntax.settings.value("local_radius").value.toDouble(), 0.0, 1e6));
    linkMouse(syntax, game, log);
    if (game.traits.hasMouse())
        game.traits.keys = (game.prelude.noKeyboard ? "Click to play. Z undoes, R restarts."
                                                    : "Click, or use the keys. " + game.traits.keys);
}

void linkArtworks(const Syntax& syntax, Script& game) {
    auto artworks = std::make_shared<Artworks>(Artworks{syntax.cell, {}, syntax.layerGroups});
    if (artworks->groups.empty() || artworks->groups.front().firstLayer > 0)
        artworks->groups.insert(artworks->groups.begin(), LayerGroup());
    bool isNeeded = syntax.cell.width() != syntax.cell.height();
    for (const GameObject& object : game.objects) {
        const Artwork& art = artworks->objects.emplace_back(syntax.artworks.value(object.name));
        isNeeded =
            isNeeded || art.pixels.empty() || !QRect({}, syntax.cell).contains(QRect(art.offset, art.pixels.size()));
    }
    if (isNeeded)
        game.artworks = std::move(artworks);
}

int screenOfChapter(const QString& name, int line, const Script& game, DiagnosticLog& log) {
    QStringList names;
    for (const Chapter& chapter : game.chapters)
        names << chapter.name.toLower();
    const qsizetype index = names.indexOf(name.toLower());
    if (index >= 0 && index == names.lastIndexOf(name.toLower()))
        return game.chapters[index].firstScreen;
    log.error(line, index >= 0
                        ? "Several sections are called " + quoted(name) + ", so \"goto\" cannot tell which is meant."
                        : "No section with a level or a message is called " + quoted(name) + '.' +
                              nearestNameHint(name, names));
    return -1;
}

void linkScreens(const Syntax& syntax, Script& game, DiagnosticLog& log) {
    linkChapters(syntax, game);
    linkNames(syntax, game);
    linkLinks(syntax, game, log);
    for (const LevelCommand& command : syntax.levelCommands) {
        if (command.word == "goto")
            game.screens[command.screen].goesTo = std::max(0, screenOfChapter(command.text, command.line, game, log));
    }
    linking::linkLevelNames(game);
    for (const Chapter& chapter : game.chapters) {
        Level* first = levelFrom(chapter.firstScreen, game);
        const bool isLast = &chapter == &game.chapters.back();
        if (first != nullptr && first->name.isEmpty() &&
            (isLast || first != levelFrom((&chapter + 1)->firstScreen, game)))
            first->name = chapter.name;
    }
}

} // namespace pw::next
