pw_add_library(puzzlewright-core)
target_link_libraries(puzzlewright-core PUBLIC Qt6::Core)
target_precompile_headers(puzzlewright-core PRIVATE <QHash> <QRect> <QSet> <QStringList> <algorithm> <chrono> <map> <memory> <optional> <random> <span> <vector>)

# The loops over a plane's words have to be unrolled and vectorised.
if(NOT MSVC AND NOT PW_SANITIZERS)
    set_source_files_properties(engine/simulator.cpp engine/session.cpp PROPERTIES
        COMPILE_OPTIONS $<$<CONFIG:Release>:-O3> SKIP_PRECOMPILE_HEADERS ON)
endif()
