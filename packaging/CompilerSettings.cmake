find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # These settings let ccache work with precompiled headers, and across checkouts.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}"
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime "${CCACHE_PROGRAM}")
endif()

add_compile_definitions(QT_NO_FOREACH QT_DISABLE_DEPRECATED_BEFORE=0x060400)
if(MSVC OR NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    message(FATAL_ERROR "The engine uses the vector types of GCC and Clang. Build with one of those; on Windows, MinGW.")
endif()
# A newer compiler may warn of more, which must not stop a user's build. Debian 12's are the ones that are checked.
set(isCheckedCompiler OFF)
if("${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" MATCHES "^(GNU 12|Clang 14)\\.")
    set(isCheckedCompiler ON)
endif()
option(PW_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" ${isCheckedCompiler})
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    $<$<BOOL:${PW_WARNINGS_AS_ERRORS}>:-Werror>)
# A seed gives the same levels on every processor. ARM would otherwise round a * b + c only once, and has an unsigned char.
add_compile_options(-ffp-contract=off -fsigned-char)
# Qt asks for -fPIC, under which GCC would otherwise not inline a function into its own file.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
# Only the engine and the solvers gain from -O3; for the rest it is just slower to build.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(LINUX)
    # Debian's hardening asks for this too. Without it the first search stops to look up each library function.
    add_link_options(LINKER:-z,relro,-z,now)
endif()

if(MINGW)
    # GCC spills AVX registers as if the stack were aligned to 32 bytes, which on Windows it is not.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wa,-muse-unaligned-vector-move> $<$<CXX_COMPILER_ID:GNU>:-Wa,-mbig-obj>)
    add_link_options(LINKER:--stack,8388608) # As on Linux.
endif()

if(PW_SANITIZERS)
    add_compile_options(-fsanitize=${PW_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    # With a sanitizer's code in the way, GCC takes an empty std::optional for uninitialised. The release build checks this.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${PW_SANITIZERS})
endif()

if(PW_BUILD_FUZZERS)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# A static library of all the sources in and below the current folder.
function(pw_add_library name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(${name} STATIC ${sources})
    target_include_directories(${name} PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
    # By folder, so that a new file does not shift others into units where their private names might clash.
    set_target_properties(${name} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder)
        string(MAKE_C_IDENTIFIER "${folder}" group)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
    endforeach()
endfunction()

# For sources that include <windows.h>, whose macros would rename things in the files that are compiled with them.
function(pw_keep_apart)
    if(WIN32)
        set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
endfunction()
