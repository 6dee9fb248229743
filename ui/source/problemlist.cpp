#include "source/problemlist.h"

#include "common/theme.h"
#include "common/widgets.h"

namespace pw {

ProblemList::ProblemList(Document& document, const FileManager& files) : m_document(document), m_files(files) {
    named(this, tr("Problem list"));
    setFrameShape(QFrame::NoFrame);
    setUniformItemSizes(true);
    connect(&document, &Document::compiled, this, &ProblemList::refresh);
    connect(&files, &FileManager::problemsChanged, this, &ProblemList::refresh);
    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(this, chosen, this, [this](const QListWidgetItem* item) {
            if (const int line = item->data(Qt::UserRole).toInt(); line > 0)
                emit lineChosen(line);
        });
    }
}

void ProblemList::refresh() {
    std::vector<Diagnostic> problems = m_document.compilation().diagnostics;
    const std::vector<Diagnostic>& ofProject = m_document.project().warnings();
    problems.insert(problems.end(), ofProject.begin(), ofProject.end());
    std::stable_partition(problems.begin(), problems.end(), std::mem_fn(&Diagnostic::isError));
    const std::vector<Diagnostic> causes = m_files.fileProblems();
    problems.insert(problems.begin(), causes.begin(), causes.end());
    clear();
    for (const Diagnostic& problem : problems) {
        const QIcon icon =
            problem.isError() ? theme::icon("error", theme::bad()) : theme::icon("warning", theme::caution());
        auto* item = new QListWidgetItem(
            icon, (problem.line > 0 ? tr("Line %1: ").arg(problem.line) : "") + problem.message, this);
        item->setData(Qt::UserRole, problem.line);
    }
    emit countChanged(count());
}

void ProblemList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() == 0)
        paintEmptyState(viewport(), tr("No problems. Errors and warnings appear here as you type."));
}

} // namespace pw
