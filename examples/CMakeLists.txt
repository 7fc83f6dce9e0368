subcount_require(Boost)

# add_example(<name> <what it must print> [<library>...]) builds <name>.cpp and tests it.
function(add_example name expected)
  add_executable(${name}_example ${name}.cpp)
  target_link_libraries(${name}_example PRIVATE subcount::compiled subcount_warnings ${ARGN})
  target_compile_options(${name}_example PRIVATE -O0)  # each takes longer to optimise than to run
  add_test(NAME example.${name} COMMAND ${name}_example)
  set_tests_properties(example.${name} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
endfunction()

add_example(csr "^triangles: 1\ninduced paths on four vertices: 2\n.*\nG5 [^\n]*: 1\n")
add_example(boost_graph "^5-cliques: 1\ntriangles without vertex 0: 4\ncore number of vertex 4: 3\n$"
  Boost::headers)
add_example(batch "^atom 0 is on a cycle5 in 40 molecules\n$")
add_example(chasm "^2700 triangles at degeneracy 20\n2700 6-cycles at degeneracy 2\n$")
string(JOIN "\n  [^:]*: " classes
  "^star" "no, see 0 1 2 3" "yes" "yes" "yes\nsquare"
  "yes" "yes" "no, see 0 1 2 3" "no, see 0 1 2 3\nbull"
  "yes" "no, see 0 1 2 3" "no, see 0 1 2 3" "yes\nhexagon"
  "yes" "no, see[ 0-5]+" "no, see[ 0-5]+" "no, see[ 0-5]+\n$")
add_example(graph_classes "${classes}")
