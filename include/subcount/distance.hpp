// How far apart graphs are in their local structure, from the induced orbits of their vertices.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "subcount/compare/metric.hpp"
#include "subcount/orbits.hpp"
#include "subcount/query/distance_engine.hpp"

namespace subcount {

class orbit_summary;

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
                                      const options& opts = {}) {
    detail::job work(opts);
    parts_ = std::make_shared<detail::summarised_orbits>(
        work.finish(detail::summarise(orbits, how, work)));
  }

  // Moving copies, so that no summary is ever left empty.
  orbit_summary(const orbit_summary&) = default;
  orbit_summary& operator=(const orbit_summary&) = default;

 private:
  friend double graphlet_distance(const orbit_summary& a, const orbit_summary& b);

  std::shared_ptr<const detail::summarised_orbits> parts_;
};

/// The distance between two graphs: finite, never negative, and 0 if they are isomorphic.
///
/// Time is linear in the summaries. Throws `invalid_argument` unless both were made for one
/// `comparison`.
SUBCOUNT_API inline double graphlet_distance(const orbit_summary& a, const orbit_summary& b) {
  return detail::distance_between(*a.parts_, *b.parts_);
}

/// The same from two tables of `vertex_orbits`. It costs and throws as their summaries do.
template <detail::vertex_descriptor A, detail::vertex_descriptor B>
[[nodiscard]] SUBCOUNT_API double graphlet_distance(const vertex_table<A>& a,
                                                    const vertex_table<B>& b, comparison how = {},
                                                    const options& opts = {}) {
  detail::job work(opts);
  const auto summarise = [&](const auto& table, double share_of_progress) {
    const detail::job::stage part(work, share_of_progress);
    return detail::summarise(table, how, work);
  };
  const detail::summarised_orbits first = summarise(a, 0.5);
  return work.finish(detail::distance_between(first, summarise(b, 1)));
}

/// The square matrix of the distances between all pairs, row by row. Threads share out the rows.
/// Throws as `graphlet_distance`, and `cancelled` when `opts.stop` is requested.
[[nodiscard]] SUBCOUNT_API inline std::vector<double> graphlet_distances(
    std::span<const orbit_summary> graphs, const options& opts = {}) {
  detail::job work(opts);
  const auto distance = [&](std::size_t i, std::size_t j) {
    return graphlet_distance(graphs[i], graphs[j]);
  };
  return work.finish(detail::distance_matrix(graphs.size(), distance, work));
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
