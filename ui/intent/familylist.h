#pragma once

#include "document/document.h"
#include "intent/choicelist.h"
#include "intent/families.h"

namespace pw {

/// The families of the chosen level's solutions. They are searched for on request, and go when the level changes.
class FamilyList : public ChoiceList {
    Q_OBJECT

public:
    explicit FamilyList(Document& document);

    void search();
    void forget();

signals:
    void playRequested(const Moves& solution);

private:
    std::size_t keyOfLevel() const;
    void list(const SolutionFamilies& found);

    Document& m_document;
    std::size_t m_key = 0;
    std::vector<SolutionFamily> m_families;
    BackgroundJob m_job{m_document.scheduler(), tr("Listing the solutions"), Priority::Requested};
};

} // namespace pw
