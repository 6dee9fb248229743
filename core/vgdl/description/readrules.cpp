#include "base/basics.h"
#include "vgdl/description/parser.h"
#include "vgdl/description/settings.h"
#include "vgdl/engine/tables.h"

namespace pw::vgdl {
namespace {

constexpr int mostRepeats = 100;
constexpr int mostEdgeRules = 1000;

const QStringList continuousEffects{"wallBounce", "wallReverse", "bounceDirection", "waterPhysics", "killIfNotUpright"};

bool isEdge(const Word& word) {
    return word.text.compare(u"EOS", Qt::CaseInsensitive) == 0;
}
bool isClock(const Word& word) {
    return word.text.compare(u"TIME", Qt::CaseInsensitive) == 0;
}

const EffectKind* kindNamed(const Word& word, Remarks& remarks) {
    const EffectKind* kind = entryNamed(effectKinds(), word.text);
    if (kind != nullptr)
        return kind;
    if (continuousEffects.contains(word.text)) {
        refuseContinuousPhysics(word, remarks);
    } else {
        remarks.log.fatal(word.line, "There is no effect " + quoted(word.text) + '.' +
                                         nearestNameHint(word.text, namesIn(effectKinds())));
    }
    return nullptr;
}

void readOptions(Effect& effect, const Settings& settings) {
    const EffectKind& doer = doerOf(effect);
    bool appliesScore = true;
    settings.read("applyScore", appliesScore);
    effect.score = appliesScore ? settings.numberForPlayer("scoreChange") : 0;
    effect.scoreIfKilled = settings.numberForPlayer("scoreChangeIfKilled");
    if (doer.has(EffectKind::SetsSpeed))
        settings.read("value", effect.speed);
    else
        settings.read("value", effect.amount);
    settings.read("prob", effect.probability);
    settings.read("limit", effect.limit);
    settings.read("spend", effect.spend);
    settings.read("geq", effect.atLeast);
    settings.read("leq", effect.atMost);
    settings.read("subTypesNum", effect.kinds);
    settings.read("timer", effect.timer);
    settings.read("nextExecution", effect.firstDue);
    effect.firstDue = effect.firstDue == -1 ? -1 : effect.timer; // Its value only says that there is a first wait.
    settings.read("limspeed", effect.speedLimit);
    settings.read("offset", effect.offset);
    settings.read("killResource", effect.killsResource);
    settings.read("killSecond", effect.killsSecond);
    settings.read("forceOrientation", effect.forcesHeading);
    settings.read("takeOrientation", effect.takesHeading);
    settings.read("orient", effect.orients);
    settings.read("align", effect.aligns);
    settings.read("pixelPerfect", effect.isPixelPerfect);
    settings.read("stepBack", effect.stepsBack);
    settings.read("subtract", effect.subtracts);
    settings.read("repeating", effect.repeats);
}

/// False if one that the effect needs is missing or unknown.
bool readNames(Effect& effect, const EffectKind& kind, const Settings& settings, int line, Remarks& remarks) {
    bool isWhole = true;
    const QStringList needed = QString(kind.needs).split(' ', Qt::SkipEmptyParts);
    for (const auto& [name, field] :
         {std::pair("stype", &Effect::type), std::pair("stypeTo", &Effect::otherType),
          std::pair("estype", &Effect::otherType), std::pair("stype_other", &Effect::otherType),
          std::pair("spawnPoint", &Effect::otherType), std::pair("stypeCount", &Effect::countedType),
          std::pair("resource", &Effect::resource), std::pair("heldResource", &Effect::heldResource)}) {
        const bool isNeeded = needed.contains(name);
        if (settings.find(name) != nullptr)
            effect.*field = settings.type(name, isNeeded ? Severity::Error : Severity::Warning);
        else if (isNeeded)
            remarks.log.error(line, QString("%1 needs the setting %2.").arg(kind.name, name));
        isWhole = isWhole && (!isNeeded || (settings.find(name) != nullptr && effect.*field != noType));
    }
    effect.spared = settings.types("notStype", Severity::Warning);
    return isWhole;
}

std::optional<Effect> effectOf(const Entry& entry, const Settings& settings, Remarks& remarks) {
    const auto name = std::find_if(entry.words.rbegin(), entry.words.rend(), std::not_fn(&Word::isSetting));
    if (entry.words.rend() - name <= entry.arrow() + 1) {
        remarks.log.error(entry.line(), R"(An interaction is two or more sprites, ">" and an effect.)");
        return std::nullopt;
    }
    Effect effect;
    effect.kind = kindNamed(*name, remarks);
    remarks.mark(*name, effect.kind != nullptr ? Token::Kind::Command : Token::Kind::Mistake);
    if (effect.kind == nullptr)
        return std::nullopt;
    if (effect.kind->has(EffectKind::Delays | EffectKind::Shields)) {
        if (settings.find("ftype") == nullptr)
            remarks.log.error(entry.line(), name->text + " needs the setting ftype.");
        else
            effect.namedKind = kindNamed(*settings.find("ftype"), remarks);
        if (effect.namedKind == nullptr)
            return std::nullopt;
    }
    readOptions(effect, settings);
    const EffectKind& doer = doerOf(effect);
    return readNames(effect, doer, settings, entry.line(), remarks) ? std::optional(effect) : std::nullopt;
}

void pair(TypeId first, TypeId second, int effect, int times, RuleSet& rules) {
    auto found = std::find_if(rules.pairings.begin(), rules.pairings.end(),
                              [&](const Pairing& each) { return each.first == first && each.second == second; });
    if (found == rules.pairings.end())
        found = rules.pairings.insert(found, {first, second, {}});
    found->effects.insert(found->effects.end(), times, effect);
}

} // namespace

const QStringList& effectSettingNames() {
    static const QStringList names =
        QString(
            "scoreChange scoreChangeIfKilled applyScore enabled repeat prob stype stypeTo estype stype_other "
            "spawnPoint stypeCount notStype resource heldResource ftype limit value spend geq leq subTypesNum timer "
            "nextExecution repeating limspeed offset killResource killSecond forceOrientation takeOrientation "
            "orient align pixelPerfect stepBack subtract counter counterElse")
            .split(' ');
    return names;
}

const QStringList& endingSettingNames() {
    static const QStringList names{"win",    "limit", "stype",       "stype1",     "stype2",
                                   "stype3", "min",   "subTypesNum", "count_score"};
    return names;
}

void readInteraction(const Entry& entry, RuleSet& rules, Remarks& remarks) {
    if (entry.arrow() < 2 || entry.arrow() == sizeOf(entry.words))
        return remarks.reject(entry.words.front(), R"(An interaction is two or more sprites, ">" and an effect.)");
    Types types;
    bool areKnown = true;
    for (int index = 0; index < entry.arrow(); ++index) {
        const Word& word = entry.words[index];
        types.push_back(rules.find(word.text));
        if (types.back() != noType || isEdge(word) || (isClock(word) && index < 2)) {
            remarks.mark(word, types.back() != noType ? Token::Kind::Name : Token::Kind::Keyword);
        } else {
            remarks.reject(word, noSuchSprite(word.text, rules));
            areKnown = false;
        }
    }
    Settings settings(rules, remarks);
    settings.take(entry, effectSettingNames());
    std::optional<Effect> effect = effectOf(entry, settings, remarks);
    bool isEnabled = true;
    int times = 1;
    settings.read("enabled", isEnabled);
    settings.read("repeat", times);
    if (!effect || !areKnown || !isEnabled)
        return;
    effect->rule = sizeOf(rules.labels);
    rules.labels.push_back({entry.line(), entry.text()});
    const int index = sizeOf(rules.effects);
    rules.effects.push_back(*effect);
    for (int other = 1; other < sizeOf(types); ++other) {
        const TypeId only = std::max(types.front(), types[other]);
        if (types.front() != noType && types[other] != noType)
            pair(types.front(), types[other], index, std::clamp(times, 0, mostRepeats), rules);
        else if (only == noType)
            remarks.log.error(entry.line(), "An interaction needs a sprite beside EOS or TIME.");
        else if (!isEdge(entry.words.front()) && !isEdge(entry.words[other]))
            rules.timed.push_back({only, index});
        else if (rules.atEdges.size() < mostEdgeRules)
            rules.atEdges.push_back({only, index});
        else
            remarks.log.fatal(entry.line(), QString("A game can have %1 interactions with EOS.").arg(mostEdgeRules));
    }
}

void readEnding(const Entry& entry, RuleSet& rules, Remarks& remarks) {
    const Word& name = entry.words.front();
    Ending ending;
    ending.line = name.line;
    ending.kind = entryNamed(endingKinds(), name.text);
    if (ending.kind == nullptr) {
        remarks.reject(name, "There is no termination " + quoted(name.text) + '.' +
                                 nearestNameHint(name.text, namesIn(endingKinds())));
        return remarks.log.giveUp();
    }
    remarks.mark(name, Token::Kind::Keyword);
    Settings settings(rules, remarks);
    settings.take(entry, endingSettingNames());
    for (const QString& counted : QString(ending.kind->counts).split(' ', Qt::SkipEmptyParts)) {
        if (settings.find(counted) != nullptr)
            ending.counted.push_back(settings.type(counted, Severity::Error));
        else if (counted == u"stype")
            return remarks.log.error(name.line, name.text + " needs the setting stype.");
    }
    settings.read("limit", ending.limit);
    settings.read("subTypesNum", ending.kinds);
    settings.read("min", ending.isMinimum);
    settings.read("count_score", ending.goesByScore);
    ending.wins = settings.isTrueForPlayer("win");
    if (!contains(ending.counted, noType))
        rules.endings.push_back(std::move(ending));
}

} // namespace pw::vgdl
