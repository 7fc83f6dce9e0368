# add_project_test(<name> <folder> [OPTIONS <cmake argument>...] RUN <program> <argument>...)
# configures and builds the project in <folder> afresh, and runs one of its programs.
function(add_project_test name folder)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "OPTIONS;RUN")
  add_test(NAME ${name} COMMAND ${CMAKE_CTEST_COMMAND}
    --build-and-test ${folder} ${scratch}/${name} --build-generator ${CMAKE_GENERATOR}
    --build-options -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} ${arg_OPTIONS}
    --test-command ${arg_RUN})
  set_tests_properties(${name} PROPERTIES
    FIXTURES_REQUIRED scratch ENVIRONMENT "CXXFLAGS=;CMAKE_BUILD_TYPE=;CMAKE_BUILD_PARALLEL_LEVEL=1")
endfunction()

set(scratch ${CMAKE_CURRENT_BINARY_DIR}/scratch)
set(consumer ${CMAKE_CURRENT_SOURCE_DIR}/consumer)

add_test(NAME package.install COMMAND ${CMAKE_COMMAND}
  -DCOMPILER=${CMAKE_CXX_COMPILER} -DGENERATOR=${CMAKE_GENERATOR} -DSOURCE=${PROJECT_SOURCE_DIR}
  -DSCRATCH=${scratch} -P ${CMAKE_CURRENT_SOURCE_DIR}/install.cmake)
set_tests_properties(package.install PROPERTIES FIXTURES_SETUP scratch)

add_project_test(package.find_package ${consumer} RUN consumer
  OPTIONS -DMETHOD=find_package -DCMAKE_PREFIX_PATH=${scratch}/moved)
foreach(method IN ITEMS add_subdirectory FetchContent)
  add_project_test(package.${method} ${consumer} RUN consumer
    OPTIONS -DMETHOD=${method} -DCHECKOUT=${PROJECT_SOURCE_DIR})
endforeach()

add_project_test(example.fetch_content ${PROJECT_SOURCE_DIR}/examples/fetch_content
  RUN triangles ${PROJECT_SOURCE_DIR}/examples/data/karate.edges)
set_tests_properties(example.fetch_content PROPERTIES PASS_REGULAR_EXPRESSION "\n45 triangles\n")
