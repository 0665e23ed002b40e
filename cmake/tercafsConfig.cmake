include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74 CONFIG COMPONENTS iostreams filesystem)
find_dependency(fmt 9)
find_dependency(Threads)
find_package(asmjit CONFIG QUIET) # the library needs it if it was built with it
include(${CMAKE_CURRENT_LIST_DIR}/tercafsTargets.cmake)
