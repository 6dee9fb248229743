#include "base/programend.h"

#include <QtGlobal>

#ifdef Q_OS_WIN
#include <cstdio>
#include <qt_windows.h>
#endif

namespace pw {

int endProgram(int exitCode) {
#ifdef Q_OS_WIN
    std::fflush(nullptr);
    TerminateProcess(GetCurrentProcess(), exitCode);
#endif
    return exitCode;
}

} // namespace pw
