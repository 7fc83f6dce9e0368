// Directed pattern text: arcs such as "0>1", mutual pairs such as "0<>1", isolated vertices, or a
// name.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "subcount/core/link.hpp"
#include "subcount/pattern/small_digraph.hpp"
#include "subcount/pattern/text/digraph_names.hpp"
#include "subcount/pattern/text/edge_text.hpp"

namespace subcount::detail {

/// As `parsed_pattern`.
struct parsed_digraph {
  small_digraph shape{};
  pattern_fault fault = pattern_fault::none;
  std::size_t position = 0;
};

struct arc_notation {
  using parsed = parsed_digraph;
  static constexpr unsigned most_vertices = max_digraph_vertices;
  static constexpr pattern_fault bad_syntax = pattern_fault::arc_syntax;
  static constexpr pattern_fault too_many = pattern_fault::too_large_directed;

  /// "-" is taken for a sign only to be refused by name.
  static constexpr std::string_view sign_at(std::string_view rest) {
    for (const std::string_view sign : {"<>", ">", "<", "-"}) {
      if (rest.starts_with(sign)) return sign;
    }
    return {};
  }

  static constexpr pattern_fault join(small_digraph& shape, unsigned u, std::string_view sign,
                                      unsigned v) {
    if (sign == "-") return pattern_fault::undirected_edge;
    if (u == v) return pattern_fault::arc_loop;
    const digraph_code arcs = link_code(u, v,
                                        sign == ">"   ? out_link
                                        : sign == "<" ? in_link
                                                      : mutual_link);
    if ((shape.code & arcs) != 0) return pattern_fault::repeated_arc;
    shape.code |= arcs;
    return pattern_fault::none;
  }
};

constexpr parsed_digraph parse_digraph(std::string_view text) {
  const auto same_letter = [](char a, char b) { return to_lower(a) == to_lower(b); };
  for (const auto list : {std::span<const named_digraph>(triads), {named_motifs}}) {
    for (const auto& [name, id, order] : list) {
      if (std::equal(name.begin(), name.end(), text.begin(), text.end(), same_letter)) {
        return {small_digraph::of_matrix(order, id)};
      }
    }
  }
  const bool is_word = !text.empty() && to_lower(text[0]) >= 'a' && to_lower(text[0]) <= 'z';
  if (is_word) return {{}, pattern_fault::unknown_directed_name};
  return parse_items<arc_notation>(text);
}

/// Empty if it has none.
constexpr std::string_view digraph_name(const small_digraph& shape) {
  if (shape.order == max_digraph_vertices) return {};
  const u32 own = shape.least_matrix();
  for (const auto list : {std::span<const named_digraph>(triads), {named_motifs}}) {
    for (const auto& [name, id, order] : list) {
      if (order == shape.order && id == own) return name;
    }
  }
  return {};
}

inline std::string arc_text(const small_digraph& shape) {
  std::string text;
  shape.for_each_arc([&](unsigned u, unsigned v) {
    const bool is_mutual = shape.has_arc(v, u);
    if (is_mutual && v < u) return;
    text += std::to_string(u) + (is_mutual ? "<>" : ">") + std::to_string(v) + ' ';
  });
  const small_graph joined = shape.underlying();
  for (unsigned v = 0; v < shape.order; ++v) {
    if (joined.degree(v) == 0) text += std::to_string(v) + ' ';
  }
  text.pop_back();
  return text;
}

}  // namespace subcount::detail
