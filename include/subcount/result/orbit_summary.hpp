// What a metric keeps of one graph.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "subcount/result/count_table.hpp"
#include "subcount/result/metric.hpp"

namespace subcount {

class orbit_summary;

namespace boundary {

struct summarised_orbits;
using summary_ptr = std::shared_ptr<const summarised_orbits>;

SUBCOUNT_ENTRY summary_ptr summary_of(const count_table&, comparison, const options&);
SUBCOUNT_ENTRY double distance_of(const summarised_orbits&, const summarised_orbits&);
SUBCOUNT_ENTRY double distance_of(const count_table&, const count_table&, comparison,
                                  const options&);
SUBCOUNT_ENTRY void require_distance_matrix(std::size_t graphs);
SUBCOUNT_ENTRY std::vector<double> distances_of(std::span<const orbit_summary>, const options&);

}  // namespace boundary

[[nodiscard]] SUBCOUNT_API inline double graphlet_distance(const orbit_summary& a,
                                                           const orbit_summary& b);

/// What one metric reads of one graph, to compare it with many others. It does not refer to the
/// table that it was made from, never changes, and is cheap to copy.
class orbit_summary {
 public:
  /// `orbits` is from `vertex_orbits`, at `how.graphlet_size()` or more.
  ///
  /// O(n) time. The summary for a `gcd` takes at most 21 KB, and the others up to 24 bytes for each
  /// distinct count of each orbit. Throws `invalid_argument` if the table lacks the metric's orbits
  /// or, for `netemd`, has no rows; and `cancelled` when `opts.stop` is requested.
  template <detail::vertex_descriptor Vertex>
  SUBCOUNT_API explicit orbit_summary(const vertex_table<Vertex>& orbits, comparison how = {},
                                      const options& opts = {})
      : parts_(boundary::summary_of(orbits, how, opts)) {}

  // Moving copies, so that no summary is ever left empty.
  orbit_summary(const orbit_summary&) = default;
  orbit_summary& operator=(const orbit_summary&) = default;

 private:
  friend double graphlet_distance(const orbit_summary& a, const orbit_summary& b);

  boundary::summary_ptr parts_;
};

/// The distance between two graphs: finite, never negative, and 0 if they are isomorphic.
///
/// Time is linear in the summaries. Throws `invalid_argument` unless both were made for one
/// `comparison`.
SUBCOUNT_API inline double graphlet_distance(const orbit_summary& a, const orbit_summary& b) {
  return boundary::distance_of(*a.parts_, *b.parts_);
}

}  // namespace subcount
