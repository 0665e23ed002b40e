# A model is several times faster as generated code. Without AsmJit, or off x86-64, it is interpreted, with the same
# results.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|amd64)$" AND UNIX AND NOT EMSCRIPTEN)
  find_package(asmjit CONFIG QUIET)
endif()
if(asmjit_FOUND)
  target_link_libraries(tercafs PRIVATE asmjit::asmjit)
  set_source_files_properties(comparison/engine/machine.cpp PROPERTIES COMPILE_DEFINITIONS TERCAFS_NATIVE_CODE)
else()
  file(GLOB native_sources ${PROJECT_SOURCE_DIR}/comparison/engine/native/*.cpp)
  set_source_files_properties(${native_sources} PROPERTIES HEADER_FILE_ONLY ON)
endif()
