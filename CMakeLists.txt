cmake_minimum_required(VERSION 3.16)
project(muster VERSION 1.0.0 LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 17)
set(CMAKE_C_EXTENSIONS OFF)
add_compile_options(-Wall -Wextra -Wconversion)

file(GLOB library_sources CONFIGURE_DEPENDS src/base/*.c src/map/*.c src/path/*.c src/movement/*.c src/combat/*.c src/world/*.c)
add_library(libmuster ${library_sources})
set_target_properties(libmuster PROPERTIES OUTPUT_NAME muster)
target_include_directories(libmuster PUBLIC include PRIVATE src)
