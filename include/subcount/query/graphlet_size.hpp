// The `k` of a verb, where it is known only at run time.
#pragma once

#include <cstddef>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// The most vertices of the patterns in a table: from 3 to `largest`.
template <integer Integer>
unsigned checked_order(const char* verb, Integer k, unsigned largest) {
  if (k < 3 || static_cast<u64>(k) > largest) {
    fail<invalid_argument>(verb, " takes k from 3 to ", largest, ", not ", k);
  }
  return static_cast<unsigned>(k);
}

/// The number of vertices or edges in a solution.
template <integer Integer>
std::size_t checked_solution_size(Integer k) {
  if (k < 1) fail<invalid_argument>("k, the size of a subgraph, must be at least 1, not ", k);
  return static_cast<std::size_t>(k);
}

}  // namespace subcount::detail
