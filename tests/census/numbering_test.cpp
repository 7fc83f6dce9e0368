// Pins the standard numbers to the figures of Pržulj, "Biological network comparison using graphlet
// degree distribution", and of Hočevar and Demšar, "Computation of graphlet orbits for nodes and
// edges in sparse graphs". Nothing here is taken from the library's catalogue.

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/census.hpp"
#include "subcount/orbits.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace {

struct figure {
  /// Strokes of a pen: "abca bd" is a triangle with a tail at b.
  std::string_view strokes;
  /// Of a, b, c and so on.
  std::vector<std::size_t> orbits;

  [[nodiscard]] std::vector<test::edge> edges() const {
    std::vector<test::edge> all;
    for (std::size_t i = 1; i < strokes.size(); ++i) {
      if (strokes[i - 1] != ' ' && strokes[i] != ' ')
        all.emplace_back(strokes[i - 1] - 'a', strokes[i] - 'a');
    }
    return all;
  }

  [[nodiscard]] std::pair<std::size_t, std::size_t> orbits_at(test::edge e) const {
    return std::minmax(orbits[static_cast<std::size_t>(e.first)],
                       orbits[static_cast<std::size_t>(e.second)]);
  }
};

/// G0 to G29.
const std::vector<figure> figures{
    {"ab", {0, 0}},
    {"abc", {1, 2, 1}},
    {"abca", {3, 3, 3}},
    {"abcd", {4, 5, 5, 4}},
    {"ab ac ad", {7, 6, 6, 6}},
    {"abcda", {8, 8, 8, 8}},
    {"abca ad", {11, 10, 10, 9}},
    {"abcda ac", {13, 12, 13, 12}},
    {"abcda ac bd", {14, 14, 14, 14}},
    {"abcde", {15, 16, 17, 16, 15}},
    {"abcd ce", {18, 20, 21, 19, 19}},
    {"ab ac ad ae", {23, 22, 22, 22, 22}},
    {"abca ad be", {26, 26, 25, 24, 24}},
    {"abca ade", {30, 29, 29, 28, 27}},
    {"abca ad ae", {33, 32, 32, 31, 31}},
    {"abcdea", {34, 34, 34, 34, 34}},
    {"abcda ae", {38, 37, 36, 37, 35}},
    {"abcda ac ae", {42, 40, 41, 40, 39}},
    {"abca adea", {44, 43, 43, 43, 43}},
    {"abcda ac be", {48, 47, 48, 46, 45}},
    {"acb adb aeb", {50, 50, 49, 49, 49}},
    {"abcda aeb", {53, 53, 51, 51, 52}},
    {"ab acb adb aeb", {55, 55, 54, 54, 54}},
    {"abcda ac bd ae", {58, 57, 57, 57, 56}},
    {"abcd ea eb ec ed", {59, 60, 60, 59, 61}},
    {"abcda ac bed", {64, 63, 64, 63, 62}},
    {"abcda ac bd aeb", {67, 67, 66, 66, 65}},
    {"abcda ea eb ec ed", {68, 68, 68, 68, 69}},
    {"abca da db dc ea eb ec", {71, 71, 71, 70, 70}},
    {"abcdea acebda", {72, 72, 72, 72, 72}},
};

/// The last column of a row that is not zero. Larger graphlets have later orbits.
std::size_t last_orbit(const auto& row) {
  std::size_t orbit = row.size() - 1;
  while (orbit > 0 && row[orbit] == 0) --orbit;
  return orbit;
}

}  // namespace

TEST_CASE("graphlets, vertex orbits and edge orbits have their published numbers") {
  // Edge orbits go by the orbits of their ends, in the order of a dictionary, from G1 on.
  std::set<std::pair<std::size_t, std::size_t>> ends;
  for (const figure& each : figures) {
    for (const test::edge& e : each.edges()) ends.insert(each.orbits_at(e));
  }
  ends.erase(ends.begin());
  REQUIRE(ends.size() == 68);

  for (std::size_t number = 0; number < figures.size(); ++number) {
    const figure& each = figures[number];
    INFO("G" << number);
    const test::graph g = test::from_edges(static_cast<int>(each.orbits.size()), each.edges());
    CHECK(subcount::census<5>(g).begin()[number].induced == 1);
    const auto by_vertex = subcount::vertex_orbits<5>(g);
    for (std::size_t v = 0; v < each.orbits.size(); ++v) {
      CHECK(last_orbit(by_vertex.row_at(v)) == each.orbits[v]);
    }
    if (number == 0) continue;
    const auto by_edge = subcount::edge_orbits<5>(g);
    for (const test::edge& e : each.edges()) {
      const auto orbit = std::distance(ends.begin(), ends.find(each.orbits_at(e)));
      CHECK(last_orbit(by_edge.row(e.first, e.second)) == static_cast<std::size_t>(orbit));
    }
  }
}
