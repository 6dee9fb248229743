#include "intent/familylist.h"

#include "base/parallel.h"
#include "common/widgets.h"
#include "document/levelediting.h"

namespace pw {

FamilyList::FamilyList(Document& document) : ChoiceList(tr("Families of solutions")), m_document(document) {
    for (const auto changed : {&Document::gameChanged, &Document::levelChanged}) {
        connect(&document, changed, this, [this] {
            if (m_key != keyOfLevel())
                forget();
        });
    }
    connect(&document.scope(), &GameScope::closed, this, &FamilyList::forget);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) { setLines({}, message); });
    connect(this, &ChoiceList::chosen, this,
            [this](int family) { emit playRequested(Moves(m_families[family].solution)); });
    forget();
}

std::size_t FamilyList::keyOfLevel() const {
    const int level = m_document.level();
    return level < 0 ? 0 : qHashMulti(m_document.behaviour(), m_document.levelKeys()[level]);
}

void FamilyList::forget() {
    m_job.abandon();
    m_key = 0;
    m_families.clear();
    setLines({}, tr("Solutions lists the ways to win this level that differ in more than walking and order."));
}

void FamilyList::search() {
    const Board board = levelediting::wholeBoard(m_document);
    m_key = keyOfLevel();
    setLines({}, tr("Searching…"));
    m_job.start([this, game = m_document.levelGame(), board](BackgroundJob::Run& run) {
        constexpr int mostFamilies = 12;
        constexpr double mostSeconds = 15;
        const SearchLimits limits{.threads = coreCount(), .stop = run.stop().within(mostSeconds)};
        run.post([this, found = familiesOf(DeedReader(*game), board, mostFamilies, "0", limits)] { list(found); });
    });
}

void FamilyList::list(const SolutionFamilies& found) {
    m_families = found.families;
    std::vector<Line> lines;
    for (const SolutionFamily& family : m_families) {
        QStringList deeds;
        for (const ToldDeed& told : family.deeds)
            deeds << told.words;
        const QString length = tr("%n move(s)", nullptr, sizeOf(family.solution));
        lines.push_back({deeds.empty() ? length : length + ": " + deeds.join("; "), sizeOf(lines)});
    }
    if (!lines.empty())
        lines.push_back({found.isComplete ? tr("It is proved that there is no other family.")
                                          : tr("There may be other families.")});
    setLines(lines, lines.empty() ? whyNoSolution(found.first, *m_document.game()) : QString());
}

} // namespace pw
