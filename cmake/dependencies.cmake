# What the tests, examples, command and benchmarks use. The library itself needs none of it.

include(FetchContent)

# subcount_require(<name>) provides a dependency's target: the installed one if there is one, and
# otherwise a pinned version, downloaded.
#
#   Catch2     Catch2::Catch2WithMain
#   CLI11      CLI11::CLI11
#   Boost      Boost::headers
#   benchmark  benchmark::benchmark, benchmark::benchmark_main
#   ZLIB       ZLIB::ZLIB
#   EXPAT      EXPAT::EXPAT
function(subcount_require name)
  set(mode CONFIG)
  if(name STREQUAL "Catch2")
    set(target Catch2::Catch2WithMain)
    set(source GIT_REPOSITORY https://github.com/catchorg/Catch2.git GIT_TAG v3.5.4)
  elseif(name STREQUAL "CLI11")
    set(target CLI11::CLI11)
    set(source GIT_REPOSITORY https://github.com/CLIUtils/CLI11.git GIT_TAG v2.4.2)
  elseif(name STREQUAL "Boost")
    set(target Boost::headers)
    set(source
      URL https://archives.boost.io/release/1.84.0/source/boost_1_84_0.tar.bz2
      URL_HASH SHA256=cc4b893acf645c9d4b698e9a0f08ca8846aa5d6c68275c14c3e7949c24109454)
  elseif(name STREQUAL "benchmark")
    set(target benchmark::benchmark)
    set(source GIT_REPOSITORY https://github.com/google/benchmark.git GIT_TAG v1.8.3)
    set(BENCHMARK_ENABLE_TESTING OFF)
    set(BENCHMARK_ENABLE_INSTALL OFF)
    set(BENCHMARK_ENABLE_WERROR OFF)
  elseif(name STREQUAL "ZLIB")
    set(target ZLIB::ZLIB)
    set(mode MODULE)
    set(source GIT_REPOSITORY https://github.com/madler/zlib.git GIT_TAG v1.3.1)
    set(ZLIB_BUILD_EXAMPLES OFF)
    set(SKIP_INSTALL_ALL ON)
  elseif(name STREQUAL "EXPAT")
    set(target EXPAT::EXPAT)
    set(mode MODULE)
    set(source GIT_REPOSITORY https://github.com/libexpat/libexpat.git GIT_TAG R_2_6_4
      SOURCE_SUBDIR expat)
    foreach(part BUILD_DOCS BUILD_EXAMPLES BUILD_TESTS BUILD_TOOLS ENABLE_INSTALL SHARED_LIBS)
      set(EXPAT_${part} OFF CACHE BOOL "")
    endforeach()
  else()
    message(FATAL_ERROR "subcount_require: unknown dependency '${name}'")
  endif()

  if(NOT TARGET ${target})
    find_package(${name} ${mode} QUIET)
  endif()
  if(TARGET ${target})
    return()
  endif()

  message(STATUS "${name} is not installed; fetching it")
  if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.25)
    list(APPEND source SYSTEM)
  endif()
  # Lets the variables set above override the dependency's options.
  set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
  FetchContent_Declare(${name} ${source})
  FetchContent_MakeAvailable(${name})

  if(name STREQUAL "Boost")  # the archive has no CMake project
    FetchContent_GetProperties(Boost SOURCE_DIR folder)
    add_library(Boost::headers INTERFACE IMPORTED GLOBAL)
    target_include_directories(Boost::headers INTERFACE ${folder})
  elseif(name STREQUAL "ZLIB")
    add_library(ZLIB::ZLIB ALIAS zlibstatic)
  elseif(name STREQUAL "EXPAT")
    add_library(EXPAT::EXPAT ALIAS expat)
  endif()
endfunction()
