#pragma once

#include "document/document.h"
#include "intent/ideas.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

namespace pw {

/// The chosen level's ideas. They are wishes for Suggest and a part of its intent, so both panels have such a list.
class IdeaList : public QWidget {
    Q_OBJECT

public:
    explicit IdeaList(Document& document);

    void setSpoilers(bool areAllowed);

private:
    std::vector<WrittenIdea> ideas() const { return writtenIdeasIn(m_document.notes().ideas); }
    void refresh();
    void add();
    void removeChosen();
    /// Waits for the compile, and shows below the list why the change is refused, if it is.
    void change(const QString& name, const std::function<void(std::vector<WrittenIdea>&)>& edit);
    void showNotice(const QString& text, bool isFault);

    Document& m_document;
    QLineEdit* m_pattern;
    QComboBox* m_wish;
    QListWidget* m_list;
    QLabel* m_note;
    bool m_allowsSpoilers = true;
};

} // namespace pw
