// Reads a pattern that has only edges, and writes the edges and arcs of any.
#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>

#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/text/item_parser.hpp"

namespace subcount::detail {

/// As `parsed_links`, with no directions.
struct parsed_pattern {
  small_graph shape{};
  pattern_fault fault = pattern_fault::none;
  std::size_t position = 0;
};

constexpr parsed_pattern parse_edges(std::string_view text) {
  const parsed_links parsed = item_parser(text, notation::edges).parse();
  return {static_cast<const small_graph&>(parsed.shape), parsed.fault, parsed.position};
}

/// Each edge, arc and mutual pair in order, with `suffix(from, to)` and a space after it. A mutual
/// pair whose two suffixes differ is written as two arcs.
template <std::invocable<unsigned, unsigned> Suffix>
std::string link_text(const linked_shape& shape, Suffix suffix) {
  std::string text;
  for (unsigned u = 0; u < shape.order; ++u) {
    for (const unsigned v : members{shape.neighbors(u)}) {
      const bool is_edge = shape.has_plain_edge(u, v);
      const bool is_mutual = shape.link(u, v) == mutual_link && suffix(u, v) == suffix(v, u);
      if (is_edge || is_mutual ? v < u : !shape.has_arc(u, v)) continue;
      text.append(std::to_string(u)).append(is_edge ? "-" : is_mutual ? "<>" : ">");
      text.append(std::to_string(v)).append(suffix(u, v)).append(1, ' ');
    }
  }
  return text;
}

/// Its edges or arcs, and then its isolated vertices.
inline std::string edge_text(const linked_shape& shape) {
  std::string text = link_text(shape, [](unsigned, unsigned) { return std::string_view(); });
  for (unsigned v = 0; v < shape.order; ++v) {
    if (shape.degree(v) == 0) text.append(std::to_string(v)).append(1, ' ');
  }
  text.pop_back();
  return text;
}

}  // namespace subcount::detail
