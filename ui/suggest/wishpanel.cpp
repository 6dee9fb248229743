#include "suggest/wishpanel.h"

#include "base/basics.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "game/offers/transforms.h"
#include "generate/generator.h"
#include "generate/wishsettings.h"
#include "suggest/mechaniccommands.h"

#include <QCheckBox>
#include <QPushButton>
#include <QScopedValueRollback>

namespace pw {

WishPanel::WishPanel(Document& document, const PartsService& parts, Actions& actions)
    : m_document(document), m_parts(parts), m_methodHint(noteLabel(tr("Method hint"))) {
    named(this, tr("Wishes form"));
    m_methodHint->setMargin(0);
    m_methodHint->setForegroundRole(QPalette::PlaceholderText);
    m_form->setContentsMargins(8, 6, 8, 6);
    m_form->setVerticalSpacing(5);
    m_method = choiceField("method", tr("Method"), wishsettings::choicesOf("method"));
    m_form->addRow(tr("Method"), m_method);
    m_form->addRow(m_methodHint);
    beginOptionalRows();
    addMethodRows();
    m_form->addRow(tr("Start"), choiceField("mode", tr("Start from"),
                                            {tr("As suits the draft"), tr("Fill the outline"), tr("Vary the level"),
                                             tr("Repair the level"), tr("An empty room"), tr("A new level here")}));
    const auto pair = [](QWidget* one, const QString& between, QWidget* other) {
        return row({one, plainLabel(between), other});
    };
    beginOptionalRows();
    addRowFor("mode", "room", tr("Size"),
              pair(numberField("width", tr("Room width"), 200, tr("same")), "×",
                   numberField("height", tr("Room height"), 200, tr("same"))));
    m_form->addRow(tr("Seconds"), numberField("seconds", tr("Seconds to run"), 3600, tr("its own course")));
    m_form->addRow(tr("Length"), pair(numberField("fewestMoves", tr("Fewest moves"), 9999, tr("any")), tr("to"),
                                      numberField("mostMoves", tr("Most moves"), 9999, tr("any"))));
    m_cost =
        choiceField("cost", tr("What length counts"), {tr("Key presses"), tr("Straight runs"), tr("Rule firings")});
    m_form->addRow(tr("Counting"), m_cost);
    m_form->addRow(tr("Difficulty"), pair(numberField("leastDifficulty", tr("Least difficulty"), 10), tr("to"),
                                          numberField("mostDifficulty", tr("Most difficulty"), 10)));
    m_form->addRow(tr("Symmetry"), choiceField("symmetry", tr("Symmetry of the terrain"),
                                               {tr("None"), tr("Left and right"), tr("Top and bottom"), tr("Both ways"),
                                                tr("Half turn")}));
    m_exactTiming = switchField("exactTiming", tr("Allow exact timing"));
    m_form->addRow(m_exactTiming);
    m_exactTiming->setToolTip(tr("Also shows levels that no person is likely to win."));
    named(m_tables, tr("Wishes about tiles and rules"))->setDocumentMode(true);
    m_tables->addTab(m_rules, tr("Rules"));
    m_tables->addTab(m_tiles, tr("Tiles"));
    m_tables->addTab(m_ideas, tr("Ideas"));
    new MechanicCommands(document, *m_rules, actions);
    m_tables->setMinimumHeight(14 * fontMetrics().height());
    m_tables->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* reset = named(new QPushButton(tr("Reset")), tr("Reset wishes"));
    m_tables->setCornerWidget(reset);
    auto* holder = new QWidget;
    auto* column = new QVBoxLayout(holder);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(m_form);
    column->addWidget(m_tables, 1);
    column->setSpacing(0);
    setWidget(holder);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusProxy(m_method);
    showRows();

    for (QTimer* timer : {&m_storeTimer, &m_loadTimer})
        timer->setSingleShot(true);
    connect(&m_storeTimer, &QTimer::timeout, this, &WishPanel::store);
    connect(&m_loadTimer, &QTimer::timeout, this, &WishPanel::load);
    connect(m_tiles, &TileWishes::edited, this, &WishPanel::noteEdit);
    connect(&m_rules->model(), &RuleWishModel::edited, this, &WishPanel::noteEdit);
    connect(&parts, &PartsService::changed, this, &WishPanel::listParts);
    connect(reset, &QPushButton::clicked, this, [this] {
        m_hasEdit = false;
        m_document.commands().add({tr("Reset Wishes"), [this] { resetWishes(); }});
    });
    connect(&document, &Document::loaded, this, [this] {
        m_hasEdit = false;
        m_isShown = false;
    });
    connect(&document, &Document::aboutToBeUsed, this, &WishPanel::store);
    connect(&document, &Document::gameChanged, &m_loadTimer, qOverload<>(&QTimer::start));
    connect(&document, &Document::levelChanged, &m_loadTimer, qOverload<>(&QTimer::start));
}

QComboBox* WishPanel::choiceField(const QString& key, const QString& name, const QStringList& labels) {
    QComboBox* box = comboBox(name, labels);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const QStringList choices = wishsettings::choicesOf(key);
    m_fields.push_back(
        {key,
         [=] { return box->currentIndex() == 0 ? QJsonValue(QJsonValue::Undefined) : choices[box->currentIndex()]; },
         [=](const QJsonValue& value) {
             box->setCurrentIndex(static_cast<int>(std::max<qsizetype>(0, choices.indexOf(value.toString()))));
         }});
    connect(box, &QComboBox::currentIndexChanged, this, &WishPanel::noteEdit);
    return box;
}

QWidget* WishPanel::numberField(const QString& key, const QString& name, int most, const QString& zeroText) {
    QSpinBox* box = spinBox(name, 0, most, zeroText);
    const auto usual = [this, key] {
        return wishsettings::defaultOf(key, m_document.game() ? m_document.game()->traits : Traits());
    };
    box->setValue(usual());
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    box->setMinimumWidth(50);
    m_fields.push_back({key, [=] { return box->value() == usual() ? QJsonValue(QJsonValue::Undefined) : box->value(); },
                        [=](const QJsonValue& value) { box->setValue(value.toInt(usual())); }});
    connect(box, &QSpinBox::valueChanged, this, &WishPanel::noteEdit);
    return box;
}

QWidget* WishPanel::switchField(const QString& key, const QString& text) {
    QCheckBox* box = named(new QCheckBox(text), text);
    m_fields.push_back({key, [=] { return box->isChecked() ? QJsonValue(true) : QJsonValue(QJsonValue::Undefined); },
                        [=](const QJsonValue& value) { box->setChecked(value.toBool()); }});
    connect(box, &QCheckBox::toggled, this, &WishPanel::noteEdit);
    return box;
}

void WishPanel::beginOptionalRows() {
    m_optionalLayout = new QVBoxLayout;
    m_optionalLayout->setSpacing(m_form->verticalSpacing());
    m_form->addRow(m_optionalLayout);
}

void WishPanel::addRowFor(const QString& key, const QString& choice, const QString& label, QWidget* widget) {
    // Each has a form of its own, since QFormLayout::setRowVisible writes beyond its arrays in Qt 6.4.
    auto* holder = new QWidget;
    auto* form = new QFormLayout(holder);
    form->setContentsMargins(0, 0, 0, 0);
    if (label.isEmpty())
        form->addRow(widget);
    else
        form->addRow(label, widget);
    m_optionalLayout->addWidget(holder);
    m_optionalRows.emplace_back(key, choice, holder);
}

void WishPanel::addMethodRows() {
    addRowFor("method", "genetic", tr("Begin"),
              choiceField("init", tr("First generation"), {tr("Mixed"), tr("Random"), tr("Constructive")}));
    addRowFor("method", "steady-state", tr("Evolve"),
              choiceField("representation", tr("Representation"),
                          {tr("As suits the draft"), tr("Places of pieces"), tr("Ground of cells")}));
    addRowFor("method", "constructive", {}, switchField("chooseSize", tr("Choose a size")));
    addRowFor("method", "constructive", {}, switchField("buildLayout", tr("Build connected walls")));
    addRowFor("method", "constructive", {}, switchField("keepHarmfulAway", tr("Keep harm from the player")));
    addRowFor("method", "constructive", {}, switchField("topUpGoals", tr("Top up goal objects")));
    addRowFor("method", "fi2pop", tr("Cover %"),
              row({numberField("leastCover", tr("Least cover"), 100), plainLabel(tr("to")),
                   numberField("mostCover", tr("Most cover"), 100)}));
    addRowFor("method", "fi2pop", tr("Least play"), numberField("fewestPlayed", tr("Fewest moves to win"), 999));
    addRowFor("method", "fi2pop", tr("Safe turns"),
              numberField("safeTurns", tr("Turns that a player who waits survives"), 999));
    addTransformRows();
}

void WishPanel::addTransformRows() {
    m_presets = comboBox(tr("Transform preset"), {});
    m_presets->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_presets->setPlaceholderText(tr("Choose…"));
    named(m_transform, tr("Transform rules"))->setPlaceholderText("choose 5 [ Wall ] -> [ ]");
    m_transform->setFont(theme::fixedFont());
    m_transform->setTabChangesFocus(true);
    m_transform->setFixedHeight(110);
    addRowFor("method", "transform", tr("Preset"), m_presets);
    addRowFor("method", "transform", {}, m_transform);
    m_fields.push_back({"transform",
                        [this] {
                            return m_transform->document()->isEmpty() ? QJsonValue(QJsonValue::Undefined)
                                                                      : m_transform->toPlainText();
                        },
                        [this](const QJsonValue& value) { m_transform->setPlainText(value.toString()); }});
    connect(m_transform, &QPlainTextEdit::textChanged, this, &WishPanel::noteEdit);
    connect(m_presets, &QComboBox::activated, this,
            [this] { m_transform->setPlainText(m_presets->currentData().toString()); });
}

QJsonObject WishPanel::settings() const {
    if (m_level != m_document.level() || (m_loadTimer.isActive() && !m_hasEdit))
        return m_document.notes().settings;
    return formSettings();
}

QJsonObject WishPanel::formSettings() const {
    QJsonObject all;
    for (const Field& field : m_fields)
        all.insert(field.key, field.read());
    for (const auto& [key, wishes] :
         {std::pair("tiles", m_tiles->wishes()), std::pair("rules", m_rules->model().ruleWishes()),
          std::pair("mechanics", m_rules->model().mechanicWishes())}) {
        if (!wishes.empty())
            all[key] = wishes;
    }
    return all;
}

void WishPanel::showRows() {
    const QJsonObject now = formSettings();
    for (const auto& [key, choice, widget] : m_optionalRows)
        widget->setVisible(now[key].toString() == choice);
    m_exactTiming->setVisible(m_document.game() && m_document.game()->traits.judgesTiming);
    // These wishes rest on proofs about all solutions.
    const bool hasProofs = !m_document.game() || m_document.game()->traits.provesShortest;
    m_tables->setTabVisible(m_tables->indexOf(m_rules), hasProofs);
    m_tables->setTabVisible(m_tables->indexOf(m_ideas), hasProofs);
    m_cost->setEnabled(hasProofs);
    m_methodHint->setText(methodInfos()[m_method->currentIndex()].whenToChoose);
}

void WishPanel::noteEdit() {
    constexpr int pause = 500;
    if (m_isLoading)
        return;
    showRows();
    m_hasEdit = true;
    m_storeTimer.start(pause);
}

void WishPanel::resetWishes() {
    LevelNotes notes = m_document.notes();
    notes.settings = {};
    // They are a part of the intent too.
    if (notes.intent.isEmpty())
        notes.ideas = {};
    m_isShown = false;
    if (m_document.level() >= 0)
        tryOrShowError(this,
                       [&] { levelediting::setNotes(m_document, tr("Reset Wishes"), m_document.level(), notes); });
    load();
}

void WishPanel::store() {
    const bool isWaiting = std::exchange(m_hasEdit, false);
    m_storeTimer.stop();
    if (!isWaiting || !m_document.game() || m_level < 0 || formSettings() == m_stored)
        return;
    if (!m_document.flushAndCompile())
        return noteEdit();
    if (m_level >= sizeOf(m_document.project().levels))
        return;
    try {
        LevelNotes notes = m_document.project().levels[m_level];
        notes.settings = formSettings();
        levelediting::setNotes(m_document, tr("Change Wishes"), m_level, notes);
        m_stored = notes.settings;
    } catch (const Refusal& refusal) {
        emit notice(tr("These wishes are used, but not saved. %1").arg(refusal.message()));
    }
}

void WishPanel::load() {
    store();
    widget()->setEnabled(m_document.board() != nullptr);
    if (m_document.board() == nullptr)
        return;
    const QJsonObject stored = m_document.notes().settings;
    // Writing the fields again would break off an edit in them.
    if (m_isShown && m_level == m_document.level() && stored == m_stored)
        return;
    m_isShown = true;
    const QScopedValueRollback isLoading(m_isLoading, true);
    m_level = m_document.level();
    m_stored = stored;
    for (const Field& field : m_fields)
        field.write(stored[field.key]);
    m_tiles->setWishes(stored["tiles"].toObject());
    m_rules->model().setWishes(stored["rules"].toObject(), stored["mechanics"].toObject());
    showRows();
}

void WishPanel::listParts() {
    const PartsService::Learned& learned = m_parts.learned();
    if (!learned.game)
        return;
    m_tiles->list(learned.game, learned.parts->style);
    m_rules->model().list(learned.game, learned.mechanics, learned.decorates);
    m_presets->clear();
    for (const TransformPreset& preset : learned.presets)
        m_presets->addItem(preset.name, preset.text);
}

} // namespace pw
