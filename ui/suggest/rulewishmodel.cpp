#include "suggest/rulewishmodel.h"

#include "base/basics.h"
#include "generate/wishsettings.h"

namespace pw {
namespace {

/// As the project comment has them, in the order of Wish.
const QStringList& wishNames() {
    static const QStringList names{"require", "avoid", "count"};
    return names;
}

} // namespace

void RuleWishModel::list(const GamePtr& game, const std::vector<Mechanic>& mechanics,
                         const std::vector<bool>& decorates) {
    std::vector<bool> isInAGroup(game->rules.size(), false);
    for (const Mechanic& mechanic : mechanics) {
        for (const int rule : mechanic.rules)
            isInAGroup[rule] = true;
    }
    Mechanic others{tr("Other rules"), {}, {}};
    m_leftOut = 0;
    for (int rule = 0; rule < sizeOf(game->rules); ++rule) {
        // Nothing can be proved about a rule that is built in.
        if (isInAGroup[rule] || game->rules[rule].line == 0)
            continue;
        if (decorates[rule] && (m_ruleWishes.empty() || !m_ruleWishes.contains(ruleKeyOf(game->rules[rule]))))
            ++m_leftOut;
        else
            others.rules.push_back(rule);
    }
    std::vector<Mechanic> groups = mechanics;
    if (!others.rules.empty())
        groups.push_back(others);
    const auto readsAlike = [&](int now, int then) {
        return now == then && game->rules[now].text == m_game->rules[then].text;
    };
    const auto hasSameRules = [&](const Mechanic& now, const Mechanic& then) {
        return std::equal(now.rules.begin(), now.rules.end(), then.rules.begin(), then.rules.end(), readsAlike);
    };
    // A reset would lose the place that the list is scrolled to.
    const bool isSame = std::equal(groups.begin(), groups.end(), m_groups.begin(), m_groups.end(), hasSameRules);
    if (!isSame)
        beginResetModel();
    m_game = game;
    m_groups = std::move(groups);
    m_mechanicCount = sizeOf(mechanics);
    if (isSame) {
        layOut();
    } else {
        m_rows = rowsToShow();
        endResetModel();
    }
    emit listed();
}

std::vector<RuleWishModel::Row> RuleWishModel::rowsToShow() const {
    const auto isSought = [&](const QString& text) {
        return std::all_of(m_search.begin(), m_search.end(),
                           [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    std::vector<Row> rows;
    for (int group = 0; group < sizeOf(m_groups); ++group) {
        const bool isUnfolded = m_unfolded.contains(wishsettings::keyOf(m_groups[group], *m_game));
        const bool hasName = isSought(m_groups[group].name);
        rows.push_back({group});
        for (const int rule : m_groups[group].rules) {
            const RuleLabel& label = m_game->rules[rule];
            const bool isWished = !m_ruleWishes.empty() && m_ruleWishes.contains(ruleKeyOf(label));
            const bool isShown = hasName ? isUnfolded || isWished : isSought(label.text);
            if (isShown)
                rows.push_back({group, rule});
        }
        if (!hasName && rows.back().rule < 0)
            rows.pop_back();
    }
    return rows;
}

/// Only the rows between what stays at each end come and go, so the list keeps its place and its choice.
void RuleWishModel::layOut() {
    const std::vector<Row> rows = rowsToShow();
    const auto [oldFirst, newFirst] = std::mismatch(m_rows.cbegin(), m_rows.cend(), rows.begin(), rows.end());
    const auto [oldLast, newLast] = std::mismatch(m_rows.crbegin(), std::make_reverse_iterator(oldFirst), rows.rbegin(),
                                                  std::make_reverse_iterator(newFirst));
    const auto first = static_cast<int>(newFirst - rows.begin());
    const auto added = static_cast<int>(newLast.base() - newFirst);
    if (const auto removed = static_cast<int>(oldLast.base() - oldFirst); removed > 0) {
        beginRemoveRows({}, first, first + removed - 1);
        m_rows.erase(m_rows.begin() + first, m_rows.begin() + first + removed);
        endRemoveRows();
    }
    if (added > 0) {
        beginInsertRows({}, first, first + added - 1);
        m_rows = rows;
        endInsertRows();
    }
    if (rowCount() > 0)
        emit dataChanged(index(0), index(rowCount() - 1));
}

void RuleWishModel::setUnfolded(int row, bool isUnfolded) {
    const QString key = wishsettings::keyOf(groupAt(row), *m_game);
    if (isUnfolded)
        m_unfolded.insert(key);
    else
        m_unfolded.remove(key);
    layOut();
}

void RuleWishModel::setSearch(const QString& words) {
    m_search = words.split(' ', Qt::SkipEmptyParts);
    layOut();
}

void RuleWishModel::setWishes(const QJsonObject& ofRules, const QJsonObject& ofMechanics) {
    if (ofRules == m_ruleWishes && ofMechanics == m_mechanicWishes)
        return;
    m_ruleWishes = ofRules;
    m_mechanicWishes = ofMechanics;
    layOut();
}

QString RuleWishModel::keyAt(int row) const {
    const int rule = m_rows[row].rule;
    return rule < 0 ? wishsettings::keyOf(groupAt(row), *m_game) : ruleKeyOf(m_game->rules[rule]);
}

QVariant RuleWishModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != wishRole && role != Qt::AccessibleDescriptionRole))
        return {};
    const int rule = m_rows[index.row()].rule;
    if (role == Qt::DisplayRole)
        return rule < 0 ? groupAt(index.row()).name : m_game->rules[rule].text;
    const QString stored = (rule < 0 ? m_mechanicWishes : m_ruleWishes)[keyAt(index.row())].toString();
    const int wish = takesWishes(index.row()) ? static_cast<int>(wishNames().indexOf(stored)) : None;
    return role == wishRole ? QVariant(wish) : titles().value(wish);
}

bool RuleWishModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const int row = index.row();
    if (role != wishRole || !takesWishes(row))
        return false;
    const bool isOfARule = m_rows[row].rule >= 0;
    // A rule that was shown only for its wish stays while the designer goes through the choices.
    if (isOfARule && m_search.empty())
        m_unfolded.insert(wishsettings::keyOf(groupAt(row), *m_game));
    QJsonObject& wishes = isOfARule ? m_ruleWishes : m_mechanicWishes;
    wishes.insert(keyAt(row),
                  value.toInt() == None ? QJsonValue(QJsonValue::Undefined) : wishNames().at(value.toInt()));
    layOut();
    emit edited();
    return true;
}

} // namespace pw
