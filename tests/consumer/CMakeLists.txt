# A project outside tercafs that uses its library: installed, or fetched if TERCAFS_GIT gives a URL.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(TERCAFS_GIT)
  include(FetchContent)
  set(TERCAFS_TAG main CACHE STRING "The branch, tag or commit to fetch")
  FetchContent_Declare(tercafs GIT_REPOSITORY ${TERCAFS_GIT} GIT_TAG ${TERCAFS_TAG})
  FetchContent_MakeAvailable(tercafs)
else()
  find_package(tercafs REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE tercafs::tercafs)

enable_testing()
add_test(NAME consumer COMMAND consumer)
include(examples.cmake)
