include(CMakePackageConfigHelpers)

install(TARGETS tercafs_cli)
install(TARGETS tercafs EXPORT tercafs)
install(DIRECTORY ${TERCAFS_FOLDERS} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/tercafs
        FILES_MATCHING PATTERN *.hpp)
install(DIRECTORY data DESTINATION ${CMAKE_INSTALL_DATADIR}/tercafs)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tercafs)
install(EXPORT tercafs NAMESPACE tercafs:: FILE tercafsTargets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(tercafsConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/tercafsConfig.cmake ${PROJECT_BINARY_DIR}/tercafsConfigVersion.cmake
        DESTINATION ${package_folder})
