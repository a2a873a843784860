# libmuster: the simulation and the file formats, with no SDL.
set(library_sources "")
foreach(layer base map path movement combat world formats)
  file(GLOB_RECURSE layer_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/${layer}/*.c")
  list(APPEND library_sources ${layer_sources})
endforeach()

set(library_packages expat libcjson zlib libzstd)
pkg_check_modules(MUSTER_DEPENDENCIES REQUIRED IMPORTED_TARGET GLOBAL ${library_packages})

# The unit kinds are compiled in, so that a scenario plays alike wherever the library runs.
set(kinds_file "${PROJECT_SOURCE_DIR}/assets/kinds.txt")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${kinds_file}")
file(READ "${kinds_file}" kinds_hex HEX)
string(REGEX REPLACE "(..)" "\\\\x\\1" kinds_escaped "${kinds_hex}")
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/generated/kinds_text.h"
  CONTENT "static const char KINDS_TEXT[] = \"@kinds_escaped@\";\n" @ONLY)

function(muster_compile_library name)
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${library_sources})
  target_include_directories(${name}
    PRIVATE "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/src" "${PROJECT_BINARY_DIR}/generated")
  target_link_libraries(${name} PRIVATE PkgConfig::MUSTER_DEPENDENCIES)
endfunction()

function(muster_archive_library name objects)
  add_library(${name} STATIC ${ARGN} $<TARGET_OBJECTS:${objects}>)
  target_include_directories(${name}
    INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
  target_link_libraries(${name} PRIVATE PkgConfig::MUSTER_DEPENDENCIES m)
endfunction()

muster_compile_library(muster_objects)
set_target_properties(muster_objects PROPERTIES POSITION_INDEPENDENT_CODE ON INTERPROCEDURAL_OPTIMIZATION OFF)
target_compile_options(muster_objects PRIVATE -fno-lto -fno-semantic-interposition)

# What other programs link. Its inner names get a prefix, so that they cannot clash with a host game's.
muster_archive_library(libmuster muster_objects)
set_target_properties(libmuster PROPERTIES OUTPUT_NAME muster EXPORT_NAME muster)
add_library(muster::muster ALIAS libmuster)
if(CMAKE_NM AND CMAKE_OBJCOPY AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  add_custom_command(TARGET libmuster POST_BUILD VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}" "-DOBJCOPY=${CMAKE_OBJCOPY}" "-DARCHIVE=$<TARGET_FILE:libmuster>"
      -P "${CMAKE_CURRENT_LIST_DIR}/prefix-names.cmake")
endif()

# The same objects under their own names, for the tests.
muster_archive_library(muster_plain muster_objects EXCLUDE_FROM_ALL)
set(program_library muster_plain)

# Link-time objects work with one compiler version only, so the program has a copy that is not installed.
if(use_lto)
  muster_compile_library(muster_lto_objects)
  muster_archive_library(muster_lto muster_lto_objects EXCLUDE_FROM_ALL)
  set_target_properties(muster_lto_objects muster_lto
    PROPERTIES INTERPROCEDURAL_OPTIMIZATION ON EXPORT_COMPILE_COMMANDS OFF)
  set(program_library muster_lto)
endif()
