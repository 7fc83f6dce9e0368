#include "subcount/pattern/pattern.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/patterns.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

constexpr sc::pattern house{"0-1 1-2 2-3 3-0 0-4 1-4"};
static_assert(house.vertex_count() == 5 && house.edge_count() == 6 && house.connected());
static_assert(house.automorphism_count() == 2 && house.orbit_count() == 3);
static_assert(house.orbit_of(1) == 0 && house.orbit_of(3) == 1 && house.orbit_of(4) == 2);
static_assert(isomorphic(house, patterns::house) && house != patterns::house);
static_assert(house.canonical() == patterns::house.canonical());
static_assert(isomorphic(house.complement(), patterns::path(5)));
static_assert(isomorphic("0-1 1-2 3", patterns::paw.complement()));
static_assert(isomorphic(patterns::co_claw, patterns::claw.complement()));
static_assert(isomorphic(patterns::co_diamond, patterns::diamond.complement()));
static_assert(isomorphic(patterns::two_edges, patterns::cycle(4).complement()));
static_assert(patterns::star(4) == sc::pattern{"0-1,0-2, 0-3"} && patterns::path(1) == "0");
static_assert(patterns::cycle(6) == "cycle6" && patterns::house == "G21");

// The largest patterns fit the compilers' default limits.
static_assert(patterns::clique(16).automorphism_count() == 20'922'789'888'000);
static_assert(patterns::cycle(16).automorphism_count() == 32);
static_assert(patterns::path(16).orbit_count() == 8);
static_assert(sc::pattern{"0-1 2-3 4-5 6-7 8-9 10-11 12-13 14-15"}.automorphism_count() ==
              10'321'920);

TEST_CASE("bad pattern text throws, saying what and where") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"", "no vertex"},
      {"0-1 1-", "at character 7: expected an edge"},
      {"0-1-2", "at character 4: expected an edge"},
      {"0-1 x", "at character 5"},
      {"0-16", "at most 16 vertices"},
      {"0-99999999999999999999", "at most 16 vertices"},
      {"0-1 1-1", "at character 5: an edge joins a vertex to itself"},
      {"0-1 1-0", "listed twice"},
      {"0 1 1 2", "isolated"},
      {"1-2 2-3", "numbered from 0"},
      {"cycle2", "at least 3"},
      {"clique17", "at most 16"},
      {"G30", "no pattern has this name"},
      {"hoose", "no pattern has this name"},
      {"hoose", "the nearest is house"},
      {"Cicle7", "the nearest is cycle7"},
      {"C2", "at least 3"},
      {"K9,9", "at most 16"},
      {"K2,", "no pattern has this name"},
  }));
  CHECK_THROWS_AS(sc::pattern(text), sc::invalid_pattern);
  CHECK_THROWS_WITH(sc::pattern(text), test::mentions(message));
}

TEST_CASE("the names that people type are understood, in any letter case") {
  static_assert(sc::pattern{"bowtie"} == patterns::butterfly);
  const auto [text, meaning] = GENERATE(table<std::string, std::string>({
      {"BowTie", "butterfly"},
      {"square", "cycle4"},
      {"K4", "clique4"},
      {"k12", "clique12"},
      {"C5", "cycle5"},
      {"p4", "path4"},
      {"K2,3", "k23"},
      {"k23", "G20"},
      {"K1,3", "claw"},
      {"k3,3", "0-3 0-4 0-5 1-3 1-4 1-5 2-3 2-4 2-5"},
      {"HOUSE", "house"},
      {"g21", "house"},
  }));
  CAPTURE(text);
  CHECK(isomorphic(sc::pattern{text}, sc::pattern{meaning}));
}

TEST_CASE("letter case still matters in graph6") {
  CHECK(isomorphic(sc::pattern{"Cr"}, patterns::cycle(4)));
  CHECK(isomorphic(sc::pattern{"CR"}, patterns::path(4)));
  CHECK_THROWS_AS(sc::pattern(std::string("cr")), sc::invalid_pattern);
}

TEST_CASE("a fault kept in a constant is thrown at first use") {
  constexpr sc::pattern bad{"0-0"};
  CHECK_THROWS_AS(bad.vertex_count(), sc::invalid_pattern);
  CHECK_THROWS_AS(isomorphic(bad, house), sc::invalid_pattern);
  CHECK_THROWS_AS(patterns::path(-1).text(), sc::invalid_pattern);
  CHECK_THROWS_AS(house.degree(5), sc::invalid_argument);
}

