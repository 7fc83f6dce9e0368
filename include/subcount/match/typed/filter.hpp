// The vertices of a graph that can stand for each vertex of a typed pattern.
//
// A *candidate* has the right type, neighbours enough, and the right types among them. Then it must
// have, along each edge of the pattern, a neighbour that is a candidate in turn. That is repeated
// until little changes (Sun and Luo, "In-memory subgraph matching: an in-depth study").
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "subcount/graph/types/type_lists.hpp"
#include "subcount/match/typed/costs.hpp"
#include "subcount/match/typed/link_tests.hpp"

namespace subcount::detail {

/// What is asked of the images of a pattern's vertices.
enum class mapping {
  homomorphism,  ///< only their edges, directions and types
  subgraph,      ///< that they differ, too
  induced,       ///< and that they have nothing more
};

/// A pattern in the terms of one graph.
struct filtered_shape : small_graph {
  /// As `type_lists` takes them.
  std::array<u32, max_pattern_vertices> type{};
  /// The bits that an image must have in `typed_filter::fits`, and all those that it is sure to.
  vertex_map filters{};
  vertex_map sure_filters{};
  /// The *rivals* of a vertex could fall on its image, and must not.
  vertex_map rivals{};
  /// Those whose images could be joined to its own, and must not be.
  vertex_map apart{};
  link_test test[max_pattern_vertices][max_pattern_vertices]{};
  /// Roughly how many candidates a vertex has, and how many of them one image of another leads to.
  std::array<double, max_pattern_vertices> size{};
  double fan[max_pattern_vertices][max_pattern_vertices]{};

  /// Those whose images bear on that of `v`.
  [[nodiscard]] vertex_set related(unsigned v) const { return neighbors(v) | rivals[v] | apart[v]; }
};

/// The vertices of one orbit have the same candidates, so each orbit is filtered once, and has one
/// bit. That is the bit of its lowest vertex.
template <deferred<typed_host> Host>
class typed_filter {
 public:
  typed_filter(const typed_shape& pattern, mapping asked, const Host& host, const crew& work)
      : lists(host.lists),
        catalogue(*host.form.catalogue),
        how(asked),
        tests(catalogue),
        work_(work) {
    static_cast<small_graph&>(shape) = pattern;
    const vertex_partition orbits = orbits_of(pattern);
    for (unsigned u = 0; u < shape.order; ++u) {
      const auto& name = pattern.type_of(u);
      const auto type =
          name ? find_type(catalogue.vertex_types, *name) : std::optional(type_lists::any_type);
      if (!type) return;
      shape.type[u] = *type;
      shape.filters[u] = only(lowest(orbits.part(orbits.part_of[u], shape.order)));
      leaders_ |= shape.filters[u];
      for (const unsigned w : members{shape.neighbors(u)})
        shape.test[u][w] = tests.of_pair(pattern, u, w, how == mapping::induced);
    }
    fits_.assign(lists.vertex_count(), 0);
    for (const unsigned u : members{leaders_}) {
      if (!take_by_types(u)) return;
    }
    is_empty = !refine();
    if (!is_empty) describe();
  }

  /// For each place, the bits of the orbits of which it is a candidate.
  [[nodiscard]] const u16* fits() const { return fits_.data(); }
  /// The candidates of one of the orbits in `filters`, in order.
  [[nodiscard]] std::span<const vertex> candidates(vertex_set filters) const {
    return candidates_[lowest(filters)];
  }

  /// The pattern has at most 2 to this power of homomorphisms among the candidates.
  [[nodiscard]] unsigned bits_of_count() const {
    unsigned bits = 0;
    for (vertex_set placed = 0; placed != shape.vertices();) {
      vertex_set near = 0;
      for (const unsigned u : members{placed}) near |= shape.neighbors(u) & ~placed;
      const unsigned v = lowest(near != 0 ? near : ~placed);
      std::size_t ways = candidates(shape.filters[v]).size();
      for (const unsigned u : members{shape.neighbors(v) & placed})
        ways = std::min<std::size_t>(ways, most_degree_[lowest(shape.filters[u])]);
      bits += static_cast<unsigned>(std::bit_width(ways));
      placed |= only(v);
    }
    return bits;
  }

  const type_lists& lists;
  const type_catalogue& catalogue;
  mapping how;
  link_tests<type_catalogue> tests;
  filtered_shape shape;
  /// Whether some vertex has no candidate. If so, nothing else here is complete.
  bool is_empty = true;

 private:
  /// Returns whether there is any.
  bool take_by_types(unsigned u) {
    u64 wanted = 0;
    for (const unsigned w : members{shape.neighbors(u)})
      wanted |= type_lists::type_bit(shape.type[w]);
    const unsigned least_degree = how == mapping::homomorphism ? 0 : shape.degree(u);
    const index_range all = lists.vertices(shape.type[u]);
    buffer<vertex>& kept = candidates_[u];
    kept.reset(all.size());
    std::size_t size = 0;
    for (vertex v = all.first; v < all.last; ++v) {
      kept[size] = v;
      size += (lists.near_types(v) & wanted) == wanted;
    }
    kept.truncate(size);
    for (const vertex v : kept) fits_[v] |= static_cast<u16>(only(u));
    keep_if(u, [&](vertex v) { return lists.arcs(v).size() >= least_degree; });
    return kept.size() != 0;
  }

