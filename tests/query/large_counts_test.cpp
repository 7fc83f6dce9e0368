#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <string>
#include <vector>

#include "subcount/census.hpp"
#include "subcount/count.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/patterns.hpp"
#include "subcount/query/totals/large_counts.hpp"  // so that literals are planned as when header-only
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

namespace {

/// Makes enumeration look free, and then endless.
constexpr double engine_biases[] = {0, 1e30};

sc::count_type count_with(double bias, const sc::pattern& p, bool induced, const test::graph& g) {
  const sc::options opts{.threads = 2,
                         .thresholds = {.enumeration_cost = bias, .matching_cost = 1e60}};
  return induced ? sc::count_induced(p, g, opts) : sc::count_subgraphs(p, g, opts);
}

}  // namespace

TEST_CASE("a census of six vertices equals brute force, by either engine") {
  for (const test::graph& g : {test::random_graph(11, 60, 1), test::skewed_graph(15, 36, 2),
                               test::path(4), test::graph{}}) {
    test::brute_force truth(g);
    for (const double bias : engine_biases) {
      const sc::census_table table = sc::census<6>(g, {.thresholds = {.enumeration_cost = bias}});
      REQUIRE(table.size() == 30 + 112);
      for (const sc::census_entry& entry : table) {
        INFO(entry.shape.text() << " in " << test::describe(g) << ", bias " << bias);
        REQUIRE(entry.subgraphs == truth.subgraphs(entry.shape));
        REQUIRE(entry.induced == truth.induced(entry.shape));
      }
      for (const sc::pattern p : {"0-1 2-3 4-5", "0 1 2 3 4 5", "0-1 1-2 2-0 3-4 4-5"}) {
        REQUIRE(table.subgraphs(p) == truth.subgraphs(p));
        REQUIRE(table.induced(p) == truth.induced(p));
      }
    }
  }
}

TEST_CASE("single patterns on six to eight vertices equal brute force, by either engine") {
  const test::graph g = test::random_graph(11, 55, 3);
  test::brute_force truth(g);
  std::vector<sc::pattern> sample{patterns::cycle(6), patterns::cycle(7), patterns::star(7),
                                  "0-1 2-3 4-5", "0-1 1-2 2-3 3-0 4-5 5-6"};
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    // Parts of the graph itself, so that the induced counts are not zero.
    const test::graph shuffled = test::renumbered(g, test::random_permutation(11, seed));
    const int order = 6 + static_cast<int>(seed % 3);
    std::vector<test::edge> edges = test::edges_of(shuffled);
    std::erase_if(edges, [&](const test::edge& e) { return std::max(e.first, e.second) >= order; });
    sample.push_back(test::as_pattern(test::from_edges(order, edges)));
  }
  for (const sc::pattern& p : sample) {
    for (const double bias : engine_biases) {
      INFO(p.text() << ", bias " << bias);
      REQUIRE(sc::count_subgraphs(p, g) == truth.subgraphs(p));
      REQUIRE(sc::count_induced(p, g) == truth.induced(p));
      REQUIRE(count_with(bias, p, false, g) == truth.subgraphs(p));
      // Through homomorphisms, an induced count plans every supergraph.
      if (bias != 0 && p.vertex_count() > 6 && p.complement().edge_count() > 8) continue;
      REQUIRE(count_with(bias, p, true, g) == truth.induced(p));
    }
  }
  CHECK(sc::count_subgraphs<patterns::cycle(8)>(g) == truth.subgraphs(patterns::cycle(8)));
  CHECK(sc::count_induced<patterns::path(6)>(g) == truth.induced(patterns::path(6)));
  const sc::pattern nearly_full = sc::pattern{"0-1 2-3 4-5 6-7 1-2"}.complement();
  const test::graph dense = test::random_graph(11, 85, 4);
  CHECK(count_with(1e30, nearly_full, true, dense) ==
        test::brute_force(dense).induced(nearly_full));
}

TEST_CASE("a literal's copies come from the plans that the compiler works out") {
  constexpr sc::pattern p = "0-5 5-2 2-3 3-0 0-4 5-4 4-1 1-2";
  const test::graph g = test::random_graph(11, 55, 3);
  const sc::options opts{.thresholds = {.enumeration_cost = 1e30, .matching_cost = 1e60}};
  CHECK(sc::count_subgraphs<p>(g, opts) == test::brute_force(g).subgraphs(p));
}

TEST_CASE("homomorphisms stand in where enumeration's tables cannot fit") {
  const test::graph g = test::random_graph(11, 55, 3);
  const sc::options opts{.memory_limit = 100,
                         .thresholds = {.enumeration_cost = 0, .matching_cost = 1e60}};
  CHECK(sc::count_subgraphs("path6", g, opts) == test::brute_force(g).subgraphs("path6"));
}

TEST_CASE("large counts are exact past 64 bits, and throw past 128") {
  // A star with one leg drawn out: that leg, and any five of the others.
  test::graph broom = test::star(10'001);
  broom[1].push_back(10'002);
  broom.push_back({1});
  sc::count_type fives = 1;
  for (unsigned i = 0; i < 5; ++i) fives = fives * (10'000 - i) / (i + 1);
  CHECK(sc::count_subgraphs("0-1 1-2 0-3 0-4 0-5 0-6 0-7", broom) == fives);
  CHECK(count_with(1e30, "0-1 1-2 0-3 0-4 0-5 0-6 0-7", false, broom) == fives);
  CHECK(sc::count_subgraphs(patterns::star(8), test::star(10'000)) ==
        fives * 9'995 / 6 * 9'994 / 7);
  CHECK_THROWS_AS(sc::count_subgraphs(patterns::empty(8), test::graph(300'000)), sc::overflow);
}

TEST_CASE("a census of six vertices is right on real graphs", "[data]") {
  for (const std::string& name : test::graphs_in("census6")) {
    const sc::census_table table = sc::census<6>(test::real_graph(name));
    for (const auto& row : test::expected("census6", name)) {
      INFO(name << ", " << row[0]);
      CHECK(to_string(table.induced(sc::pattern{row[0]})) == row[1]);
    }
  }
}
