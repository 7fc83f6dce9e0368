include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/subcount-targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/subcount-mpi.cmake")