  template <std::predicate<vertex> Keep>
  void keep_if(unsigned u, Keep keep) {
    std::size_t size = 0;
    for (const vertex v : candidates_[u]) {
      const bool is_kept = keep(v);
      fits_[v] &= static_cast<u16>(~(is_kept ? 0 : only(u)));
      candidates_[u][size] = v;
      size += is_kept;
    }
    candidates_[u].truncate(size);
    work_.poll();
  }

  /// Returns whether every vertex still has a candidate. The orbit with the fewest goes first.
  bool refine() {
    vertex_map to_check{};  // for each orbit, the neighbours that have lost candidates
    std::array<std::size_t, max_pattern_vertices> told_size{};
    for (const unsigned u : members{leaders_}) {
      to_check[u] = shape.neighbors(u);
      told_size[u] = candidates_[u].size();
    }
    for (vertex_set open = leaders_; open != 0;) {
      unsigned u = lowest(open);
      for (const unsigned other : members{open})
        u = candidates_[other].size() < candidates_[u].size() ? other : u;
      open &= ~only(u);
      for (const unsigned w : members{std::exchange(to_check[u], 0)}) keep_those_with(u, w);
      const std::size_t size = candidates_[u].size();
      if (size == 0) return false;
      if ((told_size[u] - size) * typed_costs::candidates_per_notable_loss < told_size[u]) continue;
      told_size[u] = size;
      for (const unsigned other : members{leaders_}) {
        for (const unsigned w : members{shape.neighbors(other)})
          to_check[other] |= shape.filters[w] == only(u) ? only(w) : 0;
        open |= to_check[other] != 0 ? only(other) : 0;
      }
    }
    return true;
  }

  [[nodiscard]] bool leads_to(u32 arc, vertex_set filter, const std::uint8_t* accepted) const {
    return (fits_[lists.head(arc)] & filter) != 0 &&
           (accepted == nullptr || accepted[lists.link(arc)] != 0);
  }

  /// Keeps the candidates of `u` that have a neighbour for `w`, and one for each vertex like `w`.
  void keep_those_with(unsigned u, unsigned w) {
    unsigned wanted = 0;
    for (const unsigned x : members{shape.neighbors(u)})
      wanted += shape.filters[x] == shape.filters[w] && shape.test[u][x] == shape.test[u][w];
    if (how == mapping::homomorphism) wanted = 1;
    const std::uint8_t* const accepted = tests.accepted(shape.test[u][w]);
    keep_if(u, [&](vertex v) {
      // The last neighbours have the highest degrees, and are the likeliest to fit.
      const index_range arcs = lists.arcs(v, shape.type[w]);
      unsigned found = 0;
      for (u32 arc = arcs.last; arc > arcs.first && found < wanted;)
        found += leads_to(--arc, shape.filters[w], accepted);
      return found == wanted;
    });
  }

  /// Tells the shape what the planner needs to know of the candidates.
  void describe() {
    for (const unsigned u : members{leaders_}) {
      vertex_set any_filters = 0;
      vertex_set all_filters = leaders_;
      u64 near = 0;
      for (const vertex v : candidates_[u]) {
        any_filters |= fits_[v];
        all_filters &= fits_[v];
        near |= lists.near_types(v);
        most_degree_[u] = std::max(most_degree_[u], lists.arcs(v).size());
      }
      for (unsigned own = u; own < shape.order; ++own) {
        if (shape.filters[own] != only(u)) continue;
        shape.sure_filters[own] = all_filters;
        shape.size[own] = static_cast<double>(candidates_[u].size());
        for (const unsigned w : members{shape.neighbors(own)}) shape.fan[own][w] = fan(own, w);
        for (const unsigned w : members{shape.vertices() & ~shape.neighbors(own) & ~only(own)}) {
          const bool may_meet = (any_filters & shape.filters[w]) != 0;
          const bool may_touch = (type_lists::type_bit(shape.type[w]) & ~near) == 0;
          if (how != mapping::homomorphism && may_meet) shape.rivals[own] |= only(w);
          if (how == mapping::induced && may_touch) shape.apart[own] |= only(w);
        }
      }
    }
    // Two vertices cannot touch if either of them says so.
    for (unsigned u = 0; u < shape.order; ++u) {
      for (const unsigned w : members{shape.apart[u]})
        shape.apart[u] &= contains(shape.apart[w], u) ? ~0U : ~only(w);
    }
  }

  /// The mean over a sample of the candidates of `u`, spread evenly over their degrees.
  [[nodiscard]] double fan(unsigned u, unsigned w) const {
    const std::span<const vertex> all = candidates(shape.filters[u]);
    const std::size_t samples = std::min(all.size(), typed_costs::sampled_candidates);
    const std::uint8_t* const accepted = tests.accepted(shape.test[u][w]);
    double sum = 0;
    for (std::size_t i = 0; i < samples; ++i) {
      const index_range arcs =
          lists.arcs(all[(2 * i + 1) * all.size() / (2 * samples)], shape.type[w]);
      const u32 stride = arcs.size() / typed_costs::sampled_arcs + 1;
      for (u32 arc = arcs.first; arc < arcs.last; arc += stride)
        sum += leads_to(arc, shape.filters[w], accepted) ? stride : 0;
    }
    return std::max(sum / static_cast<double>(samples), 1.0);
  }

  const crew& work_;
  vertex_set leaders_ = 0;
  buffer<u16> fits_;
  std::array<buffer<vertex>, max_pattern_vertices> candidates_;
  std::array<u32, max_pattern_vertices> most_degree_{};
};

}  // namespace subcount::detail
