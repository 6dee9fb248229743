#pragma once

#include "game/game.h"

#include <QAbstractListModel>
#include <QJsonObject>
#include <QLabel>
#include <QListView>

namespace pw {

/// A game's rules, each with what is wished of it.
class RuleWishModel : public QAbstractListModel {
    Q_OBJECT

public:
    /// The role holds a Wish.
    static constexpr int wishRole = Qt::UserRole;
    enum Wish : std::int8_t { None = -1, Use, Avoid, Count };

    static QStringList titles() { return {tr("Use"), tr("Avoid"), tr("Count")}; }

    /// Rules that only decorate are left out, unless there is a wish about them.
    void list(const GamePtr& game, const std::vector<bool>& decorates);
    int leftOut() const { return m_leftOut; }
    const GamePtr& game() const { return m_game; }
    const RuleLabel& ruleAt(int row) const { return m_game->rules[m_rules[row]]; }

    /// Those about rules that are not listed are kept as they are.
    const QJsonObject& wishes() const { return m_wishes; }
    void setWishes(const QJsonObject& wishes);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rules.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void listed();
    void edited();

private:
    GamePtr m_game;
    std::vector<int> m_rules;
    int m_leftOut = 0;
    QJsonObject m_wishes;
};

/// Which rules every solution must use or do without, and which count towards its length.
class RuleWishes : public QWidget {
    Q_OBJECT

public:
    RuleWishes();
    RuleWishModel& model() { return m_model; }

private:
    void explain();

    RuleWishModel m_model;
    QListView* m_list = new QListView;
    QLabel* m_key;
};

} // namespace pw
