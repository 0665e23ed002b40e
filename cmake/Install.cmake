include(CMakePackageConfigHelpers)

install(TARGETS tercafs_cli)
install(TARGETS tercafs EXPORT tercafs)
install(SCRIPT cmake/PublicHeaders.cmake
        CODE "tercafs_install_headers([[${PROJECT_SOURCE_DIR}]] [[${TERCAFS_FORWARDING_HEADERS}]]
                                      [[${CMAKE_INSTALL_INCLUDEDIR}/tercafs]])"
        COMPONENT headers)
install(DIRECTORY data DESTINATION ${CMAKE_INSTALL_DATADIR}/tercafs)
# ./quickstart lab builds the page, perhaps after this build was configured.
install(FILES ${PROJECT_BINARY_DIR}/lab/tercafs-lab.html DESTINATION ${CMAKE_INSTALL_DATADIR}/tercafs OPTIONAL)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)

if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(TARGET tercafs_cli POST_BUILD
                     COMMAND tercafs_cli manual man > generated/tercafs.1
                     COMMAND gzip -9nf generated/tercafs.1
                     COMMAND tercafs_cli manual bash > generated/tercafs)
  install(FILES ${PROJECT_BINARY_DIR}/generated/tercafs.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/generated/tercafs
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tercafs)
install(EXPORT tercafs NAMESPACE tercafs:: FILE tercafsTargets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(tercafsConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/tercafsConfig.cmake ${PROJECT_BINARY_DIR}/tercafsConfigVersion.cmake
        DESTINATION ${package_folder})

if(TERCAFS_TESTS)
  include(cmake/LibraryChecks.cmake)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The tercafs project")
set(CPACK_PACKAGE_DESCRIPTION "Runs the model from card decks, fits and compares population models, and sweeps\nthem over many values. Includes the C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot-x11 | gnuplot-qt, fonts-dejavu-core")
# What a project needs to build against the library.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "libboost-dev, libboost-iostreams-dev, libboost-filesystem-dev, libfmt-dev, libasmjit-dev")
include(CPack)
