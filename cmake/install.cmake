# cmake --install, and a Debian package of the same files from cpack.
include(CMakePackageConfigHelpers)
set(templates "${CMAKE_CURRENT_LIST_DIR}/package")
set(filled "${PROJECT_BINARY_DIR}/package")
set(config_folder "${CMAKE_INSTALL_LIBDIR}/cmake/muster")

install(TARGETS libmuster EXPORT muster-targets)
install(DIRECTORY include/muster TYPE INCLUDE)
install(EXPORT muster-targets NAMESPACE muster:: DESTINATION "${config_folder}")

list(JOIN library_packages " " required_packages)
configure_file("${templates}/muster-config.cmake.in" "${filled}/muster-config.cmake" @ONLY)
write_basic_package_version_file("${filled}/muster-config-version.cmake" COMPATIBILITY SameMajorVersion)
install(FILES "${filled}/muster-config.cmake" "${filled}/muster-config-version.cmake" DESTINATION "${config_folder}")

# Paths are relative to the .pc file, so that the installed tree can be moved.
file(RELATIVE_PATH include_from_pc "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file("${templates}/muster.pc.in" "${filled}/muster.pc" @ONLY)
install(FILES "${filled}/muster.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC OPTIONAL)

if(TARGET muster)
  install(TARGETS muster)
  configure_file("${templates}/muster.6.in" "${filled}/muster.6" @ONLY)
  install(FILES "${filled}/muster.6" DESTINATION "${CMAKE_INSTALL_MANDIR}/man6")
endif()

if(TARGET muster_game)
  install(DIRECTORY assets maps DESTINATION "${CMAKE_INSTALL_DATADIR}/muster")
  install(FILES "${templates}/muster.desktop" DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
  install(FILES assets/icon.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps" RENAME muster.svg)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS fonts-dejavu-core)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Muster project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "real-time strategy sandbox and group movement library")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Muster moves groups of units over a tile map with no overlap. This package has
the game, its commands, and the C library with its headers.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "pkg-config, libexpat1-dev, libcjson-dev, zlib1g-dev, libzstd-dev")
include(CPack)
