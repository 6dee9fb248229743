#include "base/basics.h"
#include "goldrunner/files/recordingfile.h"
#include "goldrunner/goldrunnergame.h"
#include "goldrunner/planner/planner.h"
#include "goldrunner/play/scene.h"

#include <QJsonArray>

#include <deque>

namespace pw::goldrunner {
namespace {

constexpr int framesInAnUndo = 50;
constexpr std::size_t mostUndos = 300;

/// A level played by moves, by a recording, or live. Live play may take over from either.
class GoldrunnerSession final : public Session {
public:
    GoldrunnerSession(const Layout& layout, Rules rules, std::uint64_t seed)
        : m_layout(layout), m_setup(std::make_shared<Setup>(layout, rules)),
          m_seed(seed), m_now{World(*m_setup, {.seed = seed, .log = &m_draws})} {}
    explicit GoldrunnerSession(const Recording& recording) : GoldrunnerSession(recording.layout, recording.rules, 0) {
        m_recording = recording;
        m_playback.emplace(*m_recording, m_now.world);
    }

    bool press(Move move) override {
        if (move == Move::Undo)
            return goBack();
        if (!world().isRunning() || m_playback)
            return false;
        if (isDig(move)) {
            m_now.recorder.addDig(move);
            m_now.world.dig(move);
        } else {
            m_move = move;
        }
        return true;
    }

    bool wantsAgain() const override {
        return world().isRunning() && (m_playback ? !m_playback->hasEnded() : m_move.has_value());
    }

    void playAgain() override {
        if (m_playback) {
            // The wait before the first input is no tick of the game.
            while (wantsAgain() && !m_playback->step(m_now.world)) {
            }
            if (world().milliseconds() != m_lastClock)
                ++m_now.ticks;
            m_lastClock = world().milliseconds();
        } else if (m_move) {
            tick(Input::of(*m_move));
            m_move = world().isAtChoice() ? std::nullopt : m_move;
        }
    }

    void playFrame(const Steering& steering) override {
        if (m_playback) {
            m_playback.reset();
            takeOver();
        }
        m_move.reset();
        if (m_now.ticks == 0 && steering.pointer == pointOf(world().hero().cell))
            return;
        if (m_now.ticks % framesInAnUndo == 0 || m_past.empty()) {
            m_past.push_back(m_now);
            if (m_past.size() > mostUndos)
                m_past.pop_front();
        }
        // A key that is tapped between two cells is kept for the second.
        if (steering.keys != m_lastKeys && !steering.keys.isNull())
            m_tapped = steering.keys;
        m_lastKeys = steering.keys;
        const QPoint keys = steering.keys.isNull() ? m_tapped : steering.keys;
        m_tapped = world().isAtChoice() ? QPoint() : m_tapped;
        tick(steering.pointer ? Input{Input::Mode::Pointer, *steering.pointer + QPoint(1, 1)}
                              : Input{Input::Mode::HeldKeys, keys});
    }

    bool hasWon() const override { return world().hasWon(); }
    bool hasLost() const override { return world().outcome() == World::Outcome::Dead; }
    bool isFaithful() const override { return !world().lackedADraw(); }
    Board board() const override { return boardOf(world()); }
    Scene scene() const override { return sceneOf(world()); }
    std::optional<QPoint> playerCell() const override { return pointOf(world().hero().destination()); }

    PlayEvents takeEvents() override {
        PlayEvents events;
        for (unsigned deeds = m_now.world.takeDeeds(); deeds != 0; deeds &= deeds - 1)
            events.firedRules.push_back(std::countr_zero(deeds));
        if (world().lackedADraw())
            events.trouble =
                "The recording's Draws do not fit its play, so KGoldrunner's own result is left to chance.";
        return events;
    }

    void markBoard() override {
        m_marked = {world().goldLeft(), world().holes().empty() ? 0 : world().holes().back().cell};
    }
    ObjectSet changesSinceMark(CellMask& cells) const override {
        const auto mark = [&](Cell cell) {
            if (cells.isInside(pointOf(cell)))
                cells[pointOf(cell)] = 1;
        };
        mark(world().hero().destination());
        for (const Runner& enemy : world().enemies())
            mark(enemy.cell);
        ObjectSet changed;
        if (world().goldLeft() != m_marked.first)
            changed.add(Gold);
        if (!world().holes().empty() && world().holes().back().cell != m_marked.second) {
            changed.add(Brick);
            mark(world().holes().back().cell);
        }
        return changed;
    }

    std::function<Solution(const SearchLimits&)> searchOnwards() const override {
        World from = world();
        from.setChance({.seed = m_seed});
        return [setup = m_setup, from](const SearchLimits& limits) mutable {
            while (from.isRunning() && !from.isAtChoice())
                from.tick({});
            return Planner(*setup).search(from, limits);
        };
    }

    QString transcript() const override {
        return groupOf(m_recording.value_or(m_now.recorder.finished(m_layout, m_setup->rules, m_draws)),
                       {"play", 1, {}, {}, {}});
    }

    QJsonObject report() const override {
        constexpr std::array outcomes{"running", "won", "dead"};
        QJsonArray enemies;
        for (const Runner& enemy : world().enemies())
            enemies.append(QJsonArray{enemy.x, enemy.y});
        return {{"outcome", outcomes[static_cast<int>(world().outcome())]},
                {"ticks", m_now.ticks},
                {"score", world().score()},
                {"hero", QJsonArray{world().hero().x, world().hero().y}},
                {"enemies", enemies}};
    }

private:
    struct Moment {
        World world;
        Recorder recorder = {};
        int ticks = 0;
    };

    const World& world() const { return m_now.world; }

    void tick(const Input& input) {
        if (!world().isRunning())
            return;
        m_now.recorder.addTick(input);
        m_now.world.tick(input);
        ++m_now.ticks;
    }

    /// The transcript stays that of the recording, since what follows could not be played without its beginning.
    void takeOver() { m_now.world.setChance({.seed = m_seed}); }

    /// To the last whole second that is not too recent.
    bool goBack() {
        while (m_past.size() > 1 && m_now.ticks - m_past.back().ticks < framesInAnUndo / 2)
            m_past.pop_back();
        if (m_past.empty())
            return false;
        m_now = m_past.back();
        m_past.pop_back();
        m_draws.truncate(world().draws());
        m_tapped = {};
        return true;
    }

    Layout m_layout;
    std::shared_ptr<const Setup> m_setup;
    std::uint64_t m_seed;
    QByteArray m_draws;
    Moment m_now;
    std::deque<Moment> m_past;
    std::optional<Move> m_move;
    std::optional<Recording> m_recording;
    std::optional<Playback> m_playback;
    int m_lastClock = 0;
    QPoint m_lastKeys;
    QPoint m_tapped;
    std::pair<int, Cell> m_marked; ///< The gold that was left, and the newest hole.
};

} // namespace

std::unique_ptr<Session> GoldrunnerGame::start(const Board& board, const PlayOptions& options) const {
    return std::make_unique<GoldrunnerSession>(layoutOf(board), ruleSet, seedOf(options.seed));
}

std::unique_ptr<Session> GoldrunnerGame::watch(int level) const {
    if (plays.empty())
        throw Refusal(Recordings::whyMissing);
    if (const QString fault = plays[level].fault(); !fault.isEmpty())
        throw Refusal("The recording " + playNames[level] + " cannot be played. " + fault);
    return std::make_unique<GoldrunnerSession>(plays[level]);
}

} // namespace pw::goldrunner
