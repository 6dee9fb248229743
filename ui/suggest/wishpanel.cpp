#include "suggest/wishpanel.h"

#include "base/basics.h"
#include "common/widgets.h"
#include "document/levelediting.h"
#include "game/transformer.h"
#include "generate/generator.h"
#include "suggest/wishsettings.h"

#include <QCheckBox>
#include <QFontDatabase>
#include <QPushButton>
#include <QScopedValueRollback>

namespace pw {

WishPanel::WishPanel(Document& document) : m_document(document), m_methodHint(noteLabel("Method hint")) {
    named(this, "Wishes form");
    m_methodHint->setMargin(0);
    m_methodHint->setForegroundRole(QPalette::PlaceholderText);
    m_form->setContentsMargins(8, 6, 8, 6);
    m_form->setVerticalSpacing(5);
    m_form->addRow("Method", choiceField("method", "Method", wishsettings::choicesOf("method")));
    m_form->addRow(m_methodHint);
    beginOptionalRows();
    addMethodRows();
    m_form->addRow("Start", choiceField("mode", "Start from",
                                        {"As suits the draft", "Fill the outline", "Vary the level", "Repair the level",
                                         "An empty room"}));
    const auto pair = [](QWidget* one, const QString& between, QWidget* other) {
        return row({one, plainLabel(between), other});
    };
    beginOptionalRows();
    addRowFor(
        "mode", "room", "Size",
        pair(numberField("width", "Room width", 200, "same"), "×", numberField("height", "Room height", 200, "same")));
    m_form->addRow("Seconds", numberField("seconds", "Seconds to run", 3600, "its own course"));
    m_form->addRow("Length", pair(numberField("fewestMoves", "Fewest moves", 9999, "any"), "to",
                                  numberField("mostMoves", "Most moves", 9999, "any")));
    m_form->addRow("Counting",
                   choiceField("cost", "What length counts", {"Key presses", "Straight runs", "Rule firings"}));
    m_form->addRow("Difficulty", pair(numberField("leastDifficulty", "Least difficulty", 10), "to",
                                      numberField("mostDifficulty", "Most difficulty", 10)));
    m_form->addRow("Symmetry", choiceField("symmetry", "Symmetry of the terrain",
                                           {"None", "Left and right", "Top and bottom", "Both ways", "Half turn"}));
    m_form->addRow(m_exactTiming = switchField("exactTiming", "Allow exact timing"));
    m_exactTiming->setToolTip("Also shows levels that no person is likely to win.");
    m_form->addRow(m_tiles);
    m_form->addRow(m_rules);
    auto* reset = named(new QPushButton("Reset Wishes"), "Reset wishes");
    m_form->addRow(reset);
    auto* holder = new QWidget;
    auto* column = new QVBoxLayout(holder);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(m_form);
    column->addStretch(1);
    setWidget(holder);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusProxy(findChild<QComboBox*>("Method"));
    showRows();

    for (QTimer* timer : {&m_storeTimer, &m_loadTimer})
        timer->setSingleShot(true);
    connect(&m_storeTimer, &QTimer::timeout, this, &WishPanel::store);
    connect(&m_loadTimer, &QTimer::timeout, this, &WishPanel::load);
    connect(m_tiles, &TileWishes::edited, this, &WishPanel::noteEdit);
    connect(m_rules, &RuleWishes::edited, this, &WishPanel::noteEdit);
    connect(reset, &QPushButton::clicked, this, [this] {
        m_hasEdit = false;
        LevelNotes notes = m_document.notes();
        notes.settings = {};
        m_shownFor = 0;
        if (m_document.level() >= 0)
            orExplain(this, [&] { levelediting::setNotes(m_document, "Reset Wishes", m_document.level(), notes); });
        load();
    });
    connect(&document, &Document::loaded, this, [this] {
        m_hasEdit = false;
        m_shownFor = 0;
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
    label.isEmpty() ? form->addRow(widget) : form->addRow(label, widget);
    m_optionalLayout->addWidget(holder);
    m_optionalRows.emplace_back(key, choice, holder);
}

void WishPanel::addMethodRows() {
    addRowFor("method", "genetic", "Begin",
              choiceField("init", "First generation", {"Mixed", "Random", "Constructive"}));
    addRowFor(
        "method", "steady-state", "Evolve",
        choiceField("representation", "Representation", {"As suits the draft", "Places of pieces", "Ground of cells"}));
    addRowFor("method", "constructive", {}, switchField("chooseSize", "Choose a size"));
    addRowFor("method", "constructive", {}, switchField("buildLayout", "Build connected walls"));
    addRowFor("method", "constructive", {}, switchField("keepHarmfulAway", "Keep harm from the player"));
    addRowFor("method", "constructive", {}, switchField("topUpGoals", "Top up goal objects"));
    addRowFor("method", "fi2pop", "Cover %",
              row({numberField("leastCover", "Least cover", 100), plainLabel("to"),
                   numberField("mostCover", "Most cover", 100)}));
    addRowFor("method", "fi2pop", "Least play", numberField("fewestPlayed", "Fewest moves to win", 999));
    addRowFor("method", "fi2pop", "Safe turns",
              numberField("safeTurns", "Turns that a player who waits survives", 999));
    addTransformRows();
}

void WishPanel::addTransformRows() {
    m_presets = comboBox("Transform preset", {});
    m_presets->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_presets->setPlaceholderText("Choose…");
    named(m_transform, "Transform rules")->setPlaceholderText("choose 5 [ Wall ] -> [ ]");
    m_transform->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_transform->setTabChangesFocus(true);
    m_transform->setFixedHeight(110);
    addRowFor("method", "transform", "Preset", m_presets);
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
    for (const auto& [key, wishes] : {std::pair("tiles", m_tiles->wishes()), std::pair("rules", m_rules->wishes())}) {
        if (!wishes.empty())
            all[key] = wishes;
    }
    return all;
}

void WishPanel::showRows() {
    const QJsonObject now = formSettings();
    for (const auto& [key, choice, widget] : m_optionalRows)
        widget->setVisible(now[key].toString() == choice);
    m_exactTiming->setVisible(m_document.game() && m_document.game()->traits.hasDigging());
    // These wishes rest on proofs about all solutions.
    const bool hasProofs = !m_document.game() || m_document.game()->traits.provesShortest;
    m_rules->setVisible(hasProofs);
    findChild<QComboBox*>("What length counts")->setEnabled(hasProofs);
    m_methodHint->setText(methodInfos()[findChild<QComboBox*>("Method")->currentIndex()].whenToChoose);
}

void WishPanel::noteEdit() {
    constexpr int pause = 500;
    if (m_isLoading)
        return;
    showRows();
    m_hasEdit = true;
    m_storeTimer.start(pause);
}

void WishPanel::store() {
    const bool isWaiting = std::exchange(m_hasEdit, false);
    m_storeTimer.stop();
    if (!isWaiting || !m_document.game() || m_level < 0 || m_level >= sizeOf(m_document.project().levels) ||
        formSettings() == m_stored)
        return;
    try {
        LevelNotes notes = m_document.project().levels[m_level];
        notes.settings = formSettings();
        levelediting::setNotes(m_document, "Change Wishes", m_level, notes);
        m_stored = notes.settings;
    } catch (const Refusal& refusal) {
        emit notice("These wishes are used, but not saved. " + refusal.message());
    }
}

void WishPanel::load() {
    store();
    const GamePtr& game = m_document.game();
    widget()->setEnabled(m_document.board() != nullptr);
    if (m_document.board() == nullptr)
        return;
    // Rebuilding the tables is slow in a large game, and would break off an edit in them.
    const QJsonObject stored = m_document.notes().settings;
    const std::size_t shownFor =
        qHashMulti(m_document.behaviour(), m_document.level(), objectsOn(*m_document.board()),
                   game->rules.empty() ? 0 : game->rules.front().line, m_document.project().roles);
    if (std::exchange(m_shownFor, shownFor) == shownFor && stored == m_stored)
        return;
    const QScopedValueRollback isLoading(m_isLoading, true);
    m_level = m_document.level();
    m_stored = stored;
    for (const Field& field : m_fields)
        field.write(stored[field.key]);
    m_tiles->show(game, *m_document.board(), stored["tiles"].toObject());
    m_rules->show(*game, stored["rules"].toObject());
    m_presets->clear();
    for (const TransformPreset& preset : game->transformPresets(*m_document.board()))
        m_presets->addItem(preset.name, preset.text);
    showRows();
}

} // namespace pw
