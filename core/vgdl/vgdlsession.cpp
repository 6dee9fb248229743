#include "base/basics.h"
#include "vgdl/art.h"
#include "vgdl/solve/planner.h"
#include "vgdl/vgdlgame.h"

#include <QJsonArray>

namespace pw::vgdl {
namespace {

constexpr int framesInAnUndo = 15;
/// Where a held key counts once, it still repeats after so long, as it would in a text field.
constexpr int framesBeforeRepeating = 5;

class VgdlSession final : public Session {
public:
    VgdlSession(const VgdlGame& game, const Board& board, std::int64_t seed)
        : m_game(game), m_rules(*game.ruleSet), m_seed(seed),
          m_stage(std::make_shared<const Stage>(game.stageOf(board))), m_ticker(*m_stage),
          m_world(m_stage->startWith(seed)) {
        m_ticker.reportTo(&m_firedRules);
    }

    bool press(Move move) override {
        if (move == Move::Undo || move == Move::Restart)
            return goBack(move == Move::Restart || m_rests.empty() ? 0 : m_rests.back());
        m_waiting = m_world.isRunning() ? std::optional(move) : std::nullopt;
        return m_world.isRunning();
    }
    bool wantsAgain() const override { return m_waiting.has_value(); }
    void playAgain() override {
        m_rests.push_back(m_world.ticks);
        tick(Move::Tick);
    }

    void playFrame(const Steering& steering) override {
        if (m_world.ticks % framesInAnUndo == 0)
            m_rests.push_back(m_world.ticks);
        const QPoint keys = steering.keys;
        const QPoint before = std::exchange(m_keys, keys);
        // Of two keys that are held, the later counts.
        m_goesAcross =
            keys.y() == 0 || (keys.x() != 0 && (keys.x() != before.x() || (keys.y() == before.y() && m_goesAcross)));
        m_framesHeld = keys == before ? m_framesHeld + 1 : 0;
        const bool counts =
            !keys.isNull() && (!m_rules.takesPulses || m_framesHeld == 0 || m_framesHeld >= framesBeforeRepeating);
        if (!counts)
            tick(Move::Tick);
        else if (m_goesAcross)
            tick(keys.x() < 0 ? Move::Left : Move::Right);
        else
            tick(keys.y() < 0 ? Move::Up : Move::Down);
    }

    bool hasWon() const override { return m_world.hasWon(); }
    bool hasLost() const override { return !m_world.isRunning() && !m_world.hasWon(); }
    bool isFaithful() const override { return m_world.outcome != Outcome::Broken; }
    std::optional<QPoint> playerCell() const override {
        return m_world.avatar < 0 ? std::nullopt
                                  : std::optional(m_stage->nearestCell(m_world.actors[m_world.avatar].place));
    }

    Board board() const override {
        Board board(m_stage->size, {VgdlGame::nothing});
        for (TypeId type = 0; type < sizeOf(m_rules.types); ++type) {
            forPlaces(type, [&](QPoint place, const Actor&) {
                if (m_game.objectOfType[type] >= 0 &&
                    QRect({}, m_stage->screen).contains(place + QPoint(m_stage->block, m_stage->block) / 2))
                    board[m_stage->nearestCell(place)].add(m_game.objectOfType[type]);
            });
        }
        std::map<ObjectSet, ObjectSet> cells;
        for (ObjectSet& cell : board) {
            const auto [entry, isNew] = cells.try_emplace(cell);
            cell = isNew ? entry->second = m_game.cellOfSprites(cell) : entry->second;
        }
        return board;
    }

    Scene scene() const override {
        Scene scene{Board(m_stage->size, {VgdlGame::nothing})};
        for (const TypeId type : m_rules.order) {
            forPlaces(type, [&](QPoint place, const Actor& actor) {
                if (!m_rules.types[type].isInvisible && m_game.objectOfType[type] >= 0)
                    scene.figures.push_back(
                        {poseOf(m_game.objectOfType[type], actor.heading), QPointF(place) / m_stage->block});
            });
        }
        scene.status = QString("tick %1, score %2").arg(m_world.ticks).arg(m_world.score);
        if (m_world.avatar < 0)
            return scene;
        const Actor& avatar = m_world.actors[m_world.avatar];
        if (avatar.health != 0)
            scene.status += QString(", health %1").arg(avatar.health);
        for (const Holding& holding : m_world.holdings) {
            if (holding.owner == avatar.id && holding.amount > 0)
                scene.status += ", " + m_rules.types[holding.key].name + ' ' + QString::number(holding.amount);
        }
        return scene;
    }

    PlayEvents takeEvents() override {
        PlayEvents events;
        events.firedRules = std::exchange(m_firedRules, {});
        if (m_world.outcome == Outcome::Broken)
            events.trouble = describe(m_world.fault);
        return events;
    }

