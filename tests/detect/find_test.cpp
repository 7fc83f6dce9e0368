// The verbs that find, against brute force and on graphs that lack a pattern by construction.
#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <stop_token>
#include <string>
#include <vector>

#include "detect/fixtures.hpp"
#include "subcount/find.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/oriented_graph.hpp"
#include "subcount/query/finding/copy_finder.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

namespace {

constexpr std::array both_methods{sc::method::dense, sc::method::sparse};

std::vector<test::graph> graphs_up_to(int order) {
  std::vector<test::graph> all;
  for (int n = 0; n <= order; ++n) {
    all.insert(all.end(), test::all_graphs(n).begin(), test::all_graphs(n).end());
  }
  return all;
}

/// Every verb and method that takes `p`.
void check_every_way(const test::graph& g, const sc::pattern& p, bool exists,
                     const sc::options& opts = {}) {
  INFO(p.text() << " among " << g.size() << " vertices");
  const sc::oriented_graph ready{g};
  REQUIRE(test::is_right(g, p, sc::find_induced(p, ready, opts), exists));
  for (const sc::method way : both_methods) {
    if (sc::modular::supports(p)) {
      REQUIRE(test::is_right(g, p, sc::modular::find_induced(p, ready, way, opts), exists));
    }
    if (isomorphic(p, "diamond") || isomorphic(p, "co_diamond")) {
      REQUIRE(test::is_right(g, p, sc::deterministic::find_induced(p, ready, way, opts), exists));
    }
  }
}

struct free_graph {
  test::graph g;
  std::vector<sc::pattern> absent;
};

std::vector<free_graph> large_free_graphs() {
  const test::graph rooks = test::line_graph(test::random_bipartite(14, 70, 1));
  return {{test::line_graph(test::random_graph(24, 50, 2)), {"claw"}},
          {rooks, {"claw", "diamond"}},
          {test::complement_of(rooks), {"co_claw", "co_diamond"}},
          {test::cograph(140, 3), {"path4"}},
          {test::split_graph(140, 4), {"cycle4", "two_edges"}},
          {test::complete_multipartite({50, 1, 30, 40, 9}),
           {"paw", "path4", "co_paw", "co_claw", "two_edges", "co_diamond"}}};
}

}  // namespace

TEST_CASE("detection is right on every graph with up to 7 vertices") {
  for (const test::graph& g : graphs_up_to(7)) {
    test::brute_force truth(g);
    for (const sc::pattern& p : test::all_patterns(4)) {
      // A copy is never made up, so few rounds test an absent pattern as well as many.
      const bool exists = truth.induced(p) != 0;
      check_every_way(g, p, exists, {.error_probability = exists ? 1e-9 : 0.5});
    }
  }
}

TEST_CASE("the five-vertex patterns of Theorem 1.4 are found") {
  auto patterns = test::all_patterns(5);
  std::erase_if(patterns, [](const sc::pattern& p) { return !sc::modular::supports(p); });
  CHECK(patterns.size() == 9 + 9 + 4);
  auto graphs = graphs_up_to(6);
  for (std::size_t i = 0; i < test::all_graphs(7).size(); i += 7) {
    graphs.push_back(test::all_graphs(7)[i]);
  }
  graphs.push_back(test::random_graph(30, 50, 1));
  for (const test::graph& g : graphs) {
    test::brute_force truth(g);
    for (const sc::pattern& p : patterns) {
      const bool exists = truth.induced(p) != 0;
      check_every_way(g, p, exists, {.error_probability = exists ? 1e-9 : 0.9});
    }
  }
}

TEST_CASE("patterns on 1 to 8 vertices are found exactly where brute force finds them") {
  const test::graph g = GENERATE(test::random_graph(17, 25, 1), test::random_graph(17, 60, 2),
                                 test::cograph(17, 3), test::hub_family(14));
  test::brute_force truth(g);
  std::vector<sc::pattern> patterns{"cycle8", "path8", "clique8", "empty8", "star8", "cycle7"};
  for (const test::graph& each : graphs_up_to(6)) {
    if (!each.empty()) patterns.push_back(test::as_pattern(each));
  }
  for (const sc::pattern& p : patterns) {
    INFO(p.text());
    REQUIRE(test::is_right(g, p, sc::find_induced(p, g), truth.induced(p) != 0));
  }
}

TEST_CASE("large graphs lack their patterns, until one copy is planted") {
  for (const auto& [g, absent] : large_free_graphs()) {
    for (const sc::pattern& p : absent) {
      check_every_way(g, p, false, {.error_probability = 0.1});
      // A connected pattern lies within a component, and any other within one of the complement.
      const test::graph planted =
          p.connected() ? test::side_by_side(g, test::as_graph(p))
                        : test::complement_of(test::side_by_side(test::complement_of(g),
                                                                 test::as_graph(p.complement())));
      check_every_way(planted, p, true);
    }
  }
}

