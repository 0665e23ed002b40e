# Makes a header at the old path of each one that has moved. Only the library's users see them, through FetchContent
# here and through find_package once they are installed.
set(TERCAFS_FORWARDING_HEADERS ${PROJECT_BINARY_DIR}/forwarding)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/released-headers.txt)
file(STRINGS ${CMAKE_CURRENT_LIST_DIR}/released-headers.txt moved REGEX "^[^#]+ ")
foreach(line IN LISTS moved)
  separate_arguments(homes UNIX_COMMAND ${line})
  list(POP_FRONT homes old_path)
  list(TRANSFORM homes REPLACE ".+" "#include \"\\0\"\n")
  list(JOIN homes "" includes)
  file(CONFIGURE OUTPUT ${TERCAFS_FORWARDING_HEADERS}/${old_path} CONTENT "#pragma once\n\n@includes@" @ONLY)
endforeach()
target_include_directories(tercafs INTERFACE $<BUILD_INTERFACE:${TERCAFS_FORWARDING_HEADERS}>)
