// The small graph to look for, with types on its vertices and edges.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/pattern/directed_pattern.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/pattern/typed/shape.hpp"

namespace subcount {
namespace typed {
class pattern;
}  // namespace typed

namespace detail {

/// A typed pattern may also be any plain or directed one, by its name or its id.
constexpr parsed_links parse_typed(std::string_view text, written_types* types = nullptr) {
  if (text.find_first_of(":<>") == std::string_view::npos) {
    const parsed_pattern plain = parse_written_pattern(text);
    if (plain.fault == pattern_fault::none) return {plain.shape};
    if (const auto named = parse_digraph_name(text)) {
      return named->fault != pattern_fault::unknown_directed_name
                 ? *named
                 : parsed_links{{}, plain.fault, plain.position};
    }
    // One word such as "four-cycle" is a misspelt name, and not an edge between two named vertices.
    const bool is_one_word = text.find_first_of(" \t\n,[") == std::string_view::npos;
    if (plain.fault == pattern_fault::unknown_name && is_one_word && text.size() > sizeof "a-b" - 1)
      return {{}, plain.fault, plain.position};
  }
  return item_parser(text, notation::typed, types).parse();
}

}  // namespace detail

namespace boundary {

struct pattern_symmetries {
  vertex_partition orbits;
  u64 automorphisms;
};

/// Throws `invalid_pattern` if `text` is bad.
SUBCOUNT_ENTRY void check_typed_text(std::string_view text);
SUBCOUNT_ENTRY pattern_types types_in_pattern(const typed::pattern& p);
SUBCOUNT_ENTRY std::string typed_text(const typed::pattern& p);
SUBCOUNT_ENTRY pattern_symmetries typed_symmetries(const typed::pattern& p);
SUBCOUNT_ENTRY bool are_isomorphic(const typed::pattern& a, const typed::pattern& b);

}  // namespace boundary

namespace typed {

/// A graph on 1 to 16 vertices whose vertices, edges and arcs may ask for types. It can be a
/// constexpr value, and the template argument of a verb.
///
/// "0:TF>1[+] 1>2:gene" gives types to two vertices and to an arc. An edge such as "0-1[a][b]" asks
/// for both types, and in a directed graph it matches a pair that is joined in any way. What has no
/// type matches any. A type with blanks or punctuation stands in quotes. Vertices may have names in
/// place of numbers, as in "tf->x x->y". The name or id of any plain or directed pattern serves
/// too. Bad text is reported as for `subcount::pattern`.
class pattern {
 public:
  /// The most vertices that a pattern can have.
  static constexpr std::size_t max_vertices = detail::max_pattern_vertices;

  /// Parses `text`.
  SUBCOUNT_API constexpr pattern(const char* text) : pattern(std::string_view(text)) {}
  pattern(std::nullptr_t) = delete;

  SUBCOUNT_API constexpr explicit pattern(std::string_view text)
      : pattern(detail::internal{}, text) {
    if (!std::is_constant_evaluated()) boundary::check_typed_text(text);
  }

  SUBCOUNT_API constexpr pattern(const pattern& other) : pattern(detail::internal{}, other.text_) {}
  SUBCOUNT_API constexpr pattern(pattern&& other) noexcept { swap(other); }
  SUBCOUNT_API constexpr pattern& operator=(pattern other) noexcept {
    swap(other);
    return *this;
  }
  SUBCOUNT_API constexpr ~pattern() { delete[] owned_; }

  /// The number of vertices.
  [[nodiscard]] SUBCOUNT_API constexpr std::size_t vertex_count() const {
    return shape_of(*this).order;
  }
  /// Whether it is connected when its directions are left out.
  [[nodiscard]] SUBCOUNT_API constexpr bool connected() const {
    return shape_of(*this).connected();
  }
  /// Whether it has directions, and so needs a directed graph.
  [[nodiscard]] SUBCOUNT_API constexpr bool is_directed() const {
    return shape_of(*this).is_directed;
  }
  /// The same vertices with no types, and an edge wherever a pair is joined.
  [[nodiscard]] SUBCOUNT_API constexpr subcount::pattern underlying() const {
    return detail::to_pattern(shape_of(*this));
  }

  /// The id that it has without its types: that of a directed pattern if it has arcs alone, and
  /// otherwise that of `underlying()`. It may be empty.
  [[nodiscard]] SUBCOUNT_API std::string id() const {
    const auto arcs = as_arcs();
    return arcs ? arcs->id() : underlying().id();
  }
  /// The name that it has without its types, chosen as for `id`. It may be empty.
  [[nodiscard]] SUBCOUNT_API std::string name() const {
    const auto arcs = as_arcs();
    return arcs ? arcs->name() : underlying().name();
  }

  /// Whether the pair is joined, by an edge or by an arc in either direction. Like every member
  /// that takes a vertex, it throws `invalid_argument` for a number that is not one.
  [[nodiscard]] SUBCOUNT_API constexpr bool has_edge(std::size_t u, std::size_t v) const {
    return underlying().has_edge(u, v);
  }
  /// Whether it has an arc from one vertex to the other.
  [[nodiscard]] SUBCOUNT_API constexpr bool has_arc(std::size_t from, std::size_t to) const {
    return shape_of(*this).has_arc(checked(from), checked(to));
  }

