// One worker's walk over the copies of a connected pattern, which scatters them to their vertices
// or edges.
//
// Each copy is met once. A placed vertex gets, in one addition, all the copies below it in the
// search tree, and so are its edges to earlier ones. The last vertex is never placed: its
// candidates are counted, and get one each. Every copy thus takes an addition of its own, so no
// walk lives to fill 64 bits.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <span>

#include "subcount/core/random.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/match/ball.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/orbit_plan.hpp"
#include "subcount/match/search/partial_copy.hpp"

namespace subcount::detail {

class orbit_walk {
 public:
  /// Row by row, a row being a rank or an edge of the ranked graph.
  using table = scatter_table<u64>;

  /// The graph has at least as many vertices as the pattern.
  orbit_walk(const orbit_plan& plan, const searched_graph& host, const job& work)
      : plan_(plan),
        g_(host.g),
        work_(work),
        last_(plan.search.shape.order - 1),
        copy_(host, plan.search, work.kernels()),
        near_root_(host.g, plan.radius, plan.root_is_highest) {}

  /// Scatters the copies that have `root` at the first depth, and returns their number.
  u64 count_from(vertex root, const table::writer& out) { return descend(0, {&root, 1}, out); }

  /// What one random path down the search tree shows, in nanoseconds.
  struct probe_result {
    double whole_search = 0;  ///< if all of the tree were like this path
    double own_cost = 0;
  };

  /// The mean over many paths is the time of a whole search (Knuth, "Estimating the efficiency of
  /// backtrack programs"). Vertices are drawn by degree, since hubs hold most of the tree.
  probe_result probe(random_source& random) {
    const drawn_vertex root = draw_root(random);
    vertex v = root.v;
    // For each depth, the nodes of the tree that the one on this path stands for.
    std::array<double, orbit_columns::max_vertices> nodes{root.odds};
    probe_result result;
    const auto charge = [&](unsigned depth, u64 steps) {
      const double time = matching_costs::nanoseconds_per_step * static_cast<double>(steps);
      result.whole_search += nodes[depth] * time;
      result.own_cost += time;
    };
    charge(0, matching_costs::per_root);
    if (!fits(0, v)) return result;
    for (unsigned depth = 0; depth < last_; ++depth) {
      copy_.steps = 0;
      copy_.marking_steps = {};
      const std::span<const vertex> next = copy_.place(any_depth{plan_.search, depth}, v);
      for (unsigned u = 0; u < depth; ++u) {  // marks serve the whole subtree of their depth
        charge(u, copy_.marking_steps[u]);
        copy_.steps -= copy_.marking_steps[u];
      }
      charge(depth, copy_.steps + next.size() * candidate_steps(depth + 1));
      if (next.empty() || depth + 1 == last_) break;
      charge(0, center_ball_for(depth + 1));
      const auto [drawn, odds] = draw_by_degree(depth + 1, next, random);
      if (odds == 0) break;
      v = drawn;
      nodes[depth + 1] = nodes[depth] * odds;
    }
    return result;
  }

 private:
  struct drawn_vertex {
    vertex v = 0;
    double odds = 0;  ///< one over the chance of drawing it, or 0 if there was none to draw
  };

  static constexpr u64 steps_between_polls = 4096;

  /// To test a candidate or, at the last depth, to add to it.
  [[nodiscard]] u64 candidate_steps(unsigned depth) const {
    const bool finds_edges = depth == last_ && plan_.query.by_edge;
    return finds_edges ? matching_costs::per_edge * plan_.search.shape.degree(last_)
                       : matching_costs::per_vertex;
  }

  /// Most roots never reach a depth that needs the ball, so it is moved late. Returns the steps.
  u64 center_ball_for(unsigned depth) {
    const vertex root = copy_.images[0];
    if (plan_.reach[depth] == 0 || near_root_.is_around(root)) return 0;
    return matching_costs::per_arc_of_ball * near_root_.move_to(root);
  }

