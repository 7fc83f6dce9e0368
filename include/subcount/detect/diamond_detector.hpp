// Theorem 1.3: diamonds and co-diamonds, without random numbers.
#pragma once

#include <algorithm>
#include <atomic>
#include <concepts>
#include <cstddef>

#include "subcount/core/running/visitor.hpp"
#include "subcount/detect/costs.hpp"
#include "subcount/detect/degree_classes.hpp"
#include "subcount/detect/diamond_refinement.hpp"
#include "subcount/detect/self_reduction.hpp"
#include "subcount/detect/sparse_sums.hpp"
#include "subcount/match/search/copy_search.hpp"
#include "subcount/pattern/residues/modular_plan.hpp"

namespace subcount::detail {

/// The diamond made of `centre` and a wedge among its neighbours, which must have one. It takes
/// linear time, in which `neighbors(v)` gives a list that lasts until it is next called.
template <std::invocable<vertex> Neighbors>
vertex_list diamond_around(vertex centre, std::size_t vertex_count, const job& work,
                           Neighbors neighbors) {
  enum class state : unsigned char { outside, waiting, in_clique, met };
  buffer<state> states(vertex_count, state::outside);
  for (const vertex v : neighbors(centre)) states[v] = state::waiting;
  vertex_list clique;
  for (vertex first = 0; first < vertex_count; ++first) {
    if (std::exchange(states[first], state::outside) != state::waiting) continue;
    clique.clear();
    for (const vertex v : neighbors(first)) {
      if (states[v] == state::waiting) clique.push_back(v);
    }
    for (const vertex v : clique) states[v] = state::in_clique;
    for (const vertex v : clique) {
      work.poll();
      states[v] = state::met;
      for (const vertex u : neighbors(v)) {
        if (states[u] == state::waiting) return {centre, first, v, u};
        if (states[u] == state::in_clique) states[u] = state::met;
      }
      for (const vertex u : clique) {
        if (std::exchange(states[u], state::in_clique) != state::met) return {centre, v, first, u};
      }
    }
    for (const vertex v : clique) states[v] = state::outside;
  }
  fail_to_confirm();
}

/// Runs `search(accuse)`, which ends at its first call of `accuse(v)`, and returns that vertex.
template <class Search>
  requires std::move_constructible<Search>
std::optional<vertex> first_accused(Search search) {
  std::atomic<vertex> accused = 0;
  const auto accuse = [&](vertex v) {
    accused = v;
    throw loop_ended{};
  };
  if (until_stopped([&] { search(accuse); })) return std::nullopt;
  return accused.load();
}

/// A vertex of degree 3 in some diamond of the graph with matrix `a`.
template <deferred<detection> Detection>
std::optional<vertex> dense_diamond_centre(const bit_matrix& a, Detection& work) {
  work.size_for_nanoseconds(diamond_costs::dense_squares *
                            square_nanoseconds(static_cast<double>(a.rows()), work));
  per_worker<neighborhood_refiner<Detection>> refiners(work);
  work.next_loop_takes(1);
  return first_accused([&](auto accuse) {
    work.for_each_root(a.words(), [&](unsigned worker, std::size_t panel) {
      if (const auto v = refiners.get(worker, a, work).check_panel(panel * panel_width)) accuse(*v);
    });
  });
}

/// Whether the links of `local` make disjoint cliques: exactly when the ends of each have the same
/// degree and the same leader, the lowest vertex of a closed neighbourhood.
inline bool links_make_cliques(const higher_graph& local, buffer<u32>& room) {
  room.assign(std::size_t{2} * local.size(), 0);
  u32* const degrees = room.data();
  u32* const leaders = degrees + local.size();
  for (u32 i = 0; i < local.size(); ++i) leaders[i] = i;
  local.for_each_link([&](u32 i, u32 j, u32) {
    ++degrees[i];
    ++degrees[j];
    leaders[j] = std::min(leaders[j], i);
  });
  bool alike = true;
  local.for_each_link(
      [&](u32 i, u32 j, u32) { alike &= leaders[i] == leaders[j] && degrees[i] == degrees[j]; });
  return alike;
}

/// The same as `dense_diamond_centre` in O(m^(3/2) log n) time and O(n + m) memory.
///
/// Take a diamond whose lowest vertex v is lowest. If v is high, section 5 finds it among the high
/// vertices. If not, either the higher neighbours of v induce a wedge, or v is a tip, and then the
/// opposite edge has more triangles than the two at v. An edge with more triangles than another of
/// the same triangle is always the middle of a diamond.
std::optional<vertex> sparse_diamond_centre(const ranked_graph& g, deferred<detection> auto& work,
                                            vertex first_high) {
  const bit_matrix high = adjacency_matrix(g, work, first_high);
  work.size_for(g.edge_count());
  work.next_loop_takes(0.4);
  const edge_triangles counted = count_edge_triangles(g, work, high);
  const scatter_table<u32>& triangles = counted.by_edge();
  per_worker<buffer<u32>> rooms(work);
  work.next_loop_takes(0.7);
  const auto low = first_accused([&](auto accuse) {
    sweep_low_triangles(g, work, first_high, [&](unsigned worker, const higher_graph& local) {
      const vertex v = local.root();
      if (!links_make_cliques(local, rooms.get(worker))) accuse(v);
      local.for_each_link([&](u32 i, u32, u32 edge) {
        if (triangles[edge] > triangles[g.first_edge(v) + i]) accuse(g.higher(v)[i]);
      });
    });
  });
  if (low) return low;
  const auto centre = dense_diamond_centre(high, work);
  return centre ? std::optional(first_high + *centre) : std::nullopt;
}

/// About how long it takes if the blocks of section 5 need few splits.
inline double diamond_nanoseconds(const ranked_graph& g, const detection& work, method way,
                                  bool complemented) {
  using namespace diamond_costs;
  const auto n = static_cast<double>(g.vertex_count());
  const auto m = static_cast<double>(g.edge_count());
  if (way == method::dense) {
    if (!work.fits(1, g.vertex_count())) return unlimited_steps;
    return dense_squares * square_nanoseconds(n, work) +
           dense_per_edge * (complemented ? n * n / 2 - m : m);
  }
  if (complemented) return unlimited_steps;
  const vertex first_high = first_high_for_triangles(g, work);
  return sparse_squares * square_nanoseconds(n - first_high, work) +
         sparse_per_vertex_or_edge * (n + m) + sparse_per_look_up * sweep_steps(g, first_high);
}

inline method cheaper_diamond_method(const ranked_graph& g, const detection& work,
                                     bool complemented) {
  const bool dense = diamond_nanoseconds(g, work, method::dense, complemented) <
                     diamond_nanoseconds(g, work, method::sparse, complemented);
  return dense ? method::dense : method::sparse;
}

/// A diamond of the graph with matrix `a`, by the method of section 5.
witness dense_diamond(const bit_matrix& a, deferred<detection> auto& work) {
  const auto centre = dense_diamond_centre(a, work);
  if (!centre) return std::nullopt;
  buffer<vertex> list(a.rows());
  return diamond_around(*centre, a.rows(), work, [&](vertex v) {
    return list.slice(0, list_bits(a.row(v), a.words(), list.data()));
  });
}

witness find_diamond(const small_graph& shape, const ranked_graph& g,
                     deferred<detection> auto& work, method way) {
  if (way == method::automatic) way = cheaper_diamond_method(g, work, false);
  witness found;
  if (way == method::dense) {
    work.require_room(1, g.vertex_count());
    found = dense_diamond(adjacency_matrix(g, work), work);
  } else if (const auto centre =
                 sparse_diamond_centre(g, work, first_high_for_triangles(g, work))) {
    found =
        diamond_around(*centre, g.vertex_count(), work, [&](vertex v) { return g.neighbors(v); });
  }
  return found ? confirmed_copy(shape, g, *found) : found;
}

/// The sparse method is backtracking, which in all but a few kinds of sparse graph ends within
/// linear time.
witness find_co_diamond(const search_target& target, const ranked_graph& g,
                        deferred<detection> auto& work, method way) {
  if (way != method::dense) {
    const searched_graph host(g, work);
    copy_search search(target, host, work);
    const auto size = static_cast<double>(g.vertex_count() + g.edge_count());
    if (search.find(diamond_costs::search_per_vertex_or_edge * size)) return search.found();
    if (way == method::sparse || cheaper_diamond_method(g, work, true) == method::sparse) {
      search.find(unlimited_steps);
      return search.found();
    }
  }
  work.require_room(1, g.vertex_count());
  bit_matrix a = adjacency_matrix(g, work);
  complement_matrix(a);
  const witness found = dense_diamond(a, work);
  return found ? confirmed_copy(target.shape, g, *found) : found;
}

/// For a pattern that is known only at run time.
witness find_diamond_or_complement(const small_graph& shape, const ranked_graph& g,
                                   deferred<detection> auto& work, method way) {
  return is_co_diamond(shape) ? find_co_diamond(run_time_target(shape), g, work, way)
                              : find_diamond(shape, g, work, way);
}

}  // namespace subcount::detail
