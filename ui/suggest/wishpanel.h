#pragma once

#include "common/actions.h"
#include "parts/partsservice.h"
#include "suggest/idealist.h"
#include "suggest/rulewishes.h"
#include "suggest/tilewishes.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QTabWidget>

namespace pw {

/// The chosen level's generator settings. A change is written to the project comment, as one step of the history.
class WishPanel : public QScrollArea {
    Q_OBJECT

public:
    WishPanel(Document& document, const PartsService& parts, Actions& actions);

    void setSpoilers(bool areAllowed) { m_ideas->setSpoilers(areAllowed); }
    /// As the form shows them, in the form of wishsettings.
    QJsonObject settings() const;
    /// Writes an edit that is still waiting for a pause.
    void store();
    QSize sizeHint() const override { return {270, 400}; }

signals:
    void notice(const QString& text);

private:
    /// Ties a widget to a key of the settings. `read` gives Undefined for the default.
    struct Field {
        QString key;
        std::function<QJsonValue()> read;
        std::function<void(const QJsonValue&)> write;
    };

    QComboBox* choiceField(const QString& key, const QString& name, const QStringList& labels);
    QWidget* numberField(const QString& key, const QString& name, int most, const QString& zeroText = {});
    QWidget* switchField(const QString& key, const QString& text);
    /// A row that is shown only for one choice of a setting.
    void addRowFor(const QString& key, const QString& choice, const QString& label, QWidget* widget);
    void beginOptionalRows();
    void addMethodRows();
    void addTransformRows();
    QJsonObject formSettings() const;
    void noteEdit();
    void resetWishes();
    void load();
    void listParts();
    void showRows();

    Document& m_document;
    const PartsService& m_parts;
    QFormLayout* m_form = new QFormLayout;
    std::vector<Field> m_fields;
    std::vector<std::tuple<QString, QString, QWidget*>> m_optionalRows;
    QLabel* m_methodHint;
    TileWishes* m_tiles = new TileWishes;
    RuleWishes* m_rules = new RuleWishes;
    IdeaList* m_ideas = new IdeaList(m_document);
    QTabWidget* m_tables = new QTabWidget;
    QComboBox* m_method = nullptr;
    QComboBox* m_cost = nullptr;
    QComboBox* m_presets = nullptr;
    QVBoxLayout* m_optionalLayout = nullptr; ///< Where `addRowFor` adds.
    QWidget* m_exactTiming = nullptr;
    QPlainTextEdit* m_transform = new QPlainTextEdit;
    QTimer m_storeTimer;
    QTimer m_loadTimer;
    int m_level = -1;
    QJsonObject m_stored;
    bool m_isShown = false; ///< The fields hold `m_stored`.
    bool m_hasEdit = false;
    bool m_isLoading = false;
};

} // namespace pw
