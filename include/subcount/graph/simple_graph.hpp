// The first step of ranking: a copy of the caller's edges, without loops and repeats, and sorted.
//
// No pass writes all over a large graph. The edges are dealt into blocks of consecutive ranks, and
// each block is then sorted within the cache. Every pass is shared among the threads.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/crew.hpp"
#include "subcount/core/running/process_memory.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/dealer.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/graph_source.hpp"
#include "subcount/graph/ranking/packed_edge.hpp"
#include "subcount/graph/ranking/rank_blocks.hpp"
#include "subcount/graph/vertex_order.hpp"

namespace subcount::detail {

/// Each edge once, from its end of lower rank to the other, in order.
class simple_graph {
 public:
  /// Ranks by degree, and breaks ties by the caller's numbers. It sizes `work`, which has no team
  /// and must outlive this.
  simple_graph(const graph_source& g, crew& work) : work_(work), vertex_count_(g.vertex_count) {
    constexpr u64 bytes_per_vertex_to_rank = 24;
    require_memory(bytes_per_vertex_to_rank * g.vertex_count);
    // The degrees are first counted with any repeats. Most graphs have none, or give every edge
    // twice, and then that order is right.
    const std::size_t given = sort_with_repeats(g);
    if (edges_.size() == given) return;
    const scatter_table<u32> by_rank = count_ends();
    buffer<u32> by_number(vertex_count());
    for_each_vertex([&](vertex v) { by_number[order_.vertex_at[v]] = degrees_[v] = by_rank[v]; });
    reorder(order_by_key(by_number, work));
  }

  /// Ranks in another order of the caller's numbers.
  void reorder(vertex_order order) {
    if (std::ranges::equal(order.rank_of, order_.rank_of)) return;
    buffer<vertex> new_ranks(vertex_count());
    buffer<u32> degrees(vertex_count());
    for_each_vertex([&](vertex v) {
      new_ranks[v] = order.rank_of[order_.vertex_at[v]];
      degrees[new_ranks[v]] = degrees_[v];
    });
    order_ = std::move(order);
    degrees_ = std::move(degrees);
    sort_edges(new_ranks.data());
  }

  [[nodiscard]] std::size_t vertex_count() const { return vertex_count_; }
  [[nodiscard]] std::size_t edge_count() const { return edges_.size(); }
  [[nodiscard]] const vertex_order& order() const { return order_; }
  /// By rank.
  [[nodiscard]] std::span<const u32> degrees() const { return degrees_; }
  [[nodiscard]] std::span<const packed_edge> edges() const { return edges_; }

  /// The caller's numbers for its ends.
  [[nodiscard]] end_pair numbers_of(packed_edge edge) const {
    return {order_.vertex_at[edge.tail()], order_.vertex_at[edge.head()]};
  }

 private:
  friend class ranker;

  [[nodiscard]] bool is_past_cache() const {
    return vertex_count_ > work_.thresholds().cached_vertices;
  }

  template <std::invocable<vertex> Visit>
  void for_each_vertex(Visit visit) {
    work_.for_each_range(vertex_count(), [&](unsigned, std::size_t first, std::size_t last) {
      for (std::size_t v = first; v < last; ++v) visit(static_cast<vertex>(v));
    });
  }

  /// Calls `visit(edge)` for those in a range, and `load(end)` a little earlier if a table by
  /// vertex is too large for the cache.
  template <std::invocable<vertex> Load, std::invocable<packed_edge&> Visit>
  void for_each_edge(std::size_t first, std::size_t last, Load load, Visit visit) {
    constexpr std::size_t ahead = 24;
    const bool is_large = is_past_cache();
    packed_edge* edge = edges_.data() + first;
    for (; is_large && edge + ahead < edges_.data() + last; ++edge) {
      load(edge[ahead].tail());
      load(edge[ahead].head());
      visit(*edge);
    }
    std::for_each(edge, edges_.data() + last, visit);
  }

  /// How often each vertex is an end of an edge that is no loop. Any edges that are `given` are
  /// first copied in.
  scatter_table<u32> count_ends(edge_batch given = {}) {
    scatter_table<u32> ends(work_, vertex_count());
    work_.for_each_range(edges_.size(), [&](unsigned worker, std::size_t first, std::size_t last) {
      for (std::size_t i = first; !given.empty() && i < last; ++i)
        edges_[i] = {given[i][0], given[i][1], out_link};
      const auto out = ends.open(worker);
      for_each_edge(
          first, last, [out](vertex v) { out.prefetch(v); },
          [out](packed_edge each) {
            if (each.tail() == each.head()) return;
            out.add(each.tail(), 0, 1);
            out.add(each.head(), 0, 1);
          });
    });
    ends.close(work_);
    return ends;
  }

