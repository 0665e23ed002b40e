function(tercafs_warnings target)
  # g++ 12 gives a false -Wrestrict inside std::string (GCC bug 105329), and Clang objects to
  # deprecated calls inside libstdc++ 12 and Boost 1.74.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion $<$<BOOL:${TERCAFS_WERROR}>:-Werror>
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
                         $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
  if(CMAKE_SYSTEM_PROCESSOR STREQUAL "aarch64")
    # g++ notes at length that versions before 10.1 passed a pair of doubles differently.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-psabi>)
  endif()
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
endfunction()

# Adds every source under the given folders to a target, with the project's warnings.
# Each folder is one translation unit, which keeps the build and the linter quick, unless CMAKE_UNITY_BUILD is OFF.
function(tercafs_sources target)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    target_sources(${target} PRIVATE ${sources})
    foreach(source IN LISTS sources)
      cmake_path(GET source PARENT_PATH group)
      cmake_path(RELATIVE_PATH group)
      string(REGEX REPLACE "phases/pp.*" "phases/pp" group "${group}")
      string(MAKE_C_IDENTIFIER "${group}" group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  endif()
  tercafs_warnings(${target})
endfunction()
