// The verbs for one pattern that rest on the matcher: past eight vertices, with directions, at
// chosen vertices, and their forecasts.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <span>
#include <sstream>
#include <string>
#include <vector>

#include "subcount/subcount.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/embeddings.hpp"

namespace sc = subcount;

namespace {

std::vector<std::uint64_t> all_cells(const sc::count_table& table) {
  return {table.data().begin(), table.data().end()};
}

/// On up to ten vertices.
sc::directed::pattern as_directed_pattern(const test::digraph& shape) {
  std::string text;
  for (std::size_t u = 0; u < shape.size(); ++u) {
    for (const int v : shape[u]) text += std::to_string(u) + '>' + std::to_string(v) + ' ';
  }
  for (std::size_t v = 0; v < shape.size(); ++v) {
    if (text.find(std::to_string(v)) == std::string::npos) text += std::to_string(v) + ' ';
  }
  return sc::directed::pattern{text};
}

/// What the first so many vertices of `g` induce.
test::digraph first_part(test::digraph g, int order) {
  g.resize(static_cast<std::size_t>(order));
  for (std::vector<int>& list : g) std::erase_if(list, [&](int v) { return v >= order; });
  return g;
}

/// The verbs are found through the pattern's namespace.
void check_counts(const auto& p, const test::embedding_task& task, test::sites edges) {
  INFO(p.text() << (task.induced ? ", induced" : ""));
  const auto which = task.induced ? sc::occurrence::induced : sc::occurrence::subgraph;
  const std::uint64_t copies = test::count_copies(task);
  const auto by_vertex = test::copies_by_site(task, test::sites::vertices);
  const auto by_edge = test::copies_by_site(task, edges);
  // At once; by matching after a trial; and by another engine, if there is one.
  for (const double bias : {1.0, 0.0, 1e60}) {
    const sc::options opts{.threads = 2,
                           .thresholds = {.work_per_thread = 1, .matching_cost = bias}};
    REQUIRE((task.induced ? count_induced(p, task.g, opts) : count_subgraphs(p, task.g, opts)) ==
            copies);
    REQUIRE(all_cells(vertex_orbits(p, task.g, which, opts)) == by_vertex);
    REQUIRE(all_cells(edge_orbits(p, task.g, which, opts)) == by_edge);
    const auto some = vertex_orbits(p, task.g, which, sc::at({4, 0, 4}), opts);
    REQUIRE((some.rows() == 3 && some.vertex_at(1) == 0 && some(4, 0) == some.at(0, 0)));
    for (std::size_t cell = 0; cell < some.data().size(); ++cell) {
      const std::size_t v = cell / some.columns() == 1 ? 0 : 4;
      REQUIRE(some.data()[cell] == by_vertex[v * some.columns() + cell % some.columns()]);
    }
  }
}

}  // namespace

TEST_CASE("connected patterns of any size are counted in total, by rows and at chosen vertices") {
  for (const int order : {3, 5, 6, 9, 12, 16}) {
    std::vector<test::edge> edges = test::edges_of(test::cycle(order + 2));
    for (const test::edge& e :
         test::edges_of(test::random_graph(order + 2, order < 9 ? 40 : 10, 7)))
      edges.push_back(e);
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    const test::graph g = test::from_edges(order + 2, edges);
    const test::graph shape = first_part(g, order);
    for (const bool induced : {true, false})
      check_counts(test::as_pattern(shape), {shape, g, induced}, test::sites::edges);
  }
  CHECK(sc::count_induced<"cycle10">(test::cycle(10)) == 1);
  CHECK(sc::vertex_orbits<"cycle10">(test::cycle(10), sc::at(std::vector{3}))(3, 0) == 1);
  CHECK_THROWS_WITH(sc::count_subgraphs("0-1 1-2 2-3 3-4 5-6 6-7 7-8", test::clique(4)),
                    test::mentions("not connected"));
}

