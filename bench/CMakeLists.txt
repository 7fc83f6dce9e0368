subcount_require(benchmark)

file(GLOB sources CONFIGURE_DEPENDS *.cpp jobs/*.cpp)
add_executable(subcount_bench ${sources} ${PROJECT_SOURCE_DIR}/examples/cli/count_rows.cpp)
target_include_directories(subcount_bench PRIVATE . ${PROJECT_SOURCE_DIR}/examples)
target_link_libraries(subcount_bench PRIVATE subcount::subcount benchmark::benchmark
                                             subcount_warnings)
