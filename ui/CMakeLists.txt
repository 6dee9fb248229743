find_package(GIF 5 REQUIRED)
get_target_property(qtHeaders Qt6::Core INTERFACE_INCLUDE_DIRECTORIES)
find_path(QSCINTILLA_INCLUDE_DIR Qsci/qsciscintilla.h HINTS ${qtHeaders} REQUIRED)
find_library(QSCINTILLA_LIBRARY NAMES qscintilla2_qt6 REQUIRED)

pw_add_library(puzzlewright-ui)
set_target_properties(puzzlewright-ui PROPERTIES AUTOMOC ON)
target_include_directories(puzzlewright-ui SYSTEM PUBLIC "${QSCINTILLA_INCLUDE_DIR}")
target_compile_definitions(puzzlewright-ui PRIVATE PW_VERSION="${PROJECT_VERSION}" PUBLIC $<$<PLATFORM_ID:Windows>:QSCINTILLA_DLL>)
target_link_libraries(puzzlewright-ui
    PUBLIC puzzlewright-core Qt6::Widgets "${QSCINTILLA_LIBRARY}"
    PRIVATE Qt6::Multimedia Qt6::Svg GIF::GIF)
target_precompile_headers(puzzlewright-ui PRIVATE <QtWidgets> <span>)

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(puzzlewright-ui icons PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${icons})
