#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "enumerate/solutions.hpp"
#include "subcount/enumerate/edge_sets/edge_set_count.hpp"
#include "subcount/enumerate/graphlet_count.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/oriented_graph.hpp"
#include "subcount/listing.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;

namespace {

constexpr auto connected_kind = sc::detail::edge_set_kind::connected;
constexpr auto tree_kind = sc::detail::edge_set_kind::tree;

std::vector<test::graph> graphs_up_to_six() {
  std::vector<test::graph> graphs{test::graph{}};
  for (int n = 1; n <= 6; ++n) {
    graphs.insert(graphs.end(), test::all_graphs(n).begin(), test::all_graphs(n).end());
  }
  return graphs;
}

/// A random tree with long branches, and then `chords` more edges at most: many cut vertices,
/// bridges and far edges.
test::graph stringy_graph(int n, int chords, std::uint64_t seed) {
  const std::vector<int> noise = test::random_permutation(1000, seed);
  auto next = noise.begin();
  std::vector<test::edge> edges;
  for (int v = 1; v < n; ++v) edges.emplace_back(*next++ % 3 == 0 ? *next++ % v : v - 1, v);
  for (int i = 0; i < chords; ++i) {
    const int v = 1 + *next++ % (n - 1);
    const test::edge chord{std::max(0, v - 2 - *next++ % 4), v};
    if (std::find(edges.begin(), edges.end(), chord) == edges.end()) edges.push_back(chord);
  }
  return test::renumbered(test::from_edges(n, edges), test::random_permutation(n, seed));
}

void check_graphlets(const test::graph& g) {
  const std::vector<test::solutions> expected = test::all_graphlets(g);
  const sc::oriented_graph ready{g};
  test::collector found(g);
  for (std::size_t k = 1; k < expected.size(); ++k) {
    INFO(test::describe(g) << ", k = " << k);
    CHECK(sc::for_each_graphlet(g, k, found));
    CHECK(found.take() == expected[k]);
    CHECK(sc::count_graphlets(g, k, {.threads = 1}) == expected[k].size());
    if (k >= 4) {
      const sc::options opts{.threads = 1};
      sc::detail::job work(opts);
      CHECK(count_graphlets_by_walk(sc::detail::prepare(ready).ranked(), work, k) ==
            expected[k].size());
    }
    for (int v = 0; v<static_cast<int>(g.size()); v += g.size()> 6 ? 4 : 1) {
      test::solutions with_v = expected[k];
      std::erase_if(with_v, [&](std::uint64_t mask) { return (mask >> v & 1) == 0; });
      sc::for_each_graphlet_containing(ready, v, k, found);
      CHECK(found.take() == with_v);
    }
  }
}

void check_edge_sets(const test::graph& g) {
  const std::vector<test::solutions> expected = test::all_edge_graphlets(g);
  const auto ready = sc::detail::prepare(g);
  const sc::options opts{.threads = 1};
  sc::detail::job work(opts);
  test::collector found(g);
  for (std::size_t k = 1; k < expected.size(); ++k) {
    INFO(test::describe(g) << ", k = " << k);
    CHECK(sc::for_each_edge_graphlet(g, k, found));
    CHECK(found.take() == expected[k]);
    CHECK(sc::count_edge_graphlets(g, k, opts) == expected[k].size());

    const test::solutions trees = test::trees_among(g, expected[k]);
    CHECK(sc::for_each_subtree(g, k, found));
    CHECK(found.take() == trees);
    CHECK(sc::count_subtrees(g, k, opts) == trees.size());
    if (k >= 5) continue;
    CHECK(count_edge_sets_by_walk<connected_kind>(ready.ranked(), work, k) == expected[k].size());
    CHECK(count_edge_sets_by_walk<tree_kind>(ready.ranked(), work, k) == trees.size());
  }
}

}  // namespace

