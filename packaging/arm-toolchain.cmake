# Cross-compiles for ARM64 Linux, against the libraries that arm.sh has unpacked.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)
set(CMAKE_CXX_COMPILER aarch64-linux-gnu-g++)
set(CMAKE_SYSROOT "$ENV{PW_ARM_ROOT}")
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L "$ENV{PW_ARM_ROOT}")

set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)

# rcc runs on the building machine.
set(QT_HOST_PATH /usr CACHE PATH "")
file(GLOB hostPackages /usr/lib/*/cmake/Qt6HostInfo)
cmake_path(GET hostPackages PARENT_PATH hostPackages)
set(QT_HOST_PATH_CMAKE_DIR "${hostPackages}" CACHE PATH "")
