// Features for many small graphs, such as molecules. One call on a small graph runs on the calling
// thread alone, so the way to use every core is to share out the graphs.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <subcount/subcount.hpp>
#include <vector>

namespace sc = subcount;

/// A ring of `size` atoms with a two-atom chain on atom 0.
sc::edge_list ring_with_chain(std::uint32_t size) {
  std::vector<sc::edge_list::edge> bonds{{0, size}, {size, size + 1}};
  for (std::uint32_t atom = 0; atom < size; ++atom) bonds.push_back({atom, (atom + 1) % size});
  return {size + 2, bonds};
}

int main() {
  std::vector<sc::edge_list> molecules;
  for (std::uint32_t i = 0; i < 1000; ++i) molecules.push_back(ring_with_chain(3 + i % 25));

  // For each molecule, an atoms x 73 matrix, row by row.
  std::vector<std::vector<std::uint64_t>> features(molecules.size());
  sc::for_each_in_batch(molecules.size(), [&](std::size_t i, const sc::options& own) {
    const auto orbits = sc::vertex_orbits<5>(molecules[i], own);
    features[i].assign(orbits.data().begin(), orbits.data().end());
  });

  constexpr std::size_t orbit = 34;
  const auto has_it = [](const auto& matrix) { return matrix[orbit] != 0; };
  std::cout << "atom 0 is on a " << sc::vertex_orbit_role(orbit).graphlet.name() << " in "
            << std::ranges::count_if(features, has_it) << " molecules\n";
}