TEST_CASE("symmetry agrees with trying every permutation") {
  for (int n = 1; n <= 6; ++n) {
    std::set<std::string> ids;
    for (const test::graph& g : test::all_graphs(n)) {
      INFO(test::describe(g));
      const sc::pattern p = test::as_pattern(g);
      const auto matrix = test::adjacency_matrix(g);
      auto greatest = matrix;
      std::size_t automorphisms = 0;
      std::set<std::pair<std::size_t, std::size_t>> alike;
      std::vector<int> numbers(g.size());
      std::iota(numbers.begin(), numbers.end(), 0);
      do {
        const auto image = test::adjacency_matrix(test::renumbered(g, numbers));
        greatest = std::max(greatest, image);
        if (image != matrix) continue;
        ++automorphisms;
        for (std::size_t v = 0; v < g.size(); ++v) alike.emplace(v, numbers[v]);
      } while (std::next_permutation(numbers.begin(), numbers.end()));

      CHECK(p.automorphism_count() == automorphisms);
      CHECK(test::adjacency_matrix(test::as_graph(p.canonical())) == greatest);
      for (std::size_t u = 0; u < g.size(); ++u) {
        for (std::size_t v = 0; v < u; ++v) {
          CHECK((p.orbit_of(u) == p.orbit_of(v)) == alike.contains({u, v}));
        }
      }
      CHECK(sc::pattern(p.text()) == p);
      CHECK(isomorphic(sc::pattern(p.id()), p));
      if (!p.name().empty()) CHECK(isomorphic(sc::pattern(p.name()), p));
      CHECK(ids.insert(p.id()).second);
    }
  }
}

TEST_CASE("large patterns keep their canonical form when renumbered") {
  std::vector<test::graph> graphs = test::assorted_graphs(16);
  graphs.push_back(test::complete_multipartite(std::vector(8, 2)));
  for (const test::graph& g : graphs) {
    const auto numbers = test::random_permutation(static_cast<int>(g.size()), 7);
    const sc::pattern a = test::as_pattern(g);
    const sc::pattern b = test::as_pattern(test::renumbered(g, numbers));
    CHECK(isomorphic(a, b));
    CHECK(a.canonical() == b.canonical());
  }
}

TEST_CASE("the rook's graph and the Shrikhande graph are told apart") {
  std::vector<test::edge> rook;
  std::vector<test::edge> shrikhande;
  for (int v = 0; v < 16; ++v) {
    for (int u = 0; u < v; ++u) {
      const int across = (v / 4 - u / 4 + 4) % 4;
      const int down = (v - u) % 4;
      if (across == 0 || down == 0) rook.emplace_back(u, v);
      if ((across * down == 0 || across == down) && (across | down) % 2 == 1) {
        shrikhande.emplace_back(u, v);
      }
    }
  }
  const sc::pattern a = test::as_pattern(test::from_edges(16, rook));
  const sc::pattern b = test::as_pattern(test::from_edges(16, shrikhande));
  CHECK(a.automorphism_count() == 1152);
  CHECK(b.automorphism_count() == 192);
  CHECK(!isomorphic(a, b));
  CHECK(a.id() != b.id());
}

TEST_CASE("ids and the order of patterns are fixed") {
  CHECK(house.id() == "G21");
  CHECK(house.name() == "house");
  CHECK(patterns::clique(6).id() == "E~~w");
  CHECK(patterns::co_claw.id() == "Cw");
  std::vector<std::string> ids;
  for (const sc::pattern& p : sc::disconnected_patterns(4)) ids.push_back(p.id());
  CHECK(ids == std::vector<std::string>{"C?", "C_", "C`", "Co", "Cw"});
  for (int n = 1; n <= 7; ++n) {
    const auto k = static_cast<std::size_t>(n);
    CHECK(sc::connected_patterns(k).size() + sc::disconnected_patterns(k).size() ==
          test::all_graphs(n).size());
  }
  CHECK(sc::connected_patterns(7).size() == 853);
  CHECK_THROWS_AS(sc::connected_patterns(9), sc::invalid_argument);
}

TEST_CASE("the catalogue is the standard one", "[data]") {
  const auto rows = test::read_table("expected/graphlets.tsv");
  REQUIRE(rows.size() == 30);
  const auto joined = [](const auto& orbits, std::size_t count) {
    std::ostringstream text;
    for (std::size_t i = 0; i < count; ++i) text << (i == 0 ? "" : " ") << int{orbits[i]};
    return text.str();
  };
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const sc::pattern p = patterns::graphlet(i);
    const auto& row = sc::detail::graphlet_rows[i];
    CHECK(p.id() == rows[i][0]);
    CHECK(p.text() == rows[i][2]);
    CHECK(std::to_string(p.automorphism_count()) == rows[i][3]);
    CHECK(joined(row.vertex_orbits, p.vertex_count()) == rows[i][4]);
    if (i != 0) CHECK(joined(row.edge_orbits, p.edge_count()) == rows[i][5]);
  }
}
