# QScintilla, giflib and GoogleTest for Windows. The first two come without a CMake build.
cmake_minimum_required(VERSION 3.25)
project(Libraries LANGUAGES C CXX)
find_package(Qt6 REQUIRED COMPONENTS Widgets)

file(GLOB sources "${QSCINTILLA_SOURCE}/src/*.cpp" "${QSCINTILLA_SOURCE}/src/*Qt.h" "${QSCINTILLA_SOURCE}/src/SciClasses.h"
    "${QSCINTILLA_SOURCE}/src/Qsci/*.h" "${QSCINTILLA_SOURCE}/scintilla/src/*.cpp"
    "${QSCINTILLA_SOURCE}/scintilla/lexlib/Character*.cpp")
# The editor neither prints nor uses a lexer for another language, and those are most of the library.
list(FILTER sources EXCLUDE REGEX "/(qsciprinter|qscilexer[a-z0-9]+|Catalogue|ExternalLexer)\\.")
file(CONFIGURE OUTPUT nolexers.cpp CONTENT "extern \"C\" int Scintilla_LinkLexers() { return 0; }")
add_library(qscintilla2_qt6 SHARED ${sources} "${PROJECT_BINARY_DIR}/nolexers.cpp")
set_target_properties(qscintilla2_qt6 PROPERTIES AUTOMOC ON)
target_compile_definitions(qscintilla2_qt6 PRIVATE QSCINTILLA_MAKE_DLL SCINTILLA_QT INCLUDE_DEPRECATED_FEATURES)
foreach(folder src scintilla/include scintilla/lexlib scintilla/src)
    target_include_directories(qscintilla2_qt6 PRIVATE "${QSCINTILLA_SOURCE}/${folder}")
endforeach()
target_link_libraries(qscintilla2_qt6 PRIVATE Qt6::Widgets)
install(DIRECTORY "${QSCINTILLA_SOURCE}/src/Qsci" TYPE INCLUDE)

set(sources dgif_lib.c egif_lib.c gif_err.c gif_hash.c gifalloc.c openbsd-reallocarray.c quantize.c)
list(TRANSFORM sources PREPEND "${GIFLIB_SOURCE}/")
add_library(gif STATIC ${sources})
install(FILES "${GIFLIB_SOURCE}/gif_lib.h" TYPE INCLUDE)

install(TARGETS qscintilla2_qt6 gif)

set(BUILD_GMOCK OFF CACHE BOOL "")
add_subdirectory(/usr/src/googletest googletest)
