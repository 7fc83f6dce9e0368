// The choices that a user never makes, and that tests and benchmarks force.
#pragma once

#include <cstddef>

#include "subcount/core/platform.hpp"

namespace subcount::detail {

/// How the homomorphisms of each atom of a pattern are counted.
enum class plan_kind {
  cheapest,
  dag_tree,
  pinned_anywhere,      ///< from one vertex, whatever the rank of its image
  pinned_top_of_orbit,  ///< from the highest image of an orbit
  pinned_top,           ///< from the highest image of all
};

/// Thresholds between ways of doing the same thing. Tests move them to reach every way on small
/// graphs.
struct tuning {
  /// The least work, in edges, worth a thread of its own.
  std::size_t work_per_thread = 4096;
  /// The threads that may each keep a whole copy of a table.
  std::size_t table_copies = 4;
  /// The items, such as edges, that a pass over a large array sorts or writes within the cache.
  std::size_t block_size = std::size_t{1} << 15;
  /// Past this many, a table by vertex is mostly outside the processor's own cache.
  std::size_t cached_vertices = std::size_t{1} << 18;
  /// Scales the estimated cost of a bit matrix against that of lists.
  double bit_matrix_cost = 1;
  /// The least degree at which orbit counts are worked out in 128 bits; 0 makes all counters as
  /// wide as they go.
  std::size_t wide_degree = std::size_t{1} << 16;
  /// The highest ranks whose arcs the matcher keeps as bits.
  std::size_t core_size = 4096;
  /// The longest list that it searches instead of hashing.
  std::size_t short_list = 16;
  plan_kind plans = plan_kind::cheapest;
  /// The candidate of each atom that is run where plans are not tried on a sample, counting round.
  std::size_t usual_candidate = 0;
  /// The entries that a pinned walk works on at once.
  std::size_t batch_entries = 2048;
  /// The shortest list in which it may search for a few vertices, and not read all.
  std::size_t long_list = 128;
  /// The least bound on the steps of a count at which its plans are tried on a sample of the graph.
  double least_surveyed_steps = 1e6;
  /// Scales the steps that a pinned walk may take where near-linear time is promised.
  double pinned_allowance = 1;
  /// These scale the estimated costs of enumerating graphlets, and of matching one pattern, against
  /// that of counting homomorphisms.
  double enumeration_cost = 1;
  double matching_cost = 1;
  /// The most bytes for each link that rewiring spends on a bit for every pair, before it hashes.
  std::size_t pair_bytes_per_link = 32;
  /// Is called before and after each loop that threads could share. A benchmark times the rest.
  void (*loop_watcher)() = nullptr;
};

}  // namespace subcount::detail
