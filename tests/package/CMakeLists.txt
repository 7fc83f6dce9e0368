# The library as a user takes it in. matrix runs the same projects in every combination.

set(consumer ${CMAKE_CURRENT_SOURCE_DIR}/consumer)

add_test(NAME package.publish COMMAND ${CMAKE_COMMAND}
  -DCOMPILER=${CMAKE_CXX_COMPILER} -DSOURCE=${PROJECT_SOURCE_DIR} -DSCRATCH=${scratch}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/publish.cmake)
set_tests_properties(package.publish PROPERTIES FIXTURES_SETUP scratch)

find_package(Boost CONFIG QUIET)
set(both_modes -DFIRST=subcount -DSECOND=compiled)
add_project_test(package.find_package ${consumer} RUN consumer
  OPTIONS -DMETHOD=find_package -DCMAKE_PREFIX_PATH=${scratch}/unpacked -DWITH_BOOST=${Boost_FOUND}
    ${both_modes})
add_project_test(package.FetchContent ${consumer} RUN consumer
  OPTIONS -DMETHOD=FetchContent -DURL=file://${scratch}/repository -DCMAKE_CXX_EXTENSIONS=OFF
    ${both_modes})
add_project_test(package.add_subdirectory ${consumer} RUN consumer
  OPTIONS -DMETHOD=add_subdirectory -DCHECKOUT=${PROJECT_SOURCE_DIR} ${both_modes})

add_project_test(package.example ${PROJECT_SOURCE_DIR}/examples/fetch_content
  RUN triangles ${PROJECT_SOURCE_DIR}/examples/data/karate.edges)
set_tests_properties(package.example PROPERTIES PASS_REGULAR_EXPRESSION "\n45 triangles\n")

add_test(NAME package.separate
  COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/separate ${CMAKE_CXX_COMPILER} ${engines})
