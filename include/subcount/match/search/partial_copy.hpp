// One worker's partial copy, and the vertices that can extend it.
#pragma once

#include <span>

#include "subcount/match/search/bit_candidates.hpp"
#include "subcount/match/search/list_candidates.hpp"
#include "subcount/match/search/search_depth.hpp"
#include "subcount/match/search/searched_graph.hpp"

namespace subcount::detail {

class partial_copy : public search_progress {
 public:
  partial_copy(const searched_graph& host, const induced_plan& plan, const kernel_set& kernels)
      : g_(host.g),
        by_bits_(host.has_matrix()),
        bits_(host, plan, kernels, *this),
        lists_(host, *this) {}
  partial_copy(const partial_copy&) = delete;
  partial_copy& operator=(const partial_copy&) = delete;

  template <search_depth Depth>
  [[nodiscard]] SUBCOUNT_INLINE bool has_room(Depth depth, vertex v) const {
    return degree_range(g_, depth).holds(g_.degree(v));
  }

  /// Puts `v` at `depth`, and returns in order the vertices that can stand at the next, or none if
  /// they are all dead ends. They stay valid until that depth is placed again.
  template <search_depth Depth>
  SUBCOUNT_INLINE std::span<const vertex> place(Depth depth, vertex v) {
    return by_bits_ ? bits_.place(depth, v) : lists_.place(depth, v);
  }

 private:
  const ranked_graph& g_;
  bool by_bits_;
  bit_candidates bits_;
  list_candidates lists_;
};

}  // namespace subcount::detail
