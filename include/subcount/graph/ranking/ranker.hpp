// Makes a ranked graph of a simple one.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/dealer.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/graph/ranking/cores.hpp"
#include "subcount/graph/simple_graph.hpp"

namespace subcount::detail {

class ranker : ranked_graph {
 public:
  /// Keeps the order of `g`, and the link along each edge if `with_links`.
  static ranked_graph rank(simple_graph g, bool with_links = false) {
    ranker made;
    made.is_past_cache_ = g.is_past_cache();
    made.place_lists(g);
    g.blocks_.size() > 1 ? made.deal_lower_lists(g) : made.fill_lower_lists(g);
    made.fill_higher_lists(g, with_links);
    made.order_ = std::move(g.order_);
    return std::move(static_cast<ranked_graph&>(made));
  }

  /// Leaves `g` in degree order if that provably keeps the bound, and puts it in degeneracy order
  /// if not. Degree order is quicker to find, and leaves real graphs a tenth fewer wedges.
  static void keep_higher_lists_short(simple_graph& g) {
    if (!is_near_degeneracy(g)) g.reorder(decompose_into_cores(g, g.work_.pacer()).order);
  }

 private:
  /// No subgraph has more than κ edges per vertex, so any one of them bounds κ from below. The
  /// highest ranks are tried first.
  static bool is_near_degeneracy(const simple_graph& g) {
    constexpr u32 factor = 8;
    const u32 most = largest(g.higher_counts_, g.work_);
    if (most <= factor) return true;
    u64 edges = 0;
    for (std::size_t top = 1; top <= g.vertex_count(); ++top) {
      edges += g.higher_counts_[g.vertex_count() - top];
      if (most * top <= factor * edges) return true;
    }
    return has_shallow_core(g, (most + factor - 1) / factor);
  }

  static u32 largest(const buffer<u32>& values, crew& work) {
    std::atomic<u32> most = 0;
    work.for_each_range(values.size(), [&](unsigned, std::size_t first, std::size_t last) {
      u32 own = 0;
      for (const u32 each : values.slice(first, last)) own = std::max(own, each);
      for (u32 seen = most; seen < own && !most.compare_exchange_weak(seen, own);) {
      }
    });
    return most;
  }

  static void reset_with_overrun(buffer<vertex>& lists, std::size_t size) {
    lists.reset(size + kernel_overread);
    std::fill_n(&lists[size], kernel_overread, 0);
    lists.truncate(size);
  }

  /// Works out where each list starts.
  void place_lists(simple_graph& g) {
    const rank_blocks& blocks = g.blocks_;
    const std::size_t n = g.vertex_count();
    max_degree_ = largest(g.degrees_, g.work_);
    max_higher_ = largest(g.higher_counts_, g.work_);
    while (outer_count_ < n && g.degrees_[outer_count_] <= 1) ++outer_count_;

    buffer<u32> first_arc_of_block(blocks.size());
    g.work_.for_each_part(blocks.size(), [&](unsigned, std::size_t block) {
      u32 arcs = 0;
      for (const u32 degree : g.degrees_.slice(blocks.start(block), blocks.start(block + 1)))
        arcs += degree;
      first_arc_of_block[block] = arcs;
    });
    first_arc_.reset(n + 1);
    first_edge_.reset(n + 1);
    first_arc_[n] = sizes_to_starts(first_arc_of_block);
    first_edge_[n] = static_cast<u32>(g.edge_count());
    g.work_.for_each_part(blocks.size(), [&](unsigned, std::size_t block) {
      u32 arc = first_arc_of_block[block];
      auto edge = static_cast<u32>(g.first_edge_of_block_[block]);
      for (vertex v = blocks.start(block), last = blocks.start(block + 1); v < last; ++v) {
        first_arc_[v] = std::exchange(arc, arc + g.degrees_[v]);
        first_edge_[v] = std::exchange(edge, edge + g.higher_counts_[v]);
      }
    });
    g.higher_counts_ = {};
    targets_.reuse(std::move(g.spare_));
    reset_with_overrun(targets_, first_arc_[n]);
    reset_with_overrun(heads_, g.edge_count());
    back_arcs_.reset(g.edge_count());
  }

