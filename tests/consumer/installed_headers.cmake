# Installs the headers of BUILD into a scratch folder, and has COMPILER say whether they are the right ones.
# INCLUDES lists the folders of Boost and fmt.
cmake_minimum_required(VERSION 3.25)

set(scratch "${BUILD}/tests/installed")
file(REMOVE_RECURSE "${scratch}")
set(ENV{DESTDIR} "${scratch}")
execute_process(COMMAND "${CMAKE_COMMAND}" --install "${BUILD}" --component headers --prefix /prefix
                OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
file(GLOB_RECURSE entry "${scratch}/tercafs.hpp")
if(NOT entry)
  message(FATAL_ERROR "tercafs.hpp is not installed")
endif()
cmake_path(GET entry PARENT_PATH root)

# What was released is taken from the lists of uses, so a line lost from the install's own list shows here.
set(promised "")
foreach(release 1.0.0 9934906)
  file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/released-${release}.inc" includes REGEX "^#include")
  list(APPEND promised ${includes})
endforeach()
list(JOIN promised "\n" promised)
file(WRITE "${scratch}/all.cpp" "#include <tercafs.hpp>\n${promised}\n")

# One translation unit, because a compile for each header would take minutes.
list(FILTER INCLUDES EXCLUDE REGEX "^$")
list(TRANSFORM INCLUDES PREPEND -I)
execute_process(COMMAND "${COMPILER}" -std=c++20 -w -fsyntax-only -I. ${INCLUDES} -MMD -MF "${scratch}/all.d"
                        "${scratch}/all.cpp"
                WORKING_DIRECTORY "${root}" COMMAND_ERROR_IS_FATAL ANY)

file(READ "${scratch}/all.d" needed)
separate_arguments(needed UNIX_COMMAND "${needed}")
list(TRANSFORM needed REPLACE "^\\./" "")
file(GLOB_RECURSE unneeded RELATIVE "${root}" "${root}/*")
list(REMOVE_ITEM unneeded ${needed})
if(unneeded)
  message(FATAL_ERROR "Installed, though neither tercafs.hpp nor a released header needs them: ${unneeded}")
endif()
