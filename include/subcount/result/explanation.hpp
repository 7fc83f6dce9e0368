// How a pattern is counted, and at what cost.
#pragma once

#include <string>

#include "subcount/pattern/pattern.hpp"

namespace subcount {

/// How one count is made, in words for people; the wording may change.
struct explanation {
  std::string method;
  /// In terms of n vertices, m edges, degeneracy κ and largest degree Δ. Empty if the count is
  /// refused.
  std::string cost;
};

/// How one count would be made in one graph, and about how long it would take.
struct forecast {
  /// In words for people; the wording may change.
  std::string method;
  /// On the threads of the options, and on a processor like those of docs/performance.md.
  double seconds = 0;
};

namespace boundary {
SUBCOUNT_ENTRY explanation explain_copies(const pattern& p);
SUBCOUNT_ENTRY explanation explain_induced_copies(const pattern& p);
SUBCOUNT_ENTRY explanation explain_maps(const pattern& p);
}  // namespace boundary
}  // namespace subcount

#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/explain.ipp"
#endif
