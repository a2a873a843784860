cmake_minimum_required(VERSION 3.18)
project(muster VERSION 1.0.0 LANGUAGES C
  DESCRIPTION "Deterministic group movement for real-time strategy games, with a sandbox to play it in")

# Inside another project, only the library is built unless more is asked for.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(MUSTER_PROGRAM "Build the muster program" ${top_level})
option(MUSTER_GAME "Give the program its window, which needs SDL2" ON)
option(MUSTER_TESTS "Build the tests if cmocka is installed" ${top_level})
option(MUSTER_LTO "Optimise the program at link time" ON)
option(MUSTER_WERROR "Treat warnings as errors" OFF)
option(MUSTER_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
set(MUSTER_SHARED "" CACHE PATH "Folder of outside test data; tests that need it are skipped without it")

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)
include(cmake/compiler.cmake)
include(cmake/library.cmake)
if(MUSTER_PROGRAM)
  include(cmake/program.cmake)
endif()
if(MUSTER_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
