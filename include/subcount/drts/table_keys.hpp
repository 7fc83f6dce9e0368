// The keys of the tables HM2 and HM3.
#pragma once

#include <algorithm>
#include <array>

#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

/// A key is three sorted groups of distinct vertices. HM2 counts the vertices u that point to all
/// of the first, and has no others. HM3 counts the arcs u -> v where u points to the first two
/// groups and v to the last two.
struct key_shape {
  bool of_arcs = false;
  std::array<unsigned, 3> groups{};

  [[nodiscard]] constexpr unsigned arity() const { return groups[0] + groups[1] + groups[2]; }
  friend constexpr bool operator==(const key_shape&, const key_shape&) = default;
};

/// The keys of one shape whose highest vertex is from `first` up to `last`.
struct table_slice {
  key_shape shape;
  vertex first = 0;
  vertex last = 0;
  /// At most this many.
  u64 keys = 0;

  [[nodiscard]] bool holds(const vertex* key, unsigned arity) const {
    vertex highest = 0;
    for (unsigned i = 0; i < arity; ++i) highest = std::max(highest, key[i]);
    return highest - first < last - first;
  }
  friend bool operator==(const table_slice&, const table_slice&) = default;
};

}  // namespace subcount::detail
