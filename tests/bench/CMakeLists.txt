find_package(benchmark REQUIRED)

add_executable(bench_scaling scaling.cpp)
target_link_libraries(bench_scaling PRIVATE tercafs benchmark::benchmark_main)
tercafs_warnings(bench_scaling)

# The peers are built as their author would build them: -O3, and none of our code.
foreach(peer odeint_sweep plain_ssa)
  add_executable(bench_${peer} ${peer}.cpp)
  target_compile_features(bench_${peer} PRIVATE cxx_std_20)
  target_link_libraries(bench_${peer} PRIVATE Boost::headers)
  tercafs_warnings(bench_${peer})
endforeach()
