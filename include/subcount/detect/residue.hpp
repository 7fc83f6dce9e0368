// The number of induced copies of a four-vertex pattern, modulo what triangle time leaves unknown.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "subcount/detect/costs.hpp"
#include "subcount/detect/degree_classes.hpp"
#include "subcount/detect/dense_sums.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/detect/four_cycles.hpp"
#include "subcount/detect/induced_part.hpp"
#include "subcount/detect/sparse_sums.hpp"
#include "subcount/pattern/residues/residue_rule.hpp"
#include "subcount/pattern/residues/triangle_sums.hpp"

namespace subcount::detail {

/// The dense method holds the graph's matrix and that of one part.
inline constexpr std::size_t residue_matrices = 2;

/// About how long the residue takes of a part with `share` of the vertices of `g`. `sparse` is
/// the pattern's rule for that method.
inline double residue_nanoseconds(const residue_rule& sparse, const ranked_graph& g,
                                  const detection& work, method way, double share) {
  using namespace residue_costs;
  const auto n = static_cast<double>(g.vertex_count());
  const auto m = static_cast<double>(g.edge_count());
  const double kept = share * n;
  if (way == method::dense) return square_nanoseconds(kept, work) + per_picked_entry * kept * n;
  const vertex first_high = first_high_for_triangles(g, work);
  const double triangles = per_look_up * sweep_steps(g, first_high) * share * share * share +
                           square_nanoseconds(share * (n - first_high), work);
  const double linear = per_vertex * kept + (per_scanned_edge + per_kept_edge * share) * share * m;
  if (!sparse.needs_cycles()) return setup + linear + triangles;
  return setup + linear_growth_with_cycles * linear + triangle_growth_with_cycles * triangles;
}

inline method cheaper_method(const residue_rule& sparse, const ranked_graph& g,
                             const detection& work, double share) {
  const bool dense = work.fits(residue_matrices, g.vertex_count()) &&
                     residue_nanoseconds(sparse, g, work, method::dense, share) <
                         residue_nanoseconds(sparse, g, work, method::sparse, share);
  return dense ? method::dense : method::sparse;
}

/// The residues of one pattern in the induced subgraphs of one graph.
template <residue_rules Rules, deferred<detection> Detection>
class residue_finder {
 public:
  /// `way` is dense or sparse.
  residue_finder(const Rules& rules, const ranked_graph& g, Detection& work, method way)
      : work_(work), rules_(rules) {
    if (way == method::sparse) {
      parts_.emplace(g);
    } else {
      work.require_room(residue_matrices, g.vertex_count());
      whole_ = adjacency_matrix(g, work);
      part_.clear(g.vertex_count(), g.vertex_count());
    }
  }

  /// `kept` is in order.
  u32 operator()(std::span<const vertex> kept) {
    if (kept.size() < 4) return 0;
    if (!parts_) {
      picker_.pick(work_, whole_, kept, kept, part_);
      return rules_.dense(dense_sums<Rules::dense_sums>(part_, work_));
    }
    const ranked_graph part = (*parts_)(kept);
    triangle_sums sums =
        sparse_sums<Rules::sparse_sums>(part, work_, first_high_for_triangles(part, work_));
    if constexpr ((Rules::sparse_sums & sum_of::four_cycles) != 0) {
      if (rules_.sparse.needs_cycles()) {
        sums.four_cycles = count_four_cycles(part, work_, classes_for_cycles(part, work_)).cycles();
      }
    }
    return rules_.sparse(sums);
  }

 private:
  Detection& work_;
  Rules rules_;
  std::optional<part_maker<ranked_graph>> parts_;
  bit_matrix whole_;
  bit_matrix part_;
  submatrix_picker picker_;
};

}  // namespace subcount::detail
