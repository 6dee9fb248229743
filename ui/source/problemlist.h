#pragma once

#include "document/filemanager.h"

#include <QListWidget>

namespace pw {

/// The compiler's errors and warnings, and any trouble with the project comment.
class ProblemList : public QListWidget {
    Q_OBJECT

public:
    ProblemList(Document& document, const FileManager& files);

signals:
    void lineChosen(int line);
    void countChanged(int count);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Document& m_document;
    const FileManager& m_files;
};

} // namespace pw
