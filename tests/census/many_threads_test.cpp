// The parallel loop on far more threads than processors. The thread sanitizer runs this too.

#include <cstdint>
#include <subcount/subcount.hpp>
#include <vector>

#include "support/brute_force.hpp"
#include "support/catch.hpp"

TEST_CASE("64 threads, on a graph taken to be past the cache, count what one does") {
  namespace sc = subcount;
  const sc::options one{.threads = 1};
  const sc::options many{
      .threads = 64, .thresholds = {.work_per_thread = 1, .block_size = 64, .cached_vertices = 0}};
  const auto cells = [](const sc::count_table& table) {
    return std::vector<std::uint64_t>(table.data().begin(), table.data().end());
  };
  for (const test::graph& lists :
       {test::skewed_graph(3000, 7000, 1), test::random_graph(90, 40, 2)}) {
    // A third of the edges get both directions.
    std::vector<sc::edge_list::edge> arcs;
    for (const auto& [u, v] : test::edges_of(lists)) {
      arcs.push_back({static_cast<std::uint32_t>(u), static_cast<std::uint32_t>(v)});
      if ((u + v) % 3 == 0) arcs.push_back({arcs.back()[1], arcs.back()[0]});
    }
    const sc::edge_list g(lists.size(), arcs);
    const sc::census_table shared = sc::census<5>(g, many);
    for (const auto& entry : sc::census<5>(g, one))
      CHECK(shared.induced(entry.shape) == entry.induced);
    CHECK(cells(sc::vertex_orbits<5>(g, many)) == cells(sc::vertex_orbits<5>(g, one)));
    CHECK(cells(sc::edge_orbits<4>(g, many)) == cells(sc::edge_orbits<4>(g, one)));
    CHECK(cells(sc::directed::vertex_orbits<3>(g, many)) ==
          cells(sc::directed::vertex_orbits<3>(g, one)));
  }
}
