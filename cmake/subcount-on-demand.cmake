# The targets subcount::compiled and subcount::mpi. Each is filled in at the end of the user's
# project, and only if some target links it, so that nobody else needs MPI or builds the engines.

cmake_policy(PUSH)
cmake_policy(VERSION 3.21)

function(_subcount_is_linked name folder result)
  get_directory_property(built DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
  get_directory_property(imported DIRECTORY ${folder} IMPORTED_TARGETS)
  get_directory_property(folders DIRECTORY ${folder} SUBDIRECTORIES)
  set(found OFF)
  foreach(target IN LISTS built imported)
    if(TARGET ${target})
      get_property(own TARGET ${target} PROPERTY LINK_LIBRARIES)
      get_property(passed_on TARGET ${target} PROPERTY INTERFACE_LINK_LIBRARIES)
      if("${own};${passed_on}" MATCHES "subcount::${name}")
        set(found ON)
      endif()
    endif()
  endforeach()
  foreach(inner IN LISTS folders)
    if(NOT found)
      _subcount_is_linked(${name} ${inner} found)
    endif()
  endforeach()
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# The engines are built in the user's project, even from an installed package, so that they share
# its compiler, standard library and sanitizers.
function(_subcount_build_engines)
  get_target_property(headers subcount::compiled SUBCOUNT_HEADERS)
  # Each .ipp file is one object, so that a program links only the engines that it calls.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${headers}/subcount/src.hpp)
  file(STRINGS ${headers}/subcount/src.hpp lines REGEX "[.]ipp\"$")
  set(sources "")
  foreach(line IN LISTS lines)
    string(REGEX REPLACE ".*subcount/(.*)[.]ipp.*" "\\1" name "${line}")
    string(REPLACE / _ source ${name}.cpp)
    file(CONFIGURE OUTPUT subcount_engines/${source} CONTENT "${line}\n")
    list(APPEND sources ${CMAKE_CURRENT_BINARY_DIR}/subcount_engines/${source})
  endforeach()

  add_library(subcount_engines STATIC EXCLUDE_FROM_ALL ${sources})
  target_compile_features(subcount_engines PRIVATE cxx_std_20)
  target_compile_definitions(subcount_engines PRIVATE SUBCOUNT_SEPARATE_COMPILATION)
  target_precompile_headers(subcount_engines PRIVATE <subcount/boundary/engines.hpp>
    <subcount/query/task.hpp>)
  set_target_properties(subcount_engines PROPERTIES POSITION_INDEPENDENT_CODE ON
    VISIBILITY_INLINES_HIDDEN ON INTERPROCEDURAL_OPTIMIZATION OFF UNITY_BUILD OFF)
  target_compile_options(subcount_engines PRIVATE $<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
  if(TARGET subcount_warnings AND PROJECT_NAME STREQUAL "subcount")
    target_include_directories(subcount_engines PRIVATE ${headers})
    target_link_libraries(subcount_engines PRIVATE subcount_warnings)
  else()
    target_include_directories(subcount_engines SYSTEM PRIVATE ${headers})
  endif()

  # Inner types have other names in an unoptimised file, which clang's check of indirect calls would
  # take for a mistake.
  set(unoptimised $<NOT:$<CONFIG:Release,RelWithDebInfo,MinSizeRel>>)
  target_compile_options(subcount_engines PRIVATE $<${unoptimised}:-O2>
    $<$<AND:${unoptimised},$<CXX_COMPILER_ID:Clang,AppleClang>>:-fno-sanitize=function>)
  target_link_libraries(subcount::compiled INTERFACE subcount_engines)
endfunction()

function(_subcount_fill_linked_targets)
  _subcount_is_linked(mpi ${CMAKE_CURRENT_SOURCE_DIR} linked)
  if(linked)
    find_package(MPI REQUIRED COMPONENTS CXX)
    target_link_libraries(subcount::mpi INTERFACE MPI::MPI_CXX)
  endif()
  _subcount_is_linked(compiled ${CMAKE_CURRENT_SOURCE_DIR} linked)
  if(linked AND SUBCOUNT_ENGINES)
    target_link_libraries(subcount::compiled INTERFACE ${SUBCOUNT_ENGINES})
  elseif(linked)
    _subcount_build_engines()
  endif()
endfunction()

if(NOT TARGET subcount::mpi)
  set(SUBCOUNT_ENGINES "" CACHE FILEPATH
    "A libsubcount_engines.a of this version and toolchain, to link instead of building one")
  foreach(_subcount_name IN ITEMS mpi compiled)
    add_library(subcount::${_subcount_name} INTERFACE IMPORTED GLOBAL)
    target_link_libraries(subcount::${_subcount_name} INTERFACE subcount::subcount)
  endforeach()
  target_compile_definitions(subcount::compiled INTERFACE SUBCOUNT_SEPARATE_COMPILATION)
  set_target_properties(subcount::compiled PROPERTIES SUBCOUNT_HEADERS "${_subcount_headers}")
  cmake_language(DEFER DIRECTORY ${CMAKE_SOURCE_DIR} CALL _subcount_fill_linked_targets)
endif()

cmake_policy(POP)
