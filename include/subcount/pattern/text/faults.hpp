// What can be wrong with the text of a pattern.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "subcount/core/error.hpp"

namespace subcount::detail {

/// Each fault of a pattern with its message, listed once for both the exception and the
/// `static_assert`, which takes only a literal.
#define SUBCOUNT_PATTERN_FAULTS(X)                                                                 \
  X(empty, "it has no vertex")                                                                     \
  X(syntax, "expected an edge such as 0-1 or a vertex such as 2")                                  \
  X(too_large, "a pattern has at most 16 vertices, numbered 0 to 15")                              \
  X(loop, "an edge joins a vertex to itself")                                                      \
  X(repeated_edge, "an edge is listed twice")                                                      \
  X(not_isolated, "a bare number is an isolated vertex, and may appear only once")                 \
  X(gap, "the vertices must be numbered from 0 with none left out")                                \
  X(short_cycle, "a cycle has at least 3 vertices")                                                \
  X(unknown_name, "no pattern has this name or id")                                                \
  X(arc_syntax, "expected an arc such as 0>1, a mutual pair such as 0<>1, or a vertex")            \
  X(undirected_edge, "a directed pattern has arcs such as 0>1 and 0<>1, not undirected edges")     \
  X(unknown_id, "no directed pattern on up to 5 vertices has this id")                             \
  X(ambiguous_id, "patterns of several sizes have this id; add the vertices, as in id14/4")        \
  X(arc_loop, "an arc joins a vertex to itself")                                                   \
  X(repeated_arc, "an arc is listed twice")                                                        \
  X(unknown_directed_name,                                                                         \
    "no directed pattern has this name; write arcs such as 0>1 1>2, a triad such as 030T, "        \
    "an id such as id38, feed_forward_loop, feedback_loop, bifan or biparallel")                   \
  X(typed_syntax,                                                                                  \
    "expected a vertex such as 0:TF, an edge such as 0-1[gap] or an arc such as 0>1[+]")           \
  X(two_types, "a vertex is given two types")                                                      \
  X(names_and_numbers,                                                                             \
    "the vertices must be all numbers or all names; put a type that holds punctuation in quotes, " \
    "as in 0:\"T-cell\"")                                                                          \
  X(bad_quotes,                                                                                    \
    "a type in quotes must end with a quote, and within it a backslash may stand only before a "   \
    "quote or a backslash")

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

}  // namespace subcount::detail
