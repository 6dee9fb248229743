cmake_minimum_required(VERSION 3.25)
project(Puzzlewright VERSION 1.0.0 DESCRIPTION "A level editor for PuzzleScript that suggests winnable levels" LANGUAGES CXX)

option(PW_BUILD_TESTS "Build the tests and benchmarks" ON)
option(PW_BUILD_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(PW_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" ON)
set(PW_SANITIZERS "" CACHE STRING "A value for -fsanitize=, such as address,undefined")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(packaging/CompilerSettings.cmake)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Widgets)

add_subdirectory(core)
add_subdirectory(app)
