// Pattern text: edges such as "0-1" and isolated vertices such as "3", between spaces or commas.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>

#include "subcount/core/error.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// Each fault of a pattern with its message, listed once for both the exception and the
/// `static_assert`, which takes only a literal.
#define SUBCOUNT_PATTERN_FAULTS(X)                                                             \
  X(empty, "it has no vertex")                                                                 \
  X(syntax, "expected an edge such as 0-1 or a vertex such as 2")                              \
  X(too_large, "a pattern has at most 16 vertices, numbered 0 to 15")                          \
  X(loop, "an edge joins a vertex to itself")                                                  \
  X(repeated_edge, "an edge is listed twice")                                                  \
  X(not_isolated, "a bare number is an isolated vertex, and may appear only once")             \
  X(gap, "the vertices must be numbered from 0 with none left out")                            \
  X(short_cycle, "a cycle has at least 3 vertices")                                            \
  X(unknown_name, "no pattern has this name or id")                                            \
  X(arc_syntax, "expected an arc such as 0>1, a mutual pair such as 0<>1, or a vertex")        \
  X(undirected_edge, "a directed pattern has arcs such as 0>1 and 0<>1, not undirected edges") \
  X(unknown_id, "no directed pattern on up to 5 vertices has this id")                         \
  X(ambiguous_id, "patterns of several sizes have this id; add the vertices, as in id14/4")    \
  X(arc_loop, "an arc joins a vertex to itself")                                               \
  X(repeated_arc, "an arc is listed twice")                                                    \
  X(unknown_directed_name,                                                                     \
    "no directed pattern has this name; write arcs such as 0>1 1>2, a triad such as 030T, "    \
    "an id such as id38, feed_forward_loop, feedback_loop, bifan or biparallel")

enum class pattern_fault : unsigned char {
  none,
#define SUBCOUNT_ENUMERATOR(name, message) name,
  SUBCOUNT_PATTERN_FAULTS(SUBCOUNT_ENUMERATOR)
#undef SUBCOUNT_ENUMERATOR
};

constexpr std::string_view message_of(pattern_fault fault) {
#define SUBCOUNT_MESSAGE(name, message) \
  if (fault == pattern_fault::name) return message;
  SUBCOUNT_PATTERN_FAULTS(SUBCOUNT_MESSAGE)
#undef SUBCOUNT_MESSAGE
  return {};
}

/// Fails to compile unless `Fault` is none. The compiler's note shows `AtCharacter`.
template <pattern_fault Fault, std::size_t AtCharacter>
constexpr void assert_no_fault() {
#define SUBCOUNT_ASSERT(name, message) \
  static_assert(Fault != pattern_fault::name, "bad pattern: " message);
  SUBCOUNT_PATTERN_FAULTS(SUBCOUNT_ASSERT)
#undef SUBCOUNT_ASSERT
}

#undef SUBCOUNT_PATTERN_FAULTS

/// Throws `invalid_pattern`. `text` may be empty, and `position` 0.
[[noreturn]] inline void fail_to_parse(std::string_view text, std::size_t position,
                                       std::string_view cause) {
  std::string where;
  if (!text.empty()) where.append(" \"").append(text).append("\"");
  if (position != 0) where.append(" at character ").append(std::to_string(position));
  fail<invalid_pattern>("bad pattern", where, ": ", cause);
}

struct parsed_pattern {
  small_graph shape{};
  pattern_fault fault = pattern_fault::none;
  /// Where the fault is, counting from 1; 0 if it is in no one place.
  std::size_t position = 0;
};

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }

/// Reads the digits at `at` and moves past them. Large numbers all come out as 1000.
constexpr unsigned read_number(std::string_view text, std::size_t& at) {
  unsigned number = 0;
  for (; at < text.size() && is_digit(text[at]); ++at) {
    number = std::min(number * 10 + static_cast<unsigned>(text[at] - '0'), 1000U);
  }
  return number;
}

/// How the joins between two vertices are written, and what is wrong when they are not.
template <class T>
concept notation = requires(typename T::parsed result, std::string_view sign) {
  { T::sign_at(sign) } -> std::same_as<std::string_view>;
  { T::join(result.shape, 0U, sign, 1U) } -> std::same_as<pattern_fault>;
};

template <notation Notation>
constexpr typename Notation::parsed parse_items(std::string_view text) {
  using enum pattern_fault;
  std::size_t at = 0;
  const auto next = [&] { return at < text.size() ? text[at] : ' '; };
  const auto at_separator = [&] {
    const char c = next();
    return c == ' ' || c == ',' || c == '\t' || c == '\n' || c == '\r';
  };

  typename Notation::parsed result;
  vertex_set named = 0;
  vertex_set isolated = 0;
  for (; at < text.size(); ++at) {
    if (at_separator()) continue;
    const std::size_t item = at + 1;
    if (!is_digit(next())) return {{}, Notation::bad_syntax, item};
    const unsigned u = read_number(text, at);
    unsigned v = u;
    const std::string_view sign = Notation::sign_at(text.substr(at));
    if (!sign.empty()) {
      at += sign.size();
      if (!is_digit(next())) return {{}, Notation::bad_syntax, at + 1};
      v = read_number(text, at);
    }
    if (!at_separator()) return {{}, Notation::bad_syntax, at + 1};
    if (std::max(u, v) >= max_pattern_vertices) return {{}, too_large, item};

    const vertex_set ends = only(u) | only(v);
    if ((ends & (sign.empty() ? named : isolated)) != 0) return {{}, not_isolated, item};
    named |= ends;
    if (sign.empty()) {
      isolated |= ends;
    } else if (const auto fault = Notation::join(result.shape, u, sign, v); fault != none) {
      return {{}, fault, item};
    }
  }
  result.shape.order = size_of(named);
  if (named == 0) return {{}, empty};
  if (named != first_vertices(result.shape.order)) return {{}, gap};
  return result;
}

struct edge_notation {
  using parsed = parsed_pattern;
  static constexpr pattern_fault bad_syntax = pattern_fault::syntax;

  static constexpr std::string_view sign_at(std::string_view rest) {
    return rest.substr(0, !rest.empty() && rest[0] == '-' ? 1 : 0);
  }

  static constexpr pattern_fault join(small_graph& shape, unsigned u, std::string_view,
                                      unsigned v) {
    if (u == v) return pattern_fault::loop;
    if (shape.has_edge(u, v)) return pattern_fault::repeated_edge;
    shape.add_edge(u, v);
    return pattern_fault::none;
  }
};

constexpr parsed_pattern parse_edges(std::string_view text) {
  return parse_items<edge_notation>(text);
}

inline std::string edge_text(const small_graph& shape) {
  std::string text;
  shape.for_each_edge([&](unsigned u, unsigned v) {
    text.append(std::to_string(u)).append(1, '-').append(std::to_string(v)).append(1, ' ');
  });
  for (unsigned v = 0; v < shape.order; ++v) {
    if (shape.degree(v) == 0) text.append(std::to_string(v)).append(1, ' ');
  }
  text.pop_back();
  return text;
}

}  // namespace subcount::detail
