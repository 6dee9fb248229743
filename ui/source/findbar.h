#pragma once

#include "source/sourceeditor.h"

#include <QCheckBox>
#include <QLineEdit>

namespace pw {

/// Finds and replaces in the source.
class FindBar : public QWidget {
    Q_OBJECT

public:
    FindBar(Document& document, SourceEditor& editor);

    void open(bool withReplacement);
    void findNext(bool isForwards);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void find(bool isForwards, bool mayStay);
    void replaceOne();
    void replaceAll();
    QRegularExpression pattern() const;

    Document& m_document;
    SourceEditor& m_editor;
    QLineEdit* m_wanted = new QLineEdit;
    QLineEdit* m_replacement = new QLineEdit;
    QCheckBox* m_wholeWords = new QCheckBox(tr("Whole words"));
    QWidget* m_replaceRow = nullptr;
};

} // namespace pw