TEST_CASE("graphlets equal brute force") {
  for (const test::graph& g : graphs_up_to_six()) check_graphlets(g);
  for (unsigned seed = 0; seed < 60; ++seed) {
    check_graphlets(stringy_graph(14, static_cast<int>(seed % 6), seed));
  }
  for (unsigned seed = 0; seed < 16; ++seed)
    check_graphlets(test::random_graph(12, 12 + 5 * seed, seed));
  check_graphlets(test::hub_family(9));
}

TEST_CASE("edge graphlets and subtrees equal brute force") {
  for (const test::graph& g : graphs_up_to_six()) check_edge_sets(g);
  for (unsigned seed = 0; seed < 120; ++seed) {
    const int chords = static_cast<int>(seed % 8);
    check_edge_sets(stringy_graph(16 - chords, chords, seed));
  }
  for (unsigned seed = 0; seed < 12; ++seed) check_edge_sets(test::skewed_graph(11, 16, seed));
  check_edge_sets(test::complete_multipartite({2, 8}));
}

TEST_CASE("threads find the same solutions") {
  const sc::options opts{.threads = test::collector::workers, .thresholds = {.work_per_thread = 1}};
  for (unsigned seed = 0; seed < 4; ++seed) {
    const test::graph g = test::skewed_graph(11, 16, seed);
    const auto ready = sc::detail::prepare(g);
    const std::vector<test::solutions> graphlets = test::all_graphlets(g);
    const std::vector<test::solutions> edge_sets = test::all_edge_graphlets(g);
    test::collector found(g);
    auto visit = sc::parallel(found);
    for (std::size_t k = 1; k <= 8; ++k) {
      INFO(test::describe(g) << ", k = " << k);
      sc::detail::job work(opts);
      list_graphlets(ready, work, k, std::nullopt, visit);
      CHECK(work.workers() == test::collector::workers);
      CHECK(found.take() == graphlets[k]);
      CHECK(sc::count_graphlets(g, k, opts) == graphlets[k].size());

      test::solutions with_first = graphlets[k];
      std::erase_if(with_first, [](std::uint64_t mask) { return mask % 2 == 0; });
      list_graphlets(ready, work, k, ready.rank_of(0), visit);
      CHECK(found.take() == with_first);

      list_edge_sets<connected_kind>(ready, work, k, visit);
      CHECK(found.take() == edge_sets[k]);
      CHECK(sc::count_edge_graphlets(g, k, opts) == edge_sets[k].size());

      const test::solutions trees = test::trees_among(g, edge_sets[k]);
      list_edge_sets<tree_kind>(ready, work, k, visit);
      CHECK(found.take() == trees);
      CHECK(sc::count_subtrees(g, k, opts) == trees.size());
    }
  }
}

TEST_CASE("a graphlet's class is the pattern that it induces") {
  for (const test::graph& g : {test::random_graph(11, 45, 3), stringy_graph(17, 3, 1)}) {
    const auto adjacent = test::adjacency_matrix(g);
    const std::vector<test::solutions> expected = test::all_graphlets(g);
    for (std::size_t k = 1; k <= std::min<std::size_t>(g.size(), 16); ++k) {
      INFO(test::describe(g) << ", k = " << k);
      std::size_t right = 0;
      sc::for_each_graphlet(g, k, [&](std::span<const int> set, const sc::graphlet_class& kind) {
        sc::detail::small_graph shape{static_cast<unsigned>(k)};
        for (unsigned i = 0; i < k; ++i) {
          const auto& row = adjacent[static_cast<std::size_t>(set[i])];
          for (unsigned j = 0; j < i; ++j) {
            if (row[static_cast<std::size_t>(set[j])]) shape.add_edge(i, j);
          }
        }
        const sc::pattern induced = sc::detail::to_pattern(shape);
        if (k == 1 || k > 5) {
          right += !kind.number && kind.shape == induced.canonical();
        } else {
          right += kind.number && induced.id().substr(1) == std::to_string(*kind.number) &&
                   kind.shape == sc::pattern(induced.id());
        }
      });
      CHECK(right == expected[k].size());
    }
  }
}
