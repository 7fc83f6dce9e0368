// A request gives what its verb gives, and one that stands for no verb is refused.

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <variant>

#include "subcount/submit.hpp"
#include "support/catch.hpp"
#include "support/digraphs.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;

namespace {

static_assert(std::is_trivially_copyable_v<sc::request>);

template <class Result, sc::graph G>
void check_request(const sc::request& asked, const G& g, const Result& of_verb) {
  const Result own = std::get<Result>(sc::submit(asked, g));
  if constexpr (std::derived_from<Result, sc::count_table>) {
    CHECK(own.columns() == of_verb.columns());
    CHECK(std::ranges::equal(own.data(), of_verb.data()));
  } else if constexpr (requires { own[0].mean; }) {
    CHECK(std::ranges::equal(own, of_verb, [](auto& a, auto& b) { return a.mean == b.mean; }));
  } else {
    CHECK(own == of_verb);
  }
}

}  // namespace

TEST_CASE("each request gives what its verb gives") {
  using enum sc::breakdown;
  using enum sc::occurrence;
  using sc::quantity;
  const test::digraph g = test::with_random_directions(test::skewed_graph(16, 44, 1), 25, 1);
  check_request({.of = 6}, g, sc::census<6>(g));
  check_request({.of = 4, .by = by_vertex}, g, sc::vertex_orbits<4>(g));
  check_request({.of = 5, .which = subgraph, .by = by_edge}, g, sc::edge_orbits<5, subgraph>(g));
  for (const sc::pattern p : {"paw", "clique5", "cycle6"}) {
    INFO(p.text());
    check_request({.of = p}, g, sc::count_induced(p, g));
    check_request({.of = p, .which = subgraph}, g, sc::count_subgraphs(p, g));
    check_request({.of = p, .by = by_vertex}, g, sc::vertex_orbits(p, g));
    check_request({.of = p, .which = subgraph, .by = by_edge}, g, sc::edge_orbits(p, g, subgraph));
    constexpr quantity maps = quantity::homomorphisms;
    check_request({maps, p}, g, sc::count_homomorphisms(p, g));
    check_request({.what = maps, .of = p, .by = by_vertex}, g, sc::vertex_homomorphisms(p, g));
    check_request({.what = maps, .of = p, .by = by_orbit}, g, sc::orbit_homomorphisms(p, g));
  }
  check_request({quantity::graphlets, 6}, g, sc::count_graphlets(g, 6));
  check_request({quantity::edge_graphlets, 4}, g, sc::count_edge_graphlets(g, 4));
  check_request({quantity::subtrees, 4}, g, sc::count_subtrees(g, 4));
  check_request({.what = quantity::motifs, .of = 4, .sampling = {3}}, g, sc::motifs<4>(g, {3}));

  const sc::directed::pattern loop = "030T";
  check_request({.of = 4, .directed = true}, g, sc::directed::census<4>(g));
  check_request({.of = loop, .directed = true}, g, sc::directed::count_induced(loop, g));
  check_request({.of = loop, .which = subgraph, .directed = true}, g,
                sc::directed::count_subgraphs(loop, g));
  check_request({.of = 3, .by = by_vertex, .directed = true}, g, sc::directed::vertex_orbits<3>(g));
  check_request({.what = quantity::motifs, .of = 3, .directed = true, .sampling = {3}}, g,
                sc::directed::motifs<3>(g, {3}));
}

