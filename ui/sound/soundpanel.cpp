#include "sound/soundpanel.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "game/offers/sounds.h"

#include <QCompleter>
#include <QHeaderView>
#include <QLineEdit>
#include <QRandomGenerator>

namespace pw {
namespace {

constexpr int seedRole = Qt::UserRole;

} // namespace

SoundPanel::SoundPanel(Document& document, SoundPlayer& soundPlayer)
    : m_document(document), m_soundPlayer(soundPlayer), m_trigger(comboBox(tr("When it sounds"), {})) {
    named(m_entries, tr("Sounds of the game"))->setHeaderLabels({tr("When (click to hear)"), tr("Seed")});
    m_entries->setRootIsDecorated(false);
    m_entries->setUniformRowHeights(true);
    m_entries->header()->setStretchLastSection(false);
    m_entries->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_entries->header()->resizeSection(1, fontMetrics().horizontalAdvance("0000000000"));
    named(m_tries, tr("New sounds"))->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_tries->setMinimumHeight(2 * fontMetrics().height());
    m_trigger->setEditable(true);
    m_trigger->setInsertPolicy(QComboBox::NoInsert);
    m_trigger->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_trigger->completer()->setCompletionMode(QCompleter::PopupCompletion);
    m_trigger->completer()->setFilterMode(Qt::MatchContains);
    m_trigger->lineEdit()->setPlaceholderText(tr("When, like endlevel"));
    named(m_use, tr("Use the new sound"))->setText(tr("Use"));
    m_use->setEnabled(false);
    auto* kinds = new QWidget;
    kinds->setLayout(m_kinds);
    m_kinds->setContentsMargins(0, 0, 0, 0);
    m_kinds->setSpacing(3);
    stack(this, {m_entries, plainLabel(tr("Make a new sound:")), kinds, m_tries, row({m_trigger, m_use}, 0)}, -1);
    auto* column = static_cast<QBoxLayout*>(layout());
    column->setStretchFactor(m_entries, 3);
    column->setStretchFactor(m_tries, 2);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(4);
    setFocusProxy(m_entries);

    connect(&document, &Document::gameChanged, this, &SoundPanel::refresh);
    for (const auto chosen : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated}) {
        connect(m_entries, chosen, this, [this](const QTreeWidgetItem* item) {
            m_trigger->setEditText(item->text(0));
            m_soundPlayer.play(m_document.game(), item->data(0, seedRole).toLongLong());
        });
    }
    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(m_tries, chosen, this, [this](const QListWidgetItem* item) {
            m_soundPlayer.play(m_document.game(), item->data(seedRole).toLongLong());
        });
    }
    connect(m_use, &QPushButton::clicked, this, [this] {
        m_document.commands().add({tr("Set Sound"), [this] { tryOrShowError(this, [this] { use(); }); }});
    });
}

void SoundPanel::refresh() {
    if (!isVisible())
        return;
    const Sounds* sounds = m_document.game() ? m_document.game()->offers().sounds : nullptr;
    setEnabled(sounds != nullptr);
    const std::vector<SoundEntry> entries = sounds != nullptr ? sounds->soundEntries() : std::vector<SoundEntry>();
    // The rows are kept, so that the list stays where it was scrolled to.
    while (m_entries->topLevelItemCount() > sizeOf(entries))
        delete m_entries->topLevelItem(m_entries->topLevelItemCount() - 1);
    for (int index = 0; index < sizeOf(entries); ++index) {
        QTreeWidgetItem* item =
            index < m_entries->topLevelItemCount() ? m_entries->topLevelItem(index) : new QTreeWidgetItem(m_entries);
        item->setText(0, entries[index].trigger);
        item->setText(1, QString::number(entries[index].seed));
        item->setData(0, seedRole, entries[index].seed);
    }
    if (sounds == nullptr)
        return;
    if (m_kinds->isEmpty())
        addKinds(sounds->soundKinds());
    if (const QStringList triggers = sounds->soundTriggers(); triggers != m_triggers) {
        m_triggers = triggers;
        const QString typed = m_trigger->currentText();
        m_trigger->clear();
        m_trigger->addItems(triggers);
        m_trigger->setEditText(typed);
    }
}

void SoundPanel::addKinds(const QStringList& kinds) {
    constexpr int columns = 3;
    for (int kind = 0; kind < sizeOf(kinds); ++kind) {
        QPushButton* button = named(new QPushButton(kinds[kind]), kinds[kind]);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QPushButton::clicked, this, [this, kind] { tryKind(kind); });
        m_kinds->addWidget(button, kind / columns, kind % columns);
    }
}

void SoundPanel::tryKind(int kind) {
    const Sounds& sounds = *m_document.game()->offers().sounds;
    const SoundSeed seed = sounds.seedOfKind(kind, QRandomGenerator::global()->generate());
    auto* item = new QListWidgetItem(sounds.soundKinds()[kind] + "  " + QString::number(seed));
    item->setData(seedRole, seed);
    m_tries->insertItem(0, item);
    m_tries->setCurrentItem(item);
    m_use->setEnabled(true);
    m_soundPlayer.play(m_document.game(), seed);
}

void SoundPanel::use() {
    const GamePtr game = m_document.gameOrThrow();
    const QString trigger = m_trigger->currentText();
    if (game->offers().sounds == nullptr)
        return;
    m_document.edit(tr("Set Sound"),
                    game->offers().sounds->withSound(trigger, m_tries->currentItem()->data(seedRole).toLongLong()),
                    std::max(0, m_document.level()));
    emit notice(tr("The sound for %1 is set.").arg(quoted(trigger)));
}

} // namespace pw
