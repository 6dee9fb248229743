#pragma once

#include "document/document.h"
#include "document/leveltracker.h"
#include "suggest/card.h"

namespace pw {

/// The runs whose cards are kept, each with its number and the level that it was made for.
class RunList : public QObject {
    Q_OBJECT

public:
    explicit RunList(Document& document);

    // Both return the new run's number.
    /// It is named by the chosen level, wherever that goes, and then by `remark`.
    int addForLevel(const QString& remark);
    int addForGame(const QString& title);
    /// To make room for a run that is about to be added.
    void forgetBefore(int number);

    /// Oldest first, each by its number.
    std::vector<std::pair<int, QString>> titles() const;
    /// Where the level that a card was made for is now: the chosen one for a card that was made for none, and -1 if it
    /// has been deleted.
    int levelOf(const Card& card) const;

signals:
    void changed();

private:
    struct Run {
        QString remark;
        std::optional<LevelTracker> level; ///< None for a run that is for the game as a whole.
    };
    struct Runs {
        std::map<int, Run> byNumber;
        int count = 0;
    };

    int add(Run run);
    void followLevels();

    Document& m_document;
    PerGame<Runs> m_runs{m_document.scope()};
};

} // namespace pw
