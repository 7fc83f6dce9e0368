// The labelled shape of a growing vertex set.
#pragma once

#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/lower_graph.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// A *key* holds a numbered shape as the lower neighbours of each vertex in turn, so those of
/// vertex `order` start at this bit.
constexpr unsigned key_bits(unsigned order) { return order * (order - 1) / 2; }

constexpr small_graph shape_of_key(u128 key, unsigned order) {
  small_graph shape{order};
  for (unsigned v = 1; v < order; ++v) {
    const auto lower = static_cast<vertex_set>(key >> key_bits(v)) & first_vertices(v);
    for (const unsigned u : members{lower}) shape.add_edge(u, v);
  }
  return shape;
}

/// Numbers the chosen vertices in order, and keeps for every vertex the set of those next to it.
class prefix_masks {
 public:
  explicit prefix_masks(const lower_graph& g) : g_(g), masks_(g.vertex_count(), 0) {}

  [[nodiscard]] vertex_set mask(vertex v) const { return masks_[v]; }

  /// The shape of the chosen vertices, and that with `v` after them.
  [[nodiscard]] u128 key() const { return key_; }
  [[nodiscard]] u128 key_with(vertex v) const { return key_ | u128{mask(v)} << key_bits(size_); }

  void join(vertex v) {
    key_ = key_with(v);
    flip(v, size_++);
  }

  void leave(vertex v) {
    flip(v, --size_);
    key_ &= (u128{1} << key_bits(size_)) - 1;
  }

 private:
  void flip(vertex v, unsigned number) {
    for (const vertex u : g_.neighbors(v)) masks_[u] ^= static_cast<u16>(only(number));
  }

  const lower_graph& g_;
  buffer<u16> masks_;
  unsigned size_ = 0;
  u128 key_ = 0;
};

}  // namespace subcount::detail
