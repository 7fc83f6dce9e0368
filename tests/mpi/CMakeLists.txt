add_executable(mpi_test ranks.cpp)
target_link_libraries(mpi_test PRIVATE subcount_test_support subcount::mpi subcount_unoptimised)

foreach(ranks IN ITEMS 1 2 3 5)
  add_test(NAME mpi.ranks${ranks}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/mpirun ${ranks} $<TARGET_FILE:mpi_test>)
endforeach()

if(SUBCOUNT_BUILD_CLI)
  add_test(NAME mpi.command COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/command.sh
    $<TARGET_FILE:subcount_cli> $<TARGET_FILE:subcount_mpi_cli>)
endif()

get_directory_property(tests TESTS)
set_tests_properties(${tests} PROPERTIES TIMEOUT 300 RESOURCE_LOCK mpi)
