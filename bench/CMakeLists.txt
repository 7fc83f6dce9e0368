subcount_require(benchmark)

add_executable(
  subcount_bench
  answers.cpp
  inputs.cpp
  jobs.cpp
  main.cpp
  measure.cpp
  peer.cpp
  process.cpp
  report.cpp
  settings.cpp)
target_link_libraries(subcount_bench PRIVATE subcount::subcount benchmark::benchmark
                                             subcount_warnings)
