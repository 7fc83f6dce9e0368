#include "subcount/query/homomorphisms.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stop_token>
#include <string>
#include <vector>

#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/patterns.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/settings.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

namespace {

using cells = std::vector<std::uint64_t>;

/// All three counts, by trying every map.
struct every_map {
  every_map(const sc::pattern& p, const test::graph& g)
      : by_vertex(g.size() * p.vertex_count()), by_orbit(g.size() * p.orbit_count()) {
    const auto adjacent = test::adjacency_matrix(g);
    const test::graph h = test::as_graph(p);
    const std::size_t orbits = p.orbit_count();
    std::vector<std::size_t> orbit_of;
    for (std::size_t v = 0; v < h.size(); ++v) orbit_of.push_back(p.orbit_of(v));
    std::vector<std::size_t> images;
    const std::function<std::uint64_t()> extend = [&]() -> std::uint64_t {
      const std::size_t v = images.size();
      if (v == h.size()) return 1;
      std::uint64_t sum = 0;
      for (std::size_t x = 0; x < g.size(); ++x) {
        const auto clashes = [&](int w) {
          const auto u = static_cast<std::size_t>(w);
          return u < v && !adjacent[images[u]][x];
        };
        if (std::ranges::any_of(h[v], clashes)) continue;
        bool first_of_orbit = true;
        for (std::size_t u = 0; u < v; ++u)
          first_of_orbit &= images[u] != x || orbit_of[u] != orbit_of[v];
        images.push_back(x);
        const std::uint64_t maps = extend();
        images.pop_back();
        sum += maps;
        by_vertex[x * h.size() + v] += maps;
        if (first_of_orbit) by_orbit[x * orbits + orbit_of[v]] += maps;
      }
      return sum;
    };
    total = extend();
  }

  std::uint64_t total = 0;
  cells by_vertex;
  cells by_orbit;
};

cells cells_of(const sc::count_table& table) { return {table.data().begin(), table.data().end()}; }
cells cells_of(const sc::detail::count_matrix& matrix) {
  return {matrix.low.begin(), matrix.low.end()};
}

void check_verbs(const sc::pattern& p, const test::graph& g, const every_map& truth) {
  INFO(p.text() << " in " << test::describe(g));
  REQUIRE(sc::count_homomorphisms(p, g) == truth.total);
  REQUIRE(cells_of(sc::vertex_homomorphisms(p, g)) == truth.by_vertex);
  REQUIRE(cells_of(sc::orbit_homomorphisms(p, g)) == truth.by_orbit);
}

void check_program(const sc::pattern& p, const test::graph& g, const every_map& truth,
                   const test::setting& way) {
  INFO(p.text() << " in " << test::describe(g) << ", " << way.name);
  const auto ready = sc::detail::prepare(g);
  sc::detail::job work = way.job();
  REQUIRE(sc::detail::count_total(shape_of(p), ready->ranked, work).narrow() == truth.total);
  REQUIRE(cells_of(count_at_vertices(shape_of(p), false, ready->ranked, work)) == truth.by_vertex);
  REQUIRE(cells_of(count_at_vertices(shape_of(p), true, ready->ranked, work)) == truth.by_orbit);
}

}  // namespace

TEST_CASE("all three counts equal brute force for every pattern on up to six vertices") {
  const std::vector<test::setting> settings = test::settings();
  std::size_t turn = 0;
  for (const test::graph& g : {test::random_graph(9, 75, 1), test::skewed_graph(13, 34, 2)}) {
    for (std::size_t k = 1; k <= 6; ++k) {
      for (const auto& list : {sc::connected_patterns(k), sc::disconnected_patterns(k)}) {
        for (const sc::pattern& p : list) {
          if (k == 6 && g.size() > 9 && !p.connected()) continue;
          const every_map truth(p, g);
          if (k <= 5 || p.edge_count() == 15 || !p.connected()) check_verbs(p, g, truth);
          check_program(p, g, truth, settings[turn++ % settings.size()]);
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

TEST_CASE("patterns with long cycles are right with a pinned vertex and without") {
  const test::graph g = test::random_graph(7, 55, 8);
  const std::string ring = "0-1 1-2 2-3 3-4 4-5 5-0 ";
  for (const sc::pattern& p :
       {patterns::cycle(6), patterns::cycle(7), patterns::cycle(8), sc::pattern{ring + "0-6 1-6"},
        sc::pattern{ring + "0-6 6-7 7-3"}, sc::pattern{ring + "0-6 2-7 7-8"},
        sc::pattern{ring + "0-6 3-7"}, sc::pattern{ring + "0-6 6-2 2-7 7-4"},
        sc::pattern{ring + "0-6 6-7 7-8 8-0"}}) {
    const every_map truth(p, g);
    check_program(p, g, truth, {"pinned", {.threads = 2}, {.work_per_thread = 1}});
    check_program(p, g, truth, {"not pinned", {}, {.pinning = false}});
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
      const sc::count_type total = sc::count_homomorphisms(p, g, {.memory_limit = limit});
      CHECK(total == sc::count_homomorphisms(p, g));
      const cells found = cells_of(sc::vertex_homomorphisms(p, g, {.memory_limit = limit}));
      CHECK(found == right);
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
  std::stop_source source;
  const sc::options stopping{.stop = source.get_token(),
                             .progress = [&](double) { source.request_stop(); }};
  CHECK_THROWS_AS(sc::count_homomorphisms("cycle6", g, stopping), sc::cancelled);
}

TEST_CASE("homomorphism totals are right on real graphs", "[data]") {
  for (const std::string& name : test::graphs_in("homomorphisms")) {
    const sc::edge_list g = test::real_graph(name);
    for (const auto& row : test::expected("homomorphisms", name)) {
      const sc::pattern p{row[0]};
      if (!sc::near_linear_homomorphisms(p) && g.edges().size() > 20'000) continue;
      INFO(name << ", " << row[0]);
      CHECK(to_string(sc::count_homomorphisms(p, g)) == row[1]);
    }
  }
}
