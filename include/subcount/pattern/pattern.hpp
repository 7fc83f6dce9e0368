// The small graph to look for.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>

#include "subcount/core/error.hpp"
#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"
#include "subcount/pattern/text/edge_text.hpp"
#include "subcount/pattern/text/names.hpp"
#include "subcount/pattern/text/written_names.hpp"

namespace subcount {

/// A simple graph on 1 to 16 vertices, numbered from 0. It is a constexpr value and can be a
/// template argument.
///
/// It is written as edges and isolated vertices ("0-1 1-2 3"), as a name in any letter case
/// ("house", "cycle6", "K2,3") or as an id ("G21"). Bad text throws `invalid_pattern`. In a
/// constant expression the fault is kept instead, and reported at the pattern's first use: for a
/// template argument, by a `static_assert` that names it.
class pattern {
 public:
  /// The most vertices that a pattern can have.
  static constexpr std::size_t max_vertices = detail::max_pattern_vertices;

  /// Parses `text`.
  SUBCOUNT_API constexpr pattern(const char* text) : pattern(std::string_view(text)) {}
  pattern(std::nullptr_t) = delete;

  SUBCOUNT_API constexpr explicit pattern(std::string_view text)
      : parsed_(detail::parse_written_pattern(text)) {
    if (is_faulty() && !std::is_constant_evaluated()) report(text);
  }

  /// Not API: the library makes patterns that have no text.
  SUBCOUNT_API constexpr explicit pattern(const detail::parsed_pattern& parsed) : parsed_(parsed) {
    if (is_faulty() && !std::is_constant_evaluated()) report({});
  }

  /// The number of vertices.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t vertex_count() const {
    return shape_of(*this).order;
  }
  /// The number of edges.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t edge_count() const {
    return shape_of(*this).edge_count();
  }
  /// Whether a path joins every two of its vertices.
  [[nodiscard]] SUBCOUNT_API constexpr bool connected() const {
    return shape_of(*this).connected();
  }

  /// Whether `u` and `v` are joined. Throws `invalid_argument` unless both are vertices.
  [[nodiscard]] SUBCOUNT_API constexpr bool has_edge(std::size_t u, std::size_t v) const {
    return shape_of(*this).has_edge(checked(u), checked(v));
  }
  /// The number of neighbours of `v`. Throws `invalid_argument` unless it is a vertex.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t degree(std::size_t v) const {
    return shape_of(*this).degree(checked(v));
  }
  /// The orbit of `v`. Vertices share an orbit when an automorphism sends one to the other, and
  /// orbits are numbered from 0 in the order of their lowest vertices. Throws `invalid_argument`
  /// unless `v` is a vertex.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t orbit_of(std::size_t v) const {
    return detail::orbits_of(shape_of(*this)).part_of[checked(v)];
  }

  /// The number of orbits of its vertices; see `orbit_of`.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t orbit_count() const {
    return detail::orbits_of(shape_of(*this)).size;
  }
  /// The number of renumberings that keep its edges.
  [[nodiscard]] SUBCOUNT_API constexpr std::uint64_t automorphism_count() const {
    return detail::automorphism_count(shape_of(*this));
  }

  /// The same vertices, joined exactly where they are not joined here.
  [[nodiscard]] SUBCOUNT_API constexpr pattern complement() const {
    return pattern(detail::parsed_pattern{shape_of(*this).complement()});
  }

  /// The renumbering whose adjacency matrix, read row by row, is greatest.
  [[nodiscard]] SUBCOUNT_API constexpr pattern canonical() const {
    return pattern(detail::parsed_pattern{detail::canonical_form(shape_of(*this))});
  }

  /// "G0" to "G29" for the graphlets, otherwise the graph6 text of `canonical()`.
  [[nodiscard]] SUBCOUNT_API std::string id() const { return detail::id_of(shape_of(*this)); }
  /// The usual name of this pattern, however it is numbered; empty if it has none.
  [[nodiscard]] SUBCOUNT_API std::string name() const { return detail::name_of(shape_of(*this)); }
  /// Its edges in order, then its isolated vertices.
  [[nodiscard]] SUBCOUNT_API std::string text() const { return detail::edge_text(shape_of(*this)); }

  /// Whether the edges are the same as numbered; see `isomorphic`.
  SUBCOUNT_API friend constexpr bool operator==(const pattern& a, const pattern& b) {
    return shape_of(a) == shape_of(b);
  }

  // What follows is not API. A template argument can have no private data.

  SUBCOUNT_API friend constexpr const detail::small_graph& shape_of(const pattern& p) {
    if (p.is_faulty()) p.report({});
    return p.parsed_.shape;
  }

  detail::parsed_pattern parsed_;

 private:
  [[nodiscard]] SUBCOUNT_API constexpr bool is_faulty() const {
    return parsed_.fault != detail::pattern_fault::none;
  }

  [[nodiscard]] SUBCOUNT_API constexpr unsigned checked(std::size_t v) const {
    if (v >= vertex_count()) {
      detail::fail<invalid_argument>(v, " is not a vertex of a pattern with ", vertex_count());
    }
    return static_cast<unsigned>(v);
  }

  [[noreturn]] SUBCOUNT_API void report(std::string_view text) const {
    std::string cause(detail::message_of(parsed_.fault));
    if (parsed_.fault == detail::pattern_fault::unknown_name && !text.empty()) {
      cause.append("; the nearest is ").append(detail::nearest_name(text));
    }
    detail::fail_to_parse(text, parsed_.position, cause);
  }
};

/// Whether `a` and `b` differ only in how their vertices are numbered.
[[nodiscard]] SUBCOUNT_API constexpr bool isomorphic(const pattern& a, const pattern& b) {
  return detail::find_isomorphism(shape_of(a), shape_of(b)).has_value();
}

namespace detail {

constexpr pattern to_pattern(const small_graph& shape) { return pattern(parsed_pattern{shape}); }

/// The shape of a pattern given as a template argument. Fails to compile if it is a bad one.
template <pattern P>
constexpr small_graph checked_shape() {
  assert_no_fault<P.parsed_.fault, P.parsed_.position>();
  return P.parsed_.fault == pattern_fault::none ? P.parsed_.shape : small_graph{1};
}

}  // namespace detail
}  // namespace subcount
