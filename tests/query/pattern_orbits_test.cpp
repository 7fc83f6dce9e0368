#include "subcount/query/rows/pattern_orbits.hpp"
#include "subcount/orbits.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <numeric>
#include <optional>
#include <stop_token>
#include <string>
#include <utility>
#include <vector>

#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/orbit_role.hpp"
#include "subcount/pattern/patterns.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/embeddings.hpp"
#include "support/graphs.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

namespace {

using orbit_cells = std::vector<std::uint64_t>;

orbit_cells orbits_by_embeddings(const sc::pattern& p, const test::graph& g, bool induced,
                                 bool by_edge) {
  return test::copies_by_site({test::as_graph(p), g, induced},
                              by_edge ? test::sites::edges : test::sites::vertices);
}

orbit_cells cells_in(const sc::count_table& table) {
  return {table.data().begin(), table.data().end()};
}

/// Checks the verbs, and each engine that can count `p`, in all four kinds of count.
void check_orbits_of(const sc::pattern& p, const test::graph& g) {
  using namespace sc::detail;
  static const std::vector<test::setting> ways{
      {"matrices", {.threads = 1}, {.bit_matrix_cost = 0}},
      {"lists", {.threads = 1}, {.bit_matrix_cost = 1e9}},
      {"threads", {.threads = 3}, {.work_per_thread = 1, .table_copies = 1}}};
  const auto cells_of = [](const count_matrix& cells) {
    return orbit_cells(cells.low.begin(), cells.low.end());
  };
  for (const bool induced : {true, false}) {
    for (const bool by_edge : {false, true}) {
      INFO(p.text() << " in " << test::describe(g) << (induced ? ", induced" : "")
                    << (by_edge ? ", by edge" : ""));
      const orbit_cells expected = orbits_by_embeddings(p, g, induced, by_edge);
      const auto which = induced ? sc::occurrence::induced : sc::occurrence::subgraph;
      REQUIRE((by_edge ? cells_in(sc::edge_orbits(p, g, which))
                       : cells_in(sc::vertex_orbits(p, g, which))) == expected);
      for (const test::setting& way : ways) {
        INFO(way.name);
        job work = way.job();
        const edge_order order = test::edge_order_of(g);
        const ranked_graph& ranked = *order.ranked;
        const orbit_query query(shape_of(p), induced, {by_edge, order.row_of_edge});
        REQUIRE(cells_of(count_matched_orbits(query, ranked, work)) == expected);
        // Through homomorphisms, an induced count plans every supergraph.
        const bool is_soon_planned =
            p.vertex_count() == 6 || !induced || p.complement().edge_count() <= 5;
        if (p.vertex_count() > 5 && is_soon_planned &&
            &way == &ways[p.edge_count() % ways.size()]) {
          const std::optional<count_matrix> by_quotients = orbits_by_quotients(
              shape_of(p), induced, query.columns.sites(), order.row_of_edge, ranked, work, 1e300);
          REQUIRE((by_quotients ? cells_of(*by_quotients) : orbit_cells{1}) == expected);
        }
        if (p.vertex_count() < least_swept_order || p.vertex_count() > 5) continue;
        REQUIRE(cells_of(orbits_by_sweeps(query, ranked, work)) == expected);
      }
    }
  }
}

/// `shape` and `extra` more vertices, each joined to about `percent` in 100 of all, shuffled.
test::graph planted(const test::graph& shape, int extra, unsigned percent, std::uint64_t seed) {
  const int order = static_cast<int>(shape.size());
  std::vector<test::edge> edges = test::edges_of(shape);
  for (const test::edge& e : test::edges_of(test::random_graph(order + extra, percent, seed))) {
    if (std::max(e.first, e.second) >= order) edges.push_back(e);
  }
  return test::renumbered(test::from_edges(order + extra, edges),
                          test::random_permutation(order + extra, seed));
}

double matching_estimate(const sc::pattern& p, const test::graph& g) {
  const sc::options opts;
  sc::detail::job work(opts);
  const auto ready = sc::detail::prepare(g);
  const sc::detail::searched_graph host(ready.ranked(), work);
  // Induced copies of a star, and any copies of a cycle, have to be met one by one.
  return sc::detail::matched_total(shape_of(p), is_star(shape_of(p)), host, work).nanoseconds();
}

}  // namespace

