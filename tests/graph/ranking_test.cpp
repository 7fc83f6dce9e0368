// The ranked copy of a graph, against its definition, however it is cut into blocks and threads.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <random>
#include <set>
#include <subcount/subcount.hpp>
#include <utility>
#include <vector>

#include "support/catch.hpp"

namespace sc = subcount;

namespace ranking {

using ids = std::vector<std::uint32_t>;

/// `copies` is 1 for random arcs, loops among them, and 2 for each of those both ways. The ends are
/// drawn so that the first vertices are hubs.
sc::edge_list random_arcs(std::uint32_t n, std::size_t arcs, int copies, std::mt19937& random) {
  const auto end = [&] { return static_cast<std::uint32_t>(random() % (1 + random() % n)); };
  std::vector<sc::edge_list::edge> edges;
  for (std::size_t i = 0; i < arcs; ++i) {
    const sc::edge_list::edge next{random() % 4 == 0 ? 0 : end(), end()};
    edges.push_back(next);
    if (copies == 2) edges.push_back({next[1], next[0]});
  }
  return {n, edges};
}

void check(const sc::edge_list& given, const sc::options& opts) {
  const auto n = static_cast<std::uint32_t>(given.vertex_count());
  std::vector<std::set<std::uint32_t>> neighbors(n);
  std::set<std::pair<std::uint32_t, std::uint32_t>> arcs;
  for (const auto [u, v] : given.edges()) {
    if (u == v) continue;
    neighbors[u].insert(v);
    neighbors[v].insert(u);
    arcs.emplace(u, v);
  }
  ids order(n);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::uint32_t v) { return neighbors[v].size(); });

  const auto ranked = sc::boundary::rank_graph({n, given.edges()}, opts, true);
  const sc::detail::ranked_graph& g = *ranked;
  REQUIRE(ids(g.numbers().begin(), g.numbers().end()) == order);
  bool is_right = true;
  for (std::uint32_t v = 0; v < n; ++v) {
    ids list;
    for (const std::uint32_t u : neighbors[order[v]]) list.push_back(g.rank_of(u));
    std::ranges::sort(list);
    is_right &= g.rank_of(order[v]) == v && std::ranges::equal(g.neighbors(v), list);
    list.erase(list.begin(), std::ranges::upper_bound(list, v));
    is_right &= std::ranges::equal(g.higher(v), list) && list.size() <= g.max_higher();
    for (std::size_t i = 0; is_right && i < list.size(); ++i) {
      const unsigned link = (arcs.contains({order[v], order[list[i]]}) ? 1U : 0U) |
                            (arcs.contains({order[list[i]], order[v]}) ? 2U : 0U);
      is_right &= g.rising_links()[g.first_edge(v) + i] == link;
    }
    for (std::size_t i = 0; is_right && i < g.lower(v).size(); ++i) {
      const std::uint32_t back = g.arcs_into(v)[i];
      is_right &=
          g.targets()[back] == v && back - g.first_arc(g.lower(v)[i]) < g.degree(g.lower(v)[i]);
    }
  }
  REQUIRE(is_right);
  REQUIRE(g.max_degree() == neighbors[order.back()].size());
}

TEST_CASE("the ranked graph is the same for any blocks and threads") {
  std::mt19937 random(1);
  for (const auto& [n, arcs] : {std::pair{1U, 3U},
                                {7U, 0U},
                                {40U, 300U},
                                {700U, 900U},
                                {5000U, 20'000U},
                                {300'000U, 4000U}}) {
    for (const int copies : {1, 2}) {
      const sc::edge_list g = random_arcs(n, arcs, copies, random);
      INFO(n << " vertices, " << arcs << " arcs, " << copies << " copies");
      check(g, {});
      for (const unsigned threads : {1U, 3U, 9U})
        check(g,
              {.threads = threads, .thresholds = {.work_per_thread = 1, .block_size = n / 50 + 1}});
    }
  }
}

TEST_CASE("a prepared graph gives what the original does, with directions too") {
  std::mt19937 random(2);
  const sc::edge_list g = random_arcs(60, 400, 1, random);
  const sc::prepared_graph ready(g, {.threads = 2});
  const auto cells = [](const sc::count_table& table) {
    return std::vector(table.data().begin(), table.data().end());
  };
  CHECK(cells(sc::directed::vertex_orbits<3>(ready)) == cells(sc::directed::vertex_orbits<3>(g)));
  CHECK(cells(sc::edge_orbits<4>(ready)) == cells(sc::edge_orbits<4>(g)));
  CHECK(sc::motifs<3>(ready, {.samples = 3})[1].mean == sc::motifs<3>(g, {.samples = 3})[1].mean);
  CHECK(ready.edge_count() == sc::oriented_graph{ready}.edge_count());
  CHECK_THROWS_AS(sc::directed::census<3>(sc::prepared_graph{sc::oriented_graph{g}}),
                  sc::invalid_graph);
}

}  // namespace ranking
