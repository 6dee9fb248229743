#include "invent/inventpanel.h"

#include "base/basics.h"
#include "base/parallel.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "game/offers/inventing.h"

#include <QRandomGenerator>
#include <QToolButton>

namespace pw {
namespace {

QString placeholderText() {
    return InventPanel::tr(
        "Press Invent (F7) for new games made from this game's objects, on the chosen level's walls.");
}

} // namespace

InventPanel::InventPanel(Document& document, Actions& actions)
    : m_document(document), m_actions(actions), m_view(new CardView(tr("Inventions"))),
      m_method(comboBox(tr("Way of inventing"), {})), m_seconds(spinBox(tr("Seconds to invent"), 1, 3600)),
      m_keptMenu(new QMenu(this)), m_meter(noteLabel(tr("Invention meter"))) {
    m_view->setModel(&m_model);
    m_view->setItemDelegate(new InventionDelegate(m_view));
    m_view->setEmptyText(placeholderText());
    for (const InventMethodInfo& info : inventMethodInfos())
        m_method->addItem(info.name);
    m_seconds->setValue(15);
    m_seconds->setSuffix(tr(" s"));
    m_meter->setWordWrap(false);
    m_meter->setMargin(2);
    m_meter->setForegroundRole(QPalette::PlaceholderText);
    addActions();
    const ActionIds ids{Act::Invent, Act::Separator, Act::PlayInvention, Act::OpenInvention, Act::ApplyInvention};
    QToolBar* bar = actions.toolBar(tr("Invent tools"), ids);
    actions.showTextBesideIcons(bar, {Act::Invent, Act::PlayInvention, Act::OpenInvention, Act::ApplyInvention});
    bar->addSeparator();
    bar->addWidget(m_method);
    bar->addWidget(m_seconds);
    auto* kept = named(new QToolButton, tr("Rules to keep"));
    kept->setText(tr("Rules to Keep"));
    kept->setMenu(m_keptMenu);
    kept->setPopupMode(QToolButton::InstantPopup);
    m_keptButton = bar->addWidget(kept);
    stack(this, {bar, m_view, m_meter}, 1);
    setFocusProxy(m_view);

    connect(m_keptMenu, &QMenu::aboutToShow, this, &InventPanel::listRules);
    connect(m_method, &QComboBox::currentIndexChanged, this, [this](int method) {
        m_meter->setText(inventMethodInfos()[method].whenToChoose);
        updateControls();
    });
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, &InventPanel::updateControls);
    connect(&m_model, &InventionModel::modelReset, this, &InventPanel::updateControls);
    connect(m_view, &CardView::cardOpened, actions[Act::PlayInvention], &QAction::trigger);
    connect(&m_job, &BackgroundJob::runningChanged, this, &InventPanel::runningChanged);
    constexpr int tickMilliseconds = 200;
    connect(&m_job, &BackgroundJob::runningChanged, this, [this](bool isRunning) {
        if (isRunning)
            m_tick.start(tickMilliseconds);
        else
            m_tick.stop();
    });
    connect(&m_tick, &QTimer::timeout, this, &InventPanel::showProgress);
    connect(&m_job, &BackgroundJob::failed, m_view, &CardView::setEmptyText);
    connect(&document.scope(), &GameScope::closed, this, [this] {
        m_view->setEmptyText(placeholderText());
        m_meter->setText(inventMethodInfos()[m_method->currentIndex()].whenToChoose);
    });
    m_meter->setText(inventMethodInfos().front().whenToChoose);
    updateControls();
}

void InventPanel::addActions() {
    m_actions.addForGame(
        {Act::Invent, tr("&Invent"), "invent", Qt::Key_F7, tr("Searches for new rules for this game's objects.")},
        [this] { start(); });
    m_actions.add({Act::PlayInvention, tr("Play"), "play"}, [this] { emit playRequested(chosen().game); });
    m_actions.add({Act::OpenInvention, tr("Open as New Game"), "new", {}, tr("With its levels, in rising difficulty.")},
                  [this] { emit openRequested(QString(chosen().game->source)); });
    m_actions.add(
        {Act::ApplyInvention,
         tr("Apply to This Game"),
         "replace",
         {},
         tr("Replaces the rules and adds the levels, as one step that Undo takes back.")},
        [this] { m_actions.whenCompiled(Act::ApplyInvention, [this, invention = chosen()] { apply(invention); }); });
}

void InventPanel::apply(const Invention& invention) {
    const GamePtr game = m_document.gameOrThrow();
    levelediting::rewrite(m_document, tr("Apply Invention"),
                          required(game->offers().inventing).withInvention(invention),
                          invention.isVariation ? 0 : sizeOf(game->levels));
    emit notice(tr("The rules are replaced. Undo brings the old ones back."));
}

void InventPanel::updateControls() {
    m_actions.setEnabled({Act::PlayInvention, Act::OpenInvention, Act::ApplyInvention},
                         m_view->currentIndex().isValid());
    m_keptButton->setVisible(static_cast<InventMethod>(m_method->currentIndex()) == InventMethod::Variation);
}

void InventPanel::listRules() {
    m_keptMenu->clear();
    if (!m_document.game())
        return;
    for (const RuleLabel& rule : m_document.game()->rules) {
        QAction* action =
            m_keptMenu->addAction(QString("%1: ").arg(rule.line) + rule.text.simplified().left(80).replace('&', "&&"));
        action->setCheckable(true);
        action->setChecked(m_keptRules->contains(rule.text));
        connect(action, &QAction::toggled, this, [this, text = rule.text](bool isKept) {
            if (isKept)
                m_keptRules->insert(text);
            else
                m_keptRules->remove(text);
        });
    }
}

void InventPanel::showProgress() {
    constexpr double nearlyDone = 0.99;
    const double byClock = 1 - static_cast<double>(m_end.remainingTime()) / 1000 / m_secondsGiven;
    m_meter->setText(tr("%1%:  %2 designs tried,  %3 valid,  %4 playable,  %5 distinct games")
                         .arg(qRound(100 * std::max(m_progress.fraction, std::min(nearlyDone, byClock))))
                         .arg(m_progress.tried)
                         .arg(m_progress.valid)
                         .arg(m_progress.playable)
                         .arg(m_progress.distinct));
}

void InventPanel::start() {
    InventRequest request;
    request.outline = levelediting::wholeBoard(m_document);
    request.game = m_document.game();
    request.method = static_cast<InventMethod>(m_method->currentIndex());
    request.count = 20;
    request.seed = QRandomGenerator::global()->generate64();
    request.threads = coreCount();
    request.seconds = m_seconds->value();
    for (int rule = 0; rule < sizeOf(request.game->rules); ++rule) {
        if (m_keptRules->contains(request.game->rules[rule].text))
            request.keptRules.push_back(rule);
    }
    m_model.clear();
    m_progress = {};
    m_secondsGiven = m_seconds->value();
    m_end = QDeadlineTimer(std::chrono::seconds(m_secondsGiven));
    m_view->setEmptyText(tr("Inventing…"));
    m_job.start([this, request](BackgroundJob::Run& run) {
        const auto onProgress = [&](const InventProgress& progress) {
            run.post([this, progress] {
                m_progress = progress;
                showProgress();
            });
        };
        const InventReport report = invent(
            request, run.stop(),
            {[&](const Invention& invention) { run.post([this, invention] { m_model.add(invention); }); }, onProgress});
        onProgress(report.progress);
        run.post([this, advice = report.advice] { m_view->setEmptyText(advice); });
    });
}

} // namespace pw
