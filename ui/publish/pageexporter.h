#pragma once

#include "publish/exporter.h"

namespace pw {

/// Exports the whole game as a web page, and gets the engine for that.
class PageExporter : public QObject {
    Q_OBJECT

public:
    PageExporter(Document& document, FileManager& files, Exporter& exporter, Actions& actions, QWidget* window);

signals:
    void notice(const QString& text);

private:
    /// What to do once an engine is kept. It may be empty.
    using Continuation = std::function<void()>;
    struct Kind {
        QString title;
        QString ending;
        bool records = false;
    };

    Dialect dialectOfPage() const;
    void exportPage(const Kind& kind);
    void offerDownload(const QString& why, const Continuation& continuation);
    void download(const Continuation& continuation);
    void choosePage(const Continuation& continuation);

    Document& m_document;
    FileManager& m_files;
    Exporter& m_exporter;
    Actions& m_actions;
    QWidget* m_window;
    BackgroundJob m_download{m_document.scheduler(), tr("Downloading the engine"), Priority::Requested};
};

} // namespace pw
