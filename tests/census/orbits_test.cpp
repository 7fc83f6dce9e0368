#include "subcount/census/orbits.hpp"
#include "subcount/graph/ranking/ranker.hpp"
#include "subcount/orbits.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "subcount/census.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/oriented_graph.hpp"
#include "subcount/pattern/orbit_role.hpp"
#include "subcount/pattern/patterns.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

static_assert(sc::vertex_orbit_role(52).graphlet == sc::patterns::house);
static_assert(sc::vertex_orbit_role(52).vertex == 2 && sc::edge_orbit_role(46).source == 3);

namespace {

using cells = std::vector<std::uint64_t>;

struct orbit_truth {
  cells by_vertex;
  cells by_edge;
};

/// Lays every numbering of every graphlet on every set of vertices.
orbit_truth brute_force_orbits(const test::graph& g, bool induced) {
  std::map<test::edge, std::size_t> row_of;
  for (const test::edge& edge : test::edges_of(g)) row_of.emplace(edge, row_of.size());
  orbit_truth truth{cells(g.size() * 73), cells(row_of.size() * 68)};
  for (std::size_t number = 0; number < 30; ++number) {
    const sc::pattern p = sc::patterns::graphlet(number);
    const auto& orbits = sc::detail::graphlet_rows[number];
    const std::vector<test::edge> edges = test::edges_of(test::as_graph(p));
    const auto& numberings = test::numberings(p);
    test::for_each_subset(g, p.vertex_count(), [&](const std::vector<int>& set, unsigned mask) {
      for (const auto& numbering : numberings) {
        if (induced ? numbering.first != mask : (numbering.first & ~mask) != 0) continue;
        const auto image = [&](auto v) {
          return set[numbering.second[static_cast<std::size_t>(v)]];
        };
        for (std::size_t v = 0; v < set.size(); ++v) {
          ++truth.by_vertex[static_cast<std::size_t>(image(v)) * 73 + orbits.vertex_orbits[v]];
        }
        for (std::size_t i = 0; number != 0 && i < edges.size(); ++i) {
          const test::edge edge = std::minmax({image(edges[i].first), image(edges[i].second)});
          ++truth.by_edge[row_of.at(edge) * 68 + orbits.edge_orbits[i]];
        }
      }
    });
  }
  return truth;
}

cells first_columns(const cells& all, std::size_t width, std::size_t kept) {
  cells part;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (i % width < kept) part.push_back(all[i]);
  }
  return part;
}

cells cells_of(const sc::count_table& table) { return {table.data().begin(), table.data().end()}; }

template <sc::occurrence Which>
orbit_truth check_against_brute_force(const test::graph& g) {
  orbit_truth truth = brute_force_orbits(g, Which == sc::occurrence::induced);
  REQUIRE(cells_of(sc::vertex_orbits<5, Which>(g)) == truth.by_vertex);
  REQUIRE(cells_of(sc::vertex_orbits<4, Which>(g)) == first_columns(truth.by_vertex, 73, 15));
  REQUIRE(cells_of(sc::vertex_orbits<3, Which>(g)) == first_columns(truth.by_vertex, 73, 4));
  const sc::oriented_graph swept{g};  // which never takes the masks
  REQUIRE(cells_of(sc::vertex_orbits<4, Which>(swept)) == first_columns(truth.by_vertex, 73, 15));
  REQUIRE(cells_of(sc::vertex_orbits<3, Which>(swept)) == first_columns(truth.by_vertex, 73, 4));
  REQUIRE(cells_of(sc::edge_orbits<5, Which>(g)) == truth.by_edge);
  REQUIRE(cells_of(sc::edge_orbits<4, Which>(g)) == first_columns(truth.by_edge, 68, 12));
  REQUIRE(cells_of(sc::edge_orbits<3, Which>(g)) == first_columns(truth.by_edge, 68, 2));
  return truth;
}

template <sc::graph G>
void check_settings(const G& g, const orbit_truth& truth) {
  for (const test::setting& each : test::settings()) {
    INFO(each.name);
    REQUIRE(cells_of(sc::vertex_orbits<5>(g, each.opts)) == truth.by_vertex);
    REQUIRE(cells_of(sc::edge_orbits<5>(g, each.opts)) == truth.by_edge);
  }
}

/// Each column's sum, and its sum weighted by row number from 1, as in the expected tables.
std::vector<std::vector<std::string>> column_sums(const sc::count_table& table) {
  std::vector<sc::count_type> sums(table.columns());
  std::vector<sc::count_type> weighted(table.columns());
  for (std::size_t row = 0; row < table.rows(); ++row) {
    for (std::size_t orbit = 0; orbit < table.columns(); ++orbit) {
      sums[orbit] += table.at(row, orbit);
      weighted[orbit] += table.at(row, orbit) * (row + 1);
    }
  }
  std::vector<std::vector<std::string>> rows;
  for (std::size_t orbit = 0; orbit < table.columns(); ++orbit) {
    rows.push_back({std::to_string(orbit), to_string(sums[orbit]), to_string(weighted[orbit])});
  }
  return rows;
}

}  // namespace