TEST_CASE("a count that is a multiple of the modulus hides no copy") {
  for (const sc::pattern& p : test::nine_patterns()) {
    test::graph g;
    for (int i = 0; i < 12; ++i) {
      g = test::side_by_side(g, test::as_graph(p.connected() ? p : p.complement()));
    }
    if (!p.connected()) g = test::complement_of(g);
    for (const sc::method way : both_methods) CHECK(sc::modular::residue(p, g, way).value == 0);
    for (std::uint64_t seed = 0; seed < 4; ++seed) check_every_way(g, p, true, {.seed = seed});
  }
}

TEST_CASE("the deterministic detector sees one edge added to or taken from a diamond-free graph") {
  const test::graph base = test::line_graph(test::complete_multipartite({9, 9}));
  const auto edges = test::edges_of(base);
  for (const test::setting& way : test::settings()) {
    sc::detail::detection work(way.opts);
    for (int change = 0; change < 40; ++change) {
      auto changed = edges;
      if (change % 2 == 1) changed.erase(changed.begin() + 16 * change);
      if (change % 2 == 0 && change != 0) changed.emplace_back(2 * change, (2 * change + 10) % 81);
      const test::graph g = test::from_edges(81, changed);
      const auto ready = sc::detail::prepare(g);
      for (const sc::detail::vertex first_high : {0U, 30U, 81U}) {
        REQUIRE(sparse_diamond_centre(ready.ranked(), work, first_high).has_value() ==
                (change != 0));
      }
    }
  }
}

TEST_CASE("the sparse diamond detector is right at every threshold") {
  const sc::options opts;
  sc::detail::detection work(opts);
  for (const test::graph& g : graphs_up_to(7)) {
    const bool exists = test::brute_force(g).induced("diamond") != 0;
    const auto ready = sc::detail::prepare(g);
    for (sc::detail::vertex first_high = 0; first_high <= g.size(); ++first_high) {
      REQUIRE(sparse_diamond_centre(ready.ranked(), work, first_high).has_value() == exists);
    }
  }
}

TEST_CASE("a rare copy is found by counting, and a large pattern is ruled out by a part") {
  const test::graph lines = test::line_graph(test::random_graph(30, 60, 5));
  for (const sc::pattern p : {"claw", "chair", "k23", "star5"}) {
    const test::graph g = test::side_by_side(lines, test::as_graph(p));
    CHECK(test::is_right(g, p, sc::find_induced(p, g, {.error_probability = 0}), true));
    CHECK_FALSE(sc::find_induced(p, lines, {.error_probability = 0}));
  }
  CHECK_FALSE(sc::find_induced<"cycle8">(test::split_graph(300, 6)));
  CHECK_FALSE(sc::find_induced<"path8">(test::cograph(300, 7)));
}

TEST_CASE("spare twins are dropped, and enough are kept") {
  const test::graph g = test::complete_multipartite({300, 300, 300});
  CHECK_FALSE(sc::find_induced<"clique4">(g));
  const sc::pattern octahedron = sc::pattern{"0-1 2-3 4-5"}.complement();
  CHECK(test::is_right(g, octahedron, sc::find_induced(octahedron, g), true));

  const sc::options opts;
  const sc::detail::detection work(opts);
  for (const test::graph& host :
       {test::cograph(15, 8), test::complete_multipartite({6, 5, 1, 1, 1}),
        test::side_by_side(test::clique(7), test::star(7))}) {
    const auto ready = sc::detail::prepare(host);
    test::brute_force truth(host);
    for (const sc::pattern& p : test::all_patterns(5)) {
      const auto kept = without_spare_twins(shape_of(p), ready.ranked(), work);
      const test::graph part = test::graph_where(static_cast<int>(kept.size()), [&](int u, int v) {
        return ready.ranked()
            .find_edge(kept[static_cast<std::size_t>(u)], kept[static_cast<std::size_t>(v)])
            .has_value();
      });
      CHECK((test::brute_force(part).induced(p) != 0) == (truth.induced(p) != 0));
    }
    CHECK(without_spare_twins(shape_of(sc::pattern{"path4"}), ready.ranked(), work).size() < 13);
  }
}

TEST_CASE("a literal pattern gives an array") {
  const test::graph g = test::from_edges(5, {{4, 3}, {4, 2}, {4, 1}, {1, 2}, {2, 3}});
  CHECK(sc::find_induced<"0-1 0-2 0-3 1-2 1-3">(g).value().size() == 4);
  CHECK(test::induces(g, "diamond", sc::modular::find_induced<sc::patterns::diamond>(g).value()));
  CHECK(test::induces(g, "diamond", sc::deterministic::find_induced<"diamond">(g).value()));
  CHECK_FALSE(sc::modular::find_induced<sc::patterns::claw>(g, sc::modular::method::sparse));
  CHECK_FALSE(sc::deterministic::find_induced<"co_diamond">(test::star(50), {.threads = 1}));
}

