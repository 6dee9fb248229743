#include "suggest/suggester.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "document/levelediting.h"
#include "generate/generator.h"
#include "generate/storedsuggestion.h"

#include <QRandomGenerator>

#include <span>

namespace pw {

Suggester::Suggester(Document& document) : m_document(document) {
    connect(&m_job, &BackgroundJob::runningChanged, this, &Suggester::runningChanged);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) { emit remarked(message, true); });
    connect(&document, &Document::gameChanged, this, &Suggester::followLevels);
    for (const auto changed : {&Document::gameChanged, &Document::levelChanged}) {
        connect(&document, changed, this, [this] {
            m_cards.setBehaviour(m_document.behaviour());
            m_cards.setGame(m_document.game());
            takePins();
        });
    }
}

void Suggester::followLevels() {
    for (auto& [number, run] : m_runs->byNumber) {
        if (run.level)
            run.level->follow(m_document.levelKeys());
    }
    emit runsChanged();
}

std::vector<std::pair<int, QString>> Suggester::runTitles() const {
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

int Suggester::levelOf(const Card& card) const {
    const auto run = m_runs->byNumber.find(card.run);
    // A pinned card is shown for the level that it is pinned to.
    if (card.isPinned || run == m_runs->byNumber.end())
        return m_document.level();
    const std::optional<LevelAnchor>& anchor = run->second.level;
    return anchor ? anchor->level() : m_document.level();
}

int Suggester::addRun(Run run) {
    forgetOldRuns();
    const int number = ++m_runs->count;
    m_runs->byNumber.emplace(number, std::move(run));
    emit runsChanged();
    emit started(number);
    return number;
}

/// The text says what is pinned, so undo and reload change the pins too. The chosen level's are shown.
void Suggester::takePins() {
    std::vector<QJsonObject> pins = m_document.game() ? m_document.notes().pins : std::vector<QJsonObject>();
    bool hasChanged = false;
    for (const CardPtr& card : m_cards.all()) {
        // One from the file is replayed again under new rules, which it may well survive.
        const bool isPinned = !card->pin.empty() &&
                              (card->run > 0 || !m_cards.isStale(*card) || card->game == m_document.levelGame()) &&
                              std::erase(pins, card->pin) > 0;
        hasChanged = std::exchange(card->isPinned, isPinned) != isPinned || hasChanged;
    }
    m_cards.removeIf([](const Card& card) { return card.run == 0 && !card.isPinned; });
    for (const QJsonObject& pin : pins) {
        if (const CardPtr card = cardFromPin(pin, m_document.levelGame(), m_document.behaviour()))
            m_cards.add(card);
    }
    if (hasChanged)
        m_cards.refresh();
}

void Suggester::setPinned(const CardPtr& card, bool isPinned) {
    levelediting::currentBoard(m_document);
    if (card->pin.empty())
        card->pin = storedForm(card->suggestion, *card->game);
    LevelNotes notes = m_document.notes();
    std::erase(notes.pins, card->pin);
    if (isPinned)
        notes.pins.push_back(card->pin);
    levelediting::setNotes(m_document, isPinned ? tr("Pin") : tr("Unpin"), m_document.level(), notes);
}

void Suggester::forgetOldRuns() {
    constexpr qint64 mostCells = 3'000'000;
    constexpr int cellsOfAnyCard = 600;
    qint64 cells = 0;
    for (auto card = m_cards.all().rbegin(); card != m_cards.all().rend(); ++card) {
        cells += (*card)->suggestion.board.cellCount() + cellsOfAnyCard;
        if (cells > mostCells && (*card)->run != CardModel::longRuns) {
            const int firstKept = (*card)->run + 1;
            m_cards.removeIf([&](const Card& each) { return each.run < firstKept && !each.isPinned; });
            std::erase_if(m_runs->byNumber, [&](const auto& run) { return run.first < firstKept; });
            return;
        }
    }
}

void Suggester::start(Request request, const QString& remark) {
    constexpr int cardsWanted = 30;
    request.seed = QRandomGenerator::global()->generate64();
    request.threads = coreCount();
    request.count = cardsWanted;
    const int number = addRun({remark, LevelAnchor(m_document.levelKeys(), m_document.level())});
    const Card blank{{}, request.game, std::make_shared<Board>(request.draft), m_document.behaviour(), number};
    m_job.start([this, blank, request](BackgroundJob::Run& run) {
        const auto onSuggestion = [&](const Suggestion& suggestion) {
            auto card = std::make_shared<Card>(blank);
            card->suggestion = suggestion;
            run.post([this, card] { m_cards.add(card); });
        };
        const Report report = generate(
            request, run.stop(),
            {onSuggestion, [&](const Progress& progress) { run.post([this, progress] { emit progressed(progress); }); },
             [&](const QString& note) { run.post([this, note] { emit remarked(note, false); }); }});
        run.post([this, blank, report] {
            // Some of the cards that came early have been outdone, so the gallery ends as the command line does.
            std::vector<CardPtr> cards;
            cards.reserve(report.suggestions.size());
            for (const Suggestion& suggestion : report.suggestions)
                cards.push_back(m_cards.cardFor(blank, suggestion));
            m_cards.replaceRun(blank.run, cards);
            emit progressed(report.progress);
            if (!report.advice.isEmpty())
                emit remarked(report.advice, true);
        });
    });
}

void Suggester::showSequence(const Card& blank, const LevelSequence& sequence) {
    std::vector<CardPtr> cards;
    for (int place = 0; place < sizeOf(sequence.proposals); ++place) {
        const Proposal& proposal = sequence.proposals[place];
        const CardPtr card = m_cards.cardFor(blank, proposal.level.suggestion);
        Card::Part part{place, proposal.purpose, proposal.title, {}};
        for (const Proposal& later : std::span(sequence.proposals).subspan(place + 1))
            part.followers.push_back(hashOf(later.level.board));
        for (const Level& later : std::span(blank.game->levels).subspan(proposal.before))
            part.followers.push_back(hashOf(later.board));
        card->part = part;
        cards.push_back(card);
        part.title = tr("or %1").arg(part.title);
        for (const Suggestion& alternative : proposal.alternatives)
            cards.emplace_back(m_cards.cardFor(blank, alternative))->part = part;
    }
    m_cards.replaceRun(blank.run, cards);
}

void Suggester::startSequence(const GamePtr& game, const QString& title, const SequenceWork& work) {
    const Card blank{{}, game, nullptr, m_document.behaviour(), addRun({title, std::nullopt})};
    m_job.start([this, blank, work](BackgroundJob::Run& run) {
        const LevelSequence found = work(run.stop(), [&](const LevelSequence& sequence, double fraction) {
            run.post([this, blank, sequence, fraction] {
                emit advanced(fraction, tr("%n level(s) so far. Better ones take their places until the time is up.",
                                           nullptr, sizeOf(sequence.proposals)));
                if (!m_cards.isHeld())
                    showSequence(blank, sequence);
            });
        });
        run.post([this, blank, found] {
            showSequence(blank, found);
            emit advanced(1, found.proposals.empty() ? QString() : tr("Add (A) puts a card in its place in the game."));
            if (!found.remarks.empty())
                emit remarked(found.remarks.mid(0, 3).join(' ') + (found.remarks.size() > 3 ? " …" : ""),
                              found.proposals.empty());
        });
    });
}

} // namespace pw
