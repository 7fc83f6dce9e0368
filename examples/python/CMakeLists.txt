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

# nanobind would optimise for size.
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS
  src/counts.cpp src/search.cpp src/graph.cpp src/reading.cpp src/module.cpp)
set_target_properties(_core PROPERTIES UNITY_BUILD ON)
target_link_libraries(_core PRIVATE subcount::compiled)
target_link_options(_core PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
if(SUBCOUNT_WERROR)
  target_compile_options(_core PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
endif()

install(TARGETS _core LIBRARY DESTINATION subcount)
