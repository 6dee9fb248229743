#include "generate/methods/auto/lineage.h"

#include "base/basics.h"
#include "generate/methods/auto/polish.h"
#include "generate/pipeline/obstacles.h"

#include <cmath>

namespace pw {
namespace {

/// A stint ends at the first of these: about a hundredth of a second.
constexpr std::int64_t workInAStint = 250'000;
constexpr int searchesInAStint = 24;
constexpr int editsInAStint = 300;

constexpr std::int64_t workOnASeed = 30'000;
constexpr std::int64_t turnsOnASeed = 200;
constexpr std::int64_t mostWorkInFull = 60'000;
constexpr std::int64_t workToShorten = 40'000;
/// A child that is worse by so much takes its parent's place about one time in three.
constexpr double temperature = 0.015;
/// How much better a child's play is hoped to be, when deciding by its look whether to search it.
constexpr double hopedGain = 0.04;
constexpr double hopedShareOfShortfall = 0.35;
constexpr double shareOfGlances = 0.8;
constexpr double forLength = 2;
constexpr double anotherEdit = 0.3;
constexpr std::size_t mostRemembered = 20'000;

} // namespace

struct Lineage::Work {
    Stint& stint;
    Prover& prover;
    Random random;
    Landmarks landmarks;
};

double scoreOf(const Rating& rating) {
    constexpr double usualWorth = 2.6;
    const double worth = 1 / (1 + std::exp(usualWorth - rating.merit - rating.neatness));
    return rating.shortfall == 0 ? (1 + worth) / 2 : (1 + worth) / 4 * std::exp(-rating.shortfall);
}

bool Lineage::isRipeFor(const Stint& stint) const {
    const bool isNeatEnough = stint.tolerance > 0 || m_stintsAtStandard >= stint.stintsToNeaten;
    return hasLevel() && stint.workToAudit > 0 && isNeatEnough && rating().shortfall <= stint.tolerance &&
           m_level.failure.isEmpty() && m_level.solution.cost >= m_setting.critic.fewestMoves();
}

void Lineage::startOver() {
    m_stintsAtStandard = 0;
    m_site = nullptr;
    m_idleStints = 0;
    m_tried.clear();
}

void Lineage::adopt(const Lineage& other) {
    startOver();
    m_site = other.m_site;
    m_origin = other.m_origin;
    m_level = other.m_level;
    m_look = other.m_look;
    m_play = other.m_play;
}

Rating Lineage::playOf(const Candidate& candidate, const Work& work) const {
    if (!m_seeksLength)
        return m_setting.critic.ofPlay(candidate, work.landmarks);
    return {candidate.wishMiss + (candidate.solution.isShortest ? 0 : 1),
            forLength * std::log(1.0 + candidate.solution.cost)};
}

void Lineage::rate(Work& work) {
    work.landmarks = m_seeksLength ? Landmarks() : *work.stint.landmarks;
    if (m_origin)
        work.landmarks.push_back(*m_origin);
    m_look = m_setting.critic.ofLook(m_level.board, *m_site, work.landmarks);
    m_play = playOf(m_level, work);
}

void Lineage::record(Work& work, const Candidate& candidate, const Rating& rating) const {
    Trial& trial = work.stint.trials.emplace_back();
    trial.outcome = candidate.outcome;
    trial.solution = candidate.solution;
    trial.score = scoreOf(rating);
    const bool isTooShort = candidate.isWinnable() && candidate.solution.cost < m_setting.critic.fewestMoves();
    trial.failure = isTooShort && candidate.failure.isEmpty() ? wonTooEasily : candidate.failure;
}

void Lineage::sow(Work& work) {
    const Seed seed = m_setting.seeds.next(m_failedSeeds++, work.stint.isDesperate, work.random);
    Candidate candidate;
    candidate.board = seed.board;
    candidate.failure = m_setting.kit.draft.objection(seed.board);
    if (candidate.failure.isEmpty() && seed.origin != nullptr && seed.origin->board == seed.board) {
        candidate = *seed.origin;
    } else if (candidate.failure.isEmpty()) {
        // Most seeds get little work, and every other one twice as much as the one before: 1, 2, 1, 4, 1, 2, 1, 8.
        constexpr int mostDoublings = 5;
        const bool isWhole = seed.origin != nullptr && seed.origin->isWinnable() && seed.board == seed.site->root;
        const std::int64_t budget = std::max(workOnASeed, turnsOnASeed * m_setting.workPerTurn)
                                    << std::min(mostDoublings, std::countr_zero(static_cast<unsigned>(m_failedSeeds)));
        work.prover.solveAfresh(candidate, std::max(budget, isWhole ? 2 * seed.origin->solution.work : 0));
    }
    const bool isSound =
        candidate.isWinnable() && sizeOf(candidate.solution.moves) >= std::min(2, m_setting.critic.fewestMoves());
    if (isSound) {
        work.prover.describe(candidate, seed.site->open);
        work.prover.checkWishes(candidate);
        m_site = seed.site;
        m_origin = seed.landmark;
        m_level = candidate;
        m_failedSeeds /= 2;
        m_idleStints = 0;
        rate(work);
    }
    record(work, candidate, isSound ? rating() : Rating{1, 0});
}

bool Lineage::tryBoard(Work& work, Board board, const Rating& look, double bar) {
    Candidate child;
    child.board = std::move(board);
    child.failure = m_setting.kit.draft.objection(child.board);
    // A level that plays well enough and has only to look different needs no new solution.
    const bool isGlance = !m_seeksLength && m_play.shortfall <= m_look.shortfall &&
                          m_level.workInFull.value_or(INT64_MAX) > workOnASeed &&
                          !m_setting.kit.draft.wishes().boundsLength() && work.random.chance(shareOfGlances);
    if (child.failure.isEmpty() && isGlance)
        work.prover.glanceAt(child, m_level);
    else if (child.failure.isEmpty())
        work.prover.solveChild(child, m_level, m_seeksLength ? INT64_MAX : mostWorkInFull);
    Rating play{1, 0};
    const auto passes = [&] {
        play = playOf(child, work);
        return (look + play).value() >= bar;
    };
    // Each step costs more than the one before, and can only make the child look worse.
    bool isTaken = child.isWinnable() && !child.solution.moves.empty() && !work.prover.stop().isRequested();
    if (isTaken) {
        work.prover.describe(child, m_site->open);
        isTaken = passes();
    }
    if (isTaken && work.prover.shorten(child, workToShorten)) {
        work.prover.describe(child, m_site->open);
        isTaken = passes();
    }
    if (isTaken) {
        work.prover.checkWishes(child);
        isTaken = passes();
    }
    record(work, child, look + play);
    if (isTaken) {
        m_level = std::move(child);
        m_look = look;
        m_play = play;
    }
    return isTaken;
}

void Lineage::tryEdit(Work& work) {
    const Draft& draft = m_setting.kit.draft;
    Workbench bench(m_setting.kit, *m_site, m_level.board, m_level.profile.activeCells, work.random);
    const int kind = m_edits.draw(work.random);
    if (!m_setting.partner.empty() && work.random.chance(0.3))
        edits::cross(bench, work.random.chance(0.5) ? m_setting.partner : draft.board());
    else if (edits::all[kind](bench))
        while (work.random.chance(anotherEdit))
            edits::all[m_edits.draw(work.random)](bench);
    const bool isMade = bench.board != m_level.board && bench.settle(m_level.board);
    if (isMade && draft.hasBoardWishes())
        draft.conform(bench.board, work.random);
    const double before = rating().value();
    const std::int64_t effortBefore = work.prover.effort();
    const std::int64_t effortToLook = 3 * std::int64_t{bench.board.cellCount()};
    if (isMade && !m_tried.contains(hashOf(bench.board))) {
        const double bar = before + temperature * std::log(1 - work.random.unit());
        const Rating look = m_setting.critic.ofLook(bench.board, *m_site, work.landmarks);
        if ((look + m_play).value() + hopedGain + hopedShareOfShortfall * m_play.shortfall < bar) {
            ++work.stint.unlikeTheGame;
        } else {
            m_tried.insert(hashOf(bench.board));
            tryBoard(work, std::move(bench.board), look, bar);
        }
    }
    m_edits.learn(kind, rating().value() > before ? 1 : 0,
                  static_cast<double>(work.prover.effort() - effortBefore + effortToLook));
}

void Lineage::tidy(Work& work) {
    const std::int64_t effortBefore = work.prover.effort();
    for (const Polish& polish : polishesFor(m_setting.kit, *m_site, m_level)) {
        if (work.prover.effort() - effortBefore > work.stint.workToAudit / 2)
            return;
        m_setting.kit.draft.throwIfStopped();
        Workbench bench(m_setting.kit, *m_site, m_level.board, m_level.profile.activeCells, work.random);
        polish(bench);
        if (bench.board == m_level.board || !bench.settle(m_level.board))
            continue;
        if (const Rating look = m_setting.critic.ofLook(bench.board, *m_site, work.landmarks);
            look.shortfall <= m_look.shortfall)
            tryBoard(work, std::move(bench.board), look, rating().value());
    }
}

void Lineage::finish(Work& work) {
    tidy(work);
    const int length = m_level.solution.cost;
    work.prover.audit(m_level, work.stint.workToAudit);
    if (m_level.solution.cost != length) {
        work.prover.describe(m_level, m_site->open);
        work.prover.checkWishes(m_level);
    }
    rate(work);
    work.stint.hasCard = isRipeFor(work.stint);
}

void Lineage::work(Stint& stint, Prover& prover) {
    Work work{stint, prover, Random(stint.seed), {}};
    if (std::exchange(m_seeksLength, stint.seeksLength) != stint.seeksLength && m_seeksLength) {
        startOver();
        m_failedSeeds = 0;
    }
    if (hasLevel())
        rate(work);
    if (m_tried.size() > mostRemembered)
        m_tried.clear();
    const double shortfallBefore = hasLevel() ? rating().shortfall : 0;
    for (int step = 0; step < editsInAStint && sizeOf(stint.trials) < searchesInAStint &&
                       prover.effort() < workInAStint && !prover.stop().isRequested();
         ++step) {
        if (hasLevel())
            tryEdit(work);
        else
            sow(work);
    }
    constexpr double noticeable = 0.02;
    const bool hasGained = hasLevel() && (rating().shortfall == 0 || rating().shortfall < shortfallBefore - noticeable);
    m_idleStints = hasGained ? 0 : m_idleStints + 1;
    m_stintsAtStandard = hasLevel() && rating().shortfall == 0 ? m_stintsAtStandard + 1 : 0;
    if (isRipeFor(stint))
        finish(work);
}

} // namespace pw
