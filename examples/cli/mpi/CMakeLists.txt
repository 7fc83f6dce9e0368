add_executable(subcount_mpi_cli main.cpp)
target_link_libraries(subcount_mpi_cli PRIVATE subcount_command subcount::mpi)
set_target_properties(subcount_mpi_cli PROPERTIES
  OUTPUT_NAME subcount-mpi RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/..)

if(SUBCOUNT_INSTALL)
  install(TARGETS subcount_mpi_cli)
endif()
