pw_add_library(puzzlewright-core)
pw_keep_apart(base/legacyencoding.cpp base/programend.cpp)
find_package(ZLIB REQUIRED)
target_link_libraries(puzzlewright-core PUBLIC Qt6::Core PRIVATE Qt6::Concurrent Qt6::Network ZLIB::ZLIB)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB examples CONFIGURE_DEPENDS "${resources}/examples/*.txt")
qt_add_resources(puzzlewright-core core PREFIX / BASE "${resources}" FILES ${examples} "${resources}/difficulty.json"
    "${resources}/recorder.js")

target_precompile_headers(puzzlewright-core PRIVATE <QHash> <QRect> <QSet> <QStringList> <algorithm> <chrono> <map> <memory> <optional> <random> <span> <vector>)

# The loops over a plane's words have to be unrolled and vectorised.
if(NOT PW_SANITIZERS)
    set_source_files_properties(puzzlescript/engine/simulator.cpp puzzlescript/engine/scriptsession.cpp
        puzzlescript/engine/lanes/lanemachine.cpp puzzlescript/solve/searchspace.cpp PROPERTIES
        COMPILE_OPTIONS $<$<CONFIG:Release>:-O3> SKIP_PRECOMPILE_HEADERS ON)
endif()
