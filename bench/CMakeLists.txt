subcount_require(benchmark)

option(SUBCOUNT_BENCH_HEADER_ONLY "Time the header-only library, and not subcount::compiled" OFF)
set(library subcount::compiled)
if(SUBCOUNT_BENCH_HEADER_ONLY)
  set(library subcount::subcount)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp jobs/*.cpp)
add_executable(subcount_bench ${sources} ${PROJECT_SOURCE_DIR}/examples/cli/output/count_rows.cpp)
target_include_directories(subcount_bench PRIVATE . ${PROJECT_SOURCE_DIR}/examples)
target_link_libraries(subcount_bench PRIVATE ${library} benchmark::benchmark
                                             subcount_warnings)

# The harness is compiled as one file, and the jobs apart.
file(GLOB harness *.cpp)
set_target_properties(subcount_bench PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(${harness} PROPERTIES UNITY_GROUP harness)

find_package(OpenBLAS CONFIG QUIET)
if(OpenBLAS_FOUND)
  subcount_require(Boost)
  add_executable(subcount_detect_peer peers/detect.cpp)
  target_include_directories(subcount_detect_peer SYSTEM PRIVATE ${OpenBLAS_INCLUDE_DIRS})
  target_link_libraries(subcount_detect_peer PRIVATE ${library} Boost::headers
                                                     ${OpenBLAS_LIBRARIES} subcount_warnings)
  add_dependencies(subcount_bench subcount_detect_peer)
endif()

find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(igraph QUIET IMPORTED_TARGET igraph>=0.10)
endif()
if(igraph_FOUND)
  add_executable(subcount_reading_peer peers/reading.cpp)
  target_link_libraries(subcount_reading_peer PRIVATE PkgConfig::igraph subcount_warnings)
  add_dependencies(subcount_bench subcount_reading_peer)
endif()

add_library(subcount_bench_graphs OBJECT graphs/inputs.cpp graphs/generators.cpp)
target_include_directories(subcount_bench_graphs PUBLIC .)
target_link_libraries(subcount_bench_graphs PUBLIC ${library} subcount_warnings)
target_link_libraries(subcount_bench PRIVATE subcount_bench_graphs)

file(GLOB tools CONFIGURE_DEPENDS tools/*.cpp)
foreach(source IN LISTS tools)
  cmake_path(GET source STEM name)
  add_executable(subcount_${name} ${source})
  target_link_libraries(subcount_${name} PRIVATE subcount_bench_graphs benchmark::benchmark)
  add_dependencies(subcount_bench subcount_${name})
endforeach()

if(SUBCOUNT_BUILD_MPI)
  add_executable(subcount_ranks_peer peers/ranks.cpp)
  target_link_libraries(subcount_ranks_peer PRIVATE ${library} subcount::mpi subcount_warnings)
  add_dependencies(subcount_bench subcount_ranks_peer)
endif()