TEST_CASE("every cell equals brute force", "[slow]") {
  std::vector<test::graph> graphs = test::assorted_graphs(18);
  graphs.push_back(test::random_graph(19, 96, 1));  // cliques are counted by the missing edges
  for (int n = 0; n <= 6; ++n)
    graphs.insert(graphs.end(), test::all_graphs(n).begin(), test::all_graphs(n).end());
  for (const test::graph& g : graphs) {
    INFO(test::describe(g));
    check_against_brute_force<sc::occurrence::subgraph>(g);
    const orbit_truth truth = check_against_brute_force<sc::occurrence::induced>(g);
    check_settings(g, truth);
    check_settings(sc::oriented_graph{g}, truth);
  }
}

TEST_CASE("matrices and lists give the same cells on wide and on dense graphs") {
  for (const test::graph& g :
       {test::skewed_graph(1000, 6000, 1), test::hub_family(400), test::random_graph(80, 92, 1)}) {
    check_settings(g, {cells_of(sc::vertex_orbits<5>(g)), cells_of(sc::edge_orbits<5>(g))});
  }
}

TEST_CASE("leaves that share a neighbour get the same row as one on its own would") {
  test::graph g = test::random_graph(7, 70, 3);
  std::vector<test::edge> edges = test::edges_of(g);
  for (int leaf = 7; leaf < 16; ++leaf) edges.emplace_back(leaf % 4 * (leaf % 2), leaf);
  edges.emplace_back(16, 17);  // each is the other's leaf, and 18 has no edge
  g = test::from_edges(19, edges);
  check_settings(g, check_against_brute_force<sc::occurrence::induced>(g));
}

