// The one concrete graph that the engines work on.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>

#include "subcount/core/prefetch.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/csr_lists.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

class job;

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

  /// So many of the lowest vertices have one neighbour or none, and so lie on no cycle.
  [[nodiscard]] vertex outer_count() const { return outer_count_; }

  /// The neighbours of `v` among those, unless it is one itself.
  [[nodiscard]] std::span<const vertex> leaves_of(vertex v) const {
    if (v < outer_count_) return {};
    const std::span<const vertex> all = neighbors(v);
    return all.empty() || all[0] >= outer_count_ ? all.first(0)
                                                 : all.first(count_below(all, outer_count_));
  }
  [[nodiscard]] bool is_leaf_of_another(vertex v) const {
    return v < outer_count_ && degree(v) == 1 && neighbors(v)[0] >= outer_count_;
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

  /// `value(edge)` for the edge of each arc.
  template <plain_data T, deferred<job> Job, std::invocable<u32> Value>
  buffer<T> by_arc(Job& work, Value value) const {
    buffer<T> values(targets_.size());
    work.for_each_root(vertex_count(), [&](unsigned, std::size_t root) {
      const auto v = static_cast<vertex>(root);
      u32 arc = first_arc(v);
      for (const u32 back : arcs_into(v)) {
        values[arc] = value(edge_of_rising_arc(targets_[arc], back));
        ++arc;
      }
      for (u32 edge = first_edge(v); edge < first_edge(v + 1); ++edge) values[arc++] = value(edge);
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
  vertex outer_count_ = 0;
  u32 max_degree_ = 0;
  u32 max_higher_ = 0;
};

}  // namespace subcount::detail
