#pragma once

#include "common/actions.h"
#include "intent/comparison.h"
#include "intent/deedstrip.h"
#include "intent/familylist.h"
#include "intent/intentservice.h"
#include "suggest/idealist.h"

#include <QSplitter>
#include <QTabWidget>

namespace pw {

/// Shows the chosen level's intent as deeds, with its bypasses, its solutions, its ideas, and how all intents fare.
class IntentPanel : public QWidget {
    Q_OBJECT

public:
    IntentPanel(Document& document, const IntentService& intents, Actions& actions);

    void setSpoilers(bool areAllowed);
    void showAllLevels() { m_tabs->setCurrentWidget(m_levels); }

signals:
    void ticked(const QString& key, bool matters);
    void comparisonRequested(const Comparison& comparison);
    /// Of the chosen level.
    void playRequested(const Moves& solution);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void addActions();
    void refresh();
    QString statusText(const IntentFindingsPtr& findings) const;
    void listBypasses(const IntentFindingsPtr& findings);
    void listLevels();
    /// With a `bypass` of -1, the saved play.
    void compare(int level, int bypass);

    Document& m_document;
    const IntentService& m_intents;
    Actions& m_actions;
    QLabel* m_status;
    DeedStrip* m_strip = new DeedStrip;
    ChoiceList* m_bypasses;
    FamilyList* m_families;
    IdeaList* m_ideas;
    ChoiceList* m_levels;
    QTabWidget* m_tabs = new QTabWidget;
    QSplitter* m_sides = new QSplitter;
    int m_levelOfStrip = -1;
    bool m_allowsSpoilers = true;
};

} // namespace pw