    void markBoard() override { m_marked = m_world; }

    /// What moves by itself counts as changed only when it dies.
    ObjectSet changesSinceMark(CellMask& cells) const override {
        ObjectSet changed;
        for (const Actor& actor : m_world.actors) {
            if (const InteractionTable::Facts& facts = m_game.interactionTable->of(actor.type);
                facts.isAutonomous || facts.isAvatar)
                cells[m_stage->nearestCell(actor.place)] = 1;
        }
        for (TypeId type = 0; type < sizeOf(m_rules.types); ++type) {
            const InteractionTable::Facts& facts = m_game.interactionTable->of(type);
            const auto note = [&](QPoint place) {
                cells[m_stage->nearestCell(place)] = 1;
                changed.add(std::max(VgdlGame::nothing, m_game.objectOfType[type]));
            };
            if (m_marked.census[type].tiles != m_world.census[type].tiles) {
                m_stage->forTiles(m_marked, type, [&](int cell) {
                    if (!m_world.hasTile(m_stage->bitOf(m_stage->slotOfType[type], cell)))
                        note(m_stage->placeOf(cell));
                });
            }
            const std::span<const Actor> now = m_world.actorsOf(type);
            auto same = now.begin();
            for (const Actor& old : m_marked.actorsOf(type)) {
                const bool lives = same != now.end() && same->id == old.id;
                if (lives ? !facts.isAutonomous && same->place != old.place : !facts.isAutonomous || !facts.isMade)
                    note(lives ? same->place : old.place);
                same += lives ? 1 : 0;
            }
        }
        return changed;
    }

    std::function<Solution(const SearchLimits&)> searchOnwards() const override {
        return [rules = m_game.ruleSet, interactionTable = m_game.interactionTable, stage = m_stage, world = m_world](
                   const SearchLimits& limits) { return Planner(*stage, *interactionTable).search(world, limits); };
    }

    std::optional<Moves> framesAsMoves() const override { return m_played; }
    QString transcript() const override { return QString("--seed %1 --moves ").arg(m_seed) + toLetters(m_played); }

    QJsonObject report() const override {
        QJsonObject sprites;
        for (TypeId type = 0; type < sizeOf(m_rules.types); ++type) {
            QJsonArray places;
            forPlaces(type, [&](QPoint place, const Actor&) { places.append(QJsonArray{place.x(), place.y()}); });
            if (!places.empty())
                sprites[m_rules.types[type].name] = places;
        }
        return {{"outcome", outcomeInWords()},
                {"ticks", m_world.ticks},
                {"score", static_cast<qint64>(m_world.score)},
                {"sprites", sprites}};
    }

private:
    const char* outcomeInWords() const {
        if (hasWon())
            return "won";
        return hasLost() ? "lost" : "running";
    }

    template <class Visit>
    void forPlaces(TypeId type, const Visit& visit) const {
        m_stage->forTiles(m_world, type, [&](int cell) { visit(m_stage->placeOf(cell), m_stage->models[type]); });
        for (const Actor& actor : m_world.actorsOf(type)) {
            if (!actor.isDisabled)
                visit(actor.place, actor);
        }
    }

    /// A key that was pressed comes before one that is held.
    void tick(Move held) {
        const Move move = std::exchange(m_waiting, std::nullopt).value_or(held);
        if (m_world.isRunning())
            m_ticker.tick(m_world, m_played.emplace_back(move));
    }

    bool goBack(int ticks) {
        const bool changes = ticks < m_world.ticks;
        std::erase_if(m_rests, [&](int rest) { return rest >= ticks; });
        m_played.resize(std::min(ticks, sizeOf(m_played)));
        m_world = m_stage->startWith(m_seed);
        for (const Move move : m_played)
            m_ticker.tick(m_world, move);
        m_firedRules.clear();
        m_waiting.reset();
        return changes;
    }

    const VgdlGame& m_game;
    const RuleSet& m_rules;
    std::int64_t m_seed;
    std::shared_ptr<const Stage> m_stage;
    Ticker m_ticker;
    World m_world;
    World m_marked;
    Moves m_played;
    std::vector<int> m_rests; ///< The ticks that undo goes back to.
    std::vector<int> m_firedRules;
    std::optional<Move> m_waiting;
    QPoint m_keys;
    int m_framesHeld = 0;
    bool m_goesAcross = true;
};

} // namespace

std::unique_ptr<Session> VgdlGame::start(const Board& board, const PlayOptions& options) const {
    return std::make_unique<VgdlSession>(*this, board, seedOf(options.seed));
}

} // namespace pw::vgdl
