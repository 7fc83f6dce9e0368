// A pattern whose vertices and edges carry weights: what is left once parts of it are folded away.
#pragma once

#include <array>
#include <cstdint>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/interned.hpp"
#include "subcount/match/match_plan.hpp"
#include "subcount/pattern/dags/normal_order.hpp"
#include "subcount/pattern/dags/small_dag.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// Names a table of a `circuit`. As a weight, zero stands for none.
using table_id = u32;

/// Pattern vertices in the order in which their images make a key.
using key_vertices = std::array<std::uint8_t, max_matched_vertices>;

/// A homomorphism is worth the product of the weights at its images.
struct weighted_pattern {
  /// An edge that is not oriented yet has an arc each way.
  small_dag arcs;
  table_id vertex_weights[max_matched_vertices]{};
  /// The weight on the arc from u to v holds where the image of u is the lower.
  table_id arc_weights[max_matched_vertices][max_matched_vertices]{};

  static constexpr weighted_pattern of(const small_graph& shape) {
    weighted_pattern result{{shape.order}};
    shape.for_each_edge([&](unsigned u, unsigned v) {
      result.arcs.add_arc(u, v);
      result.arcs.add_arc(v, u);
    });
    return result;
  }

  /// The edges among `vertices`, whichever way they point.
  [[nodiscard]] constexpr small_graph shape_on(vertex_set vertices) const {
    small_graph shape{arcs.order};
    for (const unsigned v : members{vertices}) {
      shape.rows[v] = static_cast<u16>(arcs.neighbors(v) & vertices);
    }
    return shape;
  }

  constexpr void clear_weights_within(vertex_set set) {
    for (const unsigned u : members{set}) {
      vertex_weights[u] = 0;
      for (const unsigned v : members{set}) arc_weights[u][v] = 0;
    }
  }

  /// Whether `u` and `v` can trade places with no other change.
  [[nodiscard]] constexpr bool are_twins(unsigned u, unsigned v) const {
    bool twins = arcs.are_twins(u, v) && vertex_weights[u] == vertex_weights[v];
    for (const unsigned w : members{arcs.out(u)}) twins &= arc_weights[u][w] == arc_weights[v][w];
    for (const unsigned w : members{arcs.in(u)}) twins &= arc_weights[w][u] == arc_weights[w][v];
    return twins;
  }
};

/// Part of a weighted pattern, renumbered so that isomorphic parts come out equal. Its key comes
/// first, with twins side by side and the tail of an arc before its head.
class keyed_part {
 public:
  constexpr keyed_part(const weighted_pattern& whole, vertex_set vertices, vertex_set key)
      : arity_(size_of(key)) {
    weighted_pattern cut = whole;
    cut.arcs = whole.arcs.restricted_to(vertices);
    vertex_colors colors{};
    for (const unsigned v : members{vertices}) {
      colors[v] = u64{2} * cut.vertex_weights[v] + contains(key, v);
    }
    const vertex_map numbers =
        normal_order(cut.arcs, vertices, colors,
                     [&](unsigned u, unsigned v) { return u64{cut.arc_weights[u][v]}; });
    const auto first_of = [&](vertex_set set) {
      unsigned first = lowest(set);
      for (const unsigned v : members{set}) first = numbers[v] < numbers[first] ? v : first;
      return first;
    };

    unsigned size = 0;
    const auto take = [&](unsigned v) {
      origins_[size++] = static_cast<std::uint8_t>(v);
      key &= ~only(v);
      vertices &= ~only(v);
    };
    while (key != 0) {
      const unsigned first = first_of(cut.arcs.sources(key));
      take(first);
      for (const unsigned v : members{key}) {
        if (!cut.are_twins(first, v)) continue;
        twins_ |= only(size);
        take(v);
      }
    }
    while (vertices != 0) take(first_of(vertices));
    renumber(cut, size);
  }

  [[nodiscard]] constexpr const weighted_pattern& pattern() const { return pattern_; }
  [[nodiscard]] constexpr unsigned arity() const { return arity_; }
  /// The key vertices that are twins of the one before them.
  [[nodiscard]] constexpr vertex_set twins() const { return twins_; }
  /// What each vertex is in the whole pattern.
  [[nodiscard]] constexpr const key_vertices& origins() const { return origins_; }
  [[nodiscard]] constexpr const signature& name() const { return name_; }

 private:
  constexpr void renumber(const weighted_pattern& cut, unsigned order) {
    pattern_.arcs.order = order;
    name_.add(arity_);
    for (unsigned u = 0; u < order; ++u) {
      for (unsigned v = 0; v < order; ++v) {
        if (contains(cut.arcs.out(origins_[u]), origins_[v])) pattern_.arcs.add_arc(u, v);
      }
      name_.add(pattern_.arcs.out(u));
      name_.add(pattern_.vertex_weights[u] = cut.vertex_weights[origins_[u]]);
      for (const unsigned v : members{pattern_.arcs.out(u)}) {
        name_.add(pattern_.arc_weights[u][v] = cut.arc_weights[origins_[u]][origins_[v]]);
      }
    }
  }

  weighted_pattern pattern_;
  unsigned arity_;
  vertex_set twins_ = 0;
  key_vertices origins_{};
  signature name_;
};

}  // namespace subcount::detail
