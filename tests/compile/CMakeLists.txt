# must_not_compile(<name> <regex>): <name>.cpp compiles as it stands, and with MISTAKE defined it
# fails with a diagnostic that matches <regex>.
function(must_not_compile name diagnostic)
  add_test(NAME compile.${name} COMMAND ${CMAKE_COMMAND}
    -DCOMPILER=${CMAKE_CXX_COMPILER} -DINCLUDE=${PROJECT_SOURCE_DIR}/include
    -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/${name}.cpp "-DDIAGNOSTIC=${diagnostic}"
    -P ${CMAKE_CURRENT_SOURCE_DIR}/check.cmake)
endfunction()

must_not_compile(bad_arcs "error: static.assert[^\n]*an arc joins a vertex to itself")
must_not_compile(bad_pattern "error: static.assert[^\n]*bad pattern: ")
must_not_compile(bad_types "error: static.assert[^\n]*a vertex is given two types")
must_not_compile(bare_pairs "pairs_are_wrapped_in_edge_list")
must_not_compile(bare_arrays "pairs_are_wrapped_in_edge_list")
must_not_compile(disconnected_orbits "error: static.assert[^\n]*takes a connected pattern")
must_not_compile(drts_six_cycle "rooted tree[^\n]*call subcount::count_subgraphs instead")
must_not_compile(old_compiler "subcount needs g[+][+] 12[^\n]*or later.*stops_here")
must_not_compile(windows_macros "expected unqualified-id")

# This flag changes what g++ takes for a constant expression.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  add_test(NAME compile.sanitized_literal COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only
    -fsanitize=undefined -DSUBCOUNT_SEPARATE_COMPILATION -I${PROJECT_SOURCE_DIR}/include
    ${CMAKE_CURRENT_SOURCE_DIR}/bad_types.cpp)
endif()
