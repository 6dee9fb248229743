find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

add_library(puzzlewright-support STATIC support/tinygame.cpp support/randomgames.cpp support/runnerlevels.cpp
    support/arcadegames.cpp support/templateserver.cpp support/testerfiles.cpp fitting/statistics.cpp)
target_include_directories(puzzlewright-support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(puzzlewright-support PRIVATE PW_PROJECT="${PROJECT_SOURCE_DIR}")
target_link_libraries(puzzlewright-support PUBLIC puzzlewright-core PRIVATE Qt6::Network)

add_subdirectory(fuzz)
add_subdirectory(benchmarks)

file(GLOB coreTests CONFIGURE_DEPENDS core/*.cpp)
add_executable(core-tests ${coreTests})
target_link_libraries(core-tests PRIVATE puzzlewright-commands puzzlewright-exercises puzzlewright-support GTest::gtest_main)
target_precompile_headers(core-tests PRIVATE <gtest/gtest.h> <QJsonObject> <QRect> <QSet> <random>)
gtest_discover_tests(core-tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
add_test(NAME Lanes.OnAPlainProcessor COMMAND core-tests --gtest_filter=Lanes.*)
set_tests_properties(Lanes.OnAPlainProcessor PROPERTIES ENVIRONMENT PUZZLEWRIGHT_ENGINE=plain-cpu)
if(LINUX AND NOT PW_SANITIZERS)
    add_test(NAME Limits.UnderCapsOnMemoryAndTime
        COMMAND prlimit --as=1500000000 --cpu=60 $<TARGET_FILE:core-tests> --gtest_filter=Limits.*)
endif()

add_library(puzzlewright-driver STATIC ui/driver.cpp)
target_link_libraries(puzzlewright-driver PUBLIC puzzlewright-ui puzzlewright-support Qt6::Test)

file(GLOB uiTests CONFIGURE_DEPENDS ui/*test.cpp)
add_executable(ui-tests ui/main.cpp ${uiTests})
set_target_properties(ui-tests PROPERTIES AUTOMOC ON)
target_link_libraries(ui-tests PRIVATE puzzlewright-driver)
add_dependencies(ui-tests puzzlewright)
target_precompile_headers(ui-tests PRIVATE <QtWidgets> <QTest> <random>)
foreach(file ${uiTests})
    file(STRINGS "${file}" declaration REGEX "^class [A-Za-z]+Test ")
    string(REGEX REPLACE "^class ([A-Za-z]+)Test .*" "\\1" class "${declaration}")
    add_test(NAME Window.${class} COMMAND ui-tests ${class}Test)
endforeach()

add_executable(fit-difficulty fitting/fitdifficulty.cpp)
target_link_libraries(fit-difficulty PRIVATE puzzlewright-support)
