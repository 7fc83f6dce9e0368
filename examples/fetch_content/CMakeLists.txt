# A project of your own that uses subcount.
cmake_minimum_required(VERSION 3.21)
project(triangles LANGUAGES CXX)

include(FetchContent)
# Outside this checkout, put GIT_REPOSITORY and GIT_TAG in place of SOURCE_DIR.
FetchContent_Declare(subcount SOURCE_DIR ${CMAKE_CURRENT_LIST_DIR}/../..)
FetchContent_MakeAvailable(subcount)

add_executable(triangles triangles.cpp)
target_link_libraries(triangles PRIVATE subcount::compiled)
