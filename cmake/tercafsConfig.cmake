include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74 COMPONENTS iostreams filesystem)
find_dependency(fmt 9)

find_dependency(Threads)
find_dependency(PkgConfig)
pkg_check_modules(cminpack REQUIRED IMPORTED_TARGET cminpack)
include(${CMAKE_CURRENT_LIST_DIR}/tercafsTargets.cmake)
