// The reduction behind the lower bound of Paul-Pena and Seshadhri, "A dichotomy theorem for linear
// time homomorphism orbit counting in bounded degeneracy graphs": their Lemma 6.4. It is to orbit
// counts what `drts::reduction_graph` is to copies.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <cstddef>
#include <span>
#include <vector>

#include "subcount/boundary/orbit_system.hpp"
#include "subcount/boundary/vocabulary.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/homomorphisms/reduction.ipp"
#endif

namespace subcount::dag_tree {

/// Shows that counting homomorphisms by orbit is as hard as counting those of the pattern with any
/// independent part of the orbit merged into one vertex.
///
/// Sum the orbit's column of `orbit_homomorphisms(p, graph(g, j))` for each j below `size()`. From
/// those sums alone, `homomorphisms` gives `count_homomorphisms(merged()[i], g)` for each i.
class orbit_reduction {
 public:
  /// Orbits are numbered as by `pattern::orbit_of`. Throws `invalid_pattern` if `p` has more than
  /// 10 vertices, and `invalid_argument` if it has no such orbit.
  SUBCOUNT_API orbit_reduction(const pattern& p, std::size_t orbit)
      : system_(boundary::system_of_orbit(p, orbit)) {}

  /// The number of merged patterns, which is also that of the graphs.
  [[nodiscard]] SUBCOUNT_API std::size_t size() const { return system_.merged.size(); }

  /// No two are isomorphic. The first is the pattern itself.
  [[nodiscard]] SUBCOUNT_API std::vector<pattern> merged() const { return system_.merged; }

  /// The tensor product of `g` and the j-th of some graphs on up to k vertices, where k is the
  /// order of the pattern. It has at most k times the vertices of `g` and k - 1 times its
  /// degeneracy. Throws `invalid_argument` unless j < `size()`.
  template <subcount::graph G>
  [[nodiscard]] SUBCOUNT_API edge_list graph(const G& g, std::size_t j) const {
    return boundary::product_for_equation(system_, j, detail::handed_graph(g).source);
  }

  /// Throws `invalid_argument` unless there are `size()` sums that counts below 2^127 - 1 give.
  [[nodiscard]] SUBCOUNT_API std::vector<count_type> homomorphisms(
      std::span<const count_type> sums) const {
    return boundary::solve(system_, sums);
  }

 private:
  boundary::orbit_system system_;
};

}  // namespace subcount::dag_tree

#include "subcount/core/restore_macros.hpp"
