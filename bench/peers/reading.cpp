// igraph as a peer of the job `read`. It is a program of its own because igraph's libraries would
// add to the memory measured for subcount.
//
//   subcount_reading_peer FILE

#include <igraph.h>

#include <cstdio>
#include <iostream>
#include <memory>

#include "../clock.hpp"

int main(int count, char** arguments) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> input(
      count == 2 ? std::fopen(arguments[1], "r") : nullptr, std::fclose);
  if (!input) {
    std::cerr << "give one readable edge list\n";
    return 2;
  }
  igraph_t graph;
  bool read = false;
  const double seconds = bench::seconds_of(
      [&] { read = igraph_read_graph_edgelist(&graph, input.get(), 0, false) == IGRAPH_SUCCESS; });
  if (!read) return 2;
  std::cout << "seconds " << seconds << "\nedges " << igraph_ecount(&graph) << '\n';
  igraph_destroy(&graph);
}
