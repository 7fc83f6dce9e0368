// Sums over triangles of what is known by edge. The bottom sweep meets each triangle once, and two
// of its three edges lie in the root's own list.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/higher_graph.hpp"

namespace subcount::detail {

/// A bottom sweep that passes over the roots that `triangles`, by edge, shows to have no link.
template <std::invocable<unsigned, higher_graph&> Visit>
void sweep_triangles_again(const ranked_graph& g, job& work, const scatter_table<u32>& triangles,
                           Visit visit) {
  const auto may_have_links = [&](vertex root) {
    u32 sides = 0;
    for (u32 edge = g.first_edge(root); edge < g.first_edge(root + 1); ++edge)
      sides += triangles[edge] != 0;
    return sides >= 2;
  };
  bottom_sweep(g, work, may_have_links, visit);
}

/// By edge, three sums over the apexes c of its triangles: the degree of c, the triangles on the
/// edge from the lower end to c, and those on the edge from the higher end.
using apex_table = scatter_table<u32, 3>;

inline apex_table sum_over_apexes(const ranked_graph& g, job& work,
                                  const scatter_table<u32>& triangles) {
  struct member {
    u32 degree;
    u32 triangles;  // on its edge to the root
    apex_table::row sums;
  };
  apex_table table(work, g.edge_count());
  per_worker<buffer<member>> scratch(work);
  sweep_triangles_again(g, work, triangles, [&](unsigned worker, higher_graph& local) {
    const auto out = table.open(worker);
    for (const u32 edge : local.edges()) {
      out.prefetch(edge);
      prefetch_line(&triangles[edge]);
    }
    const u32 first = g.first_edge(local.root());
    const u32 root_degree = g.degree(local.root());
    buffer<member>& members = scratch.get(worker);
    members.reset(local.size());
    for (u32 i = 0; i < local.size(); ++i)
      members[i] = {g.degree(g.higher(local.root())[i]), triangles[first + i], {}};
    for (u32 i = 0; i < local.size(); ++i) {
      work.poll();
      member low = members[i];
      const std::span<const u32> ends = local.ends_above(i);
      const std::span<const u32> edges = local.edges_above(i);
      for (std::size_t link = 0; link < ends.size(); ++link) {
        member& high = members[ends[link]];
        const u32 on_link = triangles[edges[link]];
        out.add(edges[link], {root_degree, low.triangles, high.triangles});
        add_row(low.sums, {high.degree, high.triangles, on_link});
        add_row(high.sums, {low.degree, low.triangles, on_link});
      }
      out.add(first + i, low.sums);
    }
  });
  table.close(work);
  return table;
}

/// By vertex, the sum of `value(edge)` over the edges opposite it in a triangle.
template <modular_word Word, std::size_t Columns, std::invocable<u32> Value>
scatter_table<Word, Columns> sum_over_bases(const ranked_graph& g, job& work,
                                            const scatter_table<u32>& triangles, Value value) {
  using row = std::array<Word, Columns>;
  struct member {
    row side;  // the value of its edge to the root
    row sums;
  };
  scatter_table<Word, Columns> table(work, g.vertex_count());
  per_worker<buffer<member>> scratch(work);
  sweep_triangles_again(g, work, triangles, [&](unsigned worker, higher_graph& local) {
    const auto out = table.open(worker);
    buffer<member>& members = scratch.get(worker);
    members.reset(local.size());
    for (u32 i = 0; i < local.size(); ++i) {
      members[i] = {value(g.first_edge(local.root()) + i), {}};
      out.prefetch(g.higher(local.root())[i]);
    }
    row at_root{};
    for (const u32 edge : local.edges()) add_row(at_root, value(edge));
    for (u32 i = 0; i < local.size(); ++i) {
      work.poll();
      member low = members[i];
      for (const u32 j : local.ends_above(i)) {
        add_row(low.sums, members[j].side);
        add_row(members[j].sums, low.side);
      }
      out.add(g.higher(local.root())[i], low.sums);
    }
    out.add(local.root(), at_root);
  });
  table.close(work);
  return table;
}

}  // namespace subcount::detail
