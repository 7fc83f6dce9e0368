# Takes the library in by METHOD, and checks that nothing else comes with it.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

function(expect what actual expected)
  if(NOT actual STREQUAL expected)
    message(SEND_ERROR "${what} is '${actual}', not '${expected}'")
  endif()
endfunction()

if(METHOD STREQUAL "find_package")
  find_package(subcount 0.1 REQUIRED)
elseif(METHOD STREQUAL "add_subdirectory")
  add_subdirectory(${CHECKOUT} subcount)
else()
  include(FetchContent)
  FetchContent_Declare(subcount SOURCE_DIR ${CHECKOUT})
  FetchContent_MakeAvailable(subcount)
endif()

if(CHECKOUT)
  get_directory_property(targets DIRECTORY ${CHECKOUT} BUILDSYSTEM_TARGETS)
  get_directory_property(folders DIRECTORY ${CHECKOUT} SUBDIRECTORIES)
  expect("The list of targets" "${targets}" subcount)
  expect("The list of subdirectories" "${folders}" "")
endif()

foreach(variable IN ITEMS CMAKE_BUILD_TYPE CMAKE_CXX_FLAGS CMAKE_CXX_STANDARD BUILD_TESTING
                          CPACK_GENERATOR Boost_DIR Catch2_DIR CLI11_DIR benchmark_DIR)
  expect(${variable} "${${variable}}" "")
endforeach()

function(expect_exported property expected)
  get_property(actual TARGET subcount::subcount PROPERTY INTERFACE_${property})
  expect(${property} "${actual}" "${expected}")
endfunction()

expect_exported(COMPILE_FEATURES cxx_std_20)
expect_exported(LINK_LIBRARIES Threads::Threads)
expect_exported(COMPILE_OPTIONS "")
expect_exported(COMPILE_DEFINITIONS "")
expect_exported(LINK_OPTIONS "")

add_executable(consumer main.cpp second_unit.cpp)
target_link_libraries(consumer PRIVATE subcount::subcount)
