# Tests are found by name: AREA/test_NAME.c (cmocka) and AREA/test_NAME.sh (bash) become the test AREA/NAME.
pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
if(NOT CMOCKA_FOUND)
  message(STATUS "cmocka is not installed, so the tests are left out")
  return()
endif()

# The referee is an unchanged copy of an outside program, and is not held to this project's warnings.
add_executable(referee referee/referee.c)
set_target_properties(referee PROPERTIES COMPILE_OPTIONS "-O2;-w" LINK_OPTIONS "" EXPORT_COMPILE_COMMANDS OFF)
target_link_libraries(referee PRIVATE m)

set(test_environment
  "MUSTER=${PROJECT_BINARY_DIR}/muster"
  "MUSTER_SOURCE=${PROJECT_SOURCE_DIR}"
  "MUSTER_BUILD=${PROJECT_BINARY_DIR}"
  "MUSTER_REFEREE=${CMAKE_CURRENT_BINARY_DIR}/referee"
  "MUSTER_SHARED=${MUSTER_SHARED}")
if(NOT MUSTER_SHARED)
  list(POP_BACK test_environment)
endif()
if(MUSTER_SANITIZE)
  list(APPEND test_environment UBSAN_OPTIONS=print_stacktrace=1)
endif()

function(muster_add_test name)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${test_environment}" SKIP_RETURN_CODE 77 TIMEOUT 900)
  # The long ones start first, so that no core idles at the end.
  if(name MATCHES "scale|package|published|window")
    set_tests_properties(${name} PROPERTIES COST 1)
  endif()
endfunction()

# Helpers in support/ serve every C test; other C files beside a test serve the tests of that folder.
function(muster_add_helpers name folder)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.c")
  list(FILTER sources EXCLUDE REGEX "/test_[^/]*$")
  set(scope INTERFACE)
  if(sources)
    set(scope PUBLIC)
    add_library(${name} STATIC ${sources})
  else()
    add_library(${name} INTERFACE)
  endif()
  target_include_directories(${name} ${scope} "${CMAKE_CURRENT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/src")
  target_link_libraries(${name} ${scope} ${ARGN})
endfunction()

muster_add_helpers(test_support support muster_plain PkgConfig::CMOCKA PkgConfig::MUSTER_DEPENDENCIES m)

file(GLOB test_files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */test_*.c */test_*.sh)
foreach(file IN LISTS test_files)
  string(REGEX MATCH "^(.*)/test_(.*)\\.(c|sh)$" _ "${file}")
  set(area ${CMAKE_MATCH_1})
  set(name ${CMAKE_MATCH_2})
  set(language ${CMAKE_MATCH_3})
  set(game "")
  if(area MATCHES "^(game|view)$")
    if(NOT TARGET muster_game)
      continue()
    endif()
    set(game muster_game)
  endif()
  if(language STREQUAL "sh")
    muster_add_test(${area}/${name}.sh bash "${CMAKE_CURRENT_SOURCE_DIR}/${file}")
    continue()
  endif()
  if(NOT TARGET helpers_${area})
    muster_add_helpers(helpers_${area} ${area} ${game} test_support)
  endif()
  add_executable(test_${area}_${name} ${file})
  target_link_libraries(test_${area}_${name} PRIVATE helpers_${area})
  muster_add_test(${area}/${name} test_${area}_${name})
endforeach()

include(trials/trials.cmake)

# fuzz/run builds the fuzzers; this target is here so that lint knows their flags.
add_library(fuzz_target OBJECT EXCLUDE_FROM_ALL fuzz/fuzz.c)
target_link_libraries(fuzz_target PRIVATE test_support)
