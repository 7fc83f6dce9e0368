#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "subcount/census.hpp"
#include "subcount/directed.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/digraphs.hpp"
#include "support/settings.hpp"

namespace sc = subcount;
namespace directed = sc::directed;

namespace {

using class_key = std::pair<int, unsigned>;
using orbit_key = std::tuple<int, unsigned, int>;

/// Entries are in the numbering that gives their id.
class_key key_of(const directed::pattern& p) {
  return {static_cast<int>(p.vertex_count()), shape_of(p).packed().matrix()};
}

void check_census(const directed::census_table& table, const test::directed_counts& right,
                  bool with_copies) {
  std::map<class_key, std::pair<sc::count_type, sc::count_type>> found;
  std::map<class_key, std::pair<sc::count_type, sc::count_type>> wanted;
  for (const auto& [shape, copies, induced] : table) {
    if (with_copies ? copies != 0 : induced != 0)
      found[key_of(shape)] = {with_copies ? copies : 0, induced};
  }
  const int most = key_of((table.end() - 1)->shape).first;
  for (const auto& [key, count] : right.classes) {
    if (key.first <= most) wanted[key] = {with_copies ? count.copies : 0, count.induced};
  }
  REQUIRE(found == wanted);
}

void check_orbits(const sc::count_table& table, const test::directed_counts& right,
                  sc::occurrence which) {
  static const std::map<orbit_key, std::size_t> columns = [] {
    std::map<orbit_key, std::size_t> all;
    for (std::size_t orbit = 0; orbit < 730; ++orbit) {
      const auto [graphlet, vertex] = directed::vertex_orbit_role(orbit);
      all[{key_of(graphlet).first, key_of(graphlet).second, static_cast<int>(vertex)}] = 0;
    }
    std::size_t next = 0;  // in the order that the docs promise
    for (auto& entry : all) entry.second = next++;
    return all;
  }();
  std::vector<std::uint64_t> wanted(right.orbits.size() * table.columns());
  for (std::size_t v = 0; v < right.orbits.size(); ++v) {
    for (const auto& [key, count] : right.orbits[v]) {
      if (columns.at(key) >= table.columns()) continue;
      wanted[v * table.columns() + columns.at(key)] =
          which == sc::occurrence::induced ? count.induced : count.copies;
    }
  }
  REQUIRE(std::ranges::equal(table.data(), wanted));
}

void check_up_to_four(const test::digraph& g, const test::directed_counts& right,
                      const sc::options& opts, int k) {
  check_census(directed::census(k, g, opts), right, true);
  for (const auto which : {sc::occurrence::induced, sc::occurrence::subgraph}) {
    check_orbits(directed::vertex_orbits(k, g, which, opts), right, which);
  }
}

void check_sums_by_shape(const directed::census_table& table, const sc::census_table& undirected) {
  std::map<std::string, sc::count_type> sums;
  for (const directed::census_entry& entry : table) {
    if (entry.induced != 0) sums[entry.shape.underlying().id()] += entry.induced;
  }
  for (const sc::census_entry& entry : undirected) CHECK(sums[entry.shape.id()] == entry.induced);
}

}  // namespace

TEST_CASE("every directed graph on up to four vertices") {
  const sc::options opts;
  for (int n = 0; n <= 4; ++n) {
    unsigned diagonal = 0;
    for (int v = 0; v < n; ++v) diagonal |= 1U << (n + 1) * v;
    for (unsigned matrix = 0; matrix < 1U << n * n; ++matrix) {
      if ((matrix & diagonal) != 0) continue;
      CAPTURE(n, matrix);
      const test::digraph g = test::from_matrix(n, matrix);
      check_up_to_four(g, test::count_directed(g, 4, true), opts, 4);
    }
  }
}

TEST_CASE("random directed graphs, with mutual pairs, loops and repeats") {
  std::uint64_t seed = 0;
  for (const test::graph& shape :
       {test::random_graph(9, 90, 1), test::random_graph(13, 55, 2), test::random_graph(22, 20, 3),
        test::skewed_graph(24, 70, 4), test::hub_family(11), test::clique(8), test::star(9),
        test::cycle(5), test::graph(3)}) {
    for (const unsigned percent_mutual : {0U, 35U}) {
      ++seed;
      CAPTURE(seed);
      const test::digraph g =
          test::untidy(test::with_random_directions(shape, percent_mutual, seed), seed);
      const test::directed_counts on_four = test::count_directed(g, 4, true);
      const test::directed_counts on_five = test::count_directed(g, 5, false);
      for (const test::setting& how : test::settings()) {
        INFO(how.name);
        for (const int k : {3, 4}) check_up_to_four(g, on_four, how.opts, k);
        check_census(directed::census<5>(g, how.opts), on_five, false);
      }
      check_sums_by_shape(directed::census<5>(g), sc::census<5>(g));
    }
  }
}

