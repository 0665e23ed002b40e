# Builds the library as WebAssembly, and then the page around them. Configure with
# `emcmake cmake --preset lab`.

# Emscripten must not see the system's C library, so each header library gets a link in a folder of its own.
set(borrowed ${PROJECT_BINARY_DIR}/borrowed)
file(MAKE_DIRECTORY ${borrowed})
function(tercafs_borrow header)
  string(REGEX MATCH "^[^/]+" folder ${header})
  find_path(${folder}_HEADERS ${header} PATHS /usr/local/include /usr/include PATH_SUFFIXES eigen3
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${${folder}_HEADERS}/${folder} ${borrowed}/${folder} SYMBOLIC)
endfunction()
foreach(header boost/version.hpp fmt/format.h Eigen/Core hwy/highway.h Random123/philox.h fast_float/fast_float.h
               rapidxml/rapidxml.hpp range/v3/all.hpp meta/meta.hpp concepts/concepts.hpp std/detail/associated_types.hpp)
  tercafs_borrow(${header})
endforeach()

add_executable(tercafs)
list(TRANSFORM TERCAFS_FOLDERS PREPEND ${PROJECT_SOURCE_DIR}/)
tercafs_sources(tercafs ${TERCAFS_FOLDERS} engine)
include(../cmake/BuiltInModels.cmake)
tercafs_compile_in(decks deck example_decks.inc)
tercafs_compile_in(series csv example_series.inc)

# What needs a disk, other processes or machine code. The page calls none of it, and draws figures itself.
set(left_out common/io/process.cpp common/io/interrupt.cpp common/tape_reader.cpp comparison/engine/native/*.cpp
             plots/*.cpp studies/sweep/*.cpp api/save.cpp api/json.cpp api/commands/sweep*.cpp)
foreach(name check explain merge plot punch)
  list(APPEND left_out api/commands/${name}.cpp)
endforeach()
list(TRANSFORM left_out PREPEND ${PROJECT_SOURCE_DIR}/)
file(GLOB left_out ${left_out})
list(FILTER left_out EXCLUDE REGEX "/plots/(figure|scale|date_ticks|lettering|canvas)[.]cpp$")
set_source_files_properties(${left_out} PROPERTIES HEADER_FILE_ONLY ON)

target_compile_features(tercafs PRIVATE cxx_std_20)
# Old versions of emscripten take -Os to forbid inlining, which makes the code several times slower.
target_compile_options(tercafs PRIVATE -ffp-contract=off -fwasm-exceptions -finline-functions)
# Without this, a large copy is a call out to JavaScript.
target_compile_options(tercafs PRIVATE -mbulk-memory)
target_compile_definitions(tercafs PRIVATE TERCAFS_VERSION="${PROJECT_VERSION}" HWY_COMPILE_ONLY_SCALAR
                           BOOST_DISABLE_THREADS BOOST_MATH_PROMOTE_DOUBLE_POLICY=false)
target_include_directories(tercafs PRIVATE ${PROJECT_SOURCE_DIR})
target_include_directories(tercafs SYSTEM PRIVATE engine/portability ${borrowed})
target_precompile_headers(tercafs PRIVATE engine/portability/standard_library.hpp <fmt/format.h> <cmath> <complex>
                          <filesystem> <fstream> <functional> <map> <numeric> <optional> <set> <span>
                          <boost/multi_array.hpp>)
# Highway includes this file again for each instruction set.
set_source_files_properties(../comparison/engine/kernel.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

set_target_properties(tercafs PROPERTIES OUTPUT_NAME engine RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# Linking at -O1 leaves out Binaryen's optimiser, which takes minutes and gains little.
target_link_options(tercafs PRIVATE -O1 -fwasm-exceptions --bind --no-entry -sWASM_BIGINT -sDYNAMIC_EXECUTION=0
                    -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=worker
                    -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=64MB -sMAXIMUM_MEMORY=1GB
                    -sTOTAL_STACK=8MB -Wl,--strip-all -Wl,--compress-relocations)

find_program(NPM npm NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(GLOB_RECURSE page_sources CONFIGURE_DEPENDS src/*)
file(GLOB page_settings CONFIGURE_DEPENDS *.ts *.html *.json)
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/tercafs-lab.html
                   COMMAND ${NPM} run --silent build -- ${PROJECT_BINARY_DIR}
                   DEPENDS tercafs ${page_sources} ${page_settings}
                   WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} VERBATIM)
add_custom_target(page ALL DEPENDS ${PROJECT_BINARY_DIR}/tercafs-lab.html)
