#pragma once

#include "common/actions.h"
#include "document/filemanager.h"
#include "play/levelplay.h"

namespace pw {

/// Writes chosen levels in their game's own format or as pictures.
class Exporter : public QObject {
    Q_OBJECT

public:
    struct Choice {
        std::vector<ExportedLevel> levels;
        std::vector<int> screens = {}; ///< The same levels in the open game, where messages are chosen with them.
    };
    using Chooser = std::function<Choice()>;

    Exporter(Document& document, FileManager& files, QWidget* window)
        : m_document(document), m_files(files), m_window(window) {}

    /// The ids are for a game, its levels alone, the clipboard, a picture and an animation, in that order.
    using Ids = std::array<Act::Id, 5>;

    /// Adds a set of export actions for the levels that `choose` gives, and returns their ids.
    ActionIds addActions(Actions& actions, const Ids& ids, const Chooser& choose);
    void exportPlay(const GamePtr& game, const PlayLog& log);

    /// Empty if the designer calls it off.
    QString askForPath(const QString& title, const QString& ending);
    void write(const QString& path, const QByteArray& bytes);

signals:
    void notice(const QString& text);

private:
    void exportText(const QString& title, const QString& ending, const QString& text);
    /// Solving and rating may take long, so this is done in the background.
    void exportToFolder(const GamePtr& game, const std::vector<ExportedLevel>& levels);
    void startJob(const QString& name, std::function<void(BackgroundJob::Run&)> work);
    /// Drawing plays turns, which may take long, so it is done in the background.
    void exportFile(const QString& title, const QString& ending, std::function<QByteArray(const StopToken&)> draw);

    Document& m_document;
    FileManager& m_files;
    QWidget* m_window;
    /// The designer has named a file and expects to find it, whatever game is open by then.
    BackgroundJob m_job{m_document.scheduler(), tr("Exporting"), Priority::Requested, BackgroundJob::OnOpen::Finish};
};

} // namespace pw
