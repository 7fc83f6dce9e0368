# The pictures in SVG, which the command and the Python module both draw.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(subcount_pictures STATIC ${sources})
target_include_directories(subcount_pictures INTERFACE ..)
target_link_libraries(subcount_pictures PUBLIC subcount::compiled)
target_compile_options(subcount_pictures PRIVATE $<$<NOT:$<OR:$<CONFIG:Debug>,$<CXX_COMPILER_ID:MSVC>>>:-O1>)
set_target_properties(subcount_pictures PROPERTIES
  POSITION_INDEPENDENT_CODE ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
