// The names and ids of patterns, in both directions.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"
#include "subcount/pattern/text/edge_text.hpp"
#include "subcount/pattern/text/graph6.hpp"

namespace subcount::detail {

/// Patterns with one member for each number of vertices.
struct pattern_family {
  std::string_view name;
  small_graph (*shape)(unsigned);

  template <integer Integer>
  [[nodiscard]] constexpr parsed_pattern member(Integer order) const {
    if (order < 1) return {{}, pattern_fault::empty};
    if (static_cast<u64>(order) > max_pattern_vertices) return {{}, pattern_fault::too_large};
    if (name == "cycle" && order < 3) return {{}, pattern_fault::short_cycle};
    return {shape(static_cast<unsigned>(order))};
  }
};

inline constexpr pattern_family path_family{"path", path_graph};
inline constexpr pattern_family cycle_family{"cycle", cycle_graph};
inline constexpr pattern_family clique_family{"clique", complete_graph};
inline constexpr pattern_family star_family{"star", star_graph};
inline constexpr pattern_family empty_family{"empty", empty_graph};
inline constexpr std::array families{empty_family, path_family, cycle_family, clique_family,
                                     star_family};

struct named_text {
  std::string_view name;
  std::string_view edges;
};

/// The disconnected patterns that have names.
inline constexpr std::array<named_text, 5> other_names{{{"co_wedge", "0-1 2"},
                                                        {"co_diamond", "0-1 2 3"},
                                                        {"co_paw", "0-1 1-2 3"},
                                                        {"two_edges", "0-1 2-3"},
                                                        {"co_claw", "0-1 0-2 1-2 3"}}};

constexpr parsed_pattern parse_graph6(std::string_view text) {
  constexpr parsed_pattern unknown{{}, pattern_fault::unknown_name};
  graph6_code code(text);
  const u64 order = code.vertex_count().value_or(0);
  if (order < 1 || order > max_pattern_vertices) return unknown;
  small_graph shape{static_cast<unsigned>(order)};
  return code.decode([&](u32 u, u32 v) { shape.add_edge(u, v); }) ? parsed_pattern{shape} : unknown;
}

/// Reads a name or the id of a graphlet, spelt as the library does.
constexpr parsed_pattern parse_name(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size() && !is_digit(text[end])) ++end;
  const std::string_view stem = text.substr(0, end);
  const unsigned number = read_number(text, end);
  if (stem.size() < end && end == text.size()) {
    if (stem == "G" && number < graphlet_count) return {graphlet_shapes[number]};
    for (const pattern_family& family : families) {
      if (stem == family.name) return family.member(number);
    }
  }
  for (std::size_t i = 0; i < graphlet_count; ++i) {
    if (text == graphlet_rows[i].name) return {graphlet_shapes[i]};
  }
  for (const named_text& other : other_names) {
    if (text == other.name) return parse_edges(other.edges);
  }
  return {{}, pattern_fault::unknown_name};
}

/// Reads pattern text, a name or an id.
constexpr parsed_pattern parse_pattern(std::string_view text) {
  const bool is_word = !text.empty() && text[0] >= '@' && text[0] <= 'z';
  if (!is_word) return parse_edges(text);
  const parsed_pattern named = parse_name(text);
  return named.fault == pattern_fault::unknown_name ? parse_graph6(text) : named;
}

inline std::string id_of(const small_graph& shape) {
  const auto number = graphlet_number(shape);
  return number ? std::to_string(*number).insert(0, 1, 'G') : graph6_text(canonical_form(shape));
}

inline std::string name_of(const small_graph& shape) {
  if (const auto number = graphlet_number(shape)) return std::string(graphlet_rows[*number].name);
  for (const named_text& other : other_names) {
    if (find_isomorphism(shape, parse_edges(other.edges).shape)) return std::string(other.name);
  }
  for (const pattern_family& family : families) {
    if (find_isomorphism(shape, family.member(shape.order).shape)) {
      return std::string(family.name) + std::to_string(shape.order);
    }
  }
  return {};
}

}  // namespace subcount::detail
