#include "generate/methods/auto/critic.h"

#include "base/basics.h"

#include <cmath>

namespace pw {
namespace {

// Shares of what is usual in the game, under which a level does not belong there.
constexpr double enoughLength = 0.65;
constexpr double enoughOfDraft = 0.55;
constexpr double enoughRules = 0.85;
constexpr double enoughReach = 0.6;
constexpr double enoughOrder = 0.8;
/// By so much more, if none of the game's levels could be solved.
constexpr double longerIfUnsolved = 0.5;
// And shares over which it does not.
constexpr double allowedBends = 1.1;
constexpr double allowedOddities = 0.5;
/// A solution that was not found in full is likely to shrink by so much.
constexpr double trustInUnproved = 0.9;
constexpr int fewestCellsApart = 3;

// The weights of shortfalls. The least is added to each, so that a level that meets a standard holds on to it.
constexpr double leastShortfall = 0.04;
constexpr double forBreach = 0.6;
constexpr double forExcess = 3;
constexpr double forRaggedness = 0.5;
constexpr double forShortSolution = 1.5;
constexpr double forFewRules = 2;

// The weights of merits and blemishes.
constexpr double forMoments = 0.4;
constexpr double forSetbacks = 0.2;
constexpr double forRules = 0.25;
constexpr double forSearch = 0.15;
constexpr double forIdleBody = 0.08;
constexpr double forOddity = 0.05;
constexpr double forPockets = 4;
constexpr double forDrift = 0.5;

// The weights of neatness.
constexpr double forOrder = 0.8;
constexpr double forPairing = 0.9;
constexpr double forGrouping = 0.5;
constexpr double forSpacing = 0.5;
constexpr double forPlainness = 0.6;

/// How far a value is under what is enough, from `leastShortfall` to 1; or 0.
double lack(double value, double enough) {
    return value >= enough ? 0 : leastShortfall + 1 - value / enough;
}

/// 1 at the usual value, and never over 2.
double gain(double value, double usual) {
    return 2 * (value + 0.5) / (value + usual + 1);
}

double shareInCommon(const std::vector<int>& one, const std::vector<int>& other) {
    std::vector<int> shared;
    std::set_intersection(one.begin(), one.end(), other.begin(), other.end(), std::back_inserter(shared));
    return static_cast<double>(shared.size()) /
           static_cast<double>(std::max({std::size_t{1}, one.size(), other.size()}));
}

} // namespace

Landmark landmarkOf(const Candidate& candidate, double distance) {
    return {candidate.board, candidate.profile.trail, candidate.profile.idea, distance};
}

Critic::Critic(const Kit& kit, const std::vector<Candidate>& solved, const Candidate* draft)
    : m_kit(kit), m_wishes(kit.draft.wishes()), m_uncounted(m_wishes.banned) {
    for (const CountWish& wish : m_wishes.counts)
        m_uncounted |= wish.objects;
    for (const Balance& balance : kit.parts.style.balances())
        m_uncounted |= m_uncounted.intersects(balance.one | balance.other) ? balance.one | balance.other : ObjectSet();
    // Lengths that are never proved vary too much between levels for one to be held to the others.
    const bool followsDraft = draft != nullptr && !kit.draft.game().traits.provesShortest;
    learnUsual(followsDraft ? std::vector{*draft} : solved);
    const int room = sizeOf(kit.draft.openCells());
    const double draftLength = draft != nullptr ? draft->solution.cost : 0;
    const auto isUnsolved = [](const Candidate& level) { return level.outcome == Trial::Outcome::Undecided; };
    const double unsolvedShare = followsDraft
                                     ? 0
                                     : static_cast<double>(std::count_if(solved.begin(), solved.end(), isUnsolved)) /
                                           std::max(1, sizeOf(solved));
    m_enough = {std::max({enoughLength * m_usual.length * (1 + longerIfUnsolved * unsolvedShare),
                          std::min(enoughOfDraft * draftLength, 1.5 * m_usual.length), std::min(5.0, room / 2.0)}),
                0, enoughRules * m_usual.rules, enoughReach * m_usual.reach, 0};
    m_usual.length = std::max(m_usual.length, draftLength);
    if (std::none_of(solved.begin(), solved.end(), std::mem_fn(&Candidate::isWinnable)))
        m_usual.rules = std::max(1.0, sizeOf(kit.draft.game().rules) / 2.0);
    m_usual.moments = std::max<double>(m_usual.moments, draft != nullptr ? draft->profile.moments : 0);
    const bool isAskedFor = m_wishes.boundsLength() || m_wishes.boundsDifficulty() || m_wishes.cost != Cost::Inputs;
    if (isAskedFor) {
        m_enough = {};
        return;
    }
    m_fewestMoves = std::max(1, static_cast<int>(std::min(std::max(m_enough.length / 2, 4.0), room / 3.0)));
    // A draft that is shorter than that sets the bar, unless the game's other levels show it to be a freak.
    if (draft != nullptr && draft->solution.isShortest)
        m_fewestMoves = std::min(m_fewestMoves, std::max(draft->solution.cost, solved.size() > 1 ? 4 : 1));
    m_enough.length = std::max<double>(m_enough.length, m_fewestMoves);
}

void Critic::learnUsual(const std::vector<Candidate>& solved) {
    const auto medianOf = [&](const auto& measure, bool countsUnsolved) {
        std::vector<double> values;
        for (const Candidate& level : solved) {
            if (level.isWinnable())
                values.push_back(measure(level));
        }
        std::sort(values.begin(), values.end());
        // The levels that could not be solved are taken to be among the longer ones.
        const int rank = (sizeOf(values) + (countsUnsolved ? sizeOf(solved) : sizeOf(values))) / 4;
        return values.empty() ? 0 : values[std::min(rank, sizeOf(values) - 1)];
    };
    m_usual = {medianOf([](const Candidate& each) { return each.solution.cost; }, true),
               medianOf([](const Candidate& each) { return each.profile.moments; }, true),
               medianOf([](const Candidate& each) { return each.profile.rulesUsed; }, true),
               medianOf(std::mem_fn(&Candidate::reach), false),
               medianOf([](const Candidate& each) { return 1.0 * each.idleBodies / std::max(1, each.bodies); }, false)};
    if (m_usual.length == 0) {
        const double side = std::sqrt(sizeOf(m_kit.draft.openCells()));
        m_usual = {3 * side, side, 1, 0.2, 0};
    }
}

/// Pieces beyond the most that any level has, and numbers that should be equal and are not.
int Critic::miscounts(const Board& board, const Site& site) const {
    std::vector<int> counts(m_kit.draft.game().objectCount(), 0);
    int players = 0;
    for (const ObjectSet& cell : board) {
        players += cell.intersects(m_kit.draft.game().player.objects) ? 1 : 0;
        for (const ObjectId object : cell)
            ++counts[object];
    }
    int found = 0;
    bool placesPlayer = false;
    for (const Piece& piece : m_kit.parts.style.pieces()) {
        placesPlayer = placesPlayer || piece.kind == Piece::Kind::Player;
        const int count = counts[piece.objects.first()];
        if (piece.kind == Piece::Kind::Terrain || piece.objects.intersects(m_uncounted) ||
            (count > 0 && count <= piece.most))
            continue;
        found += count == 0 ? (piece.isOptional || piece.kind == Piece::Kind::Player ? 0 : 1)
                 : count > countOf(site.root, piece.objects) ? 1
                                                             : 0;
    }
    const int playersInRoot = std::max(1, countOf(site.root, m_kit.draft.game().player.objects));
    const bool arePlayersWrong = players == 0 || (players > playersInRoot && playersInRoot == 1);
    found += placesPlayer && arePlayersWrong && !m_uncounted.intersects(m_kit.draft.game().player.objects) ? 2 : 0;
    for (const Balance& balance : m_kit.balances)
        found += countOf(board, balance.one) != countOf(board, balance.other) ? 1 : 0;
    return found;
}

double Critic::likeness(const Board& board, int drawn, const Site& site, const Landmarks& landmarks) const {
    const double most = std::min(sizeOf(site.cells) / 2.0, m_wishes.mostChanges > 0 ? m_wishes.mostChanges / 2.0 : 1e9);
    double sum = 0;
    for (const Landmark& landmark : landmarks) {
        const double needed = std::max<double>(landmark.distance > 0 ? fewestCellsApart + 1 : fewestCellsApart,
                                               landmark.distance * drawn);
        if (landmark.board.size() == board.size())
            sum += lack(cellsApart(board, landmark.board), std::max(1.0, std::min(needed, most)));
    }
    return sum;
}

/// How much less plain the terrain is than both the level that it stems from and the game's usual.
double Critic::raggedness(const Look::Measures& measures, const Site& site) const {
    const Look& look = m_kit.parts.look;
    // A game with few levels has not shown yet what it allows.
    if (!look.knowsRange())
        return 0;
    const auto over = [&](Look::Measure measure, double most, double unit) {
        return measures.of[measure] <= most ? 0 : leastShortfall + (measures.of[measure] - most) / (most + unit);
    };
    const auto usual = [&](Look::Measure measure) {
        return std::max(site.look.of[measure], look.quantile(measure, 0.5));
    };
    constexpr double cornersOfABlock = 4;
    const double block = cornersOfABlock / site.root.cellCount();
    // A level that is shut in stays so, and grounds that the designer keeps apart stay apart.
    const double breaks = (site.look.of[Look::Gaps] == 0 ? over(Look::Gaps, 0, cornersOfABlock) : 0) +
                          over(Look::Seams, 0, 2 * cornersOfABlock);
    return breaks + over(Look::Bends, allowedBends * usual(Look::Bends), 2 * block) +
           over(Look::Outline, usual(Look::Outline), 2 * cornersOfABlock) +
           over(Look::Oddities, site.look.of[Look::Oddities] + allowedOddities * look.quantile(Look::Oddities, 0.5),
                2 * cornersOfABlock);
}

Rating Critic::ofLook(const Board& board, const Site& site, const Landmarks& landmarks) const {
    const Look& look = m_kit.parts.look;
    const Look::Measures measures = look.measure(board, site.open);
    const int breaches = m_kit.parts.habits.breaches(board, m_uncounted) + miscounts(board, site);
    const double excess = look.excess(measures);
    const bool variesDraft = m_kit.draft.mode() == Mode::Vary;
    const double order = variesDraft ? site.look.of[Look::Order] : look.quantile(Look::Order, 0.3);
    Rating rating;
    rating.shortfall = forBreach * std::sqrt(breaches) + (excess > 0 ? leastShortfall + forExcess * excess : 0) +
                       lack(measures.of[Look::Order], enoughOrder * order) +
                       forRaggedness * raggedness(measures, site) + likeness(board, measures.drawn, site, landmarks);
    rating.merit = -forOddity * measures.of[Look::Oddities] -
                   forPockets * std::max(0.0, measures.of[Look::Pockets] - site.look.of[Look::Pockets]);
    const double plainness = 1 / (1 + measures.of[Look::Bends] / (look.quantile(Look::Bends, 0.5) + 0.01));
    rating.neatness = forOrder * measures.of[Look::Order] + forPairing * measures.of[Look::Pairing] +
                      forGrouping * measures.of[Look::Grouping] + forSpacing * (1 - measures.of[Look::Jumble]) +
                      forPlainness * plainness;
    // Within the game's range, it should still look like the level that it stems from.
    for (const Look::Measure measure : {Look::Detail, Look::Bends, Look::Crowding}) {
        const double model = site.look.of[Look::Crowding] > 0 ? site.look.of[measure] : look.quantile(measure, 0.5);
        rating.merit -= forDrift * std::abs(measures.of[measure] - model) / (model + 0.1);
    }
    for (const Look::Measure measure : {Look::Order, Look::Grouping})
        rating.merit -= forDrift * std::max(0.0, site.look.of[measure] - measures.of[measure]);
    return rating;
}

Rating Critic::ofPlay(const Candidate& candidate, const Landmarks& landmarks) const {
    const Profile& profile = candidate.profile;
    const double trust = candidate.workInFull || candidate.isAudited ? 1 : trustInUnproved;
    const double length = trust * candidate.solution.cost;
    Rating rating;
    rating.shortfall = candidate.wishMiss + forShortSolution * lack(length, m_enough.length) +
                       forFewRules * lack(profile.rulesUsed, m_enough.rules) + lack(candidate.reach(), m_enough.reach);
    for (const Landmark& landmark : landmarks) {
        const bool isComparable = landmark.board.size() == candidate.board.size() && !landmark.trail.empty();
        const double differing = isComparable ? 1 - shareInCommon(profile.trail, landmark.trail) : 1;
        rating.shortfall += std::max(landmark.idea == profile.idea ? 0.3 : 0, lack(differing, landmark.distance) / 2);
    }
    // A search that has to look at some thousands of positions is all that is asked for: more is only slower.
    constexpr double fullSearch = 11;
    const double search =
        candidate.workInFull
            ? std::min(1.0, std::log2(1.0 + static_cast<double>(candidate.solution.expanded)) / fullSearch)
            : 0.8;
    const double spare = std::max(0.0, candidate.idleBodies - m_usual.idleShare * candidate.bodies);
    rating.merit = forMoments * gain(trust * profile.moments, m_usual.moments) +
                   forSetbacks * gain(candidate.setbacks, 1) + forRules * gain(profile.rulesUsed, m_usual.rules) +
                   forSearch * search - forIdleBody * spare;
    return rating;
}

} // namespace pw
