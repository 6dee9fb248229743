file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_library(puzzlewright-commands STATIC ${commands})
target_include_directories(puzzlewright-commands PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(puzzlewright-commands PUBLIC puzzlewright-core)
target_compile_definitions(puzzlewright-commands PUBLIC PW_VERSION="${PROJECT_VERSION}")
set_target_properties(puzzlewright-commands PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
pw_keep_apart(cli/console.cpp)

add_executable(puzzlewright-cli climain.cpp)
target_link_libraries(puzzlewright-cli PRIVATE puzzlewright-commands)

if(NOT PW_BUILD_EDITOR)
    return()
endif()
add_executable(puzzlewright WIN32 MACOSX_BUNDLE editormain.cpp)
target_link_libraries(puzzlewright PRIVATE puzzlewright-ui)
target_compile_definitions(puzzlewright PRIVATE PW_VERSION="${PROJECT_VERSION}")
if(WIN32)
    include("${PROJECT_SOURCE_DIR}/packaging/windows/Resources.cmake")
endif()
set_target_properties(puzzlewright PROPERTIES
    MACOSX_BUNDLE_BUNDLE_NAME Puzzlewright
    MACOSX_BUNDLE_GUI_IDENTIFIER app.puzzlewright.Puzzlewright
    MACOSX_BUNDLE_BUNDLE_VERSION "${PROJECT_VERSION}"
    MACOSX_BUNDLE_SHORT_VERSION_STRING "${PROJECT_VERSION}")
