// Which requests each engine takes, once those before it in its verb's list have passed.
#pragma once

#include <limits>

#include "subcount/boundary/request.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/induced_paths.hpp"

namespace subcount::detail {

template <i64 Least, i64 Most = Least>
struct takes_sizes {
  static constexpr bool takes(const request& r) { return r.of.size >= Least && r.of.size <= Most; }
};

using takes_any_size = takes_sizes<1, std::numeric_limits<i64>::max()>;

/// Of connected patterns.
template <i64 Least, i64 Most = Least>
struct takes_connected {
  static constexpr bool takes(const request& r) {
    return takes_sizes<Least, Most>::takes(r) && r.of.shape.connected();
  }
};

/// Smaller cliques are a by-product of the bottom sweep.
struct takes_large_cliques {
  static constexpr bool takes(const request& r) {
    return r.of.size >= max_graphlet_vertices && is_clique(r.of.shape);
  }
};

/// Those whose copies the sweeps or a closed form count.
struct takes_light_patterns {
  static constexpr bool takes(const request& r) {
    if (r.of.size <= max_graphlet_vertices) return true;
    return r.of.size <= max_quotient_vertices && is_star(r.of.shape) &&
           r.which != occurrence::induced;
  }
};

/// Past the reach of quotients, only matching is left.
struct takes_large_patterns {
  static constexpr bool takes(const request& r) {
    return r.of.size <= max_quotient_vertices || r.of.shape.connected();
  }
};

/// Those with no component larger than a graphlet.
struct takes_small_parts {
  static constexpr bool takes(const request& r) {
    bool all_small = r.of.size <= max_homomorphism_vertices;
    for_each_component(r.of.shape, [&](const small_graph& part) {
      all_small &= part.order <= max_graphlet_vertices;
    });
    return all_small;
  }
};

/// Those whose homomorphisms are one circuit's, with no other factor.
struct takes_one_circuit {
  static constexpr bool takes(const request& r) {
    return takes_connected<1, max_homomorphism_vertices>::takes(r) && !is_clique(r.of.shape);
  }
};

/// The sweeps are the quicker way to homomorphisms by vertex, unless all of the pattern folds down
/// to edges and triangles.
struct takes_what_sweeps_suit {
  static constexpr bool takes(const request& r) {
    const small_graph& shape = r.of.shape;
    if (shape.order > max_graphlet_vertices || !shape.connected()) return false;
    bool has_four_clique = false;
    for (vertex_set set = shape.vertices(); set != 0; --set) {
      has_four_clique |= size_of(set) == 4 && is_clique(shape.induced(set));
    }
    const unsigned longest = r.by == breakdown::by_orbit ? longest_induced_path_within_orbit(shape)
                                                         : longest_induced_cycle(shape);
    return has_four_clique || longest > 3 || (shape.order < 5 && shape.edge_count() >= shape.order);
  }
};

}  // namespace subcount::detail
