// The one concrete graph that the engines work on.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <utility>

#include "subcount/core/prefetch.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/csr_lists.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

class crew;

/// This many entries past the end of any list of neighbours can be read, and mean nothing.
inline constexpr std::size_t list_overrun = 8;
static_assert(list_overrun <= kernel_overread);

struct vertex_order {
  buffer<vertex> vertex_at;
  buffer<vertex> rank_of;
};

/// A simple graph renumbered by rank, so that each vertex has O(κ) higher neighbours, κ being the
/// degeneracy. Every list is sorted.
///
/// An *arc* is a position in the concatenated neighbour lists, so each edge has two. Edges are
/// numbered by their lower end, then their higher. A `ranker` makes one.
class ranked_graph {
 public:
  [[nodiscard]] std::size_t vertex_count() const { return order_.vertex_at.size(); }
  [[nodiscard]] std::size_t edge_count() const { return heads_.size(); }
  [[nodiscard]] u32 max_degree() const { return max_degree_; }
  [[nodiscard]] u32 max_higher() const { return max_higher_; }

  /// Between ranks and the numbers of `vertex_index`.
  [[nodiscard]] vertex rank_of(vertex number) const { return order_.rank_of[number]; }
  [[nodiscard]] vertex number_of(vertex v) const { return order_.vertex_at[v]; }
  [[nodiscard]] std::span<const vertex> numbers() const { return order_.vertex_at; }

  [[nodiscard]] u32 degree(vertex v) const { return first_arc_[v + 1] - first_arc_[v]; }
  [[nodiscard]] std::span<const vertex> neighbors(vertex v) const {
    return targets_.slice(first_arc_[v], first_arc_[v + 1]);
  }
  [[nodiscard]] std::span<const vertex> higher(vertex v) const {
    return heads_.slice(first_edge_[v], first_edge_[v + 1]);
  }
  [[nodiscard]] [[gnu::always_inline]] std::span<const vertex> lower(vertex v) const {
    return neighbors(v).first(degree(v) - higher(v).size());
  }

  /// The neighbours of `v` that are outer vertices, unless it is one itself.
  [[nodiscard]] std::span<const vertex> leaves_of(vertex v) const {
    if (v < outer_count_) return {};
    const std::span<const vertex> all = neighbors(v);
    return all.empty() || all[0] >= outer_count_ ? all.first(0)
                                                 : all.first(count_below(all, outer_count_));
  }
  [[nodiscard]] bool is_leaf_of_another(vertex v) const {
    return v < outer_count_ && degree(v) == 1 && neighbors(v)[0] >= outer_count_;
  }

  /// Whether a table by vertex is too large for the cache, so that loops should load ahead.
  [[nodiscard]] bool is_past_cache() const { return is_past_cache_; }

  /// In such a graph, calls `load(arc)` for as many arcs as `v` has, a little further on. A loop
  /// over the vertices then finds what they lead to in the cache, however short their lists are.
  template <std::invocable<u32> Load>
  SUBCOUNT_INLINE void look_ahead(vertex v, Load load) const {
    constexpr std::size_t distance = 32;
    constexpr std::size_t most = 256;  // a longer list keeps the memory busy by itself
    if (!is_past_cache_) return;
    const std::size_t last = std::min(first_arc_[v + 1] + distance, targets_.size());
    for (std::size_t arc = std::max(first_arc_[v] + distance, last - std::min(last, most));
         arc < last; ++arc)
      load(static_cast<u32>(arc));
  }

  /// The arc to `neighbors(v)[0]`, and the edge to `higher(v)[0]`.
  [[nodiscard]] u32 first_arc(vertex v) const { return first_arc_[v]; }
  [[nodiscard]] u32 first_edge(vertex v) const { return first_edge_[v]; }
  void prefetch_first_arc(vertex v) const { prefetch_line(&first_arc_[v]); }

  /// For each vertex of `lower(v)`, its arc back to `v`.
  [[nodiscard]] std::span<const u32> arcs_into(vertex v) const {
    return back_arcs_.slice(first_arc_[v] - first_edge_[v], first_arc_[v + 1] - first_edge_[v + 1]);
  }

  /// The edge of an arc that leads from `v` to a higher vertex.
  [[nodiscard]] u32 edge_of_rising_arc(vertex v, u32 arc) const {
    return first_edge_[v + 1] - (first_arc_[v + 1] - arc);
  }

  [[nodiscard]] std::optional<u32> find_edge(vertex u, vertex v) const {
    if (u > v) std::swap(u, v);
    const std::span<const vertex> heads = higher(u);
    const std::size_t at = count_below(heads, v);
    if (at == heads.size() || heads[at] != v) return std::nullopt;
    return first_edge_[u] + static_cast<u32>(at);
  }

  /// `value(edge)` for each arc that rises, and `reversed` of that for the arc back.
  template <plain_data T, std::derived_from<crew> Crew, std::invocable<u32> Value,
            std::invocable<T> Reversed = std::identity>
  buffer<T> by_arc(Crew& work, Value value, Reversed reversed = {}) const {
    buffer<T> values(targets_.size());
    work.for_each_root(vertex_count(), [&](unsigned, std::size_t v) {
      T* next = values.data() + first_arc_[v + 1];
      for (u32 edge = first_edge_[v + 1]; edge > first_edge_[v];) *--next = value(--edge);
    });
    work.for_each_root(vertex_count(), [&](unsigned, std::size_t root) {
      constexpr std::size_t distance = 32;
      const auto v = static_cast<vertex>(root);
      const std::span<const u32> coming = arcs_into_onward(v);
      T* const falling = values.data() + first_arc(v);
      for (std::size_t i = 0, size = lower(v).size(); i < size; ++i) {
        if (i + distance < coming.size()) prefetch_line(&values[coming[i + distance]]);
        falling[i] = reversed(values[coming[i]]);
      }
    });
    return values;
  }

  /// Each edge's link from its lower end, if the graph was ranked with its directions.
  [[nodiscard]] std::span<const std::uint8_t> rising_links() const { return rising_links_; }

  /// The arrays themselves, for kernels: all lists as CSR, and the higher ones.
  [[nodiscard]] const u32* first_arcs() const { return first_arc_.data(); }
  [[nodiscard]] const vertex* targets() const { return targets_.data(); }
  [[nodiscard]] csr_lists higher_lists() const { return {first_edge_.data(), heads_.data()}; }

  /// All of `arcs_into(v)` and of the vertices after `v`, for prefetching across roots.
  [[nodiscard]] std::span<const u32> arcs_into_onward(vertex v) const {
    return back_arcs_.slice(first_arc_[v] - first_edge_[v], back_arcs_.size());
  }

 private:
  friend class ranker;
  ranked_graph() = default;

  vertex_order order_;
  buffer<u32> first_arc_;
  buffer<vertex> targets_;
  buffer<u32> first_edge_;
  buffer<vertex> heads_;
  buffer<u32> back_arcs_;
  buffer<std::uint8_t> rising_links_;
  bool is_past_cache_ = false;
  /// So many of the lowest vertices are outer: they have one neighbour or none, so lie on no cycle.
  vertex outer_count_ = 0;
  u32 max_degree_ = 0;
  u32 max_higher_ = 0;
};

}  // namespace subcount::detail
