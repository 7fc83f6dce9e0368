// Counts the triangles in a file of edges.

#include <iostream>
#include <subcount/subcount.hpp>

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "usage: triangles FILE\n";
    return 2;
  }
  try {
    const subcount::graph_file file = subcount::read_graph(argv[1]);
    std::cout << subcount::count_subgraphs<"0-1 1-2 2-0">(file) << " triangles\n";
  } catch (const subcount::error& fault) {
    std::cerr << fault.what() << '\n';
    return 2;
  }
}
