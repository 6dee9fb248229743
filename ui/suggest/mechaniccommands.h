#pragma once

#include "common/actions.h"
#include "document/document.h"
#include "suggest/rulewishes.h"

namespace pw {

/// Naming, merging, splitting and ignoring the mechanics that are chosen under Wishes.
class MechanicCommands : public QObject {
    Q_OBJECT

public:
    MechanicCommands(Document& document, RuleWishes& list, Actions& actions);

    static ActionIds ids();

private:
    /// What is chosen in the list.
    struct Chosen {
        std::vector<Mechanic> mechanics;
        std::vector<int> rules; ///< Those that are chosen singly.

        std::vector<int> allRules() const;
    };

    void addActions();
    void updateActions();
    Chosen chosen() const;
    void rename();
    void merge();
    void split();
    /// One step of the history, in which the `released` rules are left to the game and the groups are made.
    void regroup(const QString& name, const std::vector<Mechanic>& groups, const std::vector<int>& released = {});

    Document& m_document;
    RuleWishes& m_list;
    Actions& m_actions;
};

} // namespace pw
