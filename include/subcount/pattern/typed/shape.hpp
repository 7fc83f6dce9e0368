// A typed pattern with a number for each type and each set of types, so that the search for
// isomorphisms can tell them apart as it does directions.
#pragma once

#include <algorithm>
#include <concepts>
#include <optional>
#include <string>
#include <vector>

#include "subcount/pattern/linked_shape.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::boundary {

/// The names and the types in the text of a pattern.
struct pattern_types {
  std::vector<std::string> names;
  std::vector<std::optional<std::string>> of_vertex;
  /// Row by row, for the arc from one vertex to another. An edge has them both ways.
  std::vector<std::optional<std::vector<std::string>>> of_pair;
};

}  // namespace subcount::boundary

namespace subcount::detail {

/// The `flags` of a vertex are the place of its type in `vertex_types`.
struct typed_shape : linked_shape {
  using asked_type = std::optional<std::string>;
  using asked_set = std::optional<std::vector<std::string>>;

  template <deferred<boundary::pattern_types> Types>
  typed_shape(const linked_shape& links, const Types& types)
      : linked_shape(links),
        vertex_types(distinct(types.of_vertex)),
        sets(distinct(types.of_pair)) {
    for (unsigned u = 0; u < order; ++u) {
      flags[u] = place_in(vertex_types, types.of_vertex[u]);
      for (const unsigned v : members{neighbors(u)})
        set_of[u][v] = place_in(sets, types.of_pair[u * order + v]);
    }
  }

  [[nodiscard]] const asked_type& type_of(unsigned v) const { return vertex_types[flags[v]]; }
  /// For an edge, or for the arc from `u` to `v`.
  [[nodiscard]] const asked_set& types_of(unsigned u, unsigned v) const {
    return sets[set_of[u][v]];
  }

  [[nodiscard]] bool has_unlike_links() const { return is_directed || sets.size() > 1; }

  /// Equal for two pairs exactly if they ask for the same.
  [[nodiscard]] link_type link(unsigned u, unsigned v) const {
    if (!has_edge(u, v)) return no_link;
    const auto both_sets = static_cast<link_type>(1 + set_of[u][v] * sets.size() + set_of[v][u]);
    return both_sets * link_values + linked_shape::link(u, v);
  }

  /// Each is sorted, so isomorphic patterns have the same.
  std::vector<asked_type> vertex_types;
  std::vector<asked_set> sets;
  u16 set_of[max_pattern_vertices][max_pattern_vertices]{};

 private:
  /// Few differ, so each is put in its place as it comes.
  template <std::totally_ordered T>
  static std::vector<T> distinct(const std::vector<T>& all) {
    std::vector<T> sorted;
    for (const T& each : all) {
      const auto at = sorted.begin() + place_in(sorted, each);
      if (at == sorted.end() || *at != each) sorted.insert(at, each);
    }
    return sorted;
  }

  template <std::totally_ordered T>
  static u16 place_in(const std::vector<T>& sorted, const T& value) {
    return static_cast<u16>(std::lower_bound(sorted.begin(), sorted.end(), value) - sorted.begin());
  }
};

using typed_isomorphism_search = basic_isomorphism_search<typed_shape>;

}  // namespace subcount::detail
