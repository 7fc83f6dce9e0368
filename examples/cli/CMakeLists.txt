subcount_require(CLI11)
subcount_require(ZLIB)
subcount_require(EXPAT)

add_subdirectory(../pictures pictures)
target_link_libraries(subcount_pictures PRIVATE subcount_warnings)

# subcount_command is the command but for main.cpp.
file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp input/*.cpp output/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main[.]cpp$")
add_library(subcount_command STATIC ${sources})
target_include_directories(subcount_command PUBLIC .)
target_compile_definitions(subcount_command PRIVATE SUBCOUNT_VERSION="${PROJECT_VERSION}")
target_link_libraries(subcount_command
  PUBLIC subcount::compiled subcount_pictures subcount_warnings
  PRIVATE CLI11::CLI11 ZLIB::ZLIB EXPAT::EXPAT)

# To build quickly, the small files are compiled as one, and only what is hot is fully optimised.
set_target_properties(subcount_command PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(subcount_command PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
set_source_files_properties(commands/list.cpp output/count_rows.cpp PROPERTIES
  COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-O2>)
set_source_files_properties(system.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(subcount_cli main.cpp)
target_link_libraries(subcount_cli PRIVATE subcount_command)
set_target_properties(subcount_cli PROPERTIES OUTPUT_NAME subcount)

if(SUBCOUNT_INSTALL)
  install(TARGETS subcount_cli)
endif()

if(SUBCOUNT_BUILD_MPI)
  add_subdirectory(mpi)
endif()
