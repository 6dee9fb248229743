#include "suggest/suggester.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "generate/generator.h"

#include <QRandomGenerator>

#include <span>

namespace pw {

Suggester::Suggester(Document& document, RunList& runs, CardModel& cards)
    : m_document(document), m_runs(runs), m_cards(cards) {
    connect(&m_job, &BackgroundJob::runningChanged, this, &Suggester::runningChanged);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) { emit remarked(message, true); });
}

int Suggester::beginRun(const QString& name, Scope scope) {
    m_runs.forgetBefore(m_cards.dropOldRuns());
    const int number = scope == Scope::Level ? m_runs.addForLevel(name) : m_runs.addForGame(name);
    emit started(number);
    return number;
}

void Suggester::start(Request request, const QString& remark) {
    constexpr int cardsWanted = 30;
    request.seed = QRandomGenerator::global()->generate64();
    request.threads = coreCount();
    request.count = cardsWanted;
    const int number = beginRun(remark, Scope::Level);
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
        Card::SequenceInfo info{place, proposal.purpose, proposal.title, {}};
        for (const Proposal& later : std::span(sequence.proposals).subspan(place + 1))
            info.followers.push_back(hashOf(later.level.board));
        for (const Level& later : std::span(blank.game->levels).subspan(proposal.before))
            info.followers.push_back(hashOf(later.board));
        card->sequence = info;
        cards.push_back(card);
        info.title = tr("or %1").arg(info.title);
        for (const Suggestion& alternative : proposal.alternatives)
            cards.emplace_back(m_cards.cardFor(blank, alternative))->sequence = info;
    }
    m_cards.replaceRun(blank.run, cards);
}

void Suggester::startSequence(const GamePtr& game, const QString& title, const SequenceWork& work) {
    const Card blank{{}, game, nullptr, m_document.behaviour(), beginRun(title, Scope::Game)};
    m_job.start([this, blank, work](BackgroundJob::Run& run) {
        const LevelSequence found = work(run.stop(), [&](const LevelSequence& sequence, double fraction) {
            run.post([this, blank, sequence, fraction] {
                emit advanced(fraction, tr("%n level(s) so far. Better ones take their places until the time is up.",
                                           nullptr, sizeOf(sequence.proposals)));
                if (!m_cards.isOrderFrozen())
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
