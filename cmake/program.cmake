# The muster program: the windowless commands and, with SDL, the game.
file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/cli/*.c")
file(GLOB_RECURSE game_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/game/*.c")

if(MUSTER_GAME)
  pkg_check_modules(MUSTER_SDL IMPORTED_TARGET sdl2>=2.0.18 SDL2_image SDL2_ttf)
  if(NOT MUSTER_SDL_FOUND)
    message(FATAL_ERROR "The game needs SDL2, SDL2_image and SDL2_ttf. ./run installs them, and -DMUSTER_GAME=OFF "
      "builds the rest without them.")
  endif()
  # The game looks for assets/ and maps/ relative to the installed program, then in the checkout.
  file(RELATIVE_PATH data_from_bin "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_DATADIR}/muster")
  add_library(muster_game STATIC ${game_sources})
  target_include_directories(muster_game PUBLIC "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/src")
  target_compile_definitions(muster_game
    PUBLIC MUSTER_HAS_GAME MUSTER_SOURCE_DIR="${PROJECT_SOURCE_DIR}" MUSTER_DATA_FROM_BIN="${data_from_bin}")
  # SDL would pull in the processor's intrinsics, which take longer to parse than all the rest of a file.
  target_compile_definitions(muster_game PUBLIC SDL_DISABLE_IMMINTRIN_H)
  # Whoever links the game also picks a copy of the library for it.
  target_link_libraries(muster_game PUBLIC PkgConfig::MUSTER_SDL m)
endif()

add_executable(muster ${cli_sources})
target_include_directories(muster PRIVATE "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(muster PRIVATE $<TARGET_NAME_IF_EXISTS:muster_game> ${program_library} m)
set_target_properties(muster PROPERTIES INTERPROCEDURAL_OPTIMIZATION ${use_lto})
