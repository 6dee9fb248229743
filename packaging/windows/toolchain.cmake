# Cross-compiles for 64-bit Windows with Debian's MinGW-w64. Its "posix" compilers are the ones that have std::thread.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)

set(CMAKE_FIND_ROOT_PATH /usr/x86_64-w64-mingw32 "$ENV{PW_WINDOWS_PREFIX}")
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)

# moc and rcc run on the building machine, and have the same version as the Qt that is built.
set(QT_HOST_PATH /usr CACHE PATH "")
file(GLOB hostPackages /usr/lib/*/cmake/Qt6HostInfo)
cmake_path(GET hostPackages PARENT_PATH hostPackages)
set(QT_HOST_PATH_CMAKE_DIR "${hostPackages}" CACHE PATH "")