TEST_CASE("a request that no engine takes is told why") {
  using enum sc::breakdown;
  const test::graph g = test::cycle(5);
  const auto refused = [&](const sc::request& asked, const char* why) {
    CHECK_THROWS_WITH(sc::submit(asked, g), why);
  };
  refused({}, "census takes k from 3 to 6, not 0");
  refused({.of = -2, .by = by_edge}, "edge_orbits takes k from 3 to 5, not -2");
  refused({.of = 5, .by = by_vertex, .directed = true},
          "directed::vertex_orbits takes k from 3 to 4, not 5");
  refused({sc::quantity::subtrees, 0}, "k, the size of a subgraph, must be at least 1, not 0");
  refused({.of = sc::pattern{"0"}, .by = by_edge}, "a count by edge takes a pattern with an edge");
  refused({sc::quantity::homomorphisms, 4},
          "no verb counts homomorphisms of a size in total without directions");
  refused({.of = sc::patterns::paw, .directed = true},
          "no verb counts copies of an undirected pattern in total with directions");
  refused({.of = 4, .by = by_orbit}, "no verb counts copies of a size by orbit without directions");
  CHECK_THROWS_AS(sc::submit({.of = 3, .directed = true}, sc::oriented_graph{g}),
                  sc::invalid_graph);
  CHECK(sc::count_graphlets(g, std::numeric_limits<std::uint64_t>::max()) == 0);
}

TEST_CASE("a graph that comes in several batches is the graph that comes in one") {
  // A batch has 1,024 edges, and a path as adjacency lists gives each edge twice.
  for (const int n : {512, 513, 514, 1025, 3000}) {
    const test::graph lists = test::path(n);
    const sc::edge_list pairs(n, test::edges_of(lists));
    CHECK(sc::census<3>(lists).subgraphs("wedge") == n - 2);
    CHECK(std::ranges::equal(sc::edge_orbits<4>(lists).data(), sc::edge_orbits<4>(pairs).data()));
  }
}

TEST_CASE("each typed request gives what its verb gives") {
  using enum sc::breakdown;
  using enum sc::occurrence;
  namespace typed = sc::typed;
  const typed::graph g{test::with_random_directions(test::skewed_graph(16, 44, 1), 25, 1),
                       {.vertex_type = [](auto v) { return v % 2; }, .directed = true}};
  const typed::pattern p = "0:0>1 1-2:1";
  REQUIRE(typed::count_induced(p, g) != typed::count_subgraphs(p, g));
  check_request({.of = p}, g, typed::count_induced(p, g));
  check_request({.of = p, .which = subgraph}, g, typed::count_subgraphs(p, g));
  check_request({.of = p, .by = by_vertex}, g, typed::vertex_orbits(p, g));
  check_request({.of = p, .which = subgraph, .by = by_edge}, g, typed::edge_orbits(p, g, subgraph));
  check_request({.what = sc::quantity::homomorphisms, .of = p}, g,
                typed::count_homomorphisms(p, g));
  check_request({.of = 3, .typed = true}, g, typed::census<3>(g));
  check_request({.what = sc::quantity::motifs, .of = 3, .sampling = {.samples = 3}, .typed = true},
                g, typed::motifs<3>(g, {.samples = 3}));
  check_request({.of = 3}, g, sc::census<3>(g));
  CHECK(std::ranges::equal(sc::submit({.of = p, .by = by_vertex}, g, sc::at({5U})).row(5),
                           typed::vertex_orbits(p, g).row(5)));
}

TEST_CASE("a typed request that stands for no verb, or has no typed graph, is refused") {
  static_assert(!std::is_constructible_v<decltype(sc::request::of), sc::typed::pattern>);
  const sc::edge_list plain{2, {{0, 1}}};
  const sc::typed::graph g{plain};
  const sc::typed::pattern p = "0:a-1";
  for (const sc::request& asked :
       {sc::request{.of = 3, .by = sc::breakdown::by_vertex, .typed = true},
        sc::request{.of = 6, .typed = true}, sc::request{.of = sc::patterns::edge, .typed = true},
        sc::request{.of = p, .run = sc::algorithm::drts},
        sc::request{.what = sc::quantity::graphlets, .of = 3, .typed = true},
        sc::request{
            .what = sc::quantity::homomorphisms, .of = p, .by = sc::breakdown::by_vertex}}) {
    CHECK_THROWS_AS(sc::submit(asked, g), sc::invalid_argument);
  }
  CHECK_THROWS_WITH(sc::submit({.of = p}, plain), "a count by types needs a typed::graph");
  CHECK_THROWS_AS(sc::submit({.of = 3, .typed = true}, plain), sc::invalid_graph);
}
