// Reads the encodings of McKay's "Description of graph6, sparse6 and digraph6 encodings": a graph
// on each line, as bits packed six to a printable character.
#pragma once

#include <bit>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// One line, taken apart.
class graph6_code {
 public:
  constexpr explicit graph6_code(std::string_view line) : text_(line) {
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
      if (starts_as(text_, header)) text_.remove_prefix(header.size());
    }
    if (starts_with_one_of(text_, ":&")) {
      mark_ = text_[0];
      text_.remove_prefix(1);
    }
    for (const char c : text_) is_printable_ = is_printable_ && c >= '?' && c <= '~';
    if (!is_printable_) return;
    unsigned size_bits = 6;
    if (text_.starts_with('~')) {
      size_bits = text_.starts_with("~~") ? 36 : 18;
      position_ = size_bits / 3;
    }
    if (bits_left() >= size_bits) vertex_count_ = take(size_bits);
  }

  [[nodiscard]] constexpr bool is_bare_header() const { return text_.empty() && mark_ == 0; }
  [[nodiscard]] constexpr bool is_sparse() const { return mark_ == ':'; }
  [[nodiscard]] constexpr bool is_directed() const { return mark_ == '&'; }

  /// Nothing if the line is not made of the right characters, or ends within the number.
  [[nodiscard]] constexpr std::optional<u64> vertex_count() const { return vertex_count_; }

  /// Whether what follows the number of vertices is as long as a matrix of that size needs.
  [[nodiscard]] constexpr bool has_right_length() const {
    if (!vertex_count_) return false;
    const u128 n = *vertex_count_;
    return is_sparse() || ((is_directed() ? n * n : (n * n - n) / 2) + 5) / 6 * 6 == bits_left();
  }

  [[nodiscard]] constexpr std::size_t bits_left() const { return 6 * text_.size() - position_; }

  constexpr u64 take(std::size_t bits) {
    u64 value = 0;
    for (; bits > 0; --bits, ++position_) {
      value =
          value << 1 | (static_cast<u64>(text_[position_ / 6] - '?') >> (5 - position_ % 6) & 1);
    }
    return value;
  }

 private:
  std::string_view text_;
  char mark_ = 0;
  bool is_printable_ = true;
  std::size_t position_ = 0;
  std::optional<u64> vertex_count_;
};

/// Returns whether the bits left over are the zeros that pad a matrix.
inline bool decode_matrix(graph6_code& code, graph_draft& g) {
  for (vertex v = 0; v < g.vertex_count; ++v) {
    for (vertex u = 0; u < (code.is_directed() ? g.vertex_count : v); ++u) {
      if (code.take(1) == 0) continue;
      g.edges.push_back(code.is_directed() ? edge_list::edge{v, u} : edge_list::edge{u, v});
    }
  }
  return code.take(code.bits_left()) == 0;
}

/// Returns whether the bits left over are the ones, perhaps after a zero, that pad a list of edges.
inline bool decode_sparse(graph6_code& code, graph_draft& g) {
  const u64 n = g.vertex_count;
  const auto width = static_cast<std::size_t>(std::bit_width(n == 0 ? 0 : n - 1));
  for (u64 v = 0; v < n && code.bits_left() > width;) {
    v += code.take(1);
    const u64 x = code.take(width);
    if (x > v) {
      v = x;
    } else if (v < n) {
      g.edges.push_back({static_cast<vertex>(x), static_cast<vertex>(v)});
    }
  }
  if (code.bits_left() > 0) code.take(1);
  while (code.bits_left() > 0) {
    if (code.take(1) == 0) return false;
  }
  return true;
}

inline std::vector<graph_draft> read_graph6(line_reader lines) {
  std::vector<graph_draft> graphs;
  while (const std::optional<std::string_view> line = lines.next_content()) {
    if (line->starts_with(';')) lines.refuse("incremental sparse6 is not read; use nauty's copyg");
    graph6_code code(*line);
    if (code.is_bare_header()) continue;
    if (!code.vertex_count()) lines.refuse(excerpt(*line), " is not graph6 or sparse6");
    const graph_format format = code.is_sparse() ? graph_format::sparse6 : graph_format::graph6;
    graph_draft& g = graphs.emplace_back(declare_graph(lines, format, *code.vertex_count(), 0));
    g.has_directions = code.is_directed();
    if (!code.has_right_length() || !(code.is_sparse() ? decode_sparse : decode_matrix)(code, g)) {
      lines.refuse("the line is cut short, or too long, for a graph on ", g.vertex_count,
                   " vertices");
    }
  }
  if (graphs.empty()) lines.refuse("there is no graph in the input");
  return graphs;
}

}  // namespace subcount::detail::io
