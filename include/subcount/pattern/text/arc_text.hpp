// Directed pattern text: arcs such as "0>1", mutual pairs such as "0<>1", isolated vertices, a
// name or an id.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "subcount/core/link.hpp"
#include "subcount/pattern/linked_shape.hpp"
#include "subcount/pattern/text/digraph_names.hpp"
#include "subcount/pattern/text/item_parser.hpp"

namespace subcount::detail {

/// The pattern on `order` vertices with an arc from i to j where `id` has the bit 2^(order i + j).
/// It has no vertices if that gives a loop, or a vertex too many.
constexpr small_digraph digraph_of_id(std::size_t order, u64 id) {
  if (order > max_digraph_vertices || id >> order * order != 0) return {};
  const auto shape = small_digraph::of_matrix(static_cast<unsigned>(order), static_cast<u32>(id));
  return shape.matrix() == id ? shape : small_digraph{};
}

/// Reads "38" or "14/4": mfinder's id, and perhaps the vertices. Without those, just one connected
/// pattern must have the id.
constexpr parsed_links parse_id(std::string_view text) {
  constexpr u64 past_all_ids = u64{1} << max_digraph_vertices * max_digraph_vertices;
  constexpr parsed_links unknown{{}, pattern_fault::unknown_id};
  u64 id = 0;
  std::size_t at = 0;
  for (; at < text.size() && is_digit(text[at]); ++at)
    id = std::min(10 * id + static_cast<u64>(text[at] - '0'), past_all_ids);
  small_digraph found;
  if (at < text.size()) {
    if (text[at] == '/') found = digraph_of_id(read_number(text, ++at), id);
    return at == text.size() && found.order != 0 ? parsed_links{linked_shape(found)} : unknown;
  }
  for (unsigned order = 2; order <= max_digraph_vertices; ++order) {
    const small_digraph shape = digraph_of_id(order, id);
    if (shape.order == 0 || !shape.underlying().connected() || shape.least_matrix() != id) continue;
    if (found.order != 0) return {{}, pattern_fault::ambiguous_id};
    found = shape;
  }
  return found.order != 0 ? parsed_links{linked_shape(found)} : unknown;
}

/// A pattern by its name or its id, or none if the text is not written as either.
constexpr std::optional<parsed_links> parse_digraph_name(std::string_view text) {
  const auto same_letter = [](char a, char b) { return to_lower(a) == to_lower(b); };
  for (const auto list : {std::span<const named_digraph>(triads), {named_motifs}}) {
    for (const auto& [name, id, order] : list) {
      if (std::equal(name.begin(), name.end(), text.begin(), text.end(), same_letter)) {
        return parsed_links{linked_shape(small_digraph::of_matrix(order, id))};
      }
    }
  }
  if (text.find_first_of("<>-:") != std::string_view::npos) return std::nullopt;
  if (text.size() > 2 && text.starts_with("id") && is_digit(text[2]))
    return parse_id(text.substr(2));
  // A lone number could only be the vertex 0.
  if (!text.empty() && text != "0" &&
      text.find_first_not_of("0123456789/") == std::string_view::npos)
    return parse_id(text);
  if (!text.empty() && is_letter(text[0]))
    return parsed_links{{}, pattern_fault::unknown_directed_name};
  return std::nullopt;
}

constexpr parsed_links parse_digraph(std::string_view text) {
  if (const auto named = parse_digraph_name(text)) return *named;
  parsed_links parsed = item_parser(text, notation::arcs).parse();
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

}  // namespace subcount::detail
