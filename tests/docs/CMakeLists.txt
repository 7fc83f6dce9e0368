# Builds and runs the blocks of code in the README and docs/:
#
#   cpp    as the body of a function, with `sc` and the karate club `g`; or, if it has a main, as a
#          project of its own with the cmake blocks of the README and of its page
#   sh     from the top of the checkout, with the command on the PATH
#
# tests/python runs those in Python. A walk of docs/tutorial/ must also print and draw what its page
# shows; see walk.sh.

# blocks_of(<page> <language> <before> <after> <result>) joins a page's blocks, each wrapped.
function(blocks_of page language before after result)
  file(READ ${page} rest)
  set(joined "")
  while("${rest}" MATCHES "```${language}\n([^`]*)```(.*)")
    string(APPEND joined "${before}${CMAKE_MATCH_1}${after}")
    set(rest "${CMAKE_MATCH_2}")
  endwhile()
  set(${result} "${joined}" PARENT_SCOPE)
endfunction()

# Leaves an unchanged file alone, so that nothing is built again.
function(write_file_once path text)
  file(WRITE ${path}.new "${text}")
  configure_file(${path}.new ${path} COPYONLY)
endfunction()

set(readme ${PROJECT_SOURCE_DIR}/README.md)
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${readme} ${pages})
blocks_of(${readme} cmake "" "" taking_in)
# The README pins a commit, but it is this tree that is under test.
string(REGEX REPLACE "GIT_TAG [0-9a-f]+" "GIT_TAG main" taking_in "${taking_in}")

set(bodies "")
foreach(page IN LISTS readme pages)
  cmake_path(GET page STEM name)
  if(name STREQUAL "mpi" AND NOT SUBCOUNT_BUILD_MPI)
    continue()
  endif()

  blocks_of(${page} cpp "" "" code)
  if("${code}" MATCHES "int main[(]")
    set(project ${CMAKE_CURRENT_BINARY_DIR}/${name})
    set(linking "")
    if(NOT page STREQUAL readme)
      blocks_of(${page} cmake "" "" linking)
    endif()
    write_file_once(${project}/main.cpp "${code}")
    write_file_once(${project}/CMakeLists.txt "cmake_minimum_required(VERSION 3.21)
project(user CXX)\nadd_executable(my_program main.cpp)\n${taking_in}${linking}")
    set(program ${scratch}/package.${name}/my_program)
    if(name STREQUAL "mpi")
      list(PREPEND program ${PROJECT_SOURCE_DIR}/tests/mpi/mpirun 2)
    endif()
    add_project_test(package.${name} ${project} OPTIONS -DSUBCOUNT_URL=file://${scratch}/repository
      RUN ${CMAKE_COMMAND} -E chdir ${PROJECT_SOURCE_DIR} ${program})
  else()
    blocks_of(${page} cpp "{\n" "}\n" code)
    string(APPEND bodies "${code}")
  endif()

  blocks_of(${page} sh "" "" commands)
  if(SUBCOUNT_BUILD_CLI AND NOT "${commands}" STREQUAL "")
    write_file_once(${CMAKE_CURRENT_BINARY_DIR}/${name}.sh "${commands}")
    add_test(NAME docs.${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} COMMAND bash
      tests/docs/commands.sh $<TARGET_FILE_DIR:subcount_cli> ${CMAKE_CURRENT_BINARY_DIR}/${name}.sh)
  endif()
endforeach()

write_file_once(${CMAKE_CURRENT_BINARY_DIR}/bodies.inc "${bodies}")
add_executable(docs_snippets snippets.cpp)
target_include_directories(docs_snippets SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(docs_snippets PRIVATE -UNDEBUG)
target_link_libraries(docs_snippets PRIVATE subcount::compiled subcount_unoptimised Boost::headers)
add_test(NAME docs.snippets COMMAND docs_snippets WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

if(SUBCOUNT_BUILD_CLI)
  set(tutorial ${PROJECT_SOURCE_DIR}/docs/tutorial)
  set(walk bash ${CMAKE_CURRENT_SOURCE_DIR}/walk.sh $<TARGET_FILE_DIR:subcount_cli>)
  add_test(NAME docs.tutorial_regulation COMMAND ${walk} ${tutorial}/regulation.md)

  find_package(Boost CONFIG QUIET)
  if(Boost_FOUND)
    set(project ${CMAKE_CURRENT_BINARY_DIR}/tutorial_boost)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${tutorial}/boost.md)
    blocks_of(${tutorial}/boost.md cpp "" "" code)
    write_file_once(${project}/main.cpp "${code}")
    blocks_of(${tutorial}/boost.md cmake "" "" code)
    write_file_once(${project}/CMakeLists.txt "${code}")
    add_project_test(package.tutorial_boost ${project}
      OPTIONS -DSUBCOUNT_URL=file://${scratch}/repository RUN ${walk} ${tutorial}/boost.md)
  endif()
endif()
