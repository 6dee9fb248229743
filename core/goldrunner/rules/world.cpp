#include "goldrunner/rules/world.h"

#include "base/basics.h"

namespace pw::goldrunner {
namespace {

constexpr int scoreForGold = 250;
constexpr int enemiesStartLate = 50;

Runner runnerAt(Cell cell, int timeLeft, std::int16_t interval) {
    return {static_cast<std::int16_t>(cell), static_cast<std::int16_t>(timeLeft), interval,
            static_cast<std::uint8_t>(columnOf(cell) * quarters), static_cast<std::uint8_t>(rowOf(cell) * quarters)};
}

Heading wishOf(const Input& input, Cell cell, Exits exits) {
    const QPoint way =
        input.value - (input.mode == Input::Mode::Pointer ? QPoint(columnOf(cell), rowOf(cell)) : QPoint());
    const Heading upright = headingUpright(way.y());
    const Heading across = headingAcross(way.x());
    if (upright == Heading::Stand)
        return across;
    if (input.mode == Input::Mode::Key)
        return across == Heading::Stand ? upright : Heading::Stand;
    return allows(exits, upright) ? upright : across;
}

/// The hero may come a quarter closer from above than from any other side.
bool touches(const Runner& hero, const Runner& enemy) {
    return std::abs(hero.x - enemy.x) < quarters && hero.y - enemy.y < quarters && enemy.y - hero.y < quarters - 1;
}

} // namespace

World::World(const Setup& setup, const Chance& chance) : m_setup(&setup), m_chance(chance), m_terrain(setup.bare) {
    setup.gold.forEach([&](Cell cell) { putGold(cell, true); });
    m_now.goldLeft = static_cast<std::int16_t>(setup.gold.size());
    m_now.hero = runnerAt(std::max(setup.hero, cellAt(1, 1)), usualTickMilliseconds, setup.pace.heroRuns);
    m_now.outcome = setup.hero == 0 ? Outcome::Dead : Outcome::Running;
    for (const Cell cell : setup.enemies)
        claim(m_enemies.emplace_back(runnerAt(cell, usualTickMilliseconds + enemiesStartLate, setup.pace.enemyRuns)),
              cell);
}

inline World::Progress World::advance(Runner& runner) const {
    runner.timeLeft = static_cast<std::int16_t>(runner.timeLeft - m_tickMilliseconds);
    if (runner.timeLeft >= m_tickMilliseconds)
        return Progress::None;
    if (m_terrain[runner.cell] == Tile::Brick)
        return Progress::Buried;
    if (runner.heading != Heading::Stand) {
        const QPoint step = stepOf(static_cast<Direction>(runner.heading));
        runner.x = static_cast<std::uint8_t>(runner.x + step.x());
        runner.y = static_cast<std::uint8_t>(runner.y + step.y());
    }
    ++runner.quarter;
    if (runner.quarter == quarters)
        return Progress::Arrived;
    runner.timeLeft = static_cast<std::int16_t>(runner.timeLeft + runner.interval);
    return Progress::Quarter;
}

void World::tick(const Input& input) {
    if (!isRunning())
        return;
    m_now.clock += m_tickMilliseconds;
    while (!m_holes.empty() && m_holes.front().closesAt - m_now.clock < m_tickMilliseconds) {
        m_terrain[m_holes.front().cell] = Tile::Brick;
        m_holes.erase(m_holes.begin());
    }
    runHero(input);
    if (!isRunning())
        return;
    for (Runner& enemy : m_enemies) {
        if (const Progress progress = advance(enemy); progress != Progress::None)
            runEnemy(enemy, progress);
    }
}

int World::play(Move move) {
    if (isDig(move)) {
        dig(move);
        return 0;
    }
    const Input input = Input::of(move);
    int ticks = 0;
    for (; isRunning() && (ticks == 0 || !isAtChoice()); ++ticks)
        tick(input);
    return ticks;
}

const Runner* World::enemyUnder(int x, int y) const {
    const auto found = std::find_if(m_enemies.begin(), m_enemies.end(), [&](const Runner& enemy) {
        return (enemy.y - y == quarters || enemy.y - y == quarters - 1) && std::abs(enemy.x - x) < quarters;
    });
    return found == m_enemies.end() ? nullptr : &*found;
}

void World::setOff(Runner& runner, Heading wish, Exits exits, std::int16_t runs, std::int16_t falls) const {
    const Runner* mount = enemyUnder(runner.x, runner.y);
    const bool letsGo = wish == Heading::Down && m_terrain[runner.cell] == Tile::Bar;
    const bool hasFooting = (allows(exits, Heading::Stand) || exits == 0 || mount != nullptr) && !letsGo;
    const bool getsWish = allows(exits, wish);
    runner.rides = mount != nullptr;
    runner.falls = !hasFooting || (mount != nullptr && mount->falls && !getsWish);
    if (runner.falls) {
        runner.heading = Heading::Down;
        runner.interval = runner.rides ? m_setup->pace.enemyFalls : falls;
    } else {
        runner.heading = getsWish ? wish : Heading::Stand;
        runner.interval = runs;
    }
}

void World::runHero(const Input& input) {
    Runner& hero = m_now.hero;
    const Progress progress = advance(hero);
    if (progress == Progress::None)
        return;
    if (progress != Progress::Buried && rowOf(hero.cell) == 1 && m_now.goldLeft <= 0 &&
        allows(m_terrain.exitsFrom(hero.cell), Heading::Stand)) {
        m_now.outcome = Outcome::Won;
        return;
    }
    if (progress == Progress::Buried ||
        std::any_of(m_enemies.begin(), m_enemies.end(), [&](const Runner& enemy) { return touches(hero, enemy); })) {
        m_now.outcome = Outcome::Dead;
        return;
    }
    const Pace& pace = m_setup->pace;
    if (hero.falls && hero.interval != pace.enemyFalls) {
        hero.rides = enemyUnder(hero.x, hero.y) != nullptr;
        hero.interval = hero.rides ? pace.enemyFalls : hero.interval;
    }
    if (progress == Progress::Quarter)
        return;
    hero.cell = static_cast<std::int16_t>(hero.destination());
    hero.quarter = 0;
    if (m_terrain[hero.cell] == Tile::Gold) {
        putGold(hero.cell, false);
        strikeOffGold();
        m_now.score += scoreForGold;
        note(Deed::Collect);
    }
    const Exits exits = m_terrain.exitsFrom(hero.cell);
    setOff(hero, wishOf(input, hero.cell, exits), exits, pace.heroRuns, pace.heroFalls);
    hero.timeLeft = static_cast<std::int16_t>(hero.timeLeft + hero.interval);
    noteHerosWay();
}

void World::noteHerosWay() {
    const Runner& hero = m_now.hero;
    const Tile tile = m_terrain[hero.cell];
    if (hero.rides)
        note(Deed::Ride);
    if (hero.heading == Heading::Up)
        note(Deed::Climb);
    else if (tile == Tile::Bar && !hero.falls)
        note(Deed::Hang);
    else if (tile == Tile::Hole || tile == Tile::FalseBrick)
        note(tile == Tile::Hole ? Deed::DropThroughHole : Deed::DropThroughFalseBrick);
}

Cell World::brickToDig(Move side) const {
    const Runner& hero = m_now.hero;
    // One who runs digs beside the cell that he is running to.
    const bool runs = (hero.heading == Heading::Left || hero.heading == Heading::Right) &&
                      allows(m_terrain.exitsFrom(hero.cell), hero.heading);
    const Cell stance = runs ? hero.destination() : hero.cell;
    const Cell above = stance + (side == Move::DigLeft ? -1 : 1);
    if (!isRunning() || m_terrain[above + stride] != Tile::Brick ||
        (m_terrain[above] != Tile::Free && m_terrain[above] != Tile::Hole))
        return 0;
    const bool hasFooting = m_terrain.supports(stance) || isSolid(m_terrain[stance]) ||
                            (runs ? enemyUnder(columnOf(stance) * quarters, hero.y) != nullptr : hero.rides);
    return hasFooting || m_setup->rules.digsWhileFalling ? above + stride : 0;
}

void World::dig(Move side) {
    if (const Cell brick = brickToDig(side); brick != 0) {
        m_terrain[brick] = Tile::Hole;
        m_holes.push_back({m_now.clock + m_setup->pace.holeIsOpen, static_cast<std::int16_t>(brick)});
        note(Deed::Dig);
    }
}

void World::putGold(Cell cell, bool isThere) {
    m_terrain[cell] = isThere ? Tile::Gold : Tile::Free;
    if (isThere)
        m_now.gold.add(cell);
    else
        m_now.gold.remove(cell);
}

/// Gold that is lost counts as much as gold that is collected.
void World::strikeOffGold() {
    --m_now.goldLeft;
    if (m_now.goldLeft > 0)
        return;
    m_setup->hiddenLadders.forEach([&](Cell cell) {
        m_terrain[cell] = Tile::Ladder;
        note(Deed::Reveal);
    });
}

} // namespace pw::goldrunner
