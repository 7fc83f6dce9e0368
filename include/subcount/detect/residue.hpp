// The number of induced copies of a four-vertex pattern, modulo what triangle time leaves unknown.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

#include "subcount/core/deferred.hpp"
#include "subcount/detect/costs.hpp"
#include "subcount/detect/degree_classes.hpp"
#include "subcount/detect/dense_sums.hpp"
#include "subcount/detect/detection.hpp"
#include "subcount/detect/four_cycles.hpp"
#include "subcount/detect/induced_part.hpp"
#include "subcount/detect/sparse_sums.hpp"
#include "subcount/detect/triangle_sums.hpp"
#include "subcount/pattern/names.hpp"

namespace subcount::detail {

constexpr bool has_residue(const small_graph& shape) {
  return shape.order == 4 && shape.edge_count() % 6 != 0;
}

/// By inclusion and exclusion, the induced copies are a combination of the copies of the pattern's
/// supergraphs. So they are known modulo the coefficients of those that are not counted: K4, and
/// where a modulus remains without it and it costs extra, the 4-cycle.
class residue_rule {
 public:
  residue_rule(const small_graph& shape, bool cycles_are_free)
      : modulus_(spanning_copies(shape, complete_graph(4))) {
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      const u32 size = spanning_copies(shape, shapes[i]);
      const bool subtracted = (shapes[i].edge_count() + shape.edge_count()) % 2 != 0;
      coefficients_[i] = subtracted ? modulus_ - size : size;
    }
    u32 common = modulus_;
    while (modulus_ % common != 0 || coefficients_[0] % common != 0) --common;
    if (!cycles_are_free && common > 1) modulus_ = common;
  }

  [[nodiscard]] u32 modulus() const { return modulus_; }
  [[nodiscard]] bool needs_cycles() const { return coefficients_[0] % modulus_ != 0; }

  u32 operator()(const triangle_sums& sums) const {
    const auto copies = copies_from(sums);
    u32 value = 0;
    for (std::size_t i = 0; i < copies.size(); ++i) {
      value += coefficients_[i] * static_cast<u32>(copies[i] % modulus_);
    }
    return value % modulus_;
  }

 private:
  static constexpr auto shapes = [] {
    std::array<small_graph, summed_patterns.size()> all;
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = parse_pattern(summed_patterns[i]).shape;
    return all;
  }();

  /// The copies of `shape` that span `form`.
  static u32 spanning_copies(const small_graph& shape, const small_graph& form) {
    u32 embeddings = 0;
    vertex_map map{0, 1, 2, 3};
    do {
      bool kept = true;
      shape.for_each_edge([&](unsigned u, unsigned v) { kept &= form.has_edge(map[u], map[v]); });
      embeddings += kept;
    } while (std::next_permutation(map.begin(), map.begin() + 4));
    return embeddings / static_cast<u32>(automorphism_count(shape));
  }

  u32 modulus_;
  std::array<u32, shapes.size()> coefficients_{};
};

/// The dense method holds the graph's matrix and that of one part.
inline constexpr std::size_t residue_matrices = 2;

/// About how long the residue takes of a part with `share` of the vertices of `g`.
inline double residue_nanoseconds(const small_graph& shape, const ranked_graph& g,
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
  if (!residue_rule(shape, false).needs_cycles()) return setup + linear + triangles;
  return setup + linear_growth_with_cycles * linear + triangle_growth_with_cycles * triangles;
}

inline method cheaper_method(const small_graph& shape, const ranked_graph& g, const detection& work,
                             double share) {
  const bool dense = work.fits(residue_matrices, g.vertex_count()) &&
                     residue_nanoseconds(shape, g, work, method::dense, share) <
                         residue_nanoseconds(shape, g, work, method::sparse, share);
  return dense ? method::dense : method::sparse;
}

/// The residues of one pattern in the induced subgraphs of one graph.
template <deferred<detection> Detection>
class residue_finder {
 public:
  /// `way` is dense or sparse.
  residue_finder(const small_graph& shape, const ranked_graph& g, Detection& work, method way)
      : work_(work), rule_(shape, way == method::dense) {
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
      return rule_(dense_sums(part_, work_));
    }
    const simple_graph simple = (*parts_)(kept);
    const ranked_graph part(simple, degree_order(simple));
    triangle_sums sums = sparse_sums(part, work_, first_high_for_triangles(part, work_));
    if (rule_.needs_cycles()) {
      sums.four_cycles = count_four_cycles(part, work_, classes_for_cycles(part, work_)).cycles();
    }
    return rule_(sums);
  }

 private:
  Detection& work_;
  residue_rule rule_;
  std::optional<part_maker<ranked_graph>> parts_;
  bit_matrix whole_;
  bit_matrix part_;
  submatrix_picker picker_;
};

}  // namespace subcount::detail
