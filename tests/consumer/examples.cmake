# Makes a program and a test of each `cpp` block of docs/library.md. The next `text` block is what it must print.

# Moves the first block with this fence out of `page` and into `block`.
function(take_block fence)
  if(NOT page MATCHES "```${fence}\n(.*)")
    message(FATAL_ERROR "docs/library.md lacks a ${fence} block")
  endif()
  set(rest "${CMAKE_MATCH_1}")
  string(FIND "${rest}" "```" end)
  string(SUBSTRING "${rest}" 0 ${end} block)
  set(block "${block}" PARENT_SCOPE)
  set(page "${rest}" PARENT_SCOPE)
endfunction()

set(checkout ${CMAKE_CURRENT_LIST_DIR}/../..)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${checkout}/docs/library.md)
file(READ ${checkout}/docs/library.md page)
string(REGEX MATCHALL "```cpp" examples "${page}")
list(LENGTH examples count)

foreach(number RANGE 1 ${count})
  set(example example${number})
  take_block(cpp)
  file(CONFIGURE OUTPUT ${example}.cpp CONTENT "@block@" @ONLY)
  take_block(text)
  file(CONFIGURE OUTPUT ${example}.txt CONTENT "@block@" @ONLY)

  set(stem ${CMAKE_CURRENT_BINARY_DIR}/${example})
  add_executable(${example} ${stem}.cpp)
  target_link_libraries(${example} PRIVATE tercafs::tercafs)
  add_test(NAME ${example} COMMAND sh -c [["$0" >"$0.out" && diff "$0.txt" "$0.out"]] ${stem}
           WORKING_DIRECTORY ${checkout})
endforeach()
