// The counts by edge and by vertex that the orbit formulas multiply together.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "subcount/census/bottom_sweep/edge_cliques.hpp"
#include "subcount/census/bottom_sweep/triangle_sums.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/edge_triangles.hpp"
#include "subcount/match/higher_graph.hpp"

namespace subcount::detail {

/// An *apex* of an edge is the third vertex of a triangle on it, and a *side* is an edge from one
/// of its ends to an apex. All but the last count distinct arcs, and so fit 32 bits.
struct edge_facts {
  u32 triangles;
  u32 cycles;        ///< the 4-cycles through it, induced or not
  u32 cliques;       ///< the K4s on it
  u32 apex_degrees;  ///< summed over its apexes
  u32 low_sides;     ///< the triangles on its sides at its lower end, summed
  u32 high_sides;    ///< the same at its higher end
  u64 five_cliques;

  [[nodiscard]] u32 sides_at(vertex end, vertex other_end) const {
    return end < other_end ? low_sides : high_sides;
  }
  [[nodiscard]] u64 sides() const { return u64{low_sides} + high_sides; }
};

/// The maps, in the sense of overlaps.hpp, that put each of these on one vertex. So a path is a
/// walk that may turn back, and a cycle counts once for each direction. Each is at most 2mΔ, and
/// so fits 64 bits.
struct vertex_facts {
  u64 degree;
  u64 two_paths;    ///< an end of a path of two edges
  u64 triangles;    ///< a corner: twice the triangles at the vertex
  u64 three_paths;  ///< an end of a path of three edges
  u64 claw_leaves;  ///< a leaf of a claw
  u64 cycles;       ///< a vertex of a 4-cycle: twice those through it
  u64 paw_tails;    ///< the leaf of a paw
  u64 paw_corners;  ///< a vertex of degree 2 in a paw
  u64 tips;         ///< a vertex of degree 2 in a diamond
  u64 chord_ends;   ///< a vertex of degree 3 in a diamond
  u64 cliques;      ///< a vertex of a K4: six times those at the vertex
};

/// Built in two halves, because the top sweep reads the first and feeds the second.
class local_facts {
 public:
  /// Runs the bottom sweep, for graphlets on up to `order` vertices.
  local_facts(const ranked_graph& g, job& work, unsigned order)
      : g_(g), work_(work), order_(order), triangles_(g, work) {
    if (order >= 4) cliques_ = clique_table(work, g.edge_count());
    per_worker<edge_cliques> cliques(work);
    bottom_sweep(g, work, 2, [&](unsigned worker, higher_graph& local) {
      triangles_.add(worker, local);
      if (order >= 4) cliques.get(worker, g, work, cliques_.open(worker), order == 5).add(local);
    });
    if (order < 4) {
      triangles_by_arc_ = triangles_.by_arc(work);
      return;
    }
    triangles_.close(work);
    cliques_.close(work);
    edge_by_arc_ = g.by_arc<u32>(work, [](u32 edge) { return edge; });
    triangles_by_arc_.reset(edge_by_arc_.size());
    work.for_each_range(edge_by_arc_.size(), [&](unsigned, std::size_t first, std::size_t last) {
      for (std::size_t arc = first; arc < last; ++arc)
        triangles_by_arc_[arc] = triangles_by_edge()[edge_by_arc_[arc]];
    });
    cycles_ = scatter_table<u32>(work, 2 * g.edge_count());
  }

  [[nodiscard]] unsigned order() const { return order_; }
  [[nodiscard]] std::span<const u32> triangles_by_arc() const { return triangles_by_arc_; }
  [[nodiscard]] const scatter_table<u32>& triangles_by_edge() const { return triangles_.by_edge(); }
  [[nodiscard]] u32 edge_of(u32 arc) const { return edge_by_arc_[arc]; }

  /// Where the top sweep adds each 4-cycle to one arc of each of its edges.
  scatter_table<u32>::writer open_cycles(unsigned worker) { return cycles_.open(worker); }

