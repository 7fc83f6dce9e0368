// A directed graph on up to 5 vertices as one number, for the census and for ids.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

inline constexpr unsigned max_digraph_vertices = 5;

/// The kind of each vertex among the lower ones, side by side, vertex 1 in the lowest bits. A walk
/// that chooses vertices in turn builds it with one `|` for each.
using digraph_code = u32;

/// The part of a code that says that vertex `v` has this kind.
constexpr digraph_code kind_code(unsigned v, link_kind kind) {
  return kind << link_bits * (v * (v - 1) / 2);
}

/// The part that gives the link from `u` to `v`.
constexpr digraph_code link_code(unsigned u, unsigned v, link_type link) {
  return u < v ? kind_code(v, kind_digit(u, link)) : link_code(v, u, from_other_end(link));
}

/// The bits that belong to a pair.
constexpr digraph_code pair_bits(unsigned u, unsigned v) { return link_code(u, v, mutual_link); }

/// All codes on `order` vertices are below it.
constexpr digraph_code code_count(unsigned order) { return kind_code(order, 1); }

/// Sends each vertex of a small digraph to a number.
using numbering = std::array<unsigned, max_digraph_vertices>;

template <std::invocable<const numbering&> Visit>
constexpr void for_each_numbering(unsigned order, Visit visit) {
  numbering numbers{0, 1, 2, 3, 4};
  do {
    visit(numbers);
  } while (std::next_permutation(numbers.begin(), numbers.begin() + order));
}

struct small_digraph {
  unsigned order = 0;
  digraph_code code = 0;

  /// Bit `order` * i + j of `matrix` is the arc from i to j. The diagonal is passed over.
  static constexpr small_digraph of_matrix(unsigned order, u32 matrix) {
    small_digraph shape{order};
    for (const unsigned bit : members{matrix}) {
      if (bit / order != bit % order) shape.code |= link_code(bit / order, bit % order, out_link);
    }
    return shape;
  }

  [[nodiscard]] constexpr bool has_arc(unsigned u, unsigned v) const {
    return u != v && (code & link_code(u, v, out_link)) != 0;
  }
  [[nodiscard]] constexpr link_type link(unsigned u, unsigned v) const {
    return (has_arc(u, v) ? out_link : no_link) | (has_arc(v, u) ? in_link : no_link);
  }
  [[nodiscard]] constexpr unsigned arc_count() const { return size_of(code); }

  template <std::invocable<unsigned, unsigned> Visit>
  constexpr void for_each_arc(Visit visit) const {
    for (unsigned u = 0; u < order; ++u) {
      for (unsigned v = 0; v < order; ++v) {
        if (has_arc(u, v)) visit(u, v);
      }
    }
  }

  [[nodiscard]] constexpr small_graph underlying() const {
    small_graph shape{order};
    for_each_arc([&](unsigned u, unsigned v) { shape.add_edge(u, v); });
    return shape;
  }

  [[nodiscard]] constexpr small_digraph renumbered(const numbering& numbers) const {
    small_digraph image{order};
    for_each_arc(
        [&](unsigned u, unsigned v) { image.code |= link_code(numbers[u], numbers[v], out_link); });
    return image;
  }

  /// As `of_matrix` takes it.
  [[nodiscard]] constexpr u32 matrix() const {
    u32 bits = 0;
    for_each_arc([&](unsigned u, unsigned v) { bits |= only(order * u + v); });
    return bits;
  }

  /// The id of Kashtan, Itzkovitz, Milo and Alon's mfinder: the least matrix of any numbering.
  [[nodiscard]] constexpr u32 least_matrix() const {
    const u32 arcs = matrix();
    u32 least = arcs;
    for_each_numbering(order, [&](const numbering& numbers) {
      u32 bits = 0;
      for (const unsigned bit : members{arcs}) {
        bits |= only(order * numbers[bit / order] + numbers[bit % order]);
      }
      least = std::min(least, bits);
    });
    return least;
  }

  friend constexpr bool operator==(const small_digraph&, const small_digraph&) = default;
};

}  // namespace subcount::detail
