add_library(puzzlewright-statistics STATIC fitting/statistics.cpp)
target_include_directories(puzzlewright-statistics PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
add_executable(fit-difficulty fitting/fitdifficulty.cpp)
target_link_libraries(fit-difficulty PRIVATE puzzlewright-core puzzlewright-statistics)
