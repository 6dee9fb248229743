#include "base/cpu.h"

#include <QByteArray>
#include <QtGlobal>

namespace pw {

const EnginePath& enginePath() {
    static const EnginePath path = [] {
        const QByteArray wish = qgetenv("PUZZLEWRIGHT_ENGINE");
        return EnginePath{PW_HAS_WIDE_CPU && !wish.contains("plain-cpu"), !wish.contains("interpreter"),
                          wish.contains("lanes")};
    }();
    return path;
}

} // namespace pw
