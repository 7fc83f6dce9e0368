// Tells which pattern a listed graphlet is.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/lower_graph.hpp"
#include "subcount/enumerate/prefix_masks.hpp"
#include "subcount/pattern/graphlet_class.hpp"
#include "subcount/pattern/graphlet_table.hpp"

namespace subcount::detail {

/// Remembers the class of the latest key in each of a fixed number of slots. Up to six vertices,
/// every key has a slot to itself.
class classifier {
 public:
  classifier(const lower_graph& g, std::size_t k)
      : masks_(g),
        order_(static_cast<unsigned>(k)),
        keys_(only(std::min(key_bits(order_), slot_bits)), no_key),
        classes_(keys_.size()) {}

  void join(vertex v) { masks_.join(v); }
  void leave(vertex v) { masks_.leave(v); }

  /// The class of the chosen vertices and `last`.
  const graphlet_class& with(vertex last) {
    const u128 key = masks_.key_with(last);
    const u64 rest = static_cast<u64>(key >> slot_bits) + static_cast<u64>(key >> 64);
    const std::size_t slot = (static_cast<u64>(key) ^ scramble(rest)) & (keys_.size() - 1);
    if (keys_[slot] != key) fill(slot, key);
    return classes_[slot];
  }

 private:
  static constexpr unsigned slot_bits = 15;
  static constexpr u128 no_key = ~u128{0};

  [[gnu::noinline]] void fill(std::size_t slot, u128 key) {
    const small_graph shape = shape_of_key(key, order_);
    keys_[slot] = key;
    if (order_ == 1 || order_ > max_graphlet_vertices) {
      classes_[slot] = {to_pattern(canonical_form(shape)), std::nullopt};
    } else {
      const std::size_t number = graphlet_table::instance().number_of(shape);
      classes_[slot] = {to_pattern(graphlet_shapes[number]), number};
    }
  }

  prefix_masks masks_;
  unsigned order_;
  buffer<u128> keys_;
  buffer<graphlet_class> classes_;
};

}  // namespace subcount::detail
