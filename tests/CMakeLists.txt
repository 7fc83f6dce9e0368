# Each folder's *_test.cpp files make one Catch2 program, <folder>_test, and one ctest test, named
# after the folder. Cases tagged [data] make a second, <folder>.data.
# The files of a folder are compiled as one, so their own names must differ.

subcount_require(Catch2)

add_library(subcount_test_setup INTERFACE)
target_include_directories(subcount_test_setup INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(subcount_test_setup INTERFACE $<$<NOT:$<CONFIG:Debug>>:-O2> -UNDEBUG)
target_link_libraries(subcount_test_setup INTERFACE
  subcount::subcount subcount_warnings Catch2::Catch2WithMain)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
list(FILTER support_sources EXCLUDE REGEX "_test[.]cpp$")
if(support_sources)
  add_library(subcount_test_support STATIC ${support_sources})
  target_link_libraries(subcount_test_support PUBLIC subcount_test_setup)
else()
  add_library(subcount_test_support ALIAS subcount_test_setup)
endif()

function(add_test_folder folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  add_executable(${folder}_test ${sources})
  target_link_libraries(${folder}_test PRIVATE subcount_test_support)
  set_target_properties(${folder}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  add_test(NAME ${folder} COMMAND ${folder}_test "~[data]")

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

subcount_require(Boost)
target_link_libraries(boost_test PRIVATE Boost::headers)

add_subdirectory(compile)
add_subdirectory(package)
if(SUBCOUNT_BUILD_CLI)
  add_subdirectory(cli)
endif()
