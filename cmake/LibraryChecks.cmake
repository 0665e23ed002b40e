# The promises to the library's users, as part of the ordinary tests.

# The build of the tests fails if a released declaration no longer compiles or links. Optimising would drop
# calls before the linker saw them, and the linter has nothing to say about a frozen list.
add_executable(released_api tests/consumer/released.cpp)
target_link_libraries(released_api PRIVATE tercafs)
target_compile_options(released_api PRIVATE -O0 -g0 -fno-sanitize=all -Werror=conversion
                       -Wno-deprecated-declarations)
set_target_properties(released_api PROPERTIES EXPORT_COMPILE_COMMANDS OFF RUNTIME_OUTPUT_DIRECTORY tests)
add_dependencies(tercafs_tests released_api)

set(dependency_includes $<TARGET_PROPERTY:Boost::headers,INTERFACE_INCLUDE_DIRECTORIES>
                        $<TARGET_PROPERTY:fmt::fmt,INTERFACE_INCLUDE_DIRECTORIES>)
add_test(NAME "Only the promised headers are installed, and they compile without the checkout"
         COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DCOMPILER=${CMAKE_CXX_COMPILER}
                 "-DINCLUDES=${dependency_includes}"
                 -P ${PROJECT_SOURCE_DIR}/tests/consumer/installed_headers.cmake)
