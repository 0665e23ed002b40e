# An installed header is a promise to users, so only these are installed: the released ones, the entry point,
# and whatever they include. This runs at install time, so that editing a header does not reconfigure the build.
function(tercafs_install_headers source destination)
  file(STRINGS "${source}/cmake/released-headers.txt" pending REGEX "^[^#]")
  list(APPEND pending tercafs.hpp)
  if(NOT IS_ABSOLUTE "${destination}")
    set(destination "${CMAKE_INSTALL_PREFIX}/${destination}")
  endif()

  set(done "")
  while(pending)
    list(POP_FRONT pending header)
    list(APPEND done ${header})
    cmake_path(GET header PARENT_PATH folder)
    file(INSTALL "${source}/${header}" DESTINATION "${destination}/${folder}")

    # The project's own includes are quoted, and start from its root.
    file(STRINGS "${source}/${header}" lines REGEX "^ *# *include *\"")
    string(REGEX MATCHALL "include *\"[^\"]+" included "${lines}")
    list(TRANSFORM included REPLACE ".*\"" "")
    list(APPEND pending ${included})
    list(REMOVE_ITEM pending ${done})
  endwhile()
  set(CMAKE_INSTALL_MANIFEST_FILES "${CMAKE_INSTALL_MANIFEST_FILES}" PARENT_SCOPE)
endfunction()
