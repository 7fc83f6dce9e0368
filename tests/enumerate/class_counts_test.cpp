#include "subcount/enumerate/class_counts.hpp"

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"
#include "subcount/pattern/pattern.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

namespace {

using class_map = std::map<sc::detail::small_graph, std::uint64_t>;

template <sc::graph G>
class_map classes_of(const G& g, unsigned k,
                     const test::setting& way = {"1 thread", {.threads = 1}}) {
  sc::detail::job work = way.job();
  class_map counts;
  for (const auto& [form, count] :
       sc::detail::count_graphlet_classes(sc::detail::prepare(g).ranked(), work, k)) {
    counts[form] = static_cast<std::uint64_t>(sc::detail::to_count(count));
  }
  return counts;
}

class_map classes_by_subsets(const test::graph& g, unsigned k) {
  std::map<std::uint32_t, std::uint64_t> by_mask;
  test::for_each_subset(g, k,
                        [&](const std::vector<int>&, std::uint32_t mask) { ++by_mask[mask]; });
  class_map counts;
  for (const auto& [mask, count] : by_mask) {
    sc::detail::small_graph shape{k};
    for (unsigned v = 1, bit = 0; v < k; ++v) {
      for (unsigned u = 0; u < v; ++u, ++bit) {
        if ((mask >> bit & 1) != 0) shape.add_edge(u, v);
      }
    }
    if (shape.connected()) counts[canonical_form(shape)] += count;
  }
  return counts;
}

}  // namespace

TEST_CASE("class counts equal brute force") {
  std::vector<test::graph> graphs = test::all_graphs(6);
  graphs.insert(graphs.end(), {test::graph{}, test::hub_family(9), test::star(12), test::cycle(9),
                               test::skewed_graph(15, 30, 1), test::clique(11)});
  graphs.push_back(test::random_graph(20, 12, 1));  // too sparse for a row at every vertex
  for (const unsigned percent : {20U, 35U, 50U, 80U}) {
    graphs.push_back(test::random_graph(13, percent, percent));
  }
  const test::setting threaded{"3 threads", {.threads = 3}, {.work_per_thread = 1}};
  for (const test::graph& g : graphs) {
    for (unsigned k = 4; k <= 8; ++k) {
      INFO(test::describe(g) << ", k = " << k);
      const class_map expected = classes_by_subsets(g, k);
      CHECK(classes_of(g, k) == expected);
      if (g.size() > 6) CHECK(classes_of(g, k, threaded) == expected);
    }
  }
}

TEST_CASE("class counts of dense graphs equal brute force") {
  for (const auto& [k, n] : {std::pair{4U, 70}, std::pair{6U, 22}}) {
    const test::graph g = test::random_graph(n, 90, 5);
    CHECK(classes_of(g, k) == classes_by_subsets(g, k));
  }
  CHECK(classes_of(test::clique(70), 5) == class_map{{sc::detail::complete_graph(5), 12103014}});
}

TEST_CASE("links survive more triangles than their cache holds") {
  constexpr sc::detail::vertex n = 150;
  const auto ready = sc::detail::prepare(test::clique(n));
  const sc::detail::lower_graph g(ready.ranked());
  const std::size_t spare_bytes = GENERATE(0U, 1U << 20);
  sc::detail::link_cache links(g, spare_bytes);
  for (sc::detail::vertex turn = 0; turn < 2 * n; ++turn) {
    const sc::detail::vertex v = turn % n;
    std::size_t edges = 0;
    links.for_each_fan(v, [&](auto x, auto ys) {
      for (const auto y : ys) edges += x < y && x != v && y != v;
    });
    REQUIRE(edges == (n - 1) * (n - 2) / 2);
  }
}

TEST_CASE("colours are tallied in lists of any length") {
  const auto ready = sc::detail::prepare(test::path(300));
  const sc::detail::lower_graph g(ready.ranked());
  const std::uint16_t closed = GENERATE(as<std::uint16_t>{}, 4, 8, 16);
  const bool mixed = GENERATE(false, true);
  sc::detail::distant_vertices far(g, closed);
  std::vector<sc::detail::vertex> vertices;
  std::vector<std::uint64_t> expected(closed + 1U);
  for (sc::detail::vertex v = 0; v < g.vertex_count(); ++v) {
    const auto color = static_cast<std::uint16_t>(mixed ? v % (closed + 1U) : 3);
    far.paint(v, color);
    vertices.push_back(v);
    ++expected[color];
    std::vector<std::uint64_t> found(expected.size());
    far.tally(vertices, found.data());
    found[closed] = expected[closed];
    REQUIRE(found == expected);
  }
}

TEST_CASE("class counts keep to the memory limit") {
  const auto under = [](std::size_t limit) {
    return test::setting{"limited", {.threads = 4, .memory_limit = limit}, {.work_per_thread = 1}};
  };
  // A row for each of these vertices would take ten times the limit.
  constexpr int n = 40'000;
  const test::graph path = test::path(n);
  const class_map paths{{canonical_form(sc::detail::path_graph(8)), n - 7}};
  CHECK(classes_of(path, 8, under(500'000)) == paths);
  const std::size_t least = class_count_bytes(sc::detail::prepare(path).ranked(), 8);
  CHECK(least < 500'000);
  CHECK_THROWS_AS(classes_of(path, 8, under(least / 2)), sc::limit_exceeded);

  // Two hubs reach every vertex, and a dense graph shows every colour.
  const test::graph hubs = test::complete_multipartite({2, 2'000});
  CHECK_THROWS_WITH(classes_of(hubs, 4, under(10'000)), test::mentions("memory limit is 10000"));
  CHECK(classes_of(hubs, 4, under(class_count_bytes(sc::detail::prepare(hubs).ranked(), 4))) ==
        classes_of(hubs, 4));
  CHECK_THROWS_AS(classes_of(test::random_graph(13, 50, 1), 8, under(500'000)), sc::limit_exceeded);
}

TEST_CASE("class counts refuse orders outside 4 to 8") {
  CHECK_THROWS_WITH(classes_of(test::clique(9), 3), test::mentions("not 3"));
  CHECK_THROWS_WITH(classes_of(test::clique(9), 9), test::mentions("not 9"));
}

TEST_CASE("six-vertex class counts of real graphs", "[data]") {
  for (const std::string& name : test::graphs_in("census6")) {
    class_map expected;
    for (const auto& row : test::expected("census6", name)) {
      const std::uint64_t count = std::stoull(row[1]);
      if (count != 0) expected[canonical_form(shape_of(sc::pattern(row[0])))] = count;
    }
    INFO(name);
    CHECK(classes_of(test::real_graph(name), 6) == expected);
  }
}
