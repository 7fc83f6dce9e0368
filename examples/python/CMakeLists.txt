# The compiled part of the Python module. pip runs this; see pyproject.toml.
cmake_minimum_required(VERSION 3.21...3.25)
project(subcount_python LANGUAGES CXX)

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

set(library ${PROJECT_SOURCE_DIR}/library)  # in a source archive
if(NOT EXISTS ${library})
  set(library ${PROJECT_SOURCE_DIR}/../..)
endif()
add_subdirectory(${library} subcount)
add_subdirectory(${library}/examples/pictures pictures)

# nanobind would optimise for size.
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS
  src/counts.cpp src/patterns.cpp src/search.cpp src/graph.cpp src/reading.cpp src/types.cpp
  src/estimates.cpp src/drawing.cpp src/module.cpp)
set_target_properties(_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(_core PRIVATE subcount::compiled subcount_pictures)
target_link_options(_core PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
if(SUBCOUNT_WERROR)
  target_compile_options(_core PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
endif()

install(TARGETS _core LIBRARY DESTINATION subcount)

# The module holds the code of nanobind and of the hash table that it uses, so it carries their terms.
file(GLOB terms ${nanobind_DIR}/../../nanobind-*.dist-info/licenses/LICENSE ${nanobind_DIR}/../LICENSE)
if(NOT terms)
  message(FATAL_ERROR "nanobind's licence is not beside ${nanobind_DIR}; install nanobind with pip")
endif()
list(GET terms 0 terms)
install(FILES ${terms} DESTINATION subcount RENAME LICENSE.nanobind)
set(hash_table ${nanobind_DIR}/../ext/robin_map/include/tsl/robin_map.h)
if(EXISTS ${hash_table})
  file(READ ${hash_table} header)
  string(FIND "${header}" "*/" end)
  string(SUBSTRING "${header}" 0 ${end} notice)
  string(REGEX REPLACE "(^/\\*\\*|\n) ?\\*? ?" "\n" notice "${notice}")
  file(WRITE ${PROJECT_BINARY_DIR}/LICENSE.robin_map "${notice}")
  install(FILES ${PROJECT_BINARY_DIR}/LICENSE.robin_map DESTINATION subcount)
endif()
