#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "subcount/count.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/patterns.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;

static_assert(sc::near_linear_induced(sc::patterns::clique(16)));
static_assert(sc::near_linear_induced(sc::patterns::star(6)));
static_assert(!sc::near_linear_induced(sc::patterns::star(7)));
static_assert(!sc::near_linear_induced(sc::patterns::cycle(16)));

namespace {

/// The definition: no induced cycle longer than 5 comes of adding edges and merging vertices.
bool all_that_it_needs_is_easy(const sc::pattern& p, std::map<std::string, bool>& known) {
  if (p.vertex_count() <= 5) return true;
  const std::string id = p.id();
  if (known.contains(id)) return known[id];
  bool easy = sc::licl(p) <= 5;
  for (std::size_t v = 0; v < p.vertex_count(); ++v) {
    for (std::size_t u = 0; easy && u < v; ++u) {
      if (p.has_edge(u, v)) continue;
      std::vector<test::edge> edges = test::edges_of(test::as_graph(p));
      edges.emplace_back(u, v);
      const test::graph joined = test::from_edges(static_cast<int>(p.vertex_count()), edges);
      easy = all_that_it_needs_is_easy(test::as_pattern(joined), known) &&
             all_that_it_needs_is_easy(sc::quotient(p, {u, v}), known);
    }
  }
  return known[id] = easy;
}

}  // namespace

TEST_CASE("an induced count is near-linear exactly if all that it needs is") {
  std::map<std::string, bool> known;
  const auto check = [&](const test::graph& shape) {
    const sc::pattern p = test::as_pattern(shape);
    INFO(p.text());
    REQUIRE(sc::near_linear_induced(p) == all_that_it_needs_is_easy(p, known));
  };
  for (int order = 5; order <= 7; ++order) {
    for (const test::graph& shape : test::all_graphs(order)) check(shape);
  }
  for (unsigned seed = 0; seed < 40; ++seed) check(test::random_graph(8, 35 + seed, seed));
}

TEST_CASE("an induced count is explained apart from that of copies") {
  CHECK(sc::explain_subgraphs("path6").cost == "O(m κ^4)");
  CHECK(sc::explain_induced("path6").cost == "O(n^2 κ^4)");
  CHECK(sc::explain_induced("star6").cost == "O(m κ^4)");
  CHECK(sc::explain_induced("claw").cost == "O(m κ^2)");
  CHECK(sc::explain_induced("clique12").cost == "O(m κ^10)");
  CHECK(sc::explain_induced("path9").cost == "O(m Δ^7)");
  CHECK(sc::explain_induced("0-1 1-2 2-3 3-4 5-6 6-7 7-8").cost.empty());
}
