// The ways in which three vertices complete one prefix shape.
#pragma once

#include <cstddef>
#include <utility>

#include "subcount/core/buffer.hpp"
#include "subcount/enumerate/prefix_masks.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// The *colour* of a vertex is its set of neighbours in the prefix. For each three colours, the
/// table counts the ordered triples of distinct vertices that have at least certain edges. Such
/// counts are products, and inclusion and exclusion is left to the very end.
///
/// One colour more, the last, takes whatever is added for closed vertices, and is never read.
class triple_table {
 public:
  triple_table() = default;
  explicit triple_table(unsigned prefix_order)
      : order_(prefix_order),
        side_(only(order_) + 1),
        triangles_(side_ * side_ * side_, 0),
        products_(3 * triangles_.size(), 0) {}

  [[nodiscard]] bool empty() const { return side_ == 0; }

  // Each of these is a row, by the third colour c.

  /// Triangles, each in just one of its orders.
  u64* triangles(unsigned a, unsigned b) { return &triangles_[row(a, b)]; }
  /// Paths b - a - c, for b >= c.
  u128* wedges(unsigned a, unsigned b) { return &products_[row(a, b)]; }
  /// An edge a - b and any third vertex, for a <= b.
  u128* edges(unsigned a, unsigned b) { return wedges(a, b) + triangles_.size(); }
  /// Any three vertices, for a >= b >= c.
  u128* triples(unsigned a, unsigned b) { return edges(a, b) + triangles_.size(); }

  void add(const triple_table& other) {
    for (std::size_t i = 0; i < triangles_.size(); ++i) triangles_[i] += other.triangles_[i];
    for (std::size_t i = 0; i < products_.size(); ++i) products_[i] += other.products_[i];
  }

  /// Adds the induced copies of each connected shape, the prefix being that of `prefix_key`.
  void credit(u32 prefix_key, shape_map<u128>& counts) {
    for (unsigned a = 1; a < only(order_); ++a) {
      for (unsigned b = 0; b <= a; ++b) {
        for (unsigned c = 0; c <= b; ++c) credit(prefix_key, a, b, c, counts);
      }
    }
  }

 private:
  [[nodiscard]] std::size_t row(unsigned a, unsigned b) const { return (a * side_ + b) * side_; }

  void credit(u32 prefix_key, unsigned a, unsigned b, unsigned c, shape_map<u128>& counts) {
    // By the set of edges that the triple must have: ab is 1, ac is 2 and bc is 4.
    u128 ways[8] = {triples(a, b)[c], edges(b, a)[c],  edges(c, a)[b],  wedges(a, b)[c],
                    edges(c, b)[a],   wedges(b, a)[c], wedges(c, a)[b], 0};
    ways[7] = u128{triangles(a, b)[c]} + triangles(a, c)[b] + triangles(b, a)[c] +
              triangles(b, c)[a] + triangles(c, a)[b] + triangles(c, b)[a];
    for (unsigned edge = 1; edge < 8; edge *= 2) {
      for (unsigned set = 0; set < 8; ++set) {
        if ((set & edge) == 0) ways[set] -= ways[set | edge];
      }
    }
    // Swapping vertices of one colour gives the same triple again, perhaps under another set.
    if (a == b) fold(ways, 2, 4);
    if (b == c) fold(ways, 1, 2);
    if (a == c) fold(ways, 2, 4);
    const unsigned orders = a == c ? 6 : 1 + (a == b || b == c);
    for (unsigned set = 0; set < 8; ++set) {
      if (ways[set] == 0) continue;
      const u32 key = prefix_key | a << key_bits(order_) |
                      (b | (set & 1) << order_) << key_bits(order_ + 1) |
                      (c | (set >> 1) << order_) << key_bits(order_ + 2);
      // Only connected shapes were counted in full, and each depends only on others.
      const small_graph shape = shape_of_key(key, order_ + 3);
      if (shape.connected()) counts[canonical_form(shape)] += ways[set] / orders;
    }
  }

  /// Moves the count of each set with the edge `from` but not `to` to its mirror image.
  static void fold(u128 (&ways)[8], unsigned to, unsigned from) {
    for (unsigned set = 0; set < 8; ++set) {
      if ((set & (to | from)) == from) ways[set ^ to ^ from] += std::exchange(ways[set], 0);
    }
  }

  unsigned order_ = 0;
  std::size_t side_ = 0;
  buffer<u64> triangles_;
  buffer<u128> products_;
};

}  // namespace subcount::detail
