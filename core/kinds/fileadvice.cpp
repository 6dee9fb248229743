#include "kinds/fileadvice.h"

#include "goldrunner/files/gamefolder.h"
#include "goldrunner/files/reader.h"
#include "project/bundle.h"
#include "vgdl/files/names.h"

#include <QDir>

namespace pw {
namespace {

/// Both programs take a file's bytes as they come.
std::vector<Diagnostic> encodingsMisreadBy(const QString& program, const LoadedFiles& loaded) {
    const QDir folder = QFileInfo(loaded.path).dir();
    std::vector<Diagnostic> found;
    for (const auto [path, bytes] : loaded.contents.asKeyValueRange()) {
        QString fault;
        if (bytes.contains('\0'))
            fault = " is in UTF-16, which " + program + " cannot read.";
        else if (bytes.startsWith("\xEF\xBB\xBF"))
            fault = " starts with a UTF-8 mark, which " + program + " takes for part of the first line.";
        if (!fault.isEmpty() && !path.endsWith(".puzzlewright"))
            found.push_back(
                {Severity::Warning, 0, folder.relativeFilePath(path) + fault + " Save it as UTF-8 without a mark."});
    }
    return found;
}

} // namespace

std::vector<Diagnostic> fileAdvice(const LoadedFiles& loaded, const QString& text) {
    if (loaded.path.isEmpty())
        return {};
    if (vgdl::isDescription(text))
        return encodingsMisreadBy("GVGAI", loaded);
    if (!goldrunner::isShippedGame(text) && bundle::partsOf(text).empty())
        return {};
    std::vector<Diagnostic> found = encodingsMisreadBy("KGoldrunner", loaded);
    const std::vector<Diagnostic> ofFolder = goldrunner::folderWarnings(loaded.path, text);
    found.insert(found.end(), ofFolder.begin(), ofFolder.end());
    return found;
}

} // namespace pw
