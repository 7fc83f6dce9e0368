// Spares the bottom sweep most roots that are on no triangle, in a graph past the cache.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "subcount/core/prefetch.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Looks for a link, an edge between two higher neighbours of a root, with a small table in place
/// of one by vertex. It loads the lists for the roots that come next.
class link_filter {
 public:
  explicit link_filter(const ranked_graph& g) : g_(g) {}

  bool may_have_link(vertex root) {
    load_ahead(root);
    const std::span<const vertex> members = g_.higher(root);
    if (members.size() > most_members) return true;
    for (const vertex v : members) is_member_[v % is_member_.size()] = 1;
    std::uint8_t any = 0;
    for (std::size_t i = 0; i + 1 < members.size() && any == 0; ++i) {
      const std::span<const vertex> heads = g_.higher(members[i]);
      any = heads.size() > most_members;
      for (const vertex v : heads.first(any != 0 ? 0 : heads.size()))
        any |= is_member_[v % is_member_.size()];
    }
    for (const vertex v : members) is_member_[v % is_member_.size()] = 0;
    return any != 0;
  }

 private:
  /// With longer lists, a link or a false match is likely.
  static constexpr std::size_t most_members = 32;

  /// Where a list starts is loaded first, and the list itself some roots later.
  void load_ahead(vertex root) {
    constexpr std::size_t distance = 24;
    const csr_lists lists = g_.higher_lists();
    const std::size_t first = g_.first_edge(root);
    const std::size_t last = g_.first_edge(root + 1);
    if (last + 2 * distance > g_.edge_count()) return;
    const bool goes_on = loaded_ <= last + distance && loaded_ >= first;
    for (std::size_t edge = goes_on ? loaded_ : first; edge < last + distance; ++edge) {
      prefetch_line(lists.starts + lists.heads[edge + distance]);
      const u32* const start = lists.starts + lists.heads[edge];
      prefetch_line(lists.heads + start[0]);
      prefetch_line(lists.heads + start[1]);
    }
    loaded_ = last + distance;
  }

  const ranked_graph& g_;
  std::size_t loaded_ = 0;
  /// By the last digits of a vertex.
  std::array<std::uint8_t, 1 << 14> is_member_{};
};

}  // namespace subcount::detail
