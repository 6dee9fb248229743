#pragma once

#include "intent/intentservice.h"
#include "play/playpage.h"
#include "suggest/suggester.h"

namespace pw {

/// Keeping, forgetting and sealing the intent of a level.
class IntentCommands : public QObject {
    Q_OBJECT

public:
    IntentCommands(Document& document, const InsightService& insight, IntentService& intents, Suggester& suggester,
                   PlayPage& playPage, Actions& actions);

    /// For a deed of the chosen level's intent.
    void setMatters(const QString& key, bool matters);

signals:
    void kept();
    void notice(const QString& text);

private:
    void addActions();
    void updateActions();
    void takeWin();
    void keepWin();
    void keepText(const QString& text);
    void keep(int level, Walkthrough play);
    void store(const QString& name, int level, const QString& intent);
    Intent chosenIntent() const;
    void seal();

    Document& m_document;
    const InsightService& m_insight;
    IntentService& m_intents;
    Suggester& m_suggester;
    PlayPage& m_playPage;
    Actions& m_actions;
};

} // namespace pw
