#include "generate/methods/auto/seeds.h"

#include "base/basics.h"
#include "generate/methods/auto/edits.h"

#include <cmath>
#include <span>

namespace pw {
namespace {

/// How far a new level has to be from the game's level that it began as. See Landmark.
constexpr double distanceFromOrigin = 0.33;
/// A variation starts from another level only after so many seeds have failed.
constexpr int patienceWithDraft = 40;
/// How strongly the game's substantial levels are preferred as seeds to its tutorials.
constexpr double choosiness = 2;
constexpr double promiseOfUnsolved = 0.1;
/// Of the seeds for a new room, in a game whose levels are symmetric.
constexpr double shareFolded = 0.9;

/// The nearest cell that is not on the edge, where there is one.
QPoint offTheEdge(QPoint point, QSize size) {
    const auto inside = [](int place, int length) { return length < 3 ? place : std::clamp(place, 1, length - 2); };
    return {inside(point.x(), size.width()), inside(point.y(), size.height())};
}

} // namespace

Seeds::Seeds(const Kit& kit, const Critic& critic, const std::vector<Candidate>& levels, const Candidate& draft)
    : m_kit(kit), m_levels(levels), m_draft(draft), m_builder(kit.draft),
      m_draftSite(
          std::make_shared<Site>(kit.draft.board(), kit.draft.openMask(), kit.parts,
                                 kit.draft.mode() == Mode::Vary && kit.draft.wishes().symmetry == Symmetry::None)) {
    const QSize size = kit.draft.board().size();
    for (const Candidate& level : levels) {
        const auto misfit = [&](QSize own) {
            return std::abs(std::log(1.0 * own.width() / size.width())) +
                   std::abs(std::log(1.0 * own.height() / size.height()));
        };
        const bool mayTurn =
            std::any_of(kit.symmetries.begin(), kit.symmetries.end(), std::mem_fn(&Reflection::transposes));
        const double least =
            std::min(misfit(level.board.size()), mayTurn ? misfit(level.board.size().transposed()) : 1e9);
        const Rating play = level.isWinnable() ? critic.ofPlay(level, {}) : Rating();
        const double promise = level.isWinnable() ? std::exp(-choosiness * play.shortfall) : promiseOfUnsolved;
        m_fitness.push_back(promise * (std::exp(-3 * least) + 0.02));
    }
}

Seed Seeds::fromExample(Random& random) const {
    const Draft& draft = m_kit.draft;
    const Parts& parts = m_kit.parts;
    const Candidate& level = m_levels[random.weighted(m_fitness)];
    const QSize size = draft.board().size();
    const auto isWide = [](QSize each) { return each.width() > each.height(); };
    Board model = level.board;
    const Reflection& reflection = random.pick(m_kit.symmetries);
    if (const Board image = reflection.of(model); (!reflection.transposes || isWide(image.size()) == isWide(size)) &&
                                                  parts.frames.fixtures().empty() && parts.habits.breaches(image) == 0)
        model = image;
    const bool isUnchanged = model == level.board && model.size() == size;
    model = parts.frames.stretched(model, size, &random, draft.stop());
    SitePtr site;
    if (draft.mode() == Mode::Fill || draft.hasBoardWishes()) {
        const CellMask offered = parts.frames.openCellsOf(model);
        Board board = draft.board();
        // A player that is drawn where the example has its frame would be walled in, so the ground runs on to there.
        const std::vector<int> players = cellsWith(board, draft.game().player.objects);
        const bool groundRunsOn =
            draft.mode() == Mode::Fill &&
            std::any_of(players.begin(), players.end(), [&](int cell) { return offered[cell] == 0; });
        for (const int cell : draft.openCells()) {
            if (offered[cell] != 0)
                draft.setCore(board, cell, parts.style.coreOf(model[cell]));
            else if (groundRunsOn)
                draft.setCore(board, cell, parts.style.groundOf(model[offTheEdge(model.pointOf(cell), size)]));
            else
                draft.setCore(board, cell, parts.style.wall().empty() ? parts.style.floor() : parts.style.wall());
        }
        draft.dropSparePlayers(board, random);
        site = std::make_shared<Site>(board, draft.openMask(), parts, false);
    } else {
        site = std::make_shared<Site>(model, parts.frames.openCellsOf(model), parts, true);
    }
    if (site->cells.empty())
        return {m_draftSite, draft.board(), nullptr, {}};
    Landmark landmark{site->root, isUnchanged ? level.profile.trail : std::vector<int>(), level.profile.idea,
                      distanceFromOrigin};
    return {site, site->root, &level, std::move(landmark)};
}

void Seeds::fold(Seed& seed, Random& random) const {
    std::vector<Reflection> allowed{mirrors.front()};
    std::copy_if(mirrors.begin() + 1, mirrors.end(), std::back_inserter(allowed),
                 [&](const Reflection& mirror) { return contains(m_kit.symmetries, mirror); });
    const Reflection& mirror = random.pick(allowed);
    const Site& site = *seed.site;
    const std::vector<int> noFocus;
    Workbench bench(m_kit, site, seed.board, noFocus, random);
    const ObjectSet& players = m_kit.draft.game().player.objects;
    const bool keepsFirstHalf = random.chance(0.5);
    for (const int cell : site.cells) {
        const int image = site.imageOf(cell, mirror);
        const ObjectSet& model = seed.board[image];
        if (site.open[image] == 0 || (image < cell) != keepsFirstHalf)
            continue;
        bench.setCore(bench.board.pointOf(cell),
                      model.intersects(players) ? bench.style().groundOf(model) : bench.style().coreOf(model));
    }
    bench.bodies().mend(bench.board, site.open, random);
    bench.rebalance(false);
    bench.supplyEssentials();
    m_kit.parts.frames.chequer().lay(bench.board, site.open);
    seed.board = bench.board;
    seed.site = std::make_shared<Site>(seed.board, site.open, m_kit.parts, true);
}

void Seeds::cutDown(Seed& seed, Random& random) const {
    const std::vector<int> noFocus;
    Workbench bench(m_kit, *seed.site, seed.board, noFocus, random);
    // What is near one point is kept, since things that lie together are likely to work together.
    const QPoint centre = bench.anyCell();
    const bool isLocal = random.chance(0.5);
    std::vector<std::pair<double, PlacedBody>> bodies;
    for (PlacedBody& placed : bench.bodies().on(bench.board, seed.site->open))
        bodies.emplace_back((isLocal ? (placed.at - centre).manhattanLength() : 0) + 3 * random.unit(),
                            std::move(placed));
    std::stable_sort(bodies.begin(), bodies.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    const auto removed = static_cast<int>(std::sqrt(random.unit()) * sizeOf(bodies));
    for (const auto& [remoteness, placed] : std::span(bodies).first(removed)) {
        m_kit.draft.throwIfStopped();
        if (!bench.isPlayer(placed.body) ||
            countOf(bench.board, m_kit.draft.game().player.objects) > sizeOf(placed.body.limbs))
            bench.bodies().lift(bench.board, placed);
    }
    bench.rebalance(false);
    if (const ObjectSet ground = bench.anyGround(); random.chance(0.3)) {
        const int reach = random.between(1, 4);
        for (const int cell : seed.site->cells) {
            if (bench.style().groundOf(bench.board[cell]) == ground &&
                (bench.board.pointOf(cell) - centre).manhattanLength() <= reach)
                bench.paint(bench.board.pointOf(cell), bench.style().floor());
        }
    }
    for (int moves = random.below(3); moves > 0; --moves)
        edits::relocate(bench);
    bench.supplyEssentials();
    if (bench.settle(seed.board))
        seed.board = bench.board;
}

void Seeds::furnish(Seed& seed, Random& random) const {
    if (m_levels.empty() && random.chance(0.5)) {
        seed.board = m_builder.build(random);
        return;
    }
    const Site& site = *seed.site;
    std::vector<int> focus;
    Workbench bench(m_kit, site, seed.board, focus, random);
    for (const PlacedBody& placed : bench.bodies().on(bench.board, site.open))
        bench.bodies().lift(bench.board, placed);
    if (seed.origin == nullptr && (m_kit.draft.mode() == Mode::Room || random.chance(0.5))) {
        for (int strokes = random.below(sizeOf(site.cells) / 8 + 1); strokes > 0; --strokes)
            (random.chance(0.5) ? edits::borrow : edits::stroke)(bench);
    }
    // Pieces that lie close together make a level that is quick to search, and it can spread out later.
    const QPoint centre = bench.anyCell();
    const int reach = random.between(2, 6);
    std::copy_if(site.cells.begin(), site.cells.end(), std::back_inserter(focus),
                 [&](int cell) { return (bench.board.pointOf(cell) - centre).manhattanLength() <= reach; });
    // The pieces of one of the game's own levels are known to go together.
    const double share = random.unit();
    if (!m_kit.examples.empty()) {
        const Site& model = random.pick(m_kit.examples);
        for (const PlacedBody& placed : bench.bodies().on(model.root, model.open)) {
            const bool isPlayer = bench.isPlayer(placed.body);
            if (!placed.body.objects().intersects(m_kit.draft.wishes().banned) &&
                (isPlayer ? !m_kit.draft.hasPlayer() || m_kit.draft.mode() != Mode::Fill
                          : random.chance(share * share)))
                bench.placeSomewhere(placed.body);
        }
    }
    for (int added = m_levels.size() < 2 ? random.below(5) : 0; added > 0; --added)
        edits::add(bench);
    bench.supplyEssentials();
    if (bench.settle(seed.board))
        seed.board = bench.board;
}

Seed Seeds::next(int failures, bool isDesperate, Random& random) const {
    // What is broken in a seed is seldom mended later, and another seed costs less than a search.
    constexpr int mostDraws = 6;
    Seed seed = draw(failures, isDesperate, random);
    for (int draws = 1; draws < mostDraws && m_kit.parts.habits.breaches(seed.board, m_kit.draft.wishes().banned) > 0;
         ++draws)
        seed = draw(failures, isDesperate, random);
    return seed;
}

Seed Seeds::draw(int failures, bool isDesperate, Random& random) const {
    const Draft& draft = m_kit.draft;
    draft.throwIfStopped();
    const bool varies = draft.mode() == Mode::Vary;
    const bool staysNear = draft.wishes().mostChanges > 0;
    // A large level of action would come back as another of the game's levels, hardly changed.
    const bool keepsToDraft = staysNear || (varies && m_draft.isWinnable() && draft.game().traits.runsInFrames());
    const bool takesExample = !m_levels.empty() && !keepsToDraft &&
                              (varies ? (isDesperate || failures >= patienceWithDraft) && random.chance(0.5)
                                      : random.chance(draft.mode() == Mode::Room ? 0.85 : 0.4));
    Seed seed = takesExample ? fromExample(random) : Seed{m_draftSite, draft.board(), varies ? &m_draft : nullptr, {}};
    const bool isFolded = takesExample && draft.mode() == Mode::Room && !isDesperate &&
                          random.chance(shareFolded * m_kit.parts.look.quantile(Look::Order, 0.8));
    if (isFolded)
        fold(seed, random);
    const bool isHopeful = seed.origin != nullptr && (seed.origin->isWinnable() || seed.origin != &m_draft);
    if (seed.origin == nullptr || (!staysNear && failures > 2 && random.chance(0.25))) {
        furnish(seed, random);
    } else if (staysNear && !isHopeful) {
        const std::vector<int> noFocus;
        Workbench bench(m_kit, *seed.site, seed.board, noFocus, random);
        random.pick(edits::all)(bench);
        seed.board = bench.board;
    } else if (!seed.origin->isWinnable() || ((isFolded || (takesExample && failures > 2)) && random.chance(0.5))) {
        cutDown(seed, random);
    }
    if (draft.hasBoardWishes())
        draft.conform(seed.board, random);
    return seed;
}

} // namespace pw
