#include "cli/console.h"

#include <QtGlobal>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace pw::cli {

namespace {

#ifdef Q_OS_WIN
constexpr unsigned utf8CodePage = CP_UTF8;

/// Returns the code page that the console had.
unsigned useCodePage(unsigned codePage) {
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    const unsigned before = GetConsoleOutputCP();
    SetConsoleOutputCP(codePage);
    return before;
}
#else
constexpr unsigned utf8CodePage = 0;

unsigned useCodePage(unsigned codePage) {
    return codePage;
}
#endif

} // namespace

bool isTerminal(std::FILE* stream) {
#ifdef Q_OS_WIN
    // _isatty would also take NUL for a terminal.
    DWORD mode = 0;
    return GetConsoleMode(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream))), &mode) != 0;
#else
    return isatty(fileno(stream)) != 0;
#endif
}

Utf8Console::Utf8Console() : m_codePageBefore(useCodePage(utf8CodePage)) {}

Utf8Console::~Utf8Console() {
    useCodePage(m_codePageBefore);
}

} // namespace pw::cli
