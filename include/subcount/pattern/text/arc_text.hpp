// Directed pattern text: arcs such as "0>1", mutual pairs such as "0<>1", isolated vertices, a
// name or an id.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "subcount/core/link.hpp"
#include "subcount/pattern/linked_shape.hpp"
#include "subcount/pattern/text/digraph_names.hpp"
#include "subcount/pattern/text/edge_text.hpp"

namespace subcount::detail {

/// As `parsed_pattern`.
struct parsed_digraph {
  linked_shape shape{};
  pattern_fault fault = pattern_fault::none;
  std::size_t position = 0;
};

struct arc_notation {
  using parsed = parsed_digraph;
  static constexpr pattern_fault bad_syntax = pattern_fault::arc_syntax;

  /// "-" is taken for a sign only to be refused by name.
  static constexpr std::string_view sign_at(std::string_view rest) {
    for (const std::string_view sign : {"<>", ">", "<", "-"}) {
      if (rest.starts_with(sign)) return sign;
    }
    return {};
  }

  static constexpr pattern_fault join(linked_shape& shape, unsigned u, std::string_view sign,
                                      unsigned v) {
    if (sign == "-") return pattern_fault::undirected_edge;
    if (u == v) return pattern_fault::arc_loop;
    const bool forward = sign != "<";
    const bool backward = sign != ">";
    if ((forward && shape.has_arc(u, v)) || (backward && shape.has_arc(v, u)))
      return pattern_fault::repeated_arc;
    if (forward) shape.add_arc(u, v);
    if (backward) shape.add_arc(v, u);
    return pattern_fault::none;
  }
};

/// The pattern on `order` vertices with an arc from i to j where `id` has the bit 2^(order i + j).
/// It has no vertices if that gives a loop, or a vertex too many.
constexpr small_digraph digraph_of_id(std::size_t order, u64 id) {
  if (order > max_digraph_vertices || id >> order * order != 0) return {};
  const auto shape = small_digraph::of_matrix(static_cast<unsigned>(order), static_cast<u32>(id));
  return shape.matrix() == id ? shape : small_digraph{};
}

/// Reads "38" or "14/4": mfinder's id, and perhaps the vertices. Without those, just one connected
/// pattern must have the id.
constexpr parsed_digraph parse_id(std::string_view text) {
  constexpr u64 past_all_ids = u64{1} << max_digraph_vertices * max_digraph_vertices;
  constexpr parsed_digraph unknown{{}, pattern_fault::unknown_id};
  u64 id = 0;
  std::size_t at = 0;
  for (; at < text.size() && is_digit(text[at]); ++at)
    id = std::min(10 * id + static_cast<u64>(text[at] - '0'), past_all_ids);
  small_digraph found;
  if (at < text.size()) {
    if (text[at] == '/') found = digraph_of_id(read_number(text, ++at), id);
    return at == text.size() && found.order != 0 ? parsed_digraph{linked_shape(found)} : unknown;
  }
  for (unsigned order = 2; order <= max_digraph_vertices; ++order) {
    const small_digraph shape = digraph_of_id(order, id);
    if (shape.order == 0 || !shape.underlying().connected() || shape.least_matrix() != id) continue;
    if (found.order != 0) return {{}, pattern_fault::ambiguous_id};
    found = shape;
  }
  return found.order != 0 ? parsed_digraph{linked_shape(found)} : unknown;
}

constexpr parsed_digraph parse_digraph(std::string_view text) {
  const auto same_letter = [](char a, char b) { return to_lower(a) == to_lower(b); };
  for (const auto list : {std::span<const named_digraph>(triads), {named_motifs}}) {
    for (const auto& [name, id, order] : list) {
      if (std::equal(name.begin(), name.end(), text.begin(), text.end(), same_letter)) {
        return {linked_shape(small_digraph::of_matrix(order, id))};
      }
    }
  }
  if (text.size() > 2 && text.starts_with("id") && is_digit(text[2]))
    return parse_id(text.substr(2));
  // A lone number could only be the vertex 0.
  if (!text.empty() && text != "0" &&
      text.find_first_not_of("0123456789/") == std::string_view::npos)
    return parse_id(text);
  const bool is_word = !text.empty() && to_lower(text[0]) >= 'a' && to_lower(text[0]) <= 'z';
  if (is_word) return {{}, pattern_fault::unknown_directed_name};
  parsed_digraph parsed = parse_items<arc_notation>(text);
  parsed.shape.is_directed = true;  // even with no arc
  return parsed;
}

/// Empty if it has none.
constexpr std::string_view digraph_name(const linked_shape& shape) {
  if (shape.order >= max_digraph_vertices) return {};
  const u32 own = shape.packed().least_matrix();
  for (const auto list : {std::span<const named_digraph>(triads), {named_motifs}}) {
    for (const auto& [name, id, order] : list) {
      if (order == shape.order && id == own) return name;
    }
  }
  return {};
}

inline std::string arc_text(const linked_shape& shape) {
  std::string text;
  for (unsigned u = 0; u < shape.order; ++u) {
    for (const unsigned v : members{shape.heads[u]}) {
      const bool is_mutual = shape.has_arc(v, u);
      if (is_mutual && v < u) continue;
      text += std::to_string(u) + (is_mutual ? "<>" : ">") + std::to_string(v) + ' ';
    }
  }
  for (unsigned v = 0; v < shape.order; ++v) {
    if (shape.degree(v) == 0) text += std::to_string(v) + ' ';
  }
  text.pop_back();
  return text;
}

}  // namespace subcount::detail
