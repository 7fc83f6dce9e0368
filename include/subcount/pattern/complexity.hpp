// How hard a pattern is to count in graphs of bounded degeneracy.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>

#include "subcount/core/error.hpp"
#include "subcount/pattern/dags/dag_decomposition.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/induced_paths.hpp"
#include "subcount/pattern/pattern.hpp"

namespace subcount {
namespace detail {

/// Up to so many, copies can be counted from the homomorphisms of quotients. Only those patterns
/// need not be connected.
inline constexpr unsigned max_quotient_vertices = 8;
inline constexpr unsigned max_homomorphism_vertices = 10;

/// The shape of `p`. Throws `invalid_pattern` if it is too large for `what`.
constexpr const small_graph& shape_up_to(unsigned limit, const pattern& p, const char* what) {
  if (p.vertex_count() > limit) {
    fail<invalid_pattern>(what, " takes patterns on up to ", limit, " vertices, and this one has ",
                          p.vertex_count());
  }
  return shape_of(p);
}

}  // namespace detail

/// The length of the longest induced cycle of `p`, or 0 if it has no cycle.
[[nodiscard]] SUBCOUNT_API constexpr std::size_t licl(const pattern& p) {
  return detail::longest_induced_cycle(shape_of(p));
}

/// The edges in the longest induced path that connects two vertices of one orbit. A cycle counts.
[[nodiscard]] SUBCOUNT_API constexpr std::size_t lipco(const pattern& p) {
  return detail::longest_induced_path_within_orbit(shape_of(p));
}

/// The most sources that a bag must hold, in the best DAG tree decomposition of the worst acyclic
/// orientation. It fits the compilers' constexpr limits up to 6 vertices. Throws `invalid_pattern`
/// past 10.
[[nodiscard]] SUBCOUNT_API constexpr std::size_t dag_treewidth(const pattern& p) {
  return detail::dag_treewidth_of(
      detail::shape_up_to(detail::max_homomorphism_vertices, p, "dag_treewidth"));
}

/// `p` with the vertices `merged` made one, which takes the lowest of their numbers. The others
/// keep their order. Throws `invalid_argument` unless they are vertices, none adjacent to another.
[[nodiscard]] SUBCOUNT_API constexpr pattern quotient(const pattern& p,
                                                      std::span<const std::size_t> merged) {
  detail::vertex_set set = 0;
  for (const std::size_t u : merged) {
    for (const std::size_t v : merged) {
      if (p.has_edge(u, v)) {
        detail::fail<invalid_argument>("vertices ", u, " and ", v,
                                       " are adjacent and cannot merge");
      }
    }
    set |= detail::only(static_cast<unsigned>(u));
  }
  return set == 0 ? p : detail::to_pattern(detail::merge_vertices(shape_of(p), set));
}

[[nodiscard]] SUBCOUNT_API constexpr pattern quotient(const pattern& p,
                                                      std::initializer_list<std::size_t> merged) {
  return quotient(p, std::span(merged));
}

/// Whether `count_homomorphisms` and `vertex_homomorphisms` take near-linear time at bounded
/// degeneracy. If not, no method does, unless triangles can be found in near-linear time.
[[nodiscard]] SUBCOUNT_API constexpr bool near_linear_homomorphisms(const pattern& p) {
  return licl(p) <= detail::longest_easy_cycle;
}

/// Whether `orbit_homomorphisms` takes near-linear time at bounded degeneracy.
[[nodiscard]] SUBCOUNT_API constexpr bool near_linear_orbit_homomorphisms(const pattern& p) {
  return lipco(p) <= detail::longest_easy_cycle;
}

/// Whether `count_subgraphs` takes near-linear time at bounded degeneracy: no quotient of `p` has a
/// longer induced cycle than 5. It fits the compilers' constexpr limits up to 7 vertices. Throws
/// `invalid_pattern` past 10.
[[nodiscard]] SUBCOUNT_API constexpr bool near_linear_subgraphs(const pattern& p) {
  using namespace detail;
  const small_graph& shape = shape_up_to(max_homomorphism_vertices, p, "near_linear_subgraphs");
  bool easy = true;
  for_each_partition(shape, [&](const vertex_partition& parts) {
    if (!easy || parts.size <= longest_easy_cycle) return;
    easy = longest_induced_cycle(shape.image(parts.part_of, parts.size)) <= longest_easy_cycle;
  });
  return easy;
}

/// Whether `count_induced` takes near-linear time at bounded degeneracy.
///
/// That count needs the quotients of every pattern made by adding edges to `p`. One of those has a
/// longer induced cycle than 5 exactly if some six vertices of `p` induce a 6-cycle or disjoint
/// paths, a lone vertex being a path: edges can be added to close those, and six neighbouring parts
/// of a long cycle, one vertex from each, are such a set.
[[nodiscard]] SUBCOUNT_API constexpr bool near_linear_induced(const pattern& p) {
  return !detail::grows_into_hard_cycle(shape_of(p), 0, 0);
}

}  // namespace subcount
