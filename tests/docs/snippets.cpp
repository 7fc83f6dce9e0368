// Runs the blocks of C++ in the docs.

#include <boost/graph/adjacency_list.hpp>
#include <cassert>
#include <cstdint>
#include <iostream>
#include <sstream>
#include <stop_token>
#include <string>
#include <subcount/boost_graph.hpp>
#include <subcount/subcount.hpp>
#include <vector>

namespace sc = subcount;

int main() {
  const sc::edge_list g = sc::read_graph("examples/data/karate.edges").graph();
#include "bodies.inc"
}
