#pragma once

#include "common/focustracker.h"
#include "levels/levelmodel.h"
#include "levels/rowediting.h"
#include "parts/partsservice.h"

#include <QListView>

namespace pw {

/// The list of levels and messages, and the commands that add, remove and order them.
class LevelPanel : public QWidget, public EditTarget {
    Q_OBJECT

public:
    LevelPanel(Document& document, InsightService& insight, const IntentService& intents,
               const PlaytestService& playtests, const PartsService& parts, Actions& actions);

    void setSpoilers(bool areAllowed) { m_model.setSpoilers(areAllowed); }
    /// In the game's order.
    std::vector<int> chosenLevels() const;
    /// Likewise, with the messages, as indices into Game::screens.
    std::vector<int> chosenRows() const;
    /// Throws Refusal if the file is no collection, or does not fit the game.
    void importSokobanFile(const QString& path);

    bool canDo(Edit edit) const override;
    void perform(Edit edit) override;

signals:
    void playRequested();
    /// By the designer, in this list.
    void levelChosen();
    void messageChosen(int line);
    /// The list has to be in sight.
    void editingBegun();
    void notice(const QString& text);

private:
    void addActions(Actions& actions);
    void addRoom();
    void beginCaption();
    void recaption(int screen, const QString& words);
    void addMessage();
    /// Throws Refusal if there are none.
    rowediting::Rows rowsToEdit() const;
    rowediting::LeadIns leadIns() const;
    void choose(const rowediting::Rows& rows);
    void deleteRows();
    void followDocument();

    Document& m_document;
    const PartsService& m_parts;
    Actions& m_actions;
    LevelModel m_model;
    QListView* m_list;
    bool m_isFollowing = false;
};

} // namespace pw
