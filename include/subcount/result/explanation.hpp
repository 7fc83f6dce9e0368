// How a pattern is counted, and at what cost.
#pragma once

#include <string>

#include "subcount/pattern/pattern.hpp"

namespace subcount {

/// How one count is made, in words for people; the wording may change.
struct explanation {
  /// The method that makes the count.
  std::string method;
  /// Its time, in terms of n vertices, m edges, degeneracy κ and largest degree Δ. It is empty if
  /// the count is refused.
  std::string cost;
};

/// How one count would be made in one graph, and about how long it would take.
struct forecast {
  /// The method that would be chosen, in words for people; the wording may change.
  std::string method;
  /// Its time on the threads of the options, on a processor like that of docs/performance.md.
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
