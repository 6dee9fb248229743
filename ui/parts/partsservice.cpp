#include "parts/partsservice.h"

#include "game/offers/transforms.h"
#include "judge/mechanicchoices.h"

namespace pw {
namespace {

/// They keep their game alive.
std::shared_ptr<const Parts> partsOf(const GamePtr& game, const Board& board) {
    return {new Parts(*game, board), [game](const Parts* parts) { delete parts; }};
}

} // namespace

PartsService::PartsService(Document& document) : m_document(document) {
    constexpr int milliseconds = 120;
    m_debounce.setSingleShot(true);
    m_debounce.setInterval(milliseconds);
    connect(&m_debounce, &QTimer::timeout, this, &PartsService::learn);
    const auto relearn = [this] {
        m_job.abandon();
        m_debounce.start();
    };
    connect(&document, &Document::gameChanged, this, relearn);
    connect(&document, &Document::levelChanged, this, relearn);
    connect(&document.scope(), &GameScope::closed, this, &PartsService::changed);
    connect(this, &PartsService::changed, &document.commands(), &CommandQueue::resume, Qt::QueuedConnection);
    connect(&m_job, &BackgroundJob::failed, &document.commands(), &CommandQueue::cancel);
}

CellMask PartsService::fixtures() const {
    const Board* board = m_document.board();
    const bool fits =
        board != nullptr && m_learned->level == m_document.level() && m_learned->fixtures.size() == board->size();
    return fits ? m_learned->fixtures : CellMask();
}

std::shared_ptr<const ElementMap> PartsService::elements() const {
    const bool isCurrent = m_learned->game == m_document.game() && m_learned->level == m_document.level();
    return m_wantsElements && isCurrent ? m_learned->elements : nullptr;
}

void PartsService::setWantsElements(bool areWanted) {
    if (areWanted && !m_wantsElements)
        m_debounce.start();
    m_wantsElements = areWanted;
}

bool PartsService::fitsChosenLevel() const {
    return m_learned->game && m_learned->game->hasObjectsOf(*m_document.game()) &&
           m_learned->level == m_document.level();
}

bool PartsService::areReady() const {
    if (!m_document.game() || fitsChosenLevel())
        return true;
    // Learning goes through every rule and every level.
    constexpr int manyCells = 5'000;
    int cells = 0;
    for (const Level& level : m_document.game()->levels)
        cells += level.board.cellCount();
    return !m_document.isHeavy() && cells < manyCells;
}

std::shared_ptr<const Parts> PartsService::parts(const Board& draft) const {
    return fitsChosenLevel() ? m_learned->parts : partsOf(m_document.game(), draft);
}

void PartsService::learn() {
    if (!m_document.game())
        return;
    m_job.start([this, game = m_document.game(), level = m_document.level(),
                 wantsElements = m_wantsElements](BackgroundJob::Run& run) {
        const Board board = level < 0 ? Board(1, 1, {game->background}) : game->levels[level].board;
        const std::shared_ptr<const Parts> parts = partsOf(game, board);
        const Offers offers = game->offers();
        Learned learned{
            game,
            level,
            {},
            parts->frames.fixturesOn(board),
            parts,
            offers.mechanics != nullptr ? offers.mechanics->rulesThatDecorate() : std::vector<bool>(game->rules.size()),
            offers.transforms != nullptr ? offers.transforms->transformPresets(board) : std::vector<TransformPreset>()};
        learned.mechanics = allMechanicsOf(*game);
        for (ObjectId object = 0; object < game->objectCount(); ++object)
            learned.roles.push_back(parts->roleOf(object));
        if (wantsElements && level >= 0)
            learned.elements = std::make_shared<ElementMap>(elementsOf(board, Grounds(*parts)));
        run.post([this, learned] {
            *m_learned = learned;
            emit changed();
        });
    });
}

} // namespace pw
