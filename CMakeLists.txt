cmake_minimum_required(VERSION 3.25)
project(tercafs VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "Tercafs's 1970 ecosystem model, beside the textbook population models")

option(TERCAFS_TESTS "Build the tests" OFF)
option(TERCAFS_WERROR "Treat warnings as errors" OFF)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

set(TERCAFS_FOLDERS common plots phases comparison studies api)
include(cmake/Targets.cmake)
if(EMSCRIPTEN)
  add_subdirectory(lab)
  return()
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)

add_library(tercafs STATIC)
add_library(tercafs::tercafs ALIAS tercafs)
tercafs_sources(tercafs ${TERCAFS_FOLDERS} compat)
target_compile_features(tercafs PUBLIC cxx_std_20)
# Fused multiply-adds would make results depend on the processor.
target_compile_options(tercafs PUBLIC -ffp-contract=off)
target_include_directories(tercafs PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                          $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/tercafs>)
target_link_libraries(tercafs PUBLIC Boost::headers fmt::fmt PRIVATE Boost::iostreams Boost::filesystem
                                      $<BUILD_INTERFACE:Eigen3::Eigen> Threads::Threads)
target_include_directories(tercafs SYSTEM PRIVATE ${HIGHWAY_INCLUDE} ${RANDOM123_INCLUDE} ${RAPIDXML_INCLUDE}
                           ${GNUPLOT_IOSTREAM_INCLUDE})
# Highway includes this file again for each instruction set.
set_source_files_properties(comparison/engine/kernel.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
include(cmake/BuiltInModels.cmake)
include(cmake/NativeCode.cmake)
include(compat/ForwardingHeaders.cmake)

add_executable(tercafs_cli)
tercafs_sources(tercafs_cli cli)
set_target_properties(tercafs_cli PROPERTIES OUTPUT_NAME tercafs)
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_DATADIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_BINDIR}
           OUTPUT_VARIABLE data_from_program)
target_compile_definitions(tercafs_cli PRIVATE TERCAFS_VERSION="${PROJECT_VERSION}"
                                               TERCAFS_DATA_FROM_PROGRAM="${data_from_program}/tercafs")
target_link_libraries(tercafs_cli PRIVATE tercafs Boost::program_options)

if(TERCAFS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
endif()
