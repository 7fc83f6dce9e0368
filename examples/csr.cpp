// Counts patterns in compressed sparse row arrays, which are read in place.

#include <iostream>
#include <subcount/subcount.hpp>
#include <vector>

namespace sc = subcount;

int main() {
  // A house: the square 0 1 2 3, and a roof from 0 and 1 up to 4.
  const std::vector<int> offsets{0, 3, 6, 8, 10, 12};
  const std::vector<int> targets{1, 3, 4, 0, 2, 4, 1, 3, 0, 2, 0, 1};
  const sc::csr_view g{offsets, targets};

  std::cout << "triangles: " << sc::count_subgraphs<sc::patterns::clique(3)>(g) << '\n';
  std::cout << "induced paths on four vertices: " << sc::count_induced<"0-1 1-2 2-3">(g) << '\n';

  for (const auto& entry : sc::census<4>(g)) {
    std::cout << entry.shape.id() << ' ' << entry.shape.name() << ": " << entry.induced << '\n';
  }
}
