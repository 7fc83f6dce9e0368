# How this project's own programs are compiled. None of it reaches a consumer.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
endif()

if(SUBCOUNT_SANITIZE)
  add_compile_options(-fsanitize=${SUBCOUNT_SANITIZE} -fno-sanitize-recover=all -O1 -UNDEBUG)
  add_link_options(-fsanitize=${SUBCOUNT_SANITIZE})
endif()

set(MPI_CXX_SKIP_MPICXX ON CACHE BOOL "Leave out MPI's C++ bindings")

add_library(subcount_warnings INTERFACE)
target_compile_options(subcount_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${SUBCOUNT_WERROR}>:-Werror>)
