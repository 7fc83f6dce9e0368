cmake_minimum_required(VERSION 3.21...3.25)
project(subcount VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "Exact counts of small patterns in graphs")

option(SUBCOUNT_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SUBCOUNT_BUILD_EXAMPLES "Build the examples" ${PROJECT_IS_TOP_LEVEL})
option(SUBCOUNT_BUILD_CLI "Build the subcount command" ${PROJECT_IS_TOP_LEVEL})
option(SUBCOUNT_BUILD_MPI "Build subcount-mpi with the command, and the MPI tests with the tests" OFF)
option(SUBCOUNT_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(SUBCOUNT_TEST_PYTHON "With the tests, install the Python module by pip and test it" OFF)
option(SUBCOUNT_INSTALL "Add install rules" ${PROJECT_IS_TOP_LEVEL})
option(SUBCOUNT_WERROR "Treat warnings in this project's own programs as errors" OFF)
set(SUBCOUNT_SANITIZE "" CACHE STRING "The sanitizers for this project's own programs, as in thread")

include(GNUInstallDirs)
find_package(Threads REQUIRED)

add_library(subcount INTERFACE)
add_library(subcount::subcount ALIAS subcount)
target_include_directories(subcount INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(subcount INTERFACE cxx_std_20)
target_link_libraries(subcount INTERFACE Threads::Threads)

set(_subcount_headers ${PROJECT_SOURCE_DIR}/include)
include(cmake/subcount-on-demand.cmake)

if(SUBCOUNT_INSTALL)
  include(cmake/install.cmake)
endif()

if(SUBCOUNT_BUILD_TESTS OR SUBCOUNT_BUILD_EXAMPLES OR SUBCOUNT_BUILD_CLI
   OR SUBCOUNT_BUILD_BENCHMARKS)
  include(cmake/compiler.cmake)
  include(cmake/dependencies.cmake)
endif()

if(SUBCOUNT_BUILD_TESTS)
  enable_testing()
endif()
if(SUBCOUNT_BUILD_CLI)
  add_subdirectory(examples/cli)
endif()
if(SUBCOUNT_BUILD_EXAMPLES)
  add_subdirectory(examples)
endif()
if(SUBCOUNT_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()
if(SUBCOUNT_BUILD_TESTS)
  add_subdirectory(tests)
endif()
