add_library(fuzz_targets STATIC targets.cpp table_targets.cpp)
target_link_libraries(fuzz_targets PUBLIC tercafs)
tercafs_warnings(fuzz_targets)

# Without TERCAFS_FUZZ the entry point is still compiled, so that it cannot rot.
if(TERCAFS_FUZZ)
  add_executable(fuzzer fuzzer.cpp)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
else()
  add_library(fuzzer OBJECT fuzzer.cpp)
endif()
target_link_libraries(fuzzer PRIVATE fuzz_targets)
tercafs_warnings(fuzzer)
