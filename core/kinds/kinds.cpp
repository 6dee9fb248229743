#include "kinds/kinds.h"

#include "base/basics.h"
#include "goldrunner/files/gamefolder.h"
#include "goldrunner/files/reader.h"
#include "goldrunner/files/userfolder.h"
#include "project/bundle.h"
#include "puzzlescript/compile/compiler.h"
#include "vgdl/files/names.h"
#include "vgdl/files/reader.h"

namespace pw {

Compilation compileGame(const QString& source, const CompileOptions& options) {
    if (vgdl::isDescription(source))
        return vgdl::read(source, options);
    if (goldrunner::recognises(source))
        return goldrunner::read(source, options.wantsTokens);
    return compile(source, options);
}

std::optional<Companions> companionsOf(const QString& path, const QString& text) {
    if (goldrunner::isIndex(path, text))
        return Companions{goldrunner::levelFilesOf(text), {}};
    if (goldrunner::isLevelFile(path, text))
        return Companions{{}, goldrunner::rulesBeside(path)};
    if (vgdl::isDescription(text) && bundle::partsOf(text).empty())
        return Companions{vgdl::levelFilesBeside(path), {}};
    return std::nullopt;
}

bool isCompanionName(const QString& name) {
    return goldrunner::isNameOfLevelFile(name) || vgdl::levelOfFile(name, "*").has_value();
}

bool isKnownRemark(const QString& remark) {
    return goldrunner::isRemarkOnRules(remark);
}

QString fittedToName(const QString& path, const QString& text) {
    return goldrunner::isShippedGame(text) ? goldrunner::withPrefixOfName(path, text) : text;
}

void refuseMerePart(const QString& path) {
    if (const std::optional<QString> description = vgdl::descriptionBeside(path))
        throw Refusal("This is one level of a VGDL game. Open " + *description + ", which brings its levels along.");
}

} // namespace pw
