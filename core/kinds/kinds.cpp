#include "kinds/kinds.h"

#include "goldrunner/files/reader.h"
#include "goldrunner/files/userfolder.h"
#include "puzzlescript/script/compiler.h"

namespace pw {

Compilation compileGame(const QString& source, const CompileOptions& options) {
    if (goldrunner::recognises(source))
        return goldrunner::read(source, options.wantsTokens);
    return compile(source, options);
}

std::optional<Companions> companionsOf(const QString& path, const QString& text) {
    if (goldrunner::isIndex(path, text))
        return Companions{goldrunner::levelFilesOf(text), {}};
    if (goldrunner::isLevelFile(path, text))
        return Companions{{}, goldrunner::rulesBeside(path)};
    return std::nullopt;
}

} // namespace pw
