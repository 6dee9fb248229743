#pragma once

#include "game/game.h"

#include <QAbstractListModel>
#include <QJsonObject>
#include <QSet>

namespace pw {

/// A game's mechanics with their rules folded under them, each with what is wished of it.
class RuleWishModel : public QAbstractListModel {
    Q_OBJECT

public:
    /// The role holds a Wish.
    static constexpr int wishRole = Qt::UserRole;
    enum Wish : std::int8_t { None = -1, Use, Avoid, Count };
    struct Row {
        int group = 0;
        int rule = -1; ///< -1 for the row of the group itself.

        bool operator==(const Row&) const = default;
    };

    static QStringList titles() { return {tr("Use"), tr("Avoid"), tr("Count")}; }

    /// Rules that only decorate are left out, unless there is a wish about them. Others that are in no mechanic make
    /// one last group.
    void list(const GamePtr& game, const std::vector<Mechanic>& mechanics, const std::vector<bool>& decorates);
    int leftOut() const { return m_leftOut; }
    const GamePtr& game() const { return m_game; }
    const Row& at(int row) const { return m_rows[row]; }
    const Mechanic& groupAt(int row) const { return m_groups[m_rows[row].group]; }
    bool isInAMechanic(int row) const { return m_rows[row].group < m_mechanicCount; }
    bool takesWishes(int row) const { return m_rows[row].rule >= 0 || (isInAMechanic(row) && !groupAt(row).isIgnored); }

    bool isUnfolded(int row) const { return row + 1 < rowCount() && m_rows[row + 1].rule >= 0; }
    void setUnfolded(int row, bool isUnfolded);
    /// Shows only the mechanics and the rules that have these words.
    void setSearch(const QString& words);

    /// As wishsettings has them, under "rules" and "mechanics". Those about what is not listed are kept as they are.
    const QJsonObject& ruleWishes() const { return m_ruleWishes; }
    const QJsonObject& mechanicWishes() const { return m_mechanicWishes; }
    void setWishes(const QJsonObject& ofRules, const QJsonObject& ofMechanics);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void listed();
    void edited();

private:
    QString keyAt(int row) const;
    std::vector<Row> rowsToShow() const;
    void layOut();

    GamePtr m_game;
    std::vector<Mechanic> m_groups;
    int m_mechanicCount = 0;
    int m_leftOut = 0;
    std::vector<Row> m_rows;
    QSet<QString> m_unfolded; ///< By wishsettings::keyOf.
    QStringList m_search;
    QJsonObject m_ruleWishes;
    QJsonObject m_mechanicWishes;
};

} // namespace pw
