// For each vertex next to a candidate, the number of such candidates of each colour.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/distant_vertices.hpp"
#include "subcount/enumerate/lower_graph.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// A row has a count for each colour. No candidate has colour 0, so that entry is the set of
/// colours that occur. Rows are handed to vertices as they are reached, so a sparse graph needs
/// few. Once there is one for every vertex, each keeps the row of its own number, which is quicker.
class color_rows {
 public:
  color_rows(const lower_graph& g, unsigned prefix_order, memory_budget& budget)
      : g_(g), order_(prefix_order), budget_(budget), row_of_(g.vertex_count(), no_row) {}

  /// With its entry in the list of reached vertices.
  static constexpr std::size_t row_bytes(unsigned prefix_order) {
    return (sizeof(u32) << prefix_order) + sizeof(vertex);
  }

  /// Twice as many, so that they are seldom made anew, and one more: `spread` writes past the last.
  static std::size_t rows_kept_for(std::size_t reached, const ranked_graph& g) {
    return std::min(2 * reached, g.vertex_count()) + 1;
  }

  /// Fills the rows, and returns the vertices that have one. The caller must `take` each of them.
  /// Throws `limit_exceeded` if the budget has no room for them.
  std::span<const vertex> spread(std::span<const vertex> candidates,
                                 const distant_vertices& distant) {
    if (!by_number_) {
      std::size_t arcs = 0;
      for (const vertex w : candidates) arcs += g_.degree(w);
      if (arcs >= reached_.size()) make_room(arcs);
    }
    return by_number_ ? fill<true>(candidates, distant) : fill<false>(candidates, distant);
  }

  /// The row of one of the vertices reached. The caller must leave it zero.
  u32* take(vertex v) {
    const std::size_t index = by_number_ ? v : std::exchange(row_of_[v], no_row);
    return &counts_[index << order_];
  }

 private:
  static constexpr u32 no_row = ~u32{0};

  template <bool ByNumber>
  std::span<const vertex> fill(std::span<const vertex> candidates,
                               const distant_vertices& distant) {
    u32* const counts = counts_.data();
    vertex* const reached = reached_.data();
    const std::size_t width = only(order_);
    u32 size = 0;
    for (const vertex w : candidates) {
      const unsigned color = distant.color(w);
      for (const vertex x : g_.neighbors(w)) {
        if constexpr (!ByNumber) row_of_[x] = std::min(row_of_[x], size);
        u32* const row = counts + (ByNumber ? x : row_of_[x]) * width;
        const u32 colors = row[0];
        row[0] = colors | only(color);
        ++row[color];
        reached[size] = x;
        size += colors == 0;
      }
    }
    return {reached, size};
  }

  /// All rows are zero, so there is nothing to keep.
  [[gnu::noinline]] void make_room(std::size_t reached) {
    const std::size_t rows = rows_kept_for(reached, g_.whole());
    counts_ = {};
    reached_ = {};
    bytes_ = {};
    bytes_ = {budget_, rows * row_bytes(order_)};
    counts_.assign(rows << order_, 0);
    reached_.reset(rows);
    by_number_ = rows > g_.vertex_count();
  }

  const lower_graph& g_;
  unsigned order_;
  memory_budget& budget_;
  bool by_number_ = false;
  buffer<u32> row_of_;
  memory_budget::share bytes_;
  buffer<u32> counts_;
  buffer<vertex> reached_;
};

}  // namespace subcount::detail