TEST_CASE("a detector refuses what it cannot do") {
  const test::graph g = test::cycle(300'000);
  CHECK_THROWS_WITH(sc::modular::find_induced<"claw">(g, sc::method::dense),
                    test::mentions("bytes for 300000 vertices"));
  const test::graph small = test::cycle(1000);
  const sc::options tight{.memory_limit = 1000};
  CHECK_THROWS_AS(sc::modular::residue<"claw">(small, sc::method::dense, tight),
                  sc::limit_exceeded);
  CHECK_THROWS_AS(sc::modular::find_induced<"chair">(small, sc::method::dense, tight),
                  sc::limit_exceeded);
  CHECK_THROWS_AS(sc::deterministic::find_induced<"diamond">(small, sc::method::dense, tight),
                  sc::limit_exceeded);
  CHECK_FALSE(sc::find_induced<"cycle4">(test::split_graph(200, 1), tight));

  CHECK_THROWS_AS(sc::modular::find_induced("clique4", small), sc::invalid_pattern);
  CHECK_THROWS_AS(sc::modular::residue("chair", small), sc::invalid_pattern);
  CHECK_THROWS_AS(sc::deterministic::find_induced("paw", small), sc::invalid_pattern);
  for (const double chance : {-0.1, 1.0, std::numeric_limits<double>::quiet_NaN()}) {
    CHECK_THROWS_AS(sc::find_induced("paw", small, {.error_probability = chance}),
                    sc::invalid_argument);
  }
  CHECK_THROWS_WITH(sc::modular::find_induced("paw", small, {.error_probability = 0}),
                    test::mentions("error_probability"));
}

TEST_CASE("finding reports its progress, and stops when asked") {
  const test::graph g = test::split_graph(300, 9);
  std::vector<double> reports;
  const sc::options watched{.threads = GENERATE(1U, 7U),
                            .progress = [&](double done) { reports.push_back(done); }};
  for (int verb = 0; verb < 2; ++verb) {
    reports.clear();
    const auto found = verb == 0 ? sc::modular::find_induced("cycle4", g, watched)
                                 : sc::find_induced("cycle4", g, watched);
    CHECK_FALSE(found);
    // The search is one loop, which helpers can finish before the caller's thread gets a turn.
    if (verb == 0 || watched.threads == 1) CHECK(reports.size() > 3);
    REQUIRE_FALSE(reports.empty());
    CHECK(std::ranges::is_sorted(reports));
    CHECK(reports.back() == 1);
  }
  subcount::stop_source source;
  const sc::options stopped{.stop = source.get_token(),
                            .progress = [&](double) { source.request_stop(); }};
  CHECK_THROWS_AS(sc::modular::find_induced("cycle4", g, stopped), sc::cancelled);
}

TEST_CASE("all eleven patterns are decided on the real graphs", "[data]") {
  for (const std::string& name : test::graphs_in("census")) {
    const sc::edge_list edges = test::real_graph(name);
    const sc::oriented_graph ready{edges};
    test::graph g(edges.vertex_count());
    for (const auto [u, v] : edges.edges()) {
      g[u].push_back(static_cast<int>(v));
      g[v].push_back(static_cast<int>(u));
    }
    std::vector<std::pair<sc::pattern, std::string>> counts;
    for (const auto& row : test::expected("census", name)) {
      if (sc::pattern{row.front()}.vertex_count() == 4)
        counts.emplace_back(row.front(), row.back());
    }
    REQUIRE(counts.size() >= 6);
    const sc::options opts{.memory_limit = 32 * edges.edges().size()};
    for (const sc::pattern& p : test::all_patterns(4)) {
      INFO(p.text() << " in " << name);
      const auto known =
          std::ranges::find_if(counts, [&](auto& c) { return isomorphic(c.first, p); });
      const bool exists = known == counts.end() || known->second != "0";
      CHECK(test::is_right(g, p, sc::find_induced(p, ready, opts), exists));
      if (!sc::modular::supports(p) || edges.edges().size() > 200'000) continue;
      CHECK(test::is_right(g, p, sc::modular::find_induced(p, ready, opts), exists));
      if (known == counts.end()) continue;
      const auto [value, modulus] = sc::modular::residue(p, ready, opts);
      CHECK(value == std::stoull(known->second) % modulus);
    }
    CHECK(test::is_right(g, "diamond", sc::deterministic::find_induced("diamond", ready), true));
    CHECK(test::is_right(g, "co_diamond", sc::deterministic::find_induced("co_diamond", ready),
                         true));
  }
}