  [[nodiscard]] bool fits(unsigned depth, vertex v) const {
    const unsigned reach = plan_.reach[depth];
    return (reach == 0 || near_root_.distance(v) <= reach) &&
           copy_.has_room(any_depth{plan_.search, depth}, v);
  }

  /// Returns the copies that go on from the depths before `depth` with one of `candidates`.
  u64 descend(unsigned depth, std::span<const vertex> candidates, const table::writer& out) {
    if (depth == last_) {
      scatter(depth, candidates, 1, out);
      return candidates.size();
    }
    copy_.steps += center_ball_for(depth);
    u64 total = 0;
    for (const vertex v : candidates) {
      if (!fits(depth, v)) continue;
      const std::span<const vertex> next = copy_.place(any_depth{plan_.search, depth}, v);
      if (copy_.steps >= steps_between_polls) {
        copy_.steps = 0;
        work_.poll();
      }
      const u64 copies = next.empty() ? 0 : descend(depth + 1, next, out);
      if (copies != 0) scatter(depth, {&v, 1}, copies, out);
      total += copies;
    }
    return total;
  }

  /// Gives `copies` to each of `images` in the role of `depth`, or to its edges to earlier depths.
  [[gnu::always_inline]] void scatter(unsigned depth, std::span<const vertex> images, u64 copies,
                                      const table::writer out) const {
    const vertex_map& vertex_at = plan_.search.vertex_at;
    const std::size_t width = plan_.columns.size();
    if (!plan_.query.by_edge) {
      const unsigned column = plan_.columns.of_vertex(vertex_at[depth]);
      for (const vertex v : images) out.add(v * width + column, 0, copies);
      return;
    }
    for (const unsigned u : members{plan_.search.shape.neighbors(depth) & first_vertices(depth)}) {
      const unsigned column = plan_.columns.of_edge(vertex_at[u], vertex_at[depth]);
      const vertex end = copy_.images[u];
      for (const vertex v : images) out.add(*g_.find_edge(end, v) * width + column, 0, copies);
    }
  }

  /// Half of the draws go by degree. The rest go evenly to *bands* of 1, 2, 4, ... ranks from the
  /// highest, so that one hub or dense spot in a large graph is not missed.
  drawn_vertex draw_root(random_source& random) const {
    const u64 n = g_.vertex_count();
    const u64 arcs = 2 * g_.edge_count();
    const u64 bands = std::bit_width(n);
    // The highest vertex has place 1, and a band starts at a power of two.
    const auto band_size = [&](u64 start) { return std::min(start, n + 1 - start); };
    vertex v = 0;
    if (random.below(2) == 0) {
      const u64 draw = random.below(n + arcs);
      v = draw < arcs ? g_.targets()[draw] : static_cast<vertex>(draw - arcs);
    } else {
      const u64 start = u64{1} << random.below(bands);
      v = static_cast<vertex>(n - start - random.below(band_size(start)));
    }
    const double by_degree = (g_.degree(v) + 1.0) / static_cast<double>(n + arcs);
    const double by_band = 1 / static_cast<double>(bands * band_size(std::bit_floor(n - v)));
    return {v, 2 / (by_degree + by_band)};
  }

  /// One of the `candidates` that fit.
  drawn_vertex draw_by_degree(unsigned depth, std::span<const vertex> candidates,
                              random_source& random) const {
    const auto tickets = [&](vertex v) -> u64 { return fits(depth, v) ? g_.degree(v) : 0; };
    u64 all = 0;
    for (const vertex v : candidates) all += tickets(v);
    u64 draw = random.below(all);
    for (const vertex v : candidates) {
      if (draw < tickets(v)) return {v, static_cast<double>(all) / g_.degree(v)};
      draw -= tickets(v);
    }
    return {};
  }

  const orbit_plan& plan_;
  const ranked_graph& g_;
  const job& work_;
  unsigned last_;  // depth
  partial_copy copy_;
  ball near_root_;
};

}  // namespace subcount::detail
