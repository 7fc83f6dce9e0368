#include "subcount/graph/oriented_graph.hpp"
#include "subcount/graph/vertex_order.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <vector>

#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/ranking/cores.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;

namespace {

std::size_t neighbors_in(const test::graph& g, int v, const std::set<int>& set) {
  std::size_t count = 0;
  for (const int other : g[static_cast<std::size_t>(v)]) count += set.count(other);
  return count;
}

/// What is left when vertices of degree under `k` are removed until there are none.
std::set<int> core(const test::graph& g, std::size_t k) {
  const std::vector<int> all = test::random_permutation(static_cast<int>(g.size()), 0);
  std::set<int> left(all.begin(), all.end());
  for (std::size_t before = 0; before != left.size();) {
    before = left.size();
    for (const int v : all) {
      if (neighbors_in(g, v, left) < k) left.erase(v);
    }
  }
  return left;
}

}  // namespace

TEST_CASE("core numbers and the order follow the definition") {
  for (const test::graph& g : test::assorted_graphs(60)) {
    INFO(test::describe(g));
    const sc::oriented_graph ready{g};
    CHECK(!core(g, ready.degeneracy()).empty());
    CHECK(core(g, ready.degeneracy() + 1).empty());
    std::set<int> later = core(g, 0);
    for (const int v : ready.degeneracy_order()) {
      REQUIRE(later.erase(v) == 1);
      CHECK(neighbors_in(g, v, later) <= ready.core_number(v));
      CHECK(core(g, ready.core_number(v)).contains(v));
      CHECK(!core(g, ready.core_number(v) + 1).contains(v));
    }
    CHECK(later.empty());
  }
}

TEST_CASE("an oriented graph refuses a vertex that it does not have") {
  const sc::oriented_graph ready{test::path(3)};
  CHECK_THROWS_AS(ready.core_number(3), sc::invalid_argument);
  CHECK_THROWS_AS(ready.degree(-1), sc::invalid_argument);
  CHECK(sc::oriented_graph{test::graph{}}.degeneracy() == 0);
}

TEST_CASE("degree order gives way to degeneracy order where it would lose the bound") {
  // A tree whose root has 40 children, each of a higher degree than the root.
  std::vector<test::edge> edges;
  int n = 41;
  for (int child = 1; child <= 40; ++child) {
    edges.emplace_back(0, child);
    for (int leaf = 0; leaf < 41; ++leaf) edges.emplace_back(child, n++);
  }
  CHECK(sc::detail::prepare(test::from_edges(n, edges)).ranked().max_higher() == 1);
}

TEST_CASE("a core that is found in a few rounds is there") {
  std::size_t found = 0;
  for (const test::graph& g : test::assorted_graphs(40)) {
    const sc::options opts;
    sc::detail::crew work(opts);
    const sc::detail::simple_graph simple(sc::detail::handed_graph{g}.source, work);
    const std::size_t degeneracy = sc::oriented_graph{g}.degeneracy();
    for (unsigned least = 1; least <= degeneracy + 2; ++least) {
      const bool has_core = sc::detail::has_shallow_core(simple, least);
      REQUIRE((!has_core || least <= degeneracy));
      found += has_core && least > 1;
    }
  }
  CHECK(found > 0);
}
