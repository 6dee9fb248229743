# Gives the editor its icon and its version.
enable_language(RC)
find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(ICOTOOL icotool REQUIRED)
set(drawing "${PROJECT_SOURCE_DIR}/resources/icons/puzzlewright.svg")
set(icon "${PROJECT_BINARY_DIR}/puzzlewright.ico")
foreach(side 16 32 48 256)
    list(APPEND drawEachSize COMMAND "${RSVG_CONVERT}" --width ${side} --height ${side} --output icon${side}.png "${drawing}")
endforeach()
add_custom_command(OUTPUT "${icon}" DEPENDS "${drawing}" ${drawEachSize}
    COMMAND "${ICOTOOL}" --create --output "${icon}" icon16.png icon32.png icon48.png --raw icon256.png VERBATIM)

configure_file("${CMAKE_CURRENT_LIST_DIR}/puzzlewright.rc.in" puzzlewright.rc @ONLY)
target_sources(puzzlewright PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/puzzlewright.rc")
set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/puzzlewright.rc" PROPERTIES OBJECT_DEPENDS "${icon}")
