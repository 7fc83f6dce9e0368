subcount_require(CLI11)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(subcount_cli ${sources})
target_link_libraries(subcount_cli PRIVATE subcount::subcount subcount_warnings CLI11::CLI11)
target_compile_definitions(subcount_cli PRIVATE SUBCOUNT_VERSION="${PROJECT_VERSION}")

# One translation unit, so that CLI11 and the engines are compiled once, not once a subcommand.
set_target_properties(subcount_cli PROPERTIES
  OUTPUT_NAME subcount UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

if(SUBCOUNT_INSTALL)
  install(TARGETS subcount_cli)
endif()