TEST_CASE("a long tail is exact past 64 bits, and throws past 128") {
  sc::count_type sets = 1;  // of 15 leaves among 1,000
  for (unsigned i = 0; i < 15; ++i) sets = sets * (1'000 - i) / (i + 1);
  const test::graph g = test::star(1'000);
  CHECK(sc::count_subgraphs("star16", g) == sets);
  const auto rows = sc::vertex_orbits("star16", g, sc::occurrence::subgraph);
  CHECK((rows(0, 0) == sets && rows(1, 1) == sets * 15 / 1'000));
  CHECK(sc::edge_orbits("star16", g, sc::occurrence::subgraph)(0, 1, 0) == rows(1, 1));
  CHECK_THROWS_AS(sc::count_subgraphs("star16", test::star(10'000)), sc::overflow);
  CHECK_THROWS_AS(sc::vertex_orbits("star16", test::star(10'000), sc::occurrence::subgraph),
                  sc::overflow);
}

TEST_CASE("a chosen vertex must be in the graph, and a row must have been chosen") {
  const test::graph g = test::clique(5);
  CHECK(sc::vertex_orbits("triangle", g, sc::at(std::vector<int>{})).rows() == 0);
  CHECK_THROWS_AS(sc::vertex_orbits("triangle", g, sc::at({5})), sc::invalid_argument);
  CHECK_THROWS_AS(sc::vertex_orbits("triangle", g, sc::at({std::int64_t{1} << 32})),
                  sc::invalid_argument);
  CHECK_THROWS_AS(sc::vertex_orbits("triangle", g, sc::at({2}))(0, 0), sc::invalid_argument);
  CHECK_THROWS_AS(sc::submit({.of = 4, .by = sc::breakdown::by_vertex}, g, sc::at({2})),
                  sc::invalid_argument);
}

TEST_CASE("directed patterns are counted, listed and found") {
  for (std::uint64_t seed = 0; seed < 16; ++seed) {
    const int order = 2 + static_cast<int>(seed % 8);
    const test::digraph g =
        test::with_random_directions(test::random_graph(11, 70, seed), 30, seed);
    const test::digraph shape = first_part(g, order);
    const sc::directed::pattern p = as_directed_pattern(shape);
    for (const bool induced : {true, false}) {
      const test::embedding_task task{shape, test::untidy(g, seed), induced};
      if (p.connected()) check_counts(p, task, test::sites::arcs);
      std::set<test::images> embeddings;
      test::for_each_embedding(task, [&](const test::images& each) { embeddings.insert(each); });
      std::uint64_t listed = 0;
      const auto take = [&](std::span<const int> copy) {
        listed += embeddings.erase({copy.begin(), copy.end()});
      };
      const auto found = induced ? find_induced(p, task.g) : find_subgraph(p, task.g);
      REQUIRE(embeddings.contains({found->begin(), found->end()}));
      induced ? for_each_induced(p, task.g, take) : for_each_subgraph(p, task.g, take);
      REQUIRE(listed == test::count_copies(task));
    }
  }
}

TEST_CASE("directed literals, and graphs with no directions") {
  const test::digraph g = test::from_arcs(4, {{0, 1}, {1, 2}, {0, 2}, {2, 0}, {2, 3}});
  CHECK(sc::directed::find_subgraph<"feedback_loop">(g).has_value());
  CHECK(!sc::directed::find_induced<"feedback_loop">(g));
  std::vector<int> loop;
  sc::directed::for_each_subgraph<"0>1 1>2 0>2">(
      g, [&](auto copy) { loop.insert(loop.end(), copy.begin(), copy.end()); });
  CHECK(loop == std::vector{0, 1, 2});
  const auto arcs = sc::directed::edge_orbits<"0>1 1>2 0>2", sc::occurrence::subgraph>(g);
  CHECK((arcs.rows() == 5 && arcs(0, 2, 1) == 1 && arcs(2, 0, 1) == 0));
  CHECK_THROWS_WITH(arcs(3, 2, 0), test::mentions("no arc"));

  std::istringstream text("a b\n");
  const sc::graph_file file = sc::read_graph(text);
  CHECK_THROWS_AS(sc::directed::find_induced("0>1", file), sc::invalid_graph);
  CHECK_THROWS_AS(sc::directed::for_each_induced("0>1", file, [](auto) {}), sc::invalid_graph);
  CHECK_THROWS_AS(sc::directed::edge_orbits("0>1", file), sc::invalid_graph);
}

TEST_CASE("a forecast names the engine that suits, and grows with the count") {
  const auto method = [](const sc::pattern& p, const test::graph& g) {
    return sc::forecast_subgraphs(p, g).method;
  };
  CHECK(method("cycle8", test::cycle(5'000)) == "matching");
  CHECK(method("cycle8", test::random_graph(300, 20, 1)) == "homomorphisms of its quotients");
  CHECK(method("house", test::cycle(9)) == "the sweeps of the census");
  CHECK(method("clique6", test::clique(9)) == "pivots among higher neighbours");
  CHECK(method("star6", test::clique(9)) == "a closed form in the degrees");
  const auto seconds = [](int n) {
    return sc::forecast_subgraphs("cycle12", test::clique(n), {.threads = 1}).seconds;
  };
  CHECK(seconds(40) > 1'000 * seconds(16));
  CHECK(sc::directed::forecast_induced("0>1 1>2 2>3 3>4 4>0", test::cycle(50)).method ==
        "matching");
  CHECK_THROWS_AS(sc::forecast_induced("0-1 1-2 2-3 3-4 5-6 6-7 7-8", test::clique(4)),
                  sc::invalid_pattern);
}

TEST_CASE("a long match reports its progress within one root") {
  std::vector<double> reports;
  sc::stop_source source;
  const auto note = [&](double done) {
    reports.push_back(done);
    if (reports.size() == 3) source.request_stop();
  };
  CHECK_THROWS_AS(sc::count_subgraphs("cycle14", test::clique(40),
                                      {.threads = 1, .stop = source.get_token(), .progress = note}),
                  sc::cancelled);
  CHECK((reports[0] < reports[1] && reports[1] < reports[2] && reports[2] < 1e-3));
}

TEST_CASE("matching agrees with the other engines on real graphs", "[data]") {
  const auto g = test::real_graph("ia-email-univ");
  const sc::census_table all = sc::census<6>(g);
  const sc::options matching{.thresholds = {.matching_cost = 0}};
  for (const sc::census_entry& entry : all) {
    if (entry.shape.vertex_count() < 6 || entry.shape.edge_count() < 7) continue;
    INFO(entry.shape.text());
    CHECK(sc::count_subgraphs(entry.shape, g, matching) == entry.subgraphs);
    CHECK(sc::count_induced(entry.shape, g, matching) == entry.induced);
  }
  CHECK(sc::count_induced("0-1 1-2 2-3 4-5 5-6 6-7 0-4 1-5 2-6 3-7", test::real_graph("ca-GrQc")) ==
        953);
  CHECK(sc::count_subgraphs(sc::pattern{"0-1 2 3 4 5 6"}.complement(),
                            test::real_graph("wiki-Vote")) == 260'052'841);
}
