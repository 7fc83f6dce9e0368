#include "subcount/homomorphisms.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stop_token>
#include <string>
#include <vector>

#include "homomorphism/every_map.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/patterns.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

namespace {

using test::cells;
using test::cells_of;
using test::every_map;

void check_verbs(const sc::pattern& p, const test::graph& g, const every_map& truth) {
  INFO(p.text() << " in " << test::describe(g));
  REQUIRE(sc::count_homomorphisms(p, g) == truth.total);
  REQUIRE(cells_of(sc::vertex_homomorphisms(p, g)) == truth.by_vertex);
  REQUIRE(cells_of(sc::orbit_homomorphisms(p, g)) == truth.by_orbit);
  REQUIRE(sc::dag_tree::count_homomorphisms(p, g) == truth.total);
  REQUIRE(cells_of(sc::dag_tree::vertex_homomorphisms(p, g)) == truth.by_vertex);
  REQUIRE(cells_of(sc::dag_tree::orbit_homomorphisms(p, g)) == truth.by_orbit);
}

}  // namespace

TEST_CASE("all three counts equal brute force for every pattern on up to six vertices") {
  for (const test::graph& g : {test::random_graph(9, 75, 1), test::skewed_graph(13, 34, 2)}) {
    for (std::size_t k = 1; k <= 6; ++k) {
      for (const auto& list : {sc::connected_patterns(k), sc::disconnected_patterns(k)}) {
        for (const sc::pattern& p : list) {
          if (k == 6 && g.size() > 9 && !p.connected()) continue;
          check_verbs(p, g, every_map(p, g));
        }
      }
    }
  }
}

TEST_CASE("they equal brute force for a sample of larger patterns") {
  std::vector<sc::pattern> sample{patterns::path(7),
                                  "0-1 1-2 2-3 3-4 4-5 5-6 6-7 6-8 7-8",
                                  patterns::cycle(7),
                                  patterns::cycle(8),
                                  patterns::cycle(10),
                                  "0-1 1-2 2-3 3-0 4-5 5-6 6-7 7-4 0-4 1-5 2-6 3-7",
                                  "0-4 4-1 0-5 5-2 0-6 6-3 1-7 7-2 1-8 8-3 2-9 9-3",
                                  test::as_pattern(test::complete_multipartite({3, 5}))};
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    sample.push_back(
        test::as_pattern(test::random_graph(seed < 22 ? 7 : 8, seed < 22 ? 45 : 35, seed)));
  }
  for (const sc::pattern& p : sample) {
    const test::graph g =
        p.vertex_count() > 8 ? test::random_graph(7, 50, 3) : test::random_graph(8, 60, 4);
    check_verbs(p, g, every_map(p, g));
  }
}

TEST_CASE("literal patterns and empty graphs work") {
  const test::graph g = test::random_graph(9, 50, 5);
  CHECK(sc::count_homomorphisms<patterns::house>(g) == every_map(patterns::house, g).total);
  CHECK(sc::count_homomorphisms<patterns::cycle(6)>(g) == every_map("cycle6", g).total);
  CHECK(cells_of(sc::vertex_homomorphisms<patterns::house>(g)) == every_map("house", g).by_vertex);
  CHECK(cells_of(sc::orbit_homomorphisms<"path7">(g)) == every_map("path7", g).by_orbit);
  for (const test::graph& empty : {test::graph{}, test::graph(3)}) {
    for (const sc::pattern p : {"cycle6", "0 1", "house"})
      check_verbs(p, empty, every_map(p, empty));
  }
}

TEST_CASE("counts are exact past 64 bits, and throw past 128") {
  const test::graph g = test::star(20'000);
  sc::count_type leaves = 20'000;
  const sc::count_type fourth = leaves * leaves * leaves * leaves;
  CHECK(sc::count_homomorphisms(patterns::star(9), g) == fourth * fourth + leaves);
  CHECK(sc::count_homomorphisms(patterns::path(10), g) == 2 * fourth * leaves);
  CHECK(sc::vertex_homomorphisms(patterns::star(9), g)(0, 0) == fourth * fourth);
  CHECK(sc::vertex_homomorphisms(patterns::star(9), g)(1, 1) == fourth * fourth / leaves);
  CHECK_THROWS_AS(sc::count_homomorphisms(patterns::star(10), g), sc::overflow);
  CHECK_THROWS_AS(sc::vertex_homomorphisms(patterns::star(10), g), sc::overflow);
  CHECK_THROWS_AS(sc::count_homomorphisms(patterns::empty(10), g), sc::overflow);
  CHECK(sc::count_homomorphisms("0-1 1-2 0-2 3 4 5 6 7 8 9", test::star(500'000)) == 0);
  CHECK(sc::vertex_homomorphisms("cycle4", test::star(100'000))(0, 0) == 10'000'000'000);
}

TEST_CASE("a pattern or a table that is too large is refused") {
  const test::graph g = test::skewed_graph(60, 300, 6);
  CHECK_THROWS_WITH(sc::count_homomorphisms(patterns::path(11), g), test::mentions("up to 10"));
  CHECK_THROWS_AS(sc::orbit_homomorphisms(patterns::path(11), g), sc::invalid_pattern);
  const sc::pattern p = "0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5";
  CHECK_THROWS_WITH(sc::count_homomorphisms(p, g, {.memory_limit = 2000}),
                    test::mentions("memory limit is 2000"));
  // Under the least limit that works, tables are dropped and built again.
  const auto right = cells_of(sc::vertex_homomorphisms(p, g));
  for (std::size_t limit = 2000;; limit += limit / 2) {
    try {
      const sc::options opts{.memory_limit = limit};
      const sc::count_type total = sc::dag_tree::count_homomorphisms(p, g, opts);
      CHECK(total == sc::count_homomorphisms(p, g, opts));
      const cells found = cells_of(sc::dag_tree::vertex_homomorphisms(p, g, opts));
      CHECK(found == right);
      CHECK(cells_of(sc::vertex_homomorphisms(p, g, opts)) == right);
      break;
    } catch (const sc::limit_exceeded&) {
      REQUIRE(limit < 1'000'000);
    }
  }
}

TEST_CASE("homomorphism counts report progress and stop") {
  const test::graph g = test::skewed_graph(200, 700, 7);
  std::vector<double> seen;
  const auto note = [&](double done) { seen.push_back(done); };
  CHECK(sc::vertex_homomorphisms("cycle6", g, {.progress = note}).rows() == g.size());
  CHECK(std::ranges::is_sorted(seen));
  CHECK(seen.size() > 2);
  CHECK(seen.back() == 1);
  subcount::stop_source source;
  const sc::options stopping{.stop = source.get_token(),
                             .progress = [&](double) { source.request_stop(); }};
  CHECK_THROWS_AS(sc::count_homomorphisms("cycle6", g, stopping), sc::cancelled);
}

TEST_CASE("homomorphism totals are right on real graphs", "[data]") {
  for (const std::string& name : test::graphs_in("homomorphisms")) {
    const sc::edge_list g = test::real_graph(name);
    for (const auto& row : test::expected("homomorphisms", name)) {
      const sc::pattern p{row[0]};
      INFO(name << ", " << row[0]);
      CHECK(to_string(sc::count_homomorphisms(p, g)) == row[1]);
    }
  }
}
