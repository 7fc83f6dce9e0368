# Each folder's *_test.cpp files make one Catch2 program, <folder>_test, and one ctest test, named
# after the folder. Cases tagged [data] make a second, <folder>.data, and those tagged [slow] are
# left out under a sanitizer.
# The files of a folder are compiled as one, so their own names must differ.

subcount_require(Catch2)

add_library(subcount_test_setup INTERFACE)
target_include_directories(subcount_test_setup INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(subcount_test_setup INTERFACE -UNDEBUG)
# Tests that call an engine's inner functions link only if they are optimised, as those are.
target_compile_options(subcount_test_setup INTERFACE -O1)
target_link_libraries(subcount_test_setup INTERFACE
  subcount::subcount subcount_warnings Catch2::Catch2WithMain)

add_library(subcount_barely_optimised INTERFACE)
target_compile_options(subcount_barely_optimised INTERFACE -Og)
add_library(subcount_unoptimised INTERFACE)
target_compile_options(subcount_unoptimised INTERFACE -O0)
if(SUBCOUNT_SANITIZE AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # Inner types have other names in an unoptimised file than in the engines that it calls.
  target_compile_options(subcount_unoptimised INTERFACE -fno-sanitize=function)
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(subcount_test_support STATIC ${support_sources})
target_link_libraries(subcount_test_support PUBLIC subcount_test_setup subcount::compiled)
target_precompile_headers(subcount_test_support PRIVATE support/catch.hpp <subcount/subcount.hpp>)

set(usual_cases "~[data]")
if(SUBCOUNT_SANITIZE)
  string(APPEND usual_cases "~[slow]")
endif()

function(add_test_folder folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  add_executable(${folder}_test ${sources})
  target_link_libraries(${folder}_test PRIVATE subcount_test_support)
  target_precompile_headers(${folder}_test REUSE_FROM subcount_test_support)
  set_target_properties(${folder}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  add_test(NAME ${folder} COMMAND ${folder}_test "${usual_cases}")

  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
  foreach(source IN LISTS sources)
    file(STRINGS ${source} tagged REGEX "\\[data\\]")
    if(tagged)
      add_test(NAME ${folder}.data COMMAND
        sh -c [[test -n "$SUBCOUNT_DATA" || exit 77; exec "$0" "$1"]]
        $<TARGET_FILE:${folder}_test> "[data]")
      set_tests_properties(${folder}.data PROPERTIES SKIP_RETURN_CODE 77 LABELS data)
      break()
    endif()
  endforeach()
endfunction()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM folders REPLACE "/.*" "")
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  add_test_folder(${folder})
endforeach()

# The tests above pass over an instruction set that this processor lacks. These report it.
foreach(set IN ITEMS avx2 avx512)
  add_test(NAME core.${set} COMMAND core_test)
  set_tests_properties(core.${set} PROPERTIES
    ENVIRONMENT SUBCOUNT_TEST_SIMD=${set} SKIP_RETURN_CODE 77)
endforeach()

# These start first, since they take longest.
set_tests_properties(homomorphism census census.data drts.data PROPERTIES COST 100)

# These hold so many visitors and literals that they compile sooner with fewer passes.
foreach(folder IN ITEMS detect enumerate)
  target_link_libraries(${folder}_test PRIVATE subcount_barely_optimised)
endforeach()

# These take longer to optimise than to run.
foreach(folder IN ITEMS api boost)
  target_link_libraries(${folder}_test PRIVATE subcount_unoptimised)
  set_target_properties(${folder}_test PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endforeach()

# The one program that compiles every engine itself. It has two files, so that a function that the
# headers forget to make inline fails to link.
if(NOT SUBCOUNT_SANITIZE)
  add_executable(header_only_test api/public_names_test.cpp compile/windows_macros.cpp)
  target_link_libraries(header_only_test PRIVATE subcount_test_setup subcount_unoptimised)
  add_test(NAME api.header_only COMMAND header_only_test)
endif()

subcount_require(Boost)
target_link_libraries(boost_test PRIVATE Boost::headers)

target_sources(faults_test PRIVATE faults/allocations.cpp)
set_source_files_properties(faults/allocations.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(SUBCOUNT_SANITIZE MATCHES thread AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # These tests replace operator new. clang++ links the sanitizer's own, and the driver for C does
  # not; the sanitizer then sees each block through the C allocator.
  target_link_options(faults_test PRIVATE --driver-mode=gcc)
  target_link_libraries(faults_test PRIVATE stdc++ m)
endif()

# add_project_test(<name> <folder> [OPTIONS <cmake argument>...] RUN <program> <argument>...)
# configures and builds the project in <folder> afresh, but for the engines, and runs one of its
# programs.
set(engines ${SUBCOUNT_ENGINES})
if(NOT engines)
  set(engines $<TARGET_FILE:subcount_engines>)
endif()
set(scratch ${CMAKE_CURRENT_BINARY_DIR}/scratch)
function(add_project_test name folder)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "OPTIONS;RUN")
  add_test(NAME ${name} COMMAND ${CMAKE_CTEST_COMMAND}
    --build-and-test ${folder} ${scratch}/${name} --build-generator ${CMAKE_GENERATOR}
    --build-options -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} -DSUBCOUNT_ENGINES=${engines}
      ${arg_OPTIONS}
    --test-command ${arg_RUN})
  set_tests_properties(${name} PROPERTIES
    FIXTURES_REQUIRED scratch ENVIRONMENT "CXXFLAGS=;CMAKE_BUILD_TYPE=;CMAKE_BUILD_PARALLEL_LEVEL=1")
endfunction()

add_subdirectory(compile)
add_subdirectory(package)
add_subdirectory(docs)
if(SUBCOUNT_BUILD_MPI)
  add_subdirectory(mpi)
endif()
if(SUBCOUNT_TEST_PYTHON)
  # Its cost has it start first, since it compiles the module.
  add_test(NAME python COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/python/run)
  set_tests_properties(python PROPERTIES SKIP_RETURN_CODE 77 COST 1000
    ENVIRONMENT SUBCOUNT_ENGINES=${engines})
endif()
if(SUBCOUNT_BUILD_CLI)
  add_subdirectory(cli)
endif()
