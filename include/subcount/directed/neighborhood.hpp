// The links among some neighbours of one vertex, and the cliques that they form with it.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

#include "subcount/core/kernel_set.hpp"
#include "subcount/core/link.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/directed/tally.hpp"
#include "subcount/graph/link_graph.hpp"
#include "subcount/pattern/small_digraph.hpp"

namespace subcount::detail {

/// *Members* are numbered from 0 in order of rank. The vertex itself is number 0 in every code.
class link_neighborhood {
 public:
  link_neighborhood(const link_graph& g, const job& work)
      : g_(&g), work_(&work), marks_(g.ranked().vertex_count(), 0) {}

  /// `members` are sorted, and `links` lead from the vertex to them.
  void gather(std::span<const vertex> members, std::span<const std::uint8_t> links) {
    size_ = members.size() < 2 ? 0 : static_cast<u32>(members.size());
    if (size_ == 0) return;
    kinds_.reset(size_);
    starts_.reset(size_ + 1);
    starts_[0] = 0;
    std::size_t most = 0;
    for (u32 i = 0; i < size_; ++i) {
      marks_[members[i]] = i + 1;
      kinds_[i] = links[i];
      most += g_->ranked().higher(members[i]).size();
    }
    work_->kernels().look_up_lists(members, g_->ranked().higher_lists(), marks_.data(), 0, size_,
                                   edges_.reset(most), &starts_[1]);
    for (const vertex member : members) marks_[member] = 0;
    links_.reset(starts_[size_]);
    for (u32 i = 0; i < links_.size(); ++i) links_[i] = g_->link_of_edge(edges_.positions[i]);
  }

  /// Calls `visit(low, high, edge, link)` for each two members that are joined, with their edge in
  /// the graph and the link from `low`.
  template <std::invocable<u32, u32, u32, link_type> Visit>
  void for_each_triangle(Visit visit) const {
    for (u32 low = 0; low < size_; ++low) {
      for (u32 i = starts_[low]; i < starts_[low + 1]; ++i)
        visit(low, edges_.values[i], edges_.positions[i], links_[i]);
    }
  }

  /// Tallies the cliques of the vertex and `Order` - 1 members, `Order` being 3 or more.
  template <unsigned Order>
  void tally_cliques(role_tally& tally) {
    for (u32 first = 0; first < size_; ++first) {
      if constexpr (Order == max_digraph_vertices) work_->poll();
      extend<Order, 1>(0, first, tally);
    }
  }

 private:
  /// Makes `member` the vertex `Place` of a clique. A higher member has a digit in its kind for
  /// each vertex of the clique, up to the first that it is not joined to.
  template <unsigned Order, unsigned Place>
  void extend(digraph_code code, u32 member, role_tally& tally) {
    code |= kind_code(Place, kinds_[member]);
    const u32 first = starts_[member];
    const u32 last = starts_[member + 1];
    const u32* const others = edges_.values.data();
    const auto is_joined_so_far = [](link_kind kind) { return kind >= kind_count(Place - 1); };
    if constexpr (Place + 2 == Order) {
      for (u32 i = first; i < last; ++i) {
        const link_kind kind = kinds_[others[i]];
        tally.add(code | kind_code(Place + 1, kind | kind_digit(Place, links_[i])),
                  is_joined_so_far(kind));
      }
    } else {
      if (last - first < Order - Place - 1) return;
      for (u32 i = first; i < last; ++i) {
        link_kind& kind = kinds_[others[i]];
        kind |= is_joined_so_far(kind) ? kind_digit(Place, links_[i]) : 0;
      }
      for (u32 i = first; i + 1 < last; ++i) {
        if (kinds_[others[i]] >= kind_count(Place))
          extend<Order, Place + 1>(code, others[i], tally);
      }
      for (u32 i = first; i < last; ++i) kinds_[others[i]] &= kind_count(Place) - 1;
    }
  }

  const link_graph* g_;
  const job* work_;
  buffer<u32> marks_;
  u32 size_ = 0;
  buffer<link_kind> kinds_;
  buffer<u32> starts_;  // of each member's edges to higher members
  hit_buffer edges_;
  buffer<link_type> links_;
};

}  // namespace subcount::detail