TEST_CASE("the orbits of every connected pattern on up to six vertices equal brute force") {
  std::uint64_t seed = 0;
  for (int order = 2; order <= 6; ++order) {
    for (const test::graph& shape : test::all_graphs(order)) {
      const sc::pattern p = test::as_pattern(shape);
      if (p.connected()) check_orbits_of(p, planted(shape, 4, 55, ++seed));
    }
  }
}

TEST_CASE("the orbits of patterns on seven and eight vertices equal brute force") {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const auto percent = static_cast<unsigned>(30 + seed);
    const test::graph shape = test::random_graph(7 + static_cast<int>(seed % 2), percent, seed);
    const sc::pattern p = test::as_pattern(shape);
    if (p.connected()) check_orbits_of(p, planted(shape, 3, 45, seed));
  }
  for (const sc::pattern p : {"clique7", "star8", "path8"}) {
    check_orbits_of(p, planted(test::as_graph(p), 2, 50, 1));
  }
}

TEST_CASE("pruning by distance loses no long cycle") {
  for (const sc::pattern p :
       {"cycle5", "cycle6", "cycle7", "cycle8", "0-1 0-2 1-3 2-4 3-5 4-6 5-7 6-7",
        "0-1 1-2 2-3 3-4 4-5 5-6 6-0 3-7", "0-1 1-2 2-3 3-4 4-5 5-6 6-7 7-0 0-3"}) {
    check_orbits_of(p, planted(test::as_graph(p), 16, 13, 2));
  }
}

TEST_CASE("one pattern is counted in graphs too small for it, and by literal") {
  for (const test::graph& g : {test::graph{}, test::graph(9), test::clique(4)}) {
    for (const sc::pattern p : {"edge", "house", "cycle6"}) check_orbits_of(p, g);
  }
  const test::graph g = test::random_graph(12, 35, 1);
  CHECK(cells_in(sc::vertex_orbits("0", g)) == orbit_cells(g.size(), 1));
  CHECK(cells_in(sc::vertex_orbits<"path6">(g)) == orbits_by_embeddings("path6", g, true, false));
  CHECK(cells_in(sc::edge_orbits<"paw", sc::occurrence::subgraph>(g, {.threads = 2})) ==
        orbits_by_embeddings("paw", g, false, true));
}

