// The encodings of McKay's "Description of graph6, sparse6 and digraph6 encodings": the number of
// vertices and then the edges, as bits packed six to a printable character. They serve files of
// graphs, and the ids of patterns.
#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "subcount/core/integers.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// The character that stands for six zeros.
inline constexpr unsigned graph6_offset = '?';

inline std::string graph6_text(const small_graph& shape) {
  const unsigned pairs = shape.order * (shape.order - 1) / 2;
  std::string text(1 + (pairs + 5) / 6, graph6_offset);
  text[0] = static_cast<char>(graph6_offset + shape.order);
  shape.for_each_edge([&](unsigned u, unsigned v) {
    const unsigned bit = v * (v - 1) / 2 + u;
    text[1 + bit / 6] = static_cast<char>(text[1 + bit / 6] + (32 >> bit % 6));
  });
  return text;
}

/// One graph's code, taken apart.
class graph6_code {
 public:
  constexpr explicit graph6_code(std::string_view text) : text_(text) {
    if (text_.starts_with(':') || text_.starts_with('&')) {
      mark_ = text_[0];
      text_.remove_prefix(1);
    }
    for (const char c : text_) {
      if (c < '?' || c > '~') return;
    }
    unsigned size_bits = 6;
    if (text_.starts_with('~')) {
      size_bits = text_.starts_with("~~") ? 36 : 18;
      position_ = size_bits / 3;
    }
    has_count_ = bits_left() >= size_bits;
    if (has_count_) vertex_count_ = take(size_bits);
  }

  [[nodiscard]] constexpr bool is_empty() const { return text_.empty() && mark_ == 0; }
  [[nodiscard]] constexpr bool is_sparse() const { return mark_ == ':'; }
  [[nodiscard]] constexpr bool is_directed() const { return mark_ == '&'; }

  /// Nothing if the text is not made of the right characters, or ends within the number.
  [[nodiscard]] constexpr std::optional<u64> vertex_count() const {
    return has_count_ ? std::optional(vertex_count_) : std::nullopt;
  }

  /// Whether what follows the number of vertices is as long as a matrix of that size needs.
  [[nodiscard]] constexpr bool has_right_length() const {
    if (!has_count_) return false;
    const u128 n = vertex_count_;
    return is_sparse() || ((is_directed() ? n * n : (n * n - n) / 2) + 5) / 6 * 6 == bits_left();
  }

  /// Calls `add(u, v)` for each edge, and returns whether the code ends as it should. The number of
  /// vertices must fit 32 bits.
  template <std::invocable<u32, u32> Add>
  constexpr bool decode(Add add) {
    return has_right_length() && (is_sparse() ? decode_list(add) : decode_matrix(add));
  }

 private:
  [[nodiscard]] constexpr std::size_t bits_left() const { return 6 * text_.size() - position_; }

  constexpr u64 take(std::size_t bits) {
    u64 value = 0;
    for (; bits > 0; --bits, ++position_) {
      const u64 six = static_cast<u64>(text_[position_ / 6]) - graph6_offset;
      value = value << 1 | (six >> (5 - position_ % 6) & 1);
    }
    return value;
  }

  /// The upper triangle column by column, or if directed all rows. Zeros pad it.
  template <std::invocable<u32, u32> Add>
  constexpr bool decode_matrix(Add add) {
    for (u32 v = 0; v < vertex_count_; ++v) {
      for (u32 u = 0; u < (is_directed() ? vertex_count_ : v); ++u) {
        if (take(1) != 0) is_directed() ? add(v, u) : add(u, v);
      }
    }
    return take(bits_left()) == 0;
  }

  /// Pairs of a bit, which moves on to the next vertex, and a number. Ones pad them, perhaps after
  /// a zero.
  template <std::invocable<u32, u32> Add>
  constexpr bool decode_list(Add add) {
    const u64 n = vertex_count_;
    const auto width = static_cast<std::size_t>(std::bit_width(n == 0 ? 0 : n - 1));
    for (u64 v = 0; v < n && bits_left() > width;) {
      v += take(1);
      const u64 x = take(width);
      if (x > v) {
        v = x;
      } else if (v < n) {
        add(static_cast<u32>(x), static_cast<u32>(v));
      }
    }
    if (bits_left() > 0) take(1);
    while (bits_left() > 0) {
      if (take(1) == 0) return false;
    }
    return true;
  }

  std::string_view text_;
  char mark_ = 0;
  std::size_t position_ = 0;
  bool has_count_ = false;
  u64 vertex_count_ = 0;
};

}  // namespace subcount::detail