  /// The arc from the tail of an edge to its head.
  [[nodiscard]] u32 rising_arc(vertex tail, std::size_t edge) const {
    return first_arc_[tail + 1] - (first_edge_[tail + 1] - static_cast<u32>(edge));
  }

  void put_in_lower_list(vertex head, u32 arc, vertex tail, u32 back_arc) {
    targets_[arc] = tail;
    back_arcs_[arc - first_edge_[head]] = back_arc;
  }

  /// The edges come in the order of their tails, so each lower list comes out sorted.
  void fill_lower_lists(simple_graph& g) {
    buffer<u32>& next_arc = g.degrees_;  // they have been used
    std::copy_n(first_arc_.data(), next_arc.size(), next_arc.data());
    std::size_t edge = 0;
    for (const packed_edge each : g.edges()) {
      put_in_lower_list(each.head(), next_arc[each.head()]++, each.tail(),
                        rising_arc(each.tail(), edge++));
    }
  }

  /// The same, once the edges are dealt by the block of their head. Until that is sorted, the
  /// arrays that are not filled yet hold them.
  void deal_lower_lists(simple_graph& g) {
    g.degrees_ = {};
    const rank_blocks& blocks = g.blocks_;
    const packed_edge* const edges = g.edges_.data();
    const auto block_of = blocks.finder();
    dealer by_head(g.work_, g.edge_count(), blocks.size(),
                   [=](std::size_t i) { return block_of(edges[i].head()); });
    // A block's part of `targets_` starts later than its part of the others, by the edges before
    // it.
    const u64* const shifts = g.first_edge_of_block_.data();
    by_head.deal([=, this](std::size_t edge, auto take) {
      const vertex tail = edges[edge].tail();
      const u32 block = block_of(edges[edge].head());
      const u64 place = take(block);
      heads_[place] = edges[edge].head();
      targets_[place + shifts[block]] = tail;
      back_arcs_[place] = rising_arc(tail, edge);
    });

    per_worker<buffer<end_pair>> copies(g.work_);
    per_worker<buffer<u32>> places(g.work_);
    g.work_.for_each_part(blocks.size(), [&](unsigned worker, std::size_t block) {
      const std::size_t start = by_head.start(block);
      buffer<end_pair>& tails_and_arcs = copies.get(worker);
      tails_and_arcs.reset(by_head.start(block + 1) - start);
      for (std::size_t i = 0; i < tails_and_arcs.size(); ++i)
        tails_and_arcs[i] = {targets_[start + shifts[block] + i], back_arcs_[start + i]};

      const vertex first = blocks.start(block);
      buffer<u32>& next_arc = places.get(worker);
      next_arc.reset(blocks.start(block + 1) - first);
      std::copy_n(&first_arc_[first], next_arc.size(), next_arc.data());
      for (std::size_t i = 0; i < tails_and_arcs.size(); ++i) {
        const vertex head = heads_[start + i];
        put_in_lower_list(head, next_arc[head - first]++, tails_and_arcs[i][0],
                          tails_and_arcs[i][1]);
      }
    });
  }

  void fill_higher_lists(const simple_graph& g, bool with_links) {
    rising_links_.reset(with_links ? g.edge_count() : 0);
    g.work_.for_each_range(g.edge_count(), [&](unsigned, std::size_t first, std::size_t last) {
      for (std::size_t edge = first; edge < last; ++edge) {
        const packed_edge each = g.edges_[edge];
        targets_[rising_arc(each.tail(), edge)] = heads_[edge] = each.head();
      }
      for (std::size_t edge = first; with_links && edge < last; ++edge)
        rising_links_[edge] = static_cast<std::uint8_t>(g.edges_[edge].link());
    });
  }
};

}  // namespace subcount::detail