TEST_CASE("a few very long columns share more than 2^32 pairs of rows") {
  const test::graph g = test::complete_multipartite({30'000, 12});
  const sc::options plain;
  sc::detail::crew ranking(plain);
  sc::detail::simple_graph simple(sc::detail::handed_graph{g}.source, ranking);
  std::vector<sc::detail::u32> keys(g.size());
  keys[0] = 1;  // one vertex of the long side is the top, and the short side its columns
  sc::detail::vertex_order order;
  sc::detail::buffer<sc::detail::u32> ends;
  sc::detail::sort_by_key(keys, order, ends);
  simple.reorder(std::move(order));
  const sc::detail::ranked_graph ranked = sc::detail::ranker::rank(std::move(simple));
  const sc::options opts{.thresholds = {.bit_matrix_cost = 0}};
  sc::detail::job work(opts);
  const auto table = sc::detail::count_vertex_orbits(ranked, work, 5, true);
  CHECK(cells(table.low.begin(), table.low.end()) == cells_of(sc::vertex_orbits<5>(g)));
}

TEST_CASE("each graphlet, as the whole graph, lights exactly its own orbits") {
  for (std::size_t number = 0; number < 30; ++number) {
    const sc::pattern p = sc::patterns::graphlet(number);
    const test::graph g = test::as_graph(p);
    const auto vertices = sc::vertex_orbits<5>(g);
    for (std::size_t orbit = 0; orbit < 73; ++orbit) {
      const sc::vertex_role role = sc::vertex_orbit_role(orbit);
      if (role.graphlet.vertex_count() < g.size()) continue;
      for (std::size_t v = 0; v < g.size(); ++v) {
        const bool lit = role.graphlet == p && p.orbit_of(v) == p.orbit_of(role.vertex);
        CHECK(vertices.at(v, orbit) == int{lit});
      }
    }
    const auto edges = sc::edge_orbits<5>(g);
    sc::count_type lit_edges;
    for (std::size_t orbit = 0; orbit < 68; ++orbit) {
      const auto [graphlet, u, v] = sc::edge_orbit_role(orbit);
      if (graphlet == p) CHECK(edges(static_cast<int>(u), static_cast<int>(v), orbit) == 1);
      for (std::size_t row = 0; graphlet.vertex_count() >= g.size() && row < edges.rows(); ++row) {
        lit_edges += edges.at(row, orbit);
      }
    }
    CHECK(lit_edges == (number == 0 ? 0 : p.edge_count()));
  }
}

TEST_CASE("renumbering the vertices permutes the rows") {
  const test::graph g = test::skewed_graph(300, 2000, 5);
  const std::vector<int> numbers = test::random_permutation(300, 6);
  const auto moved = [&](int v) { return numbers[static_cast<std::size_t>(v)]; };
  const test::graph h = test::renumbered(g, numbers);
  const auto before = sc::vertex_orbits<5>(g);
  const auto after = sc::vertex_orbits<5>(h);
  for (int v = 0; v < 300; ++v) CHECK(std::ranges::equal(before.row(v), after.row(moved(v))));
  const auto edges_before = sc::edge_orbits<5>(g);
  const auto edges_after = sc::edge_orbits<5>(h);
  for (const auto& [u, v] : test::edges_of(g)) {
    CHECK(std::ranges::equal(edges_before.row(u, v), edges_after.row(moved(v), moved(u))));
  }
}

TEST_CASE("rows follow the graph, and nothing outside it can be read") {
  const sc::edge_list g{4, {{2, 1}, {0, 0}, {1, 2}, {0, 1}}};
  const auto vertices = sc::vertex_orbits<5>(g);
  REQUIRE(vertices.rows() == 4);
  CHECK(vertices.vertex_at(3) == 3);
  CHECK(std::ranges::count(vertices.row(3), 0) == 73);
  CHECK_THROWS_AS(vertices(4, 0), sc::invalid_argument);
  CHECK_THROWS_AS(vertices(0, 73), sc::invalid_argument);
  const auto edges = sc::edge_orbits<3>(sc::oriented_graph{g});
  REQUIRE(edges.rows() == 2);
  CHECK(edges.edge_at(0) == sc::edge_list::edge{2, 1});
  CHECK(edges.edge_at(1) == sc::edge_list::edge{0, 1});
  CHECK_THROWS_AS(edges(0, 2, 0), sc::invalid_argument);
  CHECK_THROWS_AS(edges.edge_at(2), sc::invalid_argument);
  CHECK_THROWS_AS(sc::vertex_orbit_role(480), sc::invalid_argument);
  CHECK_THROWS_AS(sc::edge_orbit_role(68), sc::invalid_argument);
}

TEST_CASE("a cell past 64 bits is exact, and its row says so") {
  const auto table = sc::vertex_orbits<5>(test::star(200'000));
  CHECK(to_string(table(0, 23)) == "66664666684999950000");
  CHECK(table(0, 7) == sc::count_type{200'000} * 199'999 * 199'998 / 6);
  CHECK(table.row(1)[22] == sc::count_type{199'999} * 199'998 * 199'997 / 6);
  CHECK(!table.fits_64_bits());
  CHECK_THROWS_WITH(table.row(0), test::mentions("row 0, column 23"));
  CHECK_THROWS_AS(table.data(), sc::overflow);
}

TEST_CASE("with edges on very many triangles, the orbits add up to the census") {
  const test::graph g = test::complete_multipartite({1, 1, 1, 1, 66'000});
  const sc::census_table totals = sc::census<5>(g);
  const auto check = [&](const sc::count_table& table, auto role_of, auto size_of) {
    std::map<std::string, sc::count_type> sums;
    for (std::size_t orbit = 0; orbit < table.columns(); ++orbit) {
      sc::count_type& sum = sums[role_of(orbit).graphlet.id()];
      for (std::size_t row = 0; row < table.rows(); ++row) sum += table.at(row, orbit);
    }
    for (const auto& [id, sum] : sums) {
      const sc::pattern p(id);
      CHECK(sum == totals.subgraphs(p) * (p.*size_of)());
    }
  };
  using enum sc::occurrence;
  check(sc::vertex_orbits<5, subgraph>(g), sc::vertex_orbit_role, &sc::pattern::vertex_count);
  check(sc::edge_orbits<5, subgraph>(g), sc::edge_orbit_role, &sc::pattern::edge_count);
}

TEST_CASE("the orbits of the real graphs are right", "[data]") {
  for (const std::string& name : test::graphs_in("vertex_orbits")) {
    INFO(name);
    CHECK(column_sums(sc::vertex_orbits<5>(test::real_graph(name))) ==
          test::expected("vertex_orbits", name));
  }
  for (const std::string& name : test::graphs_in("edge_orbits")) {
    const sc::edge_list g = test::real_graph(name);
    for (const auto set : test::instruction_sets()) {
      INFO(name << ", instruction set " << static_cast<int>(set));
      const sc::options opts{.threads = 7, .simd = set};
      CHECK(column_sums(sc::edge_orbits<5>(g, opts)) == test::expected("edge_orbits", name));
      CHECK(column_sums(sc::vertex_orbits<5>(g, opts)) == test::expected("vertex_orbits", name));
    }
  }
}

TEST_CASE("masks agree with the sweeps, up to their last bit and past it") {
  for (const int n : {32, 33, 63, 64, 65}) {
    for (const unsigned percent : {5U, 40U, 100U}) {
      const test::graph g = test::random_graph(n, percent, 1);
      const cells swept = cells_of(sc::vertex_orbits<5>(g));
      CHECK(cells_of(sc::vertex_orbits<4>(g)) == first_columns(swept, 73, 15));
      CHECK(cells_of(sc::vertex_orbits<3>(g)) == first_columns(swept, 73, 4));
    }
  }
}
