find_package(benchmark REQUIRED)
add_executable(engine-benchmark engine.cpp)
target_link_libraries(engine-benchmark PRIVATE puzzlewright-support benchmark::benchmark)

file(GLOB sources CONFIGURE_DEPENDS *figures.cpp)
add_executable(figures ${sources})
target_link_libraries(figures PRIVATE puzzlewright-driver)
