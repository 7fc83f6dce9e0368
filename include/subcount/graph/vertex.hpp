// A vertex inside the library.
#pragma once

#include <cstddef>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"

namespace subcount::detail {

using vertex = u32;

/// Vector gathers take signed 32-bit indices.
inline constexpr std::size_t max_vertices = (std::size_t{1} << 31) - 1;

/// Both ends of every edge then have a 32-bit position, and no count on up to five vertices of a
/// connected pattern passes 128 bits.
inline constexpr std::size_t max_edges = (std::size_t{1} << 31) - 1;

template <integer Integer>
std::size_t checked_vertex_count(Integer count) {
  if (std::cmp_less(count, 0) || std::cmp_greater(count, max_vertices)) {
    fail<invalid_graph>("a graph has 0 to ", max_vertices, " vertices, not ", count);
  }
  return static_cast<std::size_t>(count);
}

/// Whether `v` is one of the vertices 0 to `count` - 1.
template <integer Integer>
constexpr bool is_below(Integer v, std::size_t count) {
  return static_cast<u64>(v) < count;  // a negative number wraps to a huge one
}

}  // namespace subcount::detail
