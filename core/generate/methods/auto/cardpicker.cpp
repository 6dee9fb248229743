#include "generate/methods/auto/cardpicker.h"

#include "base/basics.h"
#include "generate/methods/auto/candidatesolver.h"

#include <cmath>

namespace pw {
namespace {

/// What a card loses in value for a better one of its kin, so that the first few show different things.
double lossBeside(const LevelDesign& design, const LevelDesign& better) {
    constexpr double forTheSameOrigin = 0.5;
    constexpr double forTheSameRoom = 3;
    // Levels of one size that differ in a smaller share of their cells look like one room.
    constexpr double shareOfAnotherRoom = 0.25;
    const Board& board = design.level.board;
    const double shareApart = 1.0 * cellsApart(board, better.level.board) / board.cellCount();
    const double likeness = design.origin->isDraft ? 0 : std::max(0.0, 1 - shareApart / shareOfAnotherRoom);
    return std::max(design.origin == better.origin ? forTheSameOrigin : 0, forTheSameRoom * likeness);
}

} // namespace

double CardPicker::Bar::novelty() const {
    constexpr double noveltyOfANearCopy = 0.15;
    if (concession == Concession::None)
        return 1;
    return concession == Concession::NearCopy ? noveltyOfANearCopy : noveltyOfAnOldIdea;
}

CardPicker::CardPicker(Pipeline& pipeline, Archive& archive, const Critic& critic, double plannedEffort)
    : m_pipeline(pipeline), m_archive(archive), m_critic(critic) {
    constexpr double shareForAudits = 0.12;
    constexpr double mostWork = 20e6;
    const Request& request = pipeline.request();
    m_workToAudit = std::llround(std::min(shareForAudits * plannedEffort / request.count, mostWork));
    // Slow turns take far longer than their count of rule tries says, so a run with a time also goes by the clock.
    m_secondsToAudit = shareForAudits * request.seconds * request.threads / request.count;
}

bool CardPicker::areAlike(const LevelDesign& one, const LevelDesign& other) const {
    const Board& board = one.level.board;
    if (one.level.solution.moves == other.level.solution.moves)
        return true;
    const bool isSameIdea = one.level.profile.idea == other.level.profile.idea;
    const int distance =
        std::max(m_critic.originality().distanceBetweenCards(one), m_critic.originality().distanceBetweenCards(other)) *
        (isSameIdea ? 2 : 1);
    return cellsApart(board, other.level.board) < distance;
}

/// A level that is turned or mirrored is no new one, nor is one that the same moves win.
bool CardPicker::isOneOfTheGames(const LevelDesign& design, const Bar& bar, const StopToken& stop) const {
    const Draft& draft = m_pipeline.draft();
    const Candidate& level = design.level;
    const int usual = m_critic.originality().distanceBetweenCards(design);
    const int least = std::min(usual, design.origin->isDraft ? 1 : fewestCellsApart);
    const int distance =
        bar.concession == Concession::NearCopy ? least : std::max(least, static_cast<int>(usual * bar.novelty()));
    for (const Board& own : draft.style().examples()) {
        const bool isTheDraft = design.origin->isDraft && own == draft.board();
        for (const Reflection& symmetry : m_pipeline.symmetries()) {
            const QSize size = symmetry.transposes ? own.size().transposed() : own.size();
            if (size == level.board.size() && cellsApart(symmetry.of(own), level.board) < distance)
                return true;
        }
        if ((isTheDraft || own.size() == level.board.size()) &&
            winsExactly(draft.game(), own, level.solution.moves, {"0", stop}))
            return true;
    }
    return false;
}

int CardPicker::standingCount() const {
    return static_cast<int>(std::count_if(m_cards.begin(), m_cards.end(), std::mem_fn(&Card::stands)));
}

bool CardPicker::hasCardAbove(Concession concession) const {
    return std::any_of(m_cards.begin(), m_cards.end(),
                       [&](const Card& card) { return !card.hasFailed && card.concession < concession; });
}

const CardPicker::Card& CardPicker::cardOf(const Suggestion& suggestion) const {
    return *std::find_if(m_cards.begin(), m_cards.end(),
                         [&](const Card& card) { return card.design->level.board == suggestion.board; });
}

CardPicker::Concession CardPicker::concessionMade() const {
    Concession largest = Concession::None;
    for (const Suggestion& suggestion : m_pipeline.published())
        largest = std::max(largest, cardOf(suggestion).concession);
    return largest;
}

bool CardPicker::hasLeftDraft() const {
    const auto isOfAnother = [this](const Suggestion& suggestion) {
        return !cardOf(suggestion).design->origin->isDraft;
    };
    return std::any_of(m_pipeline.published().begin(), m_pipeline.published().end(), isOfAnother);
}

bool CardPicker::pick(int rank, const Bar& bar) {
    // A design takes the place of a card that is like it only if it is this much better.
    constexpr double improvement = 0.25;
    std::vector<std::pair<double, DesignPtr>> ranked;
    for (const DesignPtr& design : m_archive.best(bar.novelty())) {
        if (design->level.solution.cost < bar.moves)
            continue;
        double worth = design->value;
        for (const Card& card : m_cards) {
            if (card.stands() && card.design->value > design->value - improvement)
                worth -= lossBeside(*design, *card.design);
        }
        ranked.emplace_back(worth, design);
    }
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    for (const auto& [worth, design] : ranked) {
        int better = 0;
        bool isCovered = false;
        for (const Card& card : m_cards) {
            const bool givesWay = card.concession >= Concession::Short && card.concession > bar.concession;
            const bool isAsGood = card.stands() && !givesWay && card.design->value > design->value - improvement;
            better += isAsGood && card.worth > worth - improvement ? 1 : 0;
            isCovered = isCovered || card.design->level.board == design->level.board ||
                        (isAsGood && areAlike(*design, *card.design));
        }
        if (better >= rank)
            return false;
        if (!isCovered) {
            publish(design, bar, false);
            m_cards.back().worth = worth;
            return true;
        }
    }
    return false;
}

int CardPicker::countUnlike(int most, int fewestMoves) const {
    std::vector<DesignPtr> unlike;
    for (const DesignPtr& design : m_archive.best(1)) {
        const auto isLikeIt = [&](const DesignPtr& other) { return areAlike(*design, *other); };
        if (design->level.solution.cost >= fewestMoves && std::none_of(unlike.begin(), unlike.end(), isLikeIt))
            unlike.push_back(design);
        if (sizeOf(unlike) == most)
            break;
    }
    return sizeOf(unlike);
}

void CardPicker::pickLongest(const DesignPtr& design) {
    const auto isIt = [&](const Card& card) { return card.design->level.board == design->level.board; };
    if (const auto card = std::find_if(m_cards.begin(), m_cards.end(), isIt); card != m_cards.end())
        card->isLongest = true;
    else
        publish(design, {}, true);
}

void CardPicker::publish(const DesignPtr& design, const Bar& bar, bool isLongest) {
    m_pipeline.choose = [this](std::vector<Suggestion> all, int count) { return choose(std::move(all), count); };
    Card& card = m_cards.emplace_back(Card{design, bar.concession, isLongest});
    auto audited = std::make_shared<LevelDesign>(*design);
    const auto audit = [this, audited, bar](Trial& trial, Solver& solver) {
        CandidateSolver candidateSolver(m_pipeline.examiner(), m_pipeline.draft(), solver, m_pipeline.finishStop());
        Candidate& level = audited->level;
        candidateSolver.audit(level, m_workToAudit, m_secondsToAudit);
        if (level.solution.moves != trial.solution.moves) {
            candidateSolver.describe(level, audited->origin->frame->open);
            m_critic.judge(*audited);
        }
        trial.solution = level.solution;
        trial.isAudited = true;
        if (level.solution.cost < bar.moves)
            trial.failure = wonTooEasily;
        else if (audited->novelty < bar.novelty() || isOneOfTheGames(*audited, bar, m_pipeline.finishStop()))
            trial.failure = "were too like a level that the game has";
    };
    const auto review = [this, audited, &card](Suggestion* suggestion) {
        if (audited->level.solution.cost < card.design->level.solution.cost)
            m_archive.correct(card.design, std::make_shared<LevelDesign>(*audited));
        card.design = audited;
        card.hasFailed = suggestion == nullptr;
        if (suggestion == nullptr)
            return;
        audited->hiddenDepth = hiddenDepthOf(audited->level, suggestion->difficulty);
        m_critic.judge(*audited);
        suggestion->score = scoreOfValue(audited->value);
        card.isShown = true;
        markOutdone(card);
    };
    m_pipeline.publish(design->level, audit, review);
}

void CardPicker::markOutdone(Card& newest) {
    for (Card& other : m_cards) {
        if (&other == &newest || !other.isShown || !other.stands() || !areAlike(*newest.design, *other.design))
            continue;
        Card& worse = other.design->value < newest.design->value ? other : newest;
        worse.isOutdone = true;
    }
}

std::vector<Suggestion> CardPicker::choose(std::vector<Suggestion> suggestions, int count) const {
    const auto isShownAbove = [&](Concession concession) {
        return std::any_of(suggestions.begin(), suggestions.end(),
                           [&](const Suggestion& each) { return cardOf(each).concession < concession; });
    };
    for (const Concession lastResort : {Concession::NearCopy, Concession::Short}) {
        if (isShownAbove(lastResort))
            std::erase_if(suggestions, [&](const Suggestion& each) { return cardOf(each).concession == lastResort; });
    }
    const auto comesFirst = [&](const Suggestion& a, const Suggestion& b) {
        return std::pair(cardOf(a).isLongest, a.score) > std::pair(cardOf(b).isLongest, b.score);
    };
    std::stable_sort(suggestions.begin(), suggestions.end(), comesFirst);
    std::vector<Suggestion> chosen;
    for (Suggestion& suggestion : suggestions) {
        const LevelDesign& design = *cardOf(suggestion).design;
        const auto isLikeIt = [&](const Suggestion& other) { return areAlike(design, *cardOf(other).design); };
        if (std::any_of(chosen.begin(), chosen.end(), isLikeIt))
            continue;
        double worth = design.value;
        for (const Suggestion& better : chosen)
            worth -= lossBeside(design, *cardOf(better).design);
        suggestion.score = scoreOfValue(worth);
        chosen.push_back(std::move(suggestion));
    }
    std::stable_sort(chosen.begin(), chosen.end(), comesFirst);
    chosen.resize(std::min(count, sizeOf(chosen)));
    return chosen;
}

} // namespace pw
