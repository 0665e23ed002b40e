tercafs_find_at_least(Catch2 2.13)
find_package(rapidcheck REQUIRED)
include(Catch)

add_executable(tercafs_tests)
tercafs_sources(tercafs_tests support common tables plots phases comparison studies api cli)
target_link_libraries(tercafs_tests PRIVATE tercafs fuzz_targets Catch2::Catch2WithMain rapidcheck)
target_compile_definitions(tercafs_tests PRIVATE TERCAFS_PROGRAM="$<TARGET_FILE:tercafs_cli>"
                                                 TERCAFS_SOURCE="${PROJECT_SOURCE_DIR}"
                                                 TERCAFS_CATCH_MAJOR=${Catch2_VERSION_MAJOR})
# Optimising Catch's macros costs far more time than it saves.
target_compile_options(tercafs_tests PRIVATE -O0)
add_dependencies(tercafs_tests tercafs_cli)
catch_discover_tests(tercafs_tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")

if(CMAKE_BUILD_TYPE STREQUAL "Release")
  add_subdirectory(bench)

  find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
  file(STRINGS pinned/commands.txt groups REGEX "^\\[[a-z-]+\\]$")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS pinned/commands.txt)
  list(TRANSFORM groups REPLACE "[][]" "")
  foreach(group IN LISTS groups)
    add_test(NAME "Pinned commands do as recorded: ${group}"
             COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/pinned/pinned.py check
                     $<TARGET_FILE:tercafs_cli> "^${group}:")
  endforeach()
endif()
add_subdirectory(fuzz)

# The outside project's source, built here too so that it is compiled strictly and linted.
add_library(consumer OBJECT consumer/main.cpp)
target_link_libraries(consumer PRIVATE tercafs)
tercafs_warnings(consumer)
