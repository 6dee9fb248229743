#pragma once

#include <QObject>

#include <memory>
#include <vector>

namespace pw {

/// Owns all that is made for the open game, and destroys it when another is opened. A part of the window keeps such
/// things in a PerGame, so it has nothing to clear by hand.
class GameScope : public QObject {
    Q_OBJECT

public:
    /// Ends the open game's runs, destroys what was made for it, and starts afresh.
    void renew();

    /// The state lasts until the next `renew`.
    template <class State>
    std::weak_ptr<State> make() {
        auto state = std::make_shared<State>();
        m_states.push_back(state);
        return state;
    }

signals:
    /// Everything is still there. Runs end now, and a model begins its reset.
    void closing();
    /// It is all gone, and the next game is not yet read. A model ends its reset.
    void closed();

private:
    std::vector<std::shared_ptr<void>> m_states;
};

/// A State that is made on first use, and anew for each game that is opened.
template <class State>
class PerGame {
public:
    explicit PerGame(GameScope& scope) : m_scope(scope) {}

    State* operator->() { return &state(); }
    const State* operator->() const { return &state(); }
    State& operator*() { return state(); }
    const State& operator*() const { return state(); }

private:
    State& state() const {
        if (m_state.expired())
            m_state = m_scope.make<State>();
        return *m_state.lock();
    }

    GameScope& m_scope;
    mutable std::weak_ptr<State> m_state;
};

} // namespace pw
