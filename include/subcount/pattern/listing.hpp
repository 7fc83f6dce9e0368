// All patterns of one size.
#pragma once

#include <cstddef>
#include <vector>

#include "subcount/pattern/pattern.hpp"

namespace subcount {
namespace boundary {
SUBCOUNT_ENTRY std::vector<pattern> list_patterns(std::size_t order, bool connected);
}  // namespace boundary

/// The connected patterns on exactly `k` vertices, one for each isomorphism class: graphlets in
/// G-number order, others by edge count and then id. Throws `invalid_argument` unless 1 <= k <= 8.
[[nodiscard]] SUBCOUNT_API inline std::vector<pattern> connected_patterns(std::size_t k) {
  return boundary::list_patterns(k, true);
}

/// The disconnected patterns on exactly `k` vertices, by edge count and then id. It throws as
/// `connected_patterns` does.
[[nodiscard]] SUBCOUNT_API inline std::vector<pattern> disconnected_patterns(std::size_t k) {
  return boundary::list_patterns(k, false);
}

}  // namespace subcount

#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/pattern/listing.ipp"
#endif
