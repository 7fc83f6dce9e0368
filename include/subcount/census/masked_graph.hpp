// Vertex orbits up to four vertices in a graph as small as a molecule, where ranking it and setting
// up the sweeps would take several times as long as the counting. Each neighbourhood is one word,
// and the facts that the formulas read come straight from those.
#pragma once

#include <array>
#include <cstddef>
#include <numeric>
#include <span>

#include "subcount/census/formulas/local_facts.hpp"
#include "subcount/census/formulas/orbit_solver.hpp"
#include "subcount/census/formulas/vertex_formulas.hpp"
#include "subcount/core/simd/portable.hpp"
#include "subcount/graph/graph_source.hpp"

namespace subcount::detail {

class masked_graph {
 public:
  static constexpr std::size_t most_vertices = 64;

  explicit masked_graph(const graph_source& g) : size_(g.vertex_count) {
    for_each_numbered_edge(g, {}, [&](vertex u, vertex v) {
      neighbors_[u] |= u64{1} << v;
      neighbors_[v] |= u64{1} << u;
    });
  }

  /// For `request.order` 3 or 4.
  [[nodiscard]] count_matrix vertex_orbits(const orbit_request& request, const job& work) const {
    std::array<vertex_facts, most_vertices> facts;
    for (vertex v = 0; v < size_; ++v) {
      facts[v] = {};
      facts[v].degree = size_of(neighbors_[v]);
    }
    for (vertex v = 0; v < size_; ++v) add_from_neighbors(v, request.order, facts);

    std::array<u32, most_vertices> rows;
    std::iota(rows.begin(), rows.end(), 0);
    count_matrix cells(size_, graphlet_table::instance().orbits_up_to(request.kind, request.order));
    orbit_solver solver(overlaps::of<role_kind::of_vertex>(), request, work.orbit_kernels(), rows,
                        cells);
    for (vertex v = 0; v < size_; ++v) {
      vertex_facts own = facts[v];
      for_each_bit(neighbors_[v], [&](vertex a) {
        own.three_paths += facts[a].two_paths;
        own.paw_tails += facts[a].triangles;
      });
      solver.add<u64>({v}, [&](role_maps<u64> maps) { from_the_vertex(own, maps); });
    }
    solver.finish();
    return cells;
  }

 private:
  static u64 size_of(u64 set) { return simd::portable_operations::popcount(set); }

  /// The facts of `v` that need only the degrees in `facts`.
  void add_from_neighbors(vertex v, unsigned order, std::span<vertex_facts> facts) const {
    vertex_facts own = facts[v];
    u64 wend_pair = 0;
    u64 opposite = 0;  // the ends of two wedges or more
    for_each_bit(neighbors_[v], [&](vertex a) {
      const u64 degree = facts[a].degree;
      own.two_paths += degree;
      own.claw_leaves += degree * degree;
      opposite |= wend_pair & neighbors_[a];
      wend_pair |= neighbors_[a];
    });
    for_each_bit(neighbors_[v] & wend_pair, [&](vertex a) {
      const u64 apexes = neighbors_[v] & neighbors_[a];
      const u64 triangles = size_of(apexes);
      own.triangles += triangles;
      own.paw_corners += triangles * facts[a].degree;
      own.chord_ends += triangles * triangles;
      // Each base ac of v is met once, and stands for both ways round.
      const u64 above = order < 4 ? 0 : apexes >> a << a;
      for_each_bit(above, [&](vertex c) {
        own.tips += 2 * size_of(neighbors_[a] & neighbors_[c]);
        own.cliques += 2 * size_of(apexes & neighbors_[c]);
      });
    });
    for_each_bit(order < 4 ? 0 : opposite & ~(u64{1} << v), [&](vertex x) {
      const u64 wedges = size_of(neighbors_[v] & neighbors_[x]);
      own.cycles += wedges * (wedges - 1);
    });
    facts[v] = own;
  }

  std::size_t size_;
  std::array<u64, most_vertices> neighbors_{};
};

}  // namespace subcount::detail
