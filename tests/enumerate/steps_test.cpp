// The bounds on the cost of a solution, by counting the list entries that are read.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "subcount/enumerate/edge_sets/edge_set_list.hpp"
#include "subcount/enumerate/graphlet_list.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;

namespace {

enum class enumerator { graphlets, edge_graphlets, subtrees };

struct effort {
  std::uint64_t solutions = 0;
  std::uint64_t steps = 0;

  [[nodiscard]] double per_solution() const {
    REQUIRE(solutions > 0);
    return static_cast<double>(steps) / static_cast<double>(solutions);
  }
};

/// A hub has more solutions than can be listed, so the listing ends after `most`.
template <std::size_t Extent = std::dynamic_extent>
effort effort_of(enumerator which, const test::graph& g, int size, std::uint64_t most = 400'000) {
  using enum sc::detail::edge_set_kind;
  const auto k = static_cast<std::size_t>(size);
  const auto ready = sc::detail::prepare(g);
  const sc::options opts;
  sc::detail::job work(opts);
  effort spent;
  auto visit = [&](auto) { return ++spent.solutions < most; };
  if (which == enumerator::graphlets) {
    spent.steps = sc::detail::list_graphlets<Extent>(ready, work, k, std::nullopt, visit).steps;
  } else if (which == enumerator::edge_graphlets) {
    spent.steps = list_edge_sets<connected, Extent>(ready, work, k, visit).steps;
  } else {
    spent.steps = list_edge_sets<tree, Extent>(ready, work, k, visit).steps;
  }
  return spent;
}

/// `g` with `count` paths of `length` new vertices hung on vertex 0.
test::graph with_legs(const test::graph& g, int count, int length) {
  std::vector<test::edge> edges = test::edges_of(g);
  int n = static_cast<int>(g.size());
  for (int leg = 0; leg < count; ++leg) {
    for (int i = 0; i < length; ++i, ++n) edges.emplace_back(i == 0 ? 0 : n - 1, n);
  }
  return test::from_edges(n, edges);
}

test::graph ladder(int rungs) {
  std::vector<test::edge> edges;
  for (int v = 0; v < 2 * rungs; ++v) {
    if (v % 2 == 1) edges.emplace_back(v - 1, v);
    if (v >= 2) edges.emplace_back(v - 2, v);
  }
  return test::from_edges(2 * rungs, edges);
}

test::graph shuffled(const test::graph& g) {
  return test::renumbered(g, test::random_permutation(static_cast<int>(g.size()), 1));
}

struct family {
  std::string name;
  test::graph (*member)(int);
};

constexpr enumerator enumerators[] = {enumerator::graphlets, enumerator::edge_graphlets,
                                      enumerator::subtrees};

}  // namespace

TEST_CASE("steps per solution stay flat as a graph grows 100-fold") {
  const family families[] = {
      {"star", test::star},
      {"path", test::path},
      {"spider with long legs", [](int n) { return with_legs(test::path(1), 3, n); }},
      {"spider with many legs", [](int n) { return with_legs(test::path(1), n, 8); }},
      {"broom", [](int n) { return with_legs(test::star(n), 1, n); }},
      {"broom with a long handle", [](int n) { return with_legs(test::star(4), 1, n); }},
      {"clique with a long tail", [](int n) { return with_legs(test::clique(4), 1, n); }},
      {"clique with many tails", [](int n) { return with_legs(test::clique(5), n, 3); }},
      {"large clique with a tail", [](int n) { return with_legs(test::clique(n / 10 + 1), 1, n); }},
      {"hub family", test::hub_family}};
  for (const family& each : families) {
    const test::graph small = shuffled(each.member(24));
    const test::graph large = shuffled(each.member(2400));
    for (const enumerator which : enumerators) {
      for (const int k : {2, 3, 5, 8}) {
        INFO(each.name << ", enumerator " << static_cast<int>(which) << ", k = " << k);
        const double before = effort_of(which, small, k).per_solution();
        const double after = effort_of(which, large, k).per_solution();
        CHECK(after <= 2 * before);
      }
      INFO(each.name << ", enumerator " << static_cast<int>(which) << ", K known");
      CHECK(effort_of<4>(which, large, 4).per_solution() <=
            2 * effort_of<4>(which, small, 4).per_solution());
      CHECK(effort_of<12>(which, large, 12).per_solution() <=
            2 * effort_of<12>(which, small, 12).per_solution());
    }
  }
}

TEST_CASE("a clique on k vertices is seen at once to have no subtree with k edges") {
  for (const int k : {9, 200}) {
    const effort spent = effort_of(enumerator::subtrees, test::clique(k), k);
    CHECK(spent.solutions == 0);
    CHECK(spent.steps == 0);
  }
}

TEST_CASE("steps per solution grow no faster than the bound with k") {
  // Each has few vertices to spare, so that mandatory vertices and edges abound.
  const family of_bounded_degree[] = {
      {"path", [](int k) { return test::path(3 * k / 2); }},
      {"cycle", [](int k) { return test::cycle(k + 3); }},
      {"spider", [](int k) { return with_legs(test::path(1), 3, k / 3 + 2); }},
      {"lollipop", [](int k) { return with_legs(test::clique(4), 2, k / 2); }},
      {"ladder", [](int k) { return ladder(k / 2 + 1); }}};
  const family of_high_degree[] = {
      {"star", [](int k) { return test::star(k + 1); }},
      {"clique", [](int k) { return test::clique(k + 2); }},
      {"clique with a tail", [](int k) { return with_legs(test::clique(k / 2 + 2), 1, k / 2); }}};
  const auto check = [](const family& each, enumerator which, int exponent) {
    const auto relative_cost = [&](int k, auto effort_at) {
      // The first solution may cost O(k m), which a listing that ends early must still amortize.
      const test::graph g = shuffled(each.member(k));
      const std::uint64_t most = std::max<std::size_t>(20'000, 40 * test::edges_of(g).size());
      const double cost = effort_at(which, g, k, most).per_solution();
      return cost / (exponent == 2 ? k * k : k);
    };
    INFO(each.name << ", enumerator " << static_cast<int>(which));
    CHECK(relative_cost(120, effort_of<>) <= 2 * relative_cost(12, effort_of<>));
    CHECK(relative_cost(120, effort_of<120>) <= 2 * relative_cost(12, effort_of<12>));
  };
  for (const enumerator which : enumerators) {
    for (const family& each : of_bounded_degree) check(each, which, 1);
    for (const family& each : of_high_degree)
      check(each, which, which == enumerator::graphlets ? 2 : 1);
  }
}
