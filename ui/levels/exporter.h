#pragma once

#include "common/actions.h"
#include "document/filekeeper.h"
#include "engine/moves.h"

namespace pw {

/// A level to export, in the document's game.
struct ExportedLevel {
    Board board;
    std::optional<Moves> solution;
};

/// Writes chosen levels as PuzzleScript or as pictures.
class Exporter : public QObject {
    Q_OBJECT

public:
    using Chooser = std::function<std::vector<ExportedLevel>()>;

    Exporter(Document& document, FileKeeper& files, QWidget* window)
        : m_document(document), m_files(files), m_window(window) {}

    /// Adds a set of export actions whose ids start with `prefix`, for the levels that `choose` gives. Returns the ids.
    QStringList addActions(Actions& actions, const QString& prefix, const Chooser& choose);

signals:
    void notice(const QString& text);

private:
    /// Empty if the designer calls it off.
    QString askForPath(const QString& title, const QString& ending);
    void write(const QString& path, const QByteArray& bytes);
    void exportGif(const GamePtr& game, const ExportedLevel& level);

    Document& m_document;
    FileKeeper& m_files;
    QWidget* m_window;
    BackgroundJob m_job;
};

} // namespace pw
