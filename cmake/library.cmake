# libmuster: the simulation and the file formats, with no SDL.
set(library_sources "")
foreach(layer base map path movement combat world formats)
  file(GLOB_RECURSE layer_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/${layer}/*.c")
  list(APPEND library_sources ${layer_sources})
endforeach()

set(library_packages expat libcjson zlib libzstd)
pkg_check_modules(MUSTER_DEPENDENCIES REQUIRED IMPORTED_TARGET GLOBAL ${library_packages})

# The unit kinds are compiled in, so that a scenario plays alike wherever the library runs.
file(GLOB kinds_file CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/kinds.txt")
if(kinds_file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${kinds_file}")
  file(READ "${kinds_file}" kinds_hex HEX)
endif()
string(REGEX REPLACE "(..)" "\\\\x\\1" kinds_escaped "${kinds_hex}")
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/generated/kinds_text.h"
  CONTENT "static const char KINDS_TEXT[] = \"@kinds_escaped@\";\n" @ONLY)

function(muster_add_library name)
  add_library(${name} STATIC ${ARGN} ${library_sources})
  target_include_directories(${name}
    PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>"
    PRIVATE "${PROJECT_SOURCE_DIR}/src" "${PROJECT_BINARY_DIR}/generated")
  target_link_libraries(${name} PRIVATE PkgConfig::MUSTER_DEPENDENCIES m)
endfunction()

muster_add_library(libmuster)
set_target_properties(libmuster PROPERTIES OUTPUT_NAME muster EXPORT_NAME muster POSITION_INDEPENDENT_CODE ON)
add_library(muster::muster ALIAS libmuster)

# Link-time objects work with one compiler version only, so the program has a copy of its own that is not installed.
set(program_library libmuster)
if(use_lto)
  muster_add_library(muster_lto EXCLUDE_FROM_ALL)
  set_target_properties(muster_lto PROPERTIES INTERPROCEDURAL_OPTIMIZATION ON EXPORT_COMPILE_COMMANDS OFF)
  set(program_library muster_lto)
endif()
