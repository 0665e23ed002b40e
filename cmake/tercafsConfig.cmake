include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74 COMPONENTS iostreams filesystem)
find_dependency(fmt 9)
include(${CMAKE_CURRENT_LIST_DIR}/tercafsTargets.cmake)
