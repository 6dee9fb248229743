#include "generate/methods/auto/dealer.h"

#include "base/basics.h"
#include "generate/methods/auto/prover.h"

namespace pw {
namespace {

/// What a card loses in value for each better one from the same origin, so that the first few show different things.
constexpr double forEachOfItsKin = 0.5;

} // namespace

Dealer::Dealer(Pipeline& pipeline, const Critic& critic, std::int64_t workToAudit)
    : m_pipeline(pipeline), m_critic(critic), m_workToAudit(workToAudit) {}

bool Dealer::areAlike(const LevelDesign& one, const LevelDesign& other) const {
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
bool Dealer::isOneOfTheGames(const LevelDesign& design, const Bar& bar, const StopToken& stop) const {
    const Draft& draft = m_pipeline.draft();
    const Candidate& level = design.level;
    const int usual = m_critic.originality().distanceBetweenCards(design);
    const int distance = bar.allowsNearCopies ? std::min(usual, design.origin->isDraft ? 1 : fewestCellsApart) : usual;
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

int Dealer::soundCount() const {
    return static_cast<int>(
        std::count_if(m_cards.begin(), m_cards.end(), [](const Card& card) { return !card.hasFailed; }));
}

int Dealer::chosenCount() const {
    return sizeOf(choose(m_pipeline.published(), m_pipeline.request().count));
}

const Dealer::Card& Dealer::cardOf(const Suggestion& suggestion) const {
    return *std::find_if(m_cards.begin(), m_cards.end(),
                         [&](const Card& card) { return card.design->level.board == suggestion.board; });
}

bool Dealer::hasLeftDraft() const {
    const auto isOfAnother = [this](const Suggestion& suggestion) {
        return !cardOf(suggestion).design->origin->isDraft;
    };
    return std::any_of(m_pipeline.published().begin(), m_pipeline.published().end(), isOfAnother);
}

bool Dealer::deal(const Archive& archive, int rank, const Bar& bar) {
    // A design takes the place of a card that is like it only if it is this much better.
    constexpr double improvement = 0.25;
    std::vector<std::pair<double, DesignPtr>> ranked;
    for (const DesignPtr& design : archive.best(bar.novelty())) {
        const auto isKin = [&](const Card& card) {
            return !card.hasFailed && card.design->origin == design->origin &&
                   card.design->value > design->value - improvement;
        };
        if (design->level.solution.cost >= bar.moves)
            ranked.emplace_back(design->value - forEachOfItsKin * static_cast<double>(std::count_if(
                                                                      m_cards.begin(), m_cards.end(), isKin)),
                                design);
    }
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    for (const auto& [worth, design] : ranked) {
        int better = 0;
        bool isCovered = false;
        for (const Card& card : m_cards) {
            const bool isAsGood = !card.hasFailed && card.design->value > design->value - improvement;
            better += isAsGood ? 1 : 0;
            isCovered = isCovered || card.design->level.board == design->level.board ||
                        (isAsGood && areAlike(*design, *card.design));
        }
        if (better >= rank)
            return false;
        if (!isCovered) {
            publish(design, bar, false);
            return true;
        }
    }
    return false;
}

int Dealer::countUnlike(const Archive& archive, int most, int fewestMoves) const {
    std::vector<DesignPtr> unlike;
    for (const DesignPtr& design : archive.best(1)) {
        const auto isLikeIt = [&](const DesignPtr& other) { return areAlike(*design, *other); };
        if (design->level.solution.cost >= fewestMoves && std::none_of(unlike.begin(), unlike.end(), isLikeIt))
            unlike.push_back(design);
        if (sizeOf(unlike) == most)
            break;
    }
    return sizeOf(unlike);
}

void Dealer::dealLongest(const DesignPtr& design) {
    const auto isIt = [&](const Card& card) { return card.design->level.board == design->level.board; };
    if (const auto card = std::find_if(m_cards.begin(), m_cards.end(), isIt); card != m_cards.end())
        card->isLongest = true;
    else
        publish(design, {}, true);
}

void Dealer::publish(const DesignPtr& design, const Bar& bar, bool isLongest) {
    m_pipeline.choose = [this](std::vector<Suggestion> all, int count) { return choose(std::move(all), count); };
    Card& card = m_cards.emplace_back(Card{design, false, isLongest});
    auto audited = std::make_shared<LevelDesign>(*design);
    const auto audit = [this, audited, bar](Trial& trial, Solver& solver) {
        Prover prover(m_pipeline.examiner(), m_pipeline.draft(), solver, m_pipeline.finishStop());
        Candidate& level = audited->level;
        prover.audit(level, m_workToAudit);
        if (level.solution.moves != trial.solution.moves) {
            prover.describe(level, audited->origin->frame->open);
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
        card.design = audited;
        card.hasFailed = suggestion == nullptr;
        if (suggestion == nullptr)
            return;
        audited->hiddenDepth = hiddenDepthOf(audited->level, suggestion->difficulty);
        m_critic.judge(*audited);
        suggestion->score = scoreOfValue(audited->value);
    };
    m_pipeline.publish(design->level, audit, review);
}

std::vector<Suggestion> Dealer::choose(std::vector<Suggestion> suggestions, int count) const {
    const auto comesFirst = [&](const Suggestion& a, const Suggestion& b) {
        return std::pair(cardOf(a).isLongest, a.score) > std::pair(cardOf(b).isLongest, b.score);
    };
    std::stable_sort(suggestions.begin(), suggestions.end(), comesFirst);
    std::vector<Suggestion> chosen;
    for (Suggestion& suggestion : suggestions) {
        const LevelDesign& design = *cardOf(suggestion).design;
        const auto isLikeIt = [&](const Suggestion& other) { return areAlike(design, *cardOf(other).design); };
        const auto isKin = [&](const Suggestion& other) { return cardOf(other).design->origin == design.origin; };
        if (std::any_of(chosen.begin(), chosen.end(), isLikeIt))
            continue;
        const auto kin = static_cast<double>(std::count_if(chosen.begin(), chosen.end(), isKin));
        suggestion.score = scoreOfValue(design.value - forEachOfItsKin * kin);
        chosen.push_back(std::move(suggestion));
    }
    std::stable_sort(chosen.begin(), chosen.end(), comesFirst);
    chosen.resize(std::min(count, sizeOf(chosen)));
    return chosen;
}

} // namespace pw
