// igraph as a peer of the job `read`. It is a program of its own because igraph's libraries would
// add to the memory measured for subcount.
//
//   subcount_reading_peer FILE

#include <igraph.h>

#include <chrono>
#include <cstdio>
#include <iostream>
#include <memory>

int main(int count, char** arguments) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> input(
      count == 2 ? std::fopen(arguments[1], "r") : nullptr, std::fclose);
  if (!input) {
    std::cerr << "give one readable edge list\n";
    return 2;
  }
  igraph_t graph;
  const auto start = std::chrono::steady_clock::now();
  if (igraph_read_graph_edgelist(&graph, input.get(), 0, false) != IGRAPH_SUCCESS) return 2;
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  std::cout << "seconds " << elapsed.count() << "\nedges " << igraph_ecount(&graph) << '\n';
  igraph_destroy(&graph);
}