  /// Returns the number of edges that were given.
  std::size_t sort_with_repeats(const graph_source& g) {
    g.read != nullptr ? copy_in_batches(g) : make_room(g.edges.size());
    const std::size_t given = edges_.size();
    work_.size_for((given + g.vertex_count) / edges_per_work_in_a_pass);
    {
      const scatter_table<u32> ends = count_ends(g.edges);
      order_ = order_by_key({reinterpret_cast<const u32*>(ends.data()), g.vertex_count}, work_);
      degrees_.reset(g.vertex_count);
      for_each_vertex([&](vertex v) { degrees_[v] = ends[order_.vertex_at[v]]; });
    }
    sort_edges(order_.rank_of.data());
    return given;
  }

  /// Enough that the same memory can later hold the lists of neighbours.
  void make_room(std::size_t edges) {
    edges_.reset(edges + kernel_overread);
    edges_.truncate(edges);
  }

  /// A graph of the caller's own type is read on the caller's thread.
  void copy_in_batches(const graph_source& g) {
    std::size_t size = 0;
    for_each_numbered_edge(g, work_.pacer(), [&](vertex, vertex) { ++size; });
    make_room(size);
    std::size_t copied = 0;
    for_each_numbered_edge(g, work_.pacer(), [&](vertex u, vertex v) {
      if (copied < size) edges_[copied] = {u, v, out_link};
      ++copied;
    });
    if (copied != size) fail<invalid_graph>("the graph changed while it was being read");
  }

  /// Gives the ends of the edges their `new_ranks`, by which `degrees_` already goes.
  void sort_edges(const vertex* new_ranks) {
    blocks_ = rank_blocks(degrees_, edges_.size(), work_);
    packed_edge* const edges = edges_.data();
    work_.for_each_range(edges_.size(), [&](unsigned, std::size_t first, std::size_t last) {
      for_each_edge(
          first, last, [=](vertex v) { prefetch_line(new_ranks + v); },
          [=](packed_edge& each) { each = each.rising(new_ranks); });
    });
    const auto block_of = blocks_.finder();
    dealer by_tail(work_, edges_.size(), blocks_.size(),
                   [=](std::size_t i) { return block_of(edges[i].tail()); });
    if (blocks_.size() > 1) {
      spare_.reset(edges_.size());
      by_tail.deal([=, out = spare_.data()](std::size_t i, auto take) {
        out[take(block_of(edges[i].tail()))] = edges[i];
      });
      std::swap(edges_, spare_);
    }

    higher_counts_.reset(vertex_count());
    first_edge_of_block_.assign(blocks_.size() + 1, 0);
    per_worker<edge_sorter> sorters(work_);
    work_.for_each_part(blocks_.size(), [&](unsigned worker, std::size_t block) {
      const vertex first = blocks_.start(block);
      first_edge_of_block_[block] = sorters.get(worker).sort(
          {edges_.data() + by_tail.start(block), edges_.data() + by_tail.start(block + 1)}, first,
          {&higher_counts_[first], blocks_.start(block + 1) - first}, vertex_count());
    });
    if (blocks_.size() == 1) spare_ = sorters.get(0).take_spare();
    const u64 kept = sizes_to_starts(first_edge_of_block_);
    if (kept > max_edges)
      fail<invalid_graph>("a graph has at most ", max_edges, " edges, not ", kept);
    if (kept == edges_.size()) return;
    spare_ = {};
    const buffer<packed_edge> with_gaps = std::move(edges_);
    make_room(kept);
    work_.for_each_part(blocks_.size(), [&](unsigned, std::size_t block) {
      const u64 first = first_edge_of_block_[block];
      std::copy_n(with_gaps.data() + by_tail.start(block), first_edge_of_block_[block + 1] - first,
                  edges_.data() + first);
    });
  }

  crew& work_;
  std::size_t vertex_count_;
  vertex_order order_;
  buffer<packed_edge> edges_;
  /// What the edges were last dealt from. A `ranker` makes its lists in that memory.
  buffer<packed_edge> spare_;
  buffer<u32> degrees_;
  buffer<u32> higher_counts_;
  rank_blocks blocks_;
  buffer<u64> first_edge_of_block_;
};

}  // namespace subcount::detail