  /// The name of vertex `v` in the text, or else its number.
  [[nodiscard]] SUBCOUNT_API std::string vertex_name(std::size_t v) const {
    return boundary::types_in_pattern(*this).names[checked(v)];
  }
  /// The type that vertex `v` asks for, or none if it matches any.
  [[nodiscard]] SUBCOUNT_API std::optional<std::string> vertex_type(std::size_t v) const {
    return boundary::types_in_pattern(*this).of_vertex[checked(v)];
  }
  /// The types that an edge, or the arc from one vertex to the other, asks for, in order.
  [[nodiscard]] SUBCOUNT_API std::vector<std::string> edge_types(std::size_t from,
                                                                 std::size_t to) const {
    const std::size_t pair = checked(from) * vertex_count() + checked(to);
    return boundary::types_in_pattern(*this).of_pair[pair].value_or(std::vector<std::string>{});
  }

  /// The column of a vertex in `vertex_orbits`. Vertices share an orbit if an automorphism that
  /// keeps directions and types sends one to the other. Orbits are numbered by their lowest
  /// vertices.
  [[nodiscard]] SUBCOUNT_API std::size_t orbit_of(std::size_t v) const {
    return boundary::typed_symmetries(*this).orbits.part_of[checked(v)];
  }
  /// The number of orbits of its vertices; see `orbit_of`.
  [[nodiscard]] SUBCOUNT_API std::size_t orbit_count() const {
    return boundary::typed_symmetries(*this).orbits.size;
  }
  /// The number of renumberings that keep its edges, directions and types.
  [[nodiscard]] SUBCOUNT_API std::uint64_t automorphism_count() const {
    return boundary::typed_symmetries(*this).automorphisms;
  }

  /// The types of its vertices, then its edges and arcs in order, then its other vertices. Vertices
  /// are written as numbers.
  [[nodiscard]] SUBCOUNT_API std::string text() const { return boundary::typed_text(*this); }

  /// Whether the links and the types are the same as numbered; see `isomorphic`.
  SUBCOUNT_API friend bool operator==(const pattern& a, const pattern& b) {
    return a.text_ == b.text_ || a.text() == b.text();
  }

  // What follows is not API.

  /// For text that is known to be good. A constant refers to its text, and any other has a copy.
  SUBCOUNT_API constexpr pattern(detail::internal, std::string_view text) : text_(text) {
    if (std::is_constant_evaluated()) return;
    owned_ = new char[text.size()];
    std::copy(text.begin(), text.end(), owned_);
    text_ = {owned_, text.size()};
  }

  SUBCOUNT_API friend constexpr std::string_view source_of(const pattern& p) { return p.text_; }

  SUBCOUNT_API friend constexpr detail::linked_shape shape_of(const pattern& p) {
    const detail::parsed_links parsed = detail::parse_typed(p.text_);
    if (parsed.fault != detail::pattern_fault::none) boundary::check_typed_text(p.text_);
    return parsed.shape;
  }

 private:
  SUBCOUNT_API constexpr void swap(pattern& other) noexcept {
    std::swap(text_, other.text_);
    std::swap(owned_, other.owned_);
  }

  [[nodiscard]] SUBCOUNT_API std::optional<directed::pattern> as_arcs() const {
    const detail::linked_shape shape = shape_of(*this);
    bool has_arcs_alone = shape.is_directed;
    shape.for_each_edge([&](unsigned u, unsigned v) {
      has_arcs_alone = has_arcs_alone && !shape.has_plain_edge(u, v);
    });
    return has_arcs_alone ? std::optional(directed::pattern(shape)) : std::nullopt;
  }

  [[nodiscard]] SUBCOUNT_API constexpr unsigned checked(std::size_t v) const {
    static_cast<void>(underlying().degree(v));
    return static_cast<unsigned>(v);
  }

  std::string_view text_ = "0";
  char* owned_ = nullptr;
};

/// Whether `a` and `b` differ only in how their vertices are numbered.
[[nodiscard]] SUBCOUNT_API inline bool isomorphic(const pattern& a, const pattern& b) {
  return boundary::are_isomorphic(a, b);
}

}  // namespace typed

namespace detail {

template <deferred<typed::pattern> Pattern>
typed_shape typed_shape_of(const Pattern& p) {
  return {shape_of(p), boundary::types_in_pattern(p)};
}

/// A typed pattern as a template argument, which must hold its own text.
template <std::size_t Room>
struct typed_literal {
  constexpr typed_literal(const char (&own)[Room]) : size(Room - 1) {
    std::copy_n(own, size, text);
  }
  constexpr typed_literal(const typed::pattern& p) : size(source_of(p).size()) {
    std::copy_n(source_of(p).data(), size, text);
  }

  char text[Room]{};
  std::size_t size;
};

/// For a constant `typed::pattern`, whose type does not tell the length of its text.
inline constexpr std::size_t longest_constant_text = 4096;
typed_literal(typed::pattern) -> typed_literal<longest_constant_text>;

/// It takes a copy: under -fsanitize=undefined, g++ cannot tell in a constant expression that a
/// pointer into a template argument is not null.
template <std::size_t Room>
constexpr parsed_links parse_literal(typed_literal<Room> own) {
  return parse_typed({own.text, own.size});
}

/// Fails to compile if `P` is bad text.
template <typed_literal P>
constexpr linked_shape checked_links() {
  constexpr parsed_links parsed = parse_literal(P);
  assert_no_fault<parsed.fault, parsed.position>();
  return parsed.fault == pattern_fault::none ? parsed.shape : linked_shape(path_graph(2));
}

}  // namespace detail
}  // namespace subcount

#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/pattern/typed/pattern.ipp"
#endif
