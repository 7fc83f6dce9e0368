// What is known of every edge, neighbour and 4-cycle before the orbits on four vertices are
// tallied.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/directed/edge_kinds.hpp"
#include "subcount/directed/four_cycles.hpp"
#include "subcount/directed/neighborhood.hpp"
#include "subcount/directed/tally.hpp"
#include "subcount/directed/wedges.hpp"
#include "subcount/graph/link_graph.hpp"

namespace subcount::detail {

/// Vertices of each kind, summed over some edges.
struct kind_sums {
  u64 edges = 0;
  std::array<u64, kind_count(2)> sizes{};

  static kind_sums of_one(const kind_sizes& around) {
    kind_sums sums{1};
    std::copy(around.begin(), around.end(), sums.sizes.begin());
    return sums;
  }

  void operator+=(const kind_sums& other) {
    edges += other.edges;
    add_row(sizes, other.sizes);
  }

  /// Takes away edges that are given by their other ends if `is_turned`.
  void remove(const kind_sums& other, bool is_turned) {
    edges -= other.edges;
    for (link_kind kind = 0; kind < sizes.size(); ++kind)
      sizes[is_turned ? turned(kind) : kind] -= other.sizes[kind];
  }
};

class four_vertex_facts {
 public:
  template <deferred<link_graph> Graph>
  four_vertex_facts(const Graph& g, job& work)
      : g_(&g),
        edges_(g, work),
        cycles_(work, g.ranked().vertex_count()),
        edges_at_(g.ranked().vertex_count()) {
    const ranked_graph& ranked = g.ranked();
    per_worker<link_neighborhood> neighborhoods(work);
    per_worker<link_wedge_table> wedges(work);
    work.next_loop_takes(0.25);
    work.share_roots(ranked.vertex_count(), [&](unsigned worker, std::size_t root) {
      const auto v = static_cast<vertex>(root);
      link_neighborhood& higher = neighborhoods.get(worker, g, work);
      higher.gather(ranked.higher(v), g.higher_links(v));
      edges_.add_triangles(worker, v, higher);
      scatter_four_cycles(g, v, wedges.get(worker, ranked.vertex_count()), cycles_.open(worker));
    });
    edges_.close(work);
    cycles_.close(work);
    work.for_each_root(ranked.vertex_count(), [&](unsigned, std::size_t v) {
      edges_at_[v] = {};
      for_each_edge(static_cast<vertex>(v), [&](vertex, link_type link, const kind_sizes& around) {
        edges_at_[v][link - 1] += kind_sums::of_one(around);
      });
    });
  }

  /// Tallies all but the cliques, with `v` as vertex 0. `all` holds all its neighbours.
  void tally_at(vertex v, const link_neighborhood& all, role_tally& tally) const {
    tally_four_cycles(cycles_[v], tally);

    // The edges at each neighbour, by the link from `v` and then their own. Taking away those that
    // end at `v` or at another neighbour leaves the bases that it is joined to at one end.
    kind_sums open[link_values][link_values];
    for_each_edge(v, [&](vertex neighbor, link_type link, const kind_sizes& around) {
      tally.add_pairs<4>(link_code(0, 1, link), around);
      for (const link_type onward : link_types)
        open[link][onward] += edges_at_[neighbor][onward - 1];
    });
    for (const link_type link : link_types)
      open[link][from_other_end(link)].remove(edges_at_[v][link - 1], true);

    constexpr std::size_t types = std::size(link_types);
    kind_sums closed[types][types][types];  // by the links from `v` to both ends, and their own
    const std::span<const vertex> neighbors = g_->ranked().neighbors(v);
    const std::span<const std::uint8_t> links = g_->links(v);
    all.for_each_triangle([&](u32 low, u32 high, u32 edge, link_type link) {
      closed[links[low] - 1][links[high] - 1][link - 1] +=
          kind_sums::of_one(edges_.around(edge, neighbors[low], neighbors[high]));
    });
    for (const link_type to_low : link_types) {
      for (const link_type to_high : link_types) {
        for (const link_type link : link_types) {
          const kind_sums& bases = closed[to_low - 1][to_high - 1][link - 1];
          if (bases.edges == 0) continue;
          tally_beside(to_low, to_high, link, bases, tally);
          open[to_low][link].remove(bases, false);
          open[to_high][from_other_end(link)].remove(bases, true);
        }
      }
    }
    for (const link_type link : link_types) {
      for (const link_type onward : link_types)
        tally_beside(link, no_link, onward, open[link][onward], tally);
    }
  }

 private:
  /// Calls `visit(neighbor, link, around)` for each edge at `v`, with `v` as its first end.
  template <std::invocable<vertex, link_type, const kind_sizes&> Visit>
  void for_each_edge(vertex v, Visit visit) const {
    const ranked_graph& ranked = g_->ranked();
    const u32* back = ranked.arcs_into(v).data();
    u32 rising = ranked.first_edge(v);
    g_->for_each_link(v, [&](vertex neighbor, link_type link) {
      if (neighbor > v) return visit(neighbor, link, edges_.around(rising++, v, neighbor));
      const kind_sizes from_below =
          edges_.around(ranked.edge_of_rising_arc(neighbor, *back++), neighbor, v);
      kind_sizes around;
      for (link_kind kind = 0; kind < around.size(); ++kind)
        around[kind] = from_below[turned(kind)];
      visit(neighbor, link, around);
    });
  }

  /// Tallies vertex 0 with each other vertex around some `bases`, to whose ends it has these links.
  static void tally_beside(link_type to_first, link_type to_second, link_type within,
                           const kind_sums& bases, role_tally& tally) {
    if (bases.edges == 0) return;
    const digraph_code three =
        link_code(0, 1, to_first) | link_code(0, 2, to_second) | link_code(1, 2, within);
    const link_kind own = kind_of(from_other_end(to_first), from_other_end(to_second));
    for (link_kind kind = 1; kind < bases.sizes.size(); ++kind) {
      const digraph_code last =
          link_code(1, 3, link_in(kind, 0)) | link_code(2, 3, link_in(kind, 1));
      tally.add(three | last, bases.sizes[kind] - (kind == own ? bases.edges : 0));
    }
  }

  const link_graph* g_;
  edge_kinds edges_;
  four_cycle_table cycles_;
  buffer<std::array<kind_sums, std::size(link_types)>> edges_at_;  // by their link from the vertex
};

}  // namespace subcount::detail
