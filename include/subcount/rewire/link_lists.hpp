// The links of a graph that is being rewired, by their sorts.
#pragma once

#include <concepts>
#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/graph/edge_list.hpp"

namespace subcount::detail {

/// The sort of a link, and in the lowest bits its `link_type` from one end. It is 0 for no link.
using link_end = u32;

constexpr link_end end_of(u32 sort, link_type link) { return sort << link_bits | link; }
constexpr u32 sort_of(link_end end) { return end >> link_bits; }
constexpr link_type direction_of(link_end end) { return end % link_values; }
constexpr link_end other_end(link_end end) {
  return end_of(sort_of(end), from_other_end(direction_of(end)));
}

using link_list = std::vector<edge_list::edge>;

/// Links are of one *sort* if they have the same types and directions, and so have their ends. A
/// sort is *mutual* if it is the same from both ends, as the edges of a plain graph are.
struct link_lists {
  struct of_one_sort {
    /// From the first end of each link.
    link_end end;
    link_list links{};

    [[nodiscard]] bool is_mutual() const { return direction_of(end) == mutual_link; }
  };

  std::vector<of_one_sort> sorts;

  [[nodiscard]] std::size_t size() const {
    std::size_t count = 0;
    for (const of_one_sort& sort : sorts) count += sort.links.size();
    return count;
  }

  /// Calls `visit(ends, end)`, the link being seen from its first end.
  template <std::invocable<edge_list::edge, link_end> Visit>
  void for_each(Visit visit) const {
    for (const of_one_sort& sort : sorts) {
      for (const edge_list::edge ends : sort.links) visit(ends, sort.end);
    }
  }
};

}  // namespace subcount::detail
