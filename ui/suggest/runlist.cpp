#include "suggest/runlist.h"

namespace pw {

RunList::RunList(Document& document) : m_document(document) {
    connect(&document, &Document::gameChanged, this, &RunList::followLevels);
}

int RunList::addForLevel(const QString& remark) {
    return add({remark, LevelTracker(m_document.levelKeys(), m_document.level())});
}

int RunList::addForGame(const QString& title) {
    return add({title, std::nullopt});
}

int RunList::add(Run run) {
    const int number = ++m_runs->count;
    m_runs->byNumber.emplace(number, std::move(run));
    emit changed();
    return number;
}

void RunList::forgetBefore(int number) {
    std::erase_if(m_runs->byNumber, [&](const auto& run) { return run.first < number; });
}

void RunList::followLevels() {
    for (auto& [number, run] : m_runs->byNumber) {
        if (run.level)
            run.level->follow(m_document.levelKeys());
    }
    emit changed();
}

std::vector<std::pair<int, QString>> RunList::titles() const {
    std::vector<std::pair<int, QString>> titles;
    for (const auto& [number, run] : m_runs->byNumber) {
        QStringList words;
        if (run.level)
            words << (run.level->level() < 0 ? tr("A deleted level") : tr("Level %1").arg(run.level->level() + 1));
        if (!run.remark.isEmpty())
            words << run.remark;
        titles.emplace_back(number, words.join(", "));
    }
    return titles;
}

int RunList::levelOf(const Card& card) const {
    const auto run = m_runs->byNumber.find(card.run);
    // A pinned card is shown for the level that it is pinned to.
    if (card.isPinned || run == m_runs->byNumber.end())
        return m_document.level();
    const std::optional<LevelTracker>& tracker = run->second.level;
    return tracker ? tracker->level() : m_document.level();
}

} // namespace pw
