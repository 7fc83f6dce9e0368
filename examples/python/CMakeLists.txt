# The compiled part of the Python module. pip runs this; see pyproject.toml.
cmake_minimum_required(VERSION 3.21...3.25)
project(subcount_python LANGUAGES CXX)

find_package(Threads REQUIRED)
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

set(library ${PROJECT_SOURCE_DIR}/library)  # in a source archive
if(NOT EXISTS ${library})
  set(library ${PROJECT_SOURCE_DIR}/../..)
endif()

# nanobind would optimise for size. The engines are in counts.cpp, which takes longest to compile.
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS
  src/counts.cpp src/search.cpp src/graph.cpp src/reading.cpp src/module.cpp)
target_compile_features(_core PRIVATE cxx_std_20)
target_include_directories(_core PRIVATE ${library}/include)
target_link_libraries(_core PRIVATE Threads::Threads)
if(SUBCOUNT_WERROR)
  target_compile_options(_core PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
endif()

install(TARGETS _core LIBRARY DESTINATION subcount)
