#include "puzzlescript/engine/puzzle.h"

#include "puzzlescript/engine/machine.h"

namespace pw {
namespace {

/// The restart key brings back the start or a checkpoint. Play has rested on that board before, with fewer moves, so
/// the key gains nothing. That fails for a checkpoint that is saved in the middle of an `again` chain, as in
/// `late [ Player Flag ] -> checkpoint` during a fall, and for one that the starting turn is run on.
bool restartKeyMayGain(const Prelude& prelude, Commands live) {
    return !prelude.noRestart && (live & command::Checkpoint) != 0 &&
           ((live & command::Again) != 0 || prelude.runRulesOnLevelStart);
}

/// After saving a checkpoint, the player can undo to any earlier board and set off a `restart` rule from there. That
/// gains something where the restart key would, if there is no such key. With a starting turn it may in any case,
/// since the win conditions are checked after the rule and not after the key.
bool undoWithCheckpointMayGain(const Prelude& prelude, Commands live) {
    return (live & command::Checkpoint) != 0 && (live & command::Restart) != 0 &&
           (prelude.runRulesOnLevelStart || (prelude.noRestart && (live & command::Again) != 0));
}

} // namespace

struct Puzzle::Opening {
    Machine<0, false> machine;
};

Puzzle::Puzzle() = default;
Puzzle::~Puzzle() = default;

void Puzzle::playOpening(const Script& game, QSize size, const StopToken& stop) {
    constexpr std::int64_t workAllowed = 100'000'000;
    if (!m_opening)
        m_opening = std::make_unique<Opening>();
    Machine<0, false>& machine = m_opening->machine;
    machine.rules.meter.stop = stop;
    machine.rules.meter.limit(machine.rules.meter.work + workAllowed / m_geometry.words());
    machine.attach(m_builder.build(game, size, m_drawn, {Reach::Detail::ByObject, true, false, {}, {}}), m_options.seed,
                   true);
    machine.rules.meter.limitMatchesAnew();
    machine.hasRestarted = false;
    machine.start();
    const auto noteRestart = [&] { m_restartsInOpening = m_restartsInOpening || machine.hasRestarted; };
    noteRestart();
    if (machine.playChain(false, noteRestart) != ChainEnd::Rest)
        throw TurnAbandoned{TurnAbandoned::Cause::TooMuchWork, machine.rules.againRule};
    m_isWonAtStart = machine.hasWon;
    m_chancePosition = machine.rules.chance.position();
    program().toObjectPlanes(machine.planes().state(), m_opened);
    program().toObjectPlanes(machine.checkpoint.data(), m_openedCheckpoint);
}

void Puzzle::toWatchedPlanes(const Word* state, PlaneArray& planes) const {
    planes.reset(sizeOf(m_watchedSlots), program().words());
    for (int plane = 0; plane < sizeOf(m_watchedSlots); ++plane) {
        for (const int slot : m_watchedSlots[plane])
            unite(planes[plane], program().cellsOf(slot, state));
    }
}

std::vector<Word> Puzzle::watchDeeds() {
    m_walkMayBeADeed = false;
    m_watchedSlots.clear();
    if (!m_deedWatch)
        return {};
    for (const ObjectSet& objects : m_deedWatch->watched()) {
        std::vector<int>& slotList = m_watchedSlots.emplace_back();
        for (const ObjectId object : objects) {
            if (const int slot = program().slotOfPlane[object]; slot >= 0)
                addUnique(slotList, slot);
        }
        m_walkMayBeADeed = m_walkMayBeADeed || objects.intersects(game().player.objects);
    }
    PlaneArray planes;
    toWatchedPlanes(m_start.data(), planes);
    const DeedWatch::Mask matchingAtStart = m_deedWatch->matching(planes);
    m_walkMayBeADeed = m_walkMayBeADeed || matchingAtStart != 0;
    std::vector<Word> notes = m_deedWatch->firstPlaces();
    if (m_options.demand->kind == DeedDemand::Kind::AllInOrder)
        notes.push_back(matchingAtStart);
    return notes;
}

void Puzzle::prepare(const Script& game, const Board& board, const PuzzleOptions& options, const StopToken& stop) {
    m_options = options;
    m_sparesClicks = options.usesShortcuts;
    m_options.usesShortcuts = options.usesShortcuts && !game.hasOwnFlow && !game.traits.hasMouse();
    m_geometry.resize(board.size());
    m_geometry.toPlanes(board, game.objectCount(), m_drawn);
    m_isWonAtStart = m_restartsInOpening = false;
    m_chancePosition = 0;
    const bool opens = game.prelude.runRulesOnLevelStart && !options.isUnderway;
    if (opens)
        playOpening(game, board.size(), stop);
    m_drewAtStart = m_chancePosition > 0;

    // What the opening turn has finished with is constant from then on, unless a restart can bring it back.
    const bool startsFromOpened =
        opens && (program().commands & command::Restart) == 0 && !restartKeyMayGain(game.prelude, program().commands);
    ProgramOptions wanted{options.usesShortcuts ? Reach::Detail::ByCell : Reach::Detail::ByObject,
                          true,
                          m_options.usesShortcuts,
                          options.watchedRules,
                          {}};
    for (int rule = 0; options.cost == Cost::Firings && rule < sizeOf(game.sourceRules); ++rule) {
        if (options.countedRules.empty() || contains(options.countedRules, rule))
            wanted.countedRules.push_back(rule);
    }
    m_deedWatch = options.demand ? std::make_unique<DeedWatch>(options.demand->deeds, board.size()) : nullptr;
    if (m_deedWatch)
        wanted.watchedObjects = m_deedWatch->watched();
    const Program& built = m_builder.build(game, board.size(), startsFromOpened ? m_opened : m_drawn, wanted);

    m_start.resize(built.boardWords());
    built.toState(opens ? m_opened : m_drawn, m_start.data());
    m_firstCheckpoint.resize(built.boardWords());
    built.toState(opens ? m_openedCheckpoint : m_drawn, m_firstCheckpoint.data());
    const auto append = [&](bool isNeeded, std::span<const Word> words) {
        if (isNeeded)
            m_start.insert(m_start.end(), words.begin(), words.end());
        return isNeeded ? stateWords() - sizeOf(words) : -1;
    };
    constexpr Commands both = command::Checkpoint | command::Restart;
    m_restartKeyMatters = restartKeyMayGain(game.prelude, built.commands);
    m_undoWithCheckpointMatters = undoWithCheckpointMayGain(game.prelude, built.commands);
    m_checkpointAt = append((built.commands & both) == both || triesRestartKey(), m_firstCheckpoint);
    m_notesAt =
        append(options.cost == Cost::Runs || options.watch == Watch::Require || m_start.empty(), std::array{Word{0}});
    const std::vector<Word> deedNotes = watchDeeds();
    m_deedNotesAt = append(!deedNotes.empty(), deedNotes);
    m_chanceAt = append(built.usesChance, std::array{m_chancePosition});
    m_keyWords = m_chanceAt >= 0 && !options.keepsChanceApart ? m_chanceAt : stateWords();

    m_inputs = {Move::Up, Move::Down, Move::Left, Move::Right};
    if (!game.prelude.noAction)
        m_inputs.push_back(Move::Action);
    if (game.prelude.noKeyboard)
        m_inputs.clear();
    if (game.prelude.isRealtime())
        m_inputs.push_back(Move::Tick);
    if (triesRestartKey())
        m_inputs.push_back(Move::Restart);
    m_keyCount = sizeOf(m_inputs);
    for (const Move click : {Move::Click, Move::RightClick}) {
        for (int cell = 0; cell < board.cellCount() && game.traits.takes(click); ++cell)
            m_inputs.push_back(atCell(click, board.pointOf(cell)));
    }
}

} // namespace pw
