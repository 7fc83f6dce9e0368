// The small directed graph to look for.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>

#include "subcount/core/error.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/pattern/small_digraph.hpp"
#include "subcount/pattern/text/arc_text.hpp"
#include "subcount/pattern/text/digraph_names.hpp"

namespace subcount::directed {

/// A directed graph with no loops on 1 to 16 vertices, numbered from 0. It is a constexpr value and
/// can be a template argument.
///
/// It is written as arcs, mutual pairs and isolated vertices ("0>1 1<>2 3", "tf->x x->y"), as a
/// triad's name ("030T"), as mfinder's id ("id38", or with its vertices "id14/4"), or as
/// "feed_forward_loop", "feedback_loop", "bifan" or "biparallel". Bad text is reported as for
/// `subcount::pattern`.
class pattern {
 public:
  /// The most vertices that a pattern can have.
  static constexpr std::size_t max_vertices = detail::max_pattern_vertices;

  /// Parses `text`.
  SUBCOUNT_API constexpr pattern(const char* text) : pattern(std::string_view(text)) {}
  pattern(std::nullptr_t) = delete;

  SUBCOUNT_API constexpr explicit pattern(std::string_view text)
      : parsed_(detail::parse_digraph(text)) {
    if (is_faulty() && !std::is_constant_evaluated()) report(text);
  }

  /// The pattern on `k` vertices with an arc from i to j where `id` has the bit 2^(k i + j).
  /// Throws `invalid_pattern` if that gives a loop, or a vertex past `k`, or if `k` is past 5.
  [[nodiscard]] SUBCOUNT_API static constexpr pattern from_mfinder_id(std::size_t k,
                                                                      std::uint64_t id) {
    if (const auto shape = detail::digraph_of_id(k, id); shape.order != 0) return pattern(shape);
    detail::fail<invalid_pattern>("no directed pattern on ", k, " vertices has the id ", id);
  }

  /// The number of vertices.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t vertex_count() const {
    return shape_of(*this).order;
  }
  /// The number of arcs. A mutual pair is two.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t arc_count() const {
    std::size_t arcs = 0;
    for (const detail::vertex_set heads : shape_of(*this).heads) arcs += detail::size_of(heads);
    return arcs;
  }
  /// Whether it is weakly connected.
  [[nodiscard]] SUBCOUNT_API constexpr bool connected() const { return underlying().connected(); }

  /// Whether it has an arc from one vertex to the other. Throws `invalid_argument` if given a
  /// number that is not a vertex.
  [[nodiscard]] SUBCOUNT_API constexpr bool has_arc(std::size_t from, std::size_t to) const {
    return underlying().has_edge(from, to) &&
           shape_of(*this).has_arc(static_cast<unsigned>(from), static_cast<unsigned>(to));
  }

  /// The orbit of a vertex: its column in `vertex_orbits` of this pattern. Orbits are numbered by
  /// their lowest vertices. Throws `invalid_argument` if `v` is not a vertex.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t orbit_of(std::size_t v) const {
    static_cast<void>(has_arc(v, v));
    return detail::orbits_of(shape_of(*this)).part_of[v];
  }
  /// The number of orbits of its vertices; see `orbit_of`.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t orbit_count() const {
    return detail::orbits_of(shape_of(*this)).size;
  }
  /// The number of renumberings that keep its arcs.
  [[nodiscard]] SUBCOUNT_API constexpr std::uint64_t automorphism_count() const {
    return detail::automorphism_count(shape_of(*this));
  }

  /// The same vertices, with an edge wherever there is an arc.
  [[nodiscard]] SUBCOUNT_API constexpr subcount::pattern underlying() const {
    return detail::to_pattern(shape_of(*this));
  }

  /// The least, over all numberings, of the sum of 2^(k i + j) over the arcs from i to j. Throws
  /// `invalid_pattern` past 5 vertices.
  [[nodiscard]] SUBCOUNT_API constexpr std::uint32_t mfinder_id() const {
    if (!has_id()) {
      detail::fail<invalid_pattern>("ids are for directed patterns on up to 5 vertices, not ",
                                    vertex_count());
    }
    return shape_of(*this).packed().least_matrix();
  }

  /// The numbering that gives `mfinder_id()`.
  [[nodiscard]] SUBCOUNT_API constexpr pattern canonical() const {
    return from_mfinder_id(vertex_count(), mfinder_id());
  }

  /// igraph's isomorphism class. Throws `invalid_pattern` unless there are 3 or 4 vertices.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t igraph_class() const {
    const std::size_t k = vertex_count();
    if (k != 3 && k != 4) {
      detail::fail<invalid_pattern>("igraph numbers directed patterns on 3 and 4 vertices, not ",
                                    k);
    }
    const std::uint32_t own = mfinder_id();
    std::size_t i = 0;
    while (own != (k == 3 ? detail::triads[i].mfinder_id : detail::igraph_tetrads[i])) ++i;
    return i;
  }

  /// `mfinder_id()` in decimal; empty past 5 vertices.
  [[nodiscard]] SUBCOUNT_API std::string id() const {
    return has_id() ? std::to_string(mfinder_id()) : "";
  }
  /// A triad's name, such as "030T", or that of another pattern; empty if it has none.
  [[nodiscard]] SUBCOUNT_API std::string name() const {
    return std::string(detail::digraph_name(shape_of(*this)));
  }
  /// Its arcs in order, then its isolated vertices.
  [[nodiscard]] SUBCOUNT_API std::string text() const { return detail::edge_text(shape_of(*this)); }

  /// Whether the arcs are the same as numbered; see `isomorphic`.
  SUBCOUNT_API friend constexpr bool operator==(const pattern& a, const pattern& b) {
    return shape_of(a) == shape_of(b);
  }

  // What follows is not API. A template argument can have no private data.

  SUBCOUNT_API constexpr explicit pattern(const detail::linked_shape& shape) : parsed_{shape} {}
  SUBCOUNT_API constexpr explicit pattern(const detail::small_digraph& shape)
      : pattern(detail::linked_shape(shape)) {}

  SUBCOUNT_API friend constexpr const detail::linked_shape& shape_of(const pattern& p) {
    if (p.is_faulty()) p.report({});
    return p.parsed_.shape;
  }

  detail::parsed_links parsed_;

 private:
  [[nodiscard]] SUBCOUNT_API constexpr bool has_id() const {
    return vertex_count() <= detail::max_digraph_vertices;
  }

  [[nodiscard]] SUBCOUNT_API constexpr bool is_faulty() const {
    return parsed_.fault != detail::pattern_fault::none;
  }

  [[noreturn]] SUBCOUNT_API void report(std::string_view text) const {
    detail::fail_to_parse(text, parsed_.position, detail::message_of(parsed_.fault));
  }
};

/// Whether `a` and `b` differ only in how their vertices are numbered.
[[nodiscard]] SUBCOUNT_API constexpr bool isomorphic(const pattern& a, const pattern& b) {
  return a.vertex_count() == b.vertex_count() &&
         detail::linked_isomorphism_search(shape_of(a), shape_of(b)).complete().has_value();
}

}  // namespace subcount::directed

namespace subcount::detail {

/// Fails to compile if `P` is bad text.
template <directed::pattern P>
constexpr linked_shape checked_arcs() {
  assert_no_fault<P.parsed_.fault, P.parsed_.position>();
  return P.parsed_.shape.order == 0 ? linked_shape(small_digraph{1}) : P.parsed_.shape;
}

}  // namespace subcount::detail
