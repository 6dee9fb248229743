#pragma once

#include <cstdio>

namespace pw::cli {

bool isTerminal(std::FILE* stream);

/// While it lives, the program's output is taken as UTF-8 with plain line ends. Only Windows does otherwise.
class Utf8Console {
public:
    Utf8Console();
    Utf8Console(const Utf8Console&) = delete;
    Utf8Console& operator=(const Utf8Console&) = delete;
    ~Utf8Console();

private:
    unsigned m_codePageBefore = 0; ///< The console outlives the program, so it gets this back.
};

} // namespace pw::cli
