// What the walk for a typed pattern does at each part of an order.
#pragma once

#include <cstdint>
#include <vector>

#include "subcount/core/dense_program.hpp"
#include "subcount/match/typed/order.hpp"

namespace subcount::detail {

inline constexpr u32 no_set = ~u32{0};

/// A set of candidates. It is its `parent`, narrowed by the image of one more vertex. Vertices that
/// ask the same of the same images share their sets.
struct candidate_set {
  enum class relation { joined, apart, any };

  /// With none, it narrows all the vertices that have `type` and `filters`.
  u32 parent = no_set;
  u32 type = 0;
  vertex_set filters = 0;
  /// How its members must stand to the image of `by`, and by which links, as `link_tests` has them.
  unsigned by = 0;
  relation stands = relation::joined;
  const std::uint8_t* accepted = nullptr;
  /// Its members lie below the images of these.
  vertex_set bounds = 0;

  friend bool operator==(const candidate_set&, const candidate_set&) = default;
};

/// When a set and a table of its sizes go out of date, and what that table covers.
struct set_upkeep {
  /// The last of the vertices that it depends on.
  unsigned latest = 0;
  /// Whether a table may give its size for every image of `by` at once.
  bool may_have_table = false;
  u32 key_type = 0;
  vertex_set key_bounds = 0;
  /// For the links from its members back to the image of `by`.
  const std::uint8_t* accepted_back = nullptr;
};

/// A set whose size a tail needs, without the images that are in it.
struct sized_set {
  u32 set = 0;
  /// So many images are sure to be in it, and those of these vertices may be.
  u32 taken = 0;
  vertex_set rivals = 0;
};

struct typed_step {
  /// For a walked vertex: its candidates, and the images to pass over among them.
  u32 set = no_set;
  vertex_set rivals = 0;
  /// Sets of later vertices. An image that leaves one empty is a dead end.
  std::vector<u32> probes;

  /// For a tail. Term 0 is one, and the last is the result.
  std::vector<sized_set> sizes;
  std::vector<tail_term> terms;
  /// So many of the first sizes are those of single vertices, and none of those may be 0.
  std::size_t needed_sizes = 0;

  /// Whether the count of the part is kept for each image of `key`. It holds until `scope` is
  /// placed again, or if there is no such vertex for ever.
  bool is_remembered = false;
  unsigned key = 0;
  unsigned scope = max_pattern_vertices;
};

struct typed_plan {
  typed_order order;
  std::array<u32, max_pattern_vertices> type{};
  vertex_set root_filters = 0;
  /// By the first vertex of each part.
  std::array<typed_step, max_pattern_vertices> steps{};
  std::vector<candidate_set> sets{};
  std::vector<set_upkeep> upkeep{};
  /// The automorphisms that keep the anchors and that no bound breaks. Each copy is counted so many
  /// times.
  u64 repeats = 1;
};

}  // namespace subcount::detail
