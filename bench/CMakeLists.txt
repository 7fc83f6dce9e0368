subcount_require(benchmark)

add_executable(
  subcount_bench
  answers.cpp
  generators.cpp
  inputs.cpp
  jobs.cpp
  main.cpp
  measure.cpp
  peer.cpp
  process.cpp
  report.cpp
  settings.cpp
  ${PROJECT_SOURCE_DIR}/examples/cli/count_rows.cpp)
target_include_directories(subcount_bench PRIVATE ${PROJECT_SOURCE_DIR}/examples)
target_link_libraries(subcount_bench PRIVATE subcount::subcount benchmark::benchmark
                                             subcount_warnings)
