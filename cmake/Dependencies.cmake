# Finds the libraries that the build needs, in the system or under CMAKE_PREFIX_PATH.

# For packages that refuse a request for an earlier major version, as Eigen 5 and Catch2 3 do.
macro(tercafs_find_at_least package oldest)
  find_package(${package} CONFIG REQUIRED)
  if(${package}_VERSION VERSION_LESS ${oldest})
    message(FATAL_ERROR "tercafs needs ${package} ${oldest} or later, but ${${package}_DIR} has ${${package}_VERSION}")
  endif()
endmacro()

# Static Boost is preferred, because the shared Iostreams loads four compression libraries at every start.
set(boost_components program_options iostreams filesystem)
if(PROJECT_IS_TOP_LEVEL AND NOT DEFINED Boost_USE_STATIC_LIBS)
  find_package(Boost 1.74 CONFIG REQUIRED)
  set(Boost_USE_STATIC_LIBS ON)
  foreach(component IN LISTS boost_components)
    if(NOT EXISTS ${Boost_DIR}/../../libboost_${component}.a)
      set(Boost_USE_STATIC_LIBS OFF)
    endif()
  endforeach()
endif()
find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS ${boost_components})
if(PROJECT_IS_TOP_LEVEL)
  # Nothing here compresses, so the link need not ask for those libraries, which may not be installed.
  get_property(iostreams_links TARGET Boost::iostreams PROPERTY INTERFACE_LINK_LIBRARIES)
  list(FILTER iostreams_links EXCLUDE REGEX "^(bz2|lzma|z|zstd)$")
  set_property(TARGET Boost::iostreams PROPERTY INTERFACE_LINK_LIBRARIES ${iostreams_links})
endif()

find_package(fmt 9 REQUIRED)
tercafs_find_at_least(Eigen3 3.4)
find_package(Threads REQUIRED)
find_path(HIGHWAY_INCLUDE hwy/highway.h REQUIRED) # its headers are all that the kernel needs
find_path(RANDOM123_INCLUDE Random123/philox.h REQUIRED)
find_path(RAPIDXML_INCLUDE rapidxml/rapidxml.hpp REQUIRED)
find_path(GNUPLOT_IOSTREAM_INCLUDE gnuplot-iostream.h REQUIRED)
