// The ways in which three vertices complete one prefix shape.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/buffer.hpp"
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
///
/// The counts for one first colour are a *plane*. A sparse graph shows few colours, so a plane is
/// made only when its colour is opened.
class triple_table {
 public:
  triple_table() = default;
  triple_table(unsigned prefix_order, memory_budget& budget)
      : order_(prefix_order), side_(only(order_) + 1), budget_(&budget), planes_(side_) {
    add_plane(only(order_));
    open(only(0));
  }

  /// A table with one colour open has planes for that one, for colour 0 and for closed vertices.
  static constexpr std::size_t least_planes = 3;

  static constexpr std::size_t plane_bytes(unsigned prefix_order) {
    const std::size_t side = only(prefix_order) + 1;
    return side * side * (sizeof(u64) + kinds_of_product * sizeof(u128));
  }

  [[nodiscard]] bool empty() const { return side_ == 0; }

  /// Makes ready for a set of colours. Throws `limit_exceeded` if the budget has no room for them.
  void open(u32 colors) {
    for (const unsigned a : members{colors & ~opened_}) add_plane(a);
    opened_ |= colors;
  }

  // Each of these is a row, by the third colour c.

  /// Triangles, each in just one of its orders.
  u64* triangles(unsigned a, unsigned b) { return &planes_[a].triangles[b * side_]; }
  /// Paths b - a - c, for b >= c.
  u128* wedges(unsigned a, unsigned b) { return &planes_[a].products[b * side_]; }
  /// An edge a - b and any third vertex, for a <= b.
  u128* edges(unsigned a, unsigned b) { return wedges(a, b) + side_ * side_; }
  /// Any three vertices, for a >= b >= c.
  u128* triples(unsigned a, unsigned b) { return edges(a, b) + side_ * side_; }

  /// Adds the counts of `other`, which is of no use afterwards. That takes no more memory.
  void absorb(triple_table& other) {
    for (const unsigned a : members{other.opened_}) {
      plane& own = planes_[a];
      plane& added = other.planes_[a];
      if (!contains(opened_, a)) {
        own = std::move(added);
        continue;
      }
      for (std::size_t i = 0; i < own.triangles.size(); ++i) own.triangles[i] += added.triangles[i];
      for (std::size_t i = 0; i < own.products.size(); ++i) own.products[i] += added.products[i];
    }
    opened_ |= other.opened_;
  }

  /// Adds the induced copies of each connected shape, the prefix being that of `prefix_key`.
  void add_classes(u32 prefix_key, shape_map<u128>& counts) {
    const auto up_to = [&](unsigned color) {
      return members{opened_ & (only(color) | first_vertices(color))};
    };
    for (const unsigned a : members{opened_ & ~only(0)}) {
      for (const unsigned b : up_to(a)) {
        for (const unsigned c : up_to(b)) add_classes(prefix_key, a, b, c, counts);
      }
    }
  }

 private:
  static constexpr std::size_t kinds_of_product = 3;  // wedges, edges and triples

  struct plane {
    memory_budget::share bytes;
    buffer<u64> triangles;
    buffer<u128> products;
  };

  [[gnu::noinline]] void add_plane(unsigned color) {
    planes_[color] = {
        {*budget_, plane_bytes(order_)}, {side_ * side_, 0}, {kinds_of_product * side_ * side_, 0}};
  }

  void add_classes(u32 prefix_key, unsigned a, unsigned b, unsigned c, shape_map<u128>& counts) {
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
  memory_budget* budget_ = nullptr;
  u32 opened_ = 0;
  std::vector<plane> planes_;  // by colour
};

}  // namespace subcount::detail
