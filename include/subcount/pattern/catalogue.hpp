// The standard numbering: graphlets G0 to G29 and their vertex orbits after Pržulj, "Biological
// network comparison using graphlet degree distribution"; edge orbits as in Hočevar and Demšar's
// ORCA.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"
#include "subcount/pattern/text/edge_text.hpp"

namespace subcount::detail {

struct graphlet_row {
  std::string_view name;
  std::string_view edges;
  std::array<std::uint8_t, 5> vertex_orbits;
  /// In the order of `edges`. The edge of G0 has no number.
  std::array<std::uint8_t, 10> edge_orbits;
};

inline constexpr unsigned max_graphlet_vertices = 5;
inline constexpr std::size_t graphlet_count = 30;

// clang-format off
inline constexpr std::array<graphlet_row, graphlet_count> graphlet_rows{{
    {"edge", "0-1", {0, 0}, {}},
    {"wedge", "0-2 1-2", {1, 1, 2}, {0, 0}},
    {"triangle", "0-1 0-2 1-2", {3, 3, 3}, {1, 1, 1}},
    {"path4", "0-3 1-2 2-3", {4, 4, 5, 5}, {2, 2, 3}},
    {"claw", "0-3 1-3 2-3", {6, 6, 6, 7}, {4, 4, 4}},
    {"cycle4", "0-1 0-3 1-2 2-3", {8, 8, 8, 8}, {5, 5, 5, 5}},
    {"paw", "0-3 1-2 1-3 2-3", {9, 10, 10, 11}, {6, 7, 8, 8}},
    {"diamond", "0-2 0-3 1-2 1-3 2-3", {12, 12, 13, 13}, {9, 9, 9, 9, 10}},
    {"clique4", "0-1 0-2 0-3 1-2 1-3 2-3", {14, 14, 14, 14}, {11, 11, 11, 11, 11, 11}},
    {"path5", "0-3 1-2 2-4 3-4", {15, 15, 16, 16, 17}, {12, 12, 13, 13}},
    {"chair", "0-3 1-4 2-4 3-4", {18, 19, 19, 20, 21}, {14, 15, 15, 16}},
    {"star5", "0-4 1-4 2-4 3-4", {22, 22, 22, 22, 23}, {17, 17, 17, 17}},
    {"bull", "0-4 1-3 2-3 2-4 3-4", {24, 24, 25, 26, 26}, {18, 18, 19, 19, 20}},
    {"tadpole", "0-1 1-4 2-3 2-4 3-4", {27, 28, 29, 29, 30}, {21, 22, 23, 24, 24}},
    {"cricket", "0-4 1-4 2-3 2-4 3-4", {31, 31, 32, 32, 33}, {25, 25, 26, 27, 27}},
    {"cycle5", "0-1 0-4 1-2 2-3 3-4", {34, 34, 34, 34, 34}, {28, 28, 28, 28, 28}},
    {"banner", "0-4 1-2 1-3 2-4 3-4", {35, 36, 37, 37, 38}, {29, 30, 30, 31, 31}},
    {"dart", "0-4 1-3 1-4 2-3 2-4 3-4", {39, 40, 40, 41, 42}, {32, 33, 34, 33, 34, 35}},
    {"butterfly", "0-1 0-4 1-4 2-3 2-4 3-4", {43, 43, 43, 43, 44}, {36, 37, 37, 36, 37, 37}},
    {"kite", "0-2 1-3 1-4 2-3 2-4 3-4", {45, 46, 47, 48, 48}, {38, 39, 39, 40, 40, 41}},
    {"k23", "0-3 0-4 1-3 1-4 2-3 2-4", {49, 49, 49, 50, 50}, {42, 42, 42, 42, 42, 42}},
    {"house", "0-1 0-3 1-4 2-3 2-4 3-4", {51, 51, 52, 53, 53}, {43, 44, 44, 45, 45, 46}},
    {"book", "0-3 0-4 1-3 1-4 2-3 2-4 3-4", {54, 54, 54, 55, 55}, {47, 47, 47, 47, 47, 47, 48}},
    {"lollipop", "0-4 1-2 1-3 1-4 2-3 2-4 3-4", {56, 57, 57, 57, 58}, {49, 50, 50, 51, 50, 51, 51}},
    {"gem", "0-3 0-4 1-2 1-4 2-3 2-4 3-4", {59, 59, 60, 60, 61}, {52, 53, 52, 53, 54, 55, 55}},
    {"subdivided_k4", "0-1 0-2 1-3 1-4 2-3 2-4 3-4", {62, 63, 63, 64, 64}, {56, 56, 57, 57, 57, 57, 58}},
    {"k5_minus_wedge", "0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4", {65, 66, 66, 67, 67}, {59, 59, 60, 61, 61, 61, 61, 62}},
    {"wheel", "0-1 0-3 0-4 1-2 1-4 2-3 2-4 3-4", {68, 68, 68, 68, 69}, {63, 63, 64, 63, 64, 63, 64, 64}},
    {"k5_minus_edge", "0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4", {70, 70, 71, 71, 71}, {65, 65, 65, 65, 65, 65, 66, 66, 66}},
    {"clique5", "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4", {72, 72, 72, 72, 72}, {67, 67, 67, 67, 67, 67, 67, 67, 67, 67}},
}};
// clang-format on

inline constexpr std::array<small_graph, graphlet_count> graphlet_shapes = [] {
  std::array<small_graph, graphlet_count> shapes;
  for (std::size_t i = 0; i < graphlet_count; ++i) {
    shapes[i] = parse_edges(graphlet_rows[i].edges).shape;
  }
  return shapes;
}();

/// The graphlets on up to `order` vertices are the first so many.
constexpr std::size_t graphlets_up_to(unsigned order) {
  std::size_t count = 0;
  while (count < graphlet_count && graphlet_shapes[count].order <= order) ++count;
  return count;
}

/// The G-number of `shape`, if it is connected and has 2 to 5 vertices.
constexpr std::optional<std::size_t> graphlet_number(const small_graph& shape) {
  for (std::size_t i = 0; i < graphlet_count; ++i) {
    if (find_isomorphism(shape, graphlet_shapes[i])) return i;
  }
  return std::nullopt;
}

}  // namespace subcount::detail