TEST_CASE("a cell of one pattern is exact past 64 bits") {
  CHECK(to_string(sc::vertex_orbits("star5", test::star(200'000))(0, 0)) == "66664666684999950000");
}

TEST_CASE("the rows of a large pattern at a hub are exact past 64 bits") {
  // A walk through every copy would never end. Seven of 3,000 leaves, and six of the other 2,999.
  sc::count_type sixes = 1;
  for (unsigned i = 0; i < 6; ++i) sixes = sixes * (2'999 - i) / (i + 1);
  const test::graph g = test::star(3'000);
  for (const double bias : {0.0, 1e60}) {
    const sc::options opts{.thresholds = {.matching_cost = bias}};
    const auto by_vertex = sc::vertex_orbits("star8", g, sc::occurrence::subgraph, opts);
    CHECK(by_vertex(0, 0) == sixes * 3'000 / 7);
    CHECK(by_vertex(1, 1) == sixes);
    CHECK(sc::edge_orbits("star8", g, sc::occurrence::subgraph, opts)(0, 1, 0) == sixes);
  }
  CHECK_THROWS_WITH(sc::vertex_orbits("star8", g, {.memory_limit = 1000}),
                    test::mentions("memory limit is 1000"));
}

TEST_CASE("all 480 orbits on up to six vertices equal brute force") {
  const test::graph g = GENERATE(test::random_graph(10, 60, 5), test::random_graph(12, 25, 5));
  const sc::options opts{.thresholds = {.matching_cost = GENERATE(0.0, 1e60)}};
  const auto induced = sc::vertex_orbits<6>(g, opts);
  const auto copies = sc::vertex_orbits<6, sc::occurrence::subgraph>(g, opts);
  REQUIRE(induced.columns() == 480);
  for (std::size_t orbit = 0; orbit < 480; ++orbit) {
    const auto [graphlet, vertex] = sc::vertex_orbit_role(orbit);
    for (const sc::count_table* const table : {&induced, &copies}) {
      INFO("orbit " << orbit << (table == &induced ? ", induced" : ""));
      const orbit_cells expected = orbits_by_embeddings(graphlet, g, table == &induced, false);
      for (std::size_t v = 0; v < g.size(); ++v) {
        REQUIRE(table->at(v, orbit) ==
                expected[v * graphlet.orbit_count() + graphlet.orbit_of(vertex)]);
      }
    }
  }
  CHECK(sc::vertex_orbits<6>(test::graph{}).rows() == 0);
}

TEST_CASE("the orbits on six vertices are right on real graphs", "[data]") {
  for (const std::string& name : test::graphs_in("vertex_orbits6")) {
    const auto table = sc::vertex_orbits<6>(test::real_graph(name));
    for (const auto& row : test::expected("vertex_orbits6", name)) {
      sc::count_type sum;
      sc::count_type weighted;
      for (std::size_t v = 0; v < table.rows(); ++v) {
        sum += table.at(v, std::stoul(row[0]));
        weighted += table.at(v, std::stoul(row[0])) * (v + 1);
      }
      INFO(name << ", orbit " << row[0]);
      CHECK(to_string(sum) == row[1]);
      CHECK(to_string(weighted) == row[2]);
    }
  }
}

TEST_CASE("counts by vertex and by edge refuse patterns that they cannot take") {
  const test::graph g = test::clique(4);
  CHECK_THROWS_WITH(sc::vertex_orbits("0-1 2-3", g), test::mentions("connected"));
  CHECK_THROWS_AS(sc::edge_orbits("0", g), sc::invalid_pattern);
}

TEST_CASE("matching can be stopped, and its callback may count other patterns") {
  const test::graph g = test::cycle(2'000);
  const orbit_cells expected = cells_in(sc::vertex_orbits("path7", g));
  const auto push_out_every_plan = [&, others = sc::connected_patterns(6)](double) {
    for (const sc::pattern& p : others) {
      CHECK(sc::vertex_orbits(p, test::graph{}).rows() == 0);
      CHECK(sc::edge_orbits(p, test::graph{}).rows() == 0);
    }
  };
  CHECK(cells_in(sc::vertex_orbits("path7", g, {.progress = push_out_every_plan})) == expected);

  subcount::stop_source source;
  const sc::options opts{.stop = source.get_token(),
                         .progress = [&](double) { source.request_stop(); }};
  CHECK_THROWS_AS(sc::vertex_orbits("path7", g, opts), sc::cancelled);
}

TEST_CASE("the estimate of matching sees one hub or dense spot in a large graph") {
  constexpr int n = 100'000;
  const auto beside_a_path = [](const test::graph& part) {
    std::vector<test::edge> edges = test::edges_of(part);
    const int first = static_cast<int>(part.size());
    for (int v = first + 1; v < n; ++v) edges.emplace_back(v - 1, v);
    return test::from_edges(n, edges);
  };
  CHECK(matching_estimate("star8", test::path(n)) < 1e3 * n);
  CHECK(matching_estimate("star8", beside_a_path(test::star(200))) > 1e11);    // 2e12 copies
  CHECK(matching_estimate("cycle8", beside_a_path(test::clique(40))) > 1e10);  // 2e11 copies
}

TEST_CASE("the standard orbits 73 to 479 are those of the connected patterns on six vertices") {
  std::map<sc::detail::small_graph, std::vector<std::size_t>> orbits;
  for (std::size_t orbit = 73; orbit < 480; ++orbit) {
    const auto [graphlet, vertex] = sc::vertex_orbit_role(orbit);
    orbits[shape_of(graphlet.canonical())].push_back(graphlet.orbit_of(vertex));
  }
  for (const sc::pattern& p : sc::connected_patterns(6)) {
    std::vector<std::size_t> each_once(p.orbit_count());
    std::iota(each_once.begin(), each_once.end(), 0);
    CHECK(std::ranges::is_permutation(orbits[shape_of(p.canonical())], each_once));
  }
}