  /// Works out the rest once the top sweep, if any, is done.
  void complete() {
    if (order_ >= 4) sum_by_edge();
    vertices_.reset(g_.vertex_count());
    work_.for_each_root(g_.vertex_count(), [&](unsigned, std::size_t v) {
      vertices_[v] = sum_at(static_cast<vertex>(v));
    });
    if (order_ < 4) return;
    work_.for_each_root(g_.vertex_count(), [&](unsigned, std::size_t v) {
      u64 paths = 0;
      u64 tails = 0;
      g_.look_ahead(static_cast<vertex>(v),
                    [&](u32 arc) { prefetch_line(&vertices_[g_.targets()[arc]].two_paths); });
      for (const vertex a : g_.neighbors(static_cast<vertex>(v))) {
        paths += vertices_[a].two_paths;
        tails += vertices_[a].triangles;
      }
      vertices_[v].three_paths = paths;
      vertices_[v].paw_tails = tails;
    });
  }

  /// Starts loading the facts of an arc a little after this one.
  void prefetch(u32 arc) const {
    const auto ahead = static_cast<u32>(std::min(arc + std::size_t{12}, edge_by_arc_.size() - 1));
    prefetch_line(&of_arc(ahead));
    prefetch_line(&of_vertex(g_.targets()[ahead]));
    prefetch_line(&of_vertex(g_.targets()[ahead]).cliques);
  }

  [[nodiscard]] const edge_facts& of_edge(u32 edge) const { return edges_[edge]; }
  [[nodiscard]] const edge_facts& of_arc(u32 arc) const { return edges_[edge_of(arc)]; }
  [[nodiscard]] const vertex_facts& of_vertex(vertex v) const { return vertices_[v]; }

 private:
  void sum_by_edge() {
    cycles_.close(work_);
    work_.next_loop_takes(0.2);
    const apex_table apexes = sum_over_apexes(g_, work_, triangles_by_edge());
    edges_.reset(g_.edge_count());
    work_.for_each_root(g_.vertex_count(), [&](unsigned, std::size_t root) {
      const auto v = static_cast<vertex>(root);
      u32 arc = g_.first_arc(v + 1);
      for (u32 edge = g_.first_edge(v + 1); edge-- > g_.first_edge(v);) {
        const auto [degrees, low_sides, high_sides] = apexes[edge];
        edges_[edge] = {triangles_by_edge()[edge],
                        cycles_[--arc],
                        static_cast<u32>(cliques_[edge][0]),
                        degrees,
                        low_sides,
                        high_sides,
                        cliques_[edge][1]};
      }
    });
    work_.for_each_root(g_.vertex_count(), [&](unsigned, std::size_t root) {
      const auto v = static_cast<vertex>(root);
      const u32 first = g_.first_arc(v);
      g_.look_ahead(v, [&](u32 arc) { prefetch_line<true>(&of_arc(arc)); });
      for (u32 arc = first; arc < first + g_.lower(v).size(); ++arc)
        edges_[edge_of(arc)].cycles += cycles_[arc];
    });
    cycles_ = {};
    cliques_ = {};
  }

  [[nodiscard]] vertex_facts sum_at(vertex v) const {
    vertex_facts facts{};
    facts.degree = g_.degree(v);
    g_.look_ahead(v, [&](u32 arc) {
      g_.prefetch_first_arc(g_.targets()[arc]);
      if (order_ >= 4) prefetch_line(&of_arc(arc));
    });
    for (u32 arc = g_.first_arc(v); arc < g_.first_arc(v + 1); ++arc) {
      const vertex a = g_.targets()[arc];
      const u64 degree = g_.degree(a);
      const u64 triangles = triangles_by_arc_[arc];
      facts.two_paths += degree;
      facts.triangles += triangles;
      if (order_ < 4) continue;
      const edge_facts& edge = of_arc(arc);
      facts.claw_leaves += degree * degree;
      facts.cycles += edge.cycles;
      facts.paw_corners += triangles * degree;
      facts.tips += edge.sides_at(a, v);
      facts.chord_ends += triangles * triangles;
      facts.cliques += u64{2} * edge.cliques;
    }
    return facts;
  }

  const ranked_graph& g_;
  job& work_;
  unsigned order_;
  edge_triangles triangles_;
  clique_table cliques_;
  scatter_table<u32> cycles_;
  buffer<u32> triangles_by_arc_;
  buffer<u32> edge_by_arc_;
  buffer<edge_facts> edges_;
  buffer<vertex_facts> vertices_;
};

}  // namespace subcount::detail