TEST_CASE("copies on five vertices") {
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    const test::digraph g = test::with_random_directions(
        test::random_graph(seed == 0 ? 5 : 7, seed == 0 ? 100 : 55, seed), 25, seed);
    check_census(directed::census<5>(g), test::count_directed(g, 5, true), true);
  }
  // In a complete graph, each numbering of each five vertices is a copy.
  const directed::census_table complete = directed::census<5>(test::clique(7));
  CHECK(complete.subgraphs("0>1 1>2 2>3 3>4") == 21 * 120);
  CHECK(complete.subgraphs("0>1 1>2 2>3 3>4 4>0") == 21 * 24);
  CHECK(complete.subgraphs("0<>1 0<>2 0>3 0>4") == 21 * 30);
}

TEST_CASE("the tables are in the order of vertices, ids and lowest vertices") {
  const directed::census_table table = directed::census<5>(test::digraph{});
  CHECK(table.size() == 2 + 13 + 199 + 9364);
  std::vector<class_key> keys;
  bool all_are_canonical = true;
  for (const directed::census_entry& entry : table) {
    keys.push_back(key_of(entry.shape));
    all_are_canonical &= entry.shape.mfinder_id() == keys.back().second && entry.shape.connected();
  }
  CHECK(all_are_canonical);
  CHECK(std::ranges::adjacent_find(keys, std::greater_equal{}) == keys.end());
  CHECK(directed::vertex_orbits<3>(test::digraph{}).columns() == 33);
  CHECK(directed::vertex_orbit_role(1).vertex == 1);
  CHECK(directed::vertex_orbit_role(3).graphlet.name() == "021D");
  CHECK(directed::vertex_orbit_role(729).graphlet.arc_count() == 12);
  CHECK_THROWS_AS(directed::vertex_orbit_role(730), sc::invalid_argument);
}

TEST_CASE("one directed pattern") {
  const test::digraph g =
      test::from_arcs(6, {{0, 2}, {0, 3}, {1, 2}, {1, 3}, {0, 1}, {1, 0}, {3, 4}});
  CHECK(directed::count_subgraphs<"bifan">(g) == 1);
  CHECK(directed::count_induced<"bifan">(g) == 0);
  CHECK(directed::count_subgraphs("feed_forward_loop", g) == 4);
  CHECK(directed::count_induced("120U", g) == 2);
  CHECK(directed::count_subgraphs("0>1", g) == 7);
  CHECK(directed::count_induced<"0>1">(g) == 5);
  CHECK(directed::count_induced("0", g) == 6);
  CHECK(directed::count_subgraphs("4>3 3>2 2>1 4>0", g) == 2);
  CHECK_THROWS_WITH(directed::count_induced("012", g), test::mentions("weakly connected"));
  CHECK_THROWS_AS(directed::census<3>(g).induced("bifan"), sc::invalid_pattern);
  CHECK_THROWS_AS(directed::census<4>(g).subgraphs("0>1 2>3"), sc::invalid_pattern);
  CHECK_THROWS_AS(directed::census(6, g), sc::invalid_argument);
  CHECK_THROWS_AS(directed::vertex_orbits(5, g), sc::invalid_argument);
  static_assert(!directed::graph<sc::oriented_graph<int>>);
}

TEST_CASE("directed counts past 64 bits", "[slow]") {
  constexpr std::uint32_t leaves = 5'000'000;
  std::vector<sc::edge_list::edge> arcs;
  for (std::uint32_t leaf = 1; leaf <= leaves; ++leaf) arcs.push_back({0, leaf});
  const sc::count_type claws =
      directed::count_induced<"0>1 0>2 0>3">(sc::edge_list{leaves + 1, std::move(arcs)});
  CHECK(claws == sc::count_type(leaves) * (leaves - 1) * (leaves - 2) / 6);
  CHECK(claws.high() != 0);
}

TEST_CASE("real directed graphs", "[data]") {
  for (const std::string& name : test::graphs_in("directed_census")) {
    CAPTURE(name);
    const sc::edge_list g = test::real_digraph(name);
    std::map<class_key, std::string> wanted;
    for (const auto& row : test::expected("directed_census", name))
      wanted[{std::stoi(row[0]), std::stoul(row[1])}] = row[2];
    const int most = wanted.rbegin()->first.first;
    const directed::census_table table = directed::census(most, g);
    std::map<class_key, std::string> found;
    for (const auto& [shape, copies, induced] : table) {
      if (induced != 0 && shape.vertex_count() > 2) found[key_of(shape)] = to_string(induced);
    }
    CHECK(found == wanted);
    check_sums_by_shape(table, most == 4 ? sc::census<4>(g) : sc::census<5>(g));

    const auto orbits = directed::vertex_orbits<4>(g);
    std::map<class_key, sc::count_type> vertices_in_copies;
    for (std::size_t orbit = 0; orbit < orbits.columns(); ++orbit) {
      sc::count_type& sum = vertices_in_copies[key_of(directed::vertex_orbit_role(orbit).graphlet)];
      for (std::size_t v = 0; v < orbits.rows(); ++v) sum += orbits.at(v, orbit);
    }
    for (const auto& [key, sum] : vertices_in_copies) {
      CHECK(sum == key.first * table.induced(directed::pattern::from_mfinder_id(
                                   static_cast<std::size_t>(key.first), key.second)));
    }
  }
}
