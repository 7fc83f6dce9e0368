// The names that people type for patterns, beside those that the library gives them.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/text/edge_text.hpp"
#include "subcount/pattern/text/names.hpp"

namespace subcount::detail {

/// A name in lower case. One that is longer than any pattern's is cut, and still matches none.
class lower_name {
 public:
  constexpr explicit lower_name(std::string_view text) : size_(std::min(text.size(), longest)) {
    for (std::size_t i = 0; i < size_; ++i) letters_[i] = to_lower(text[i]);
  }

  [[nodiscard]] constexpr std::string_view text() const { return {letters_.data(), size_}; }

 private:
  static constexpr std::size_t longest = 32;

  std::array<char, longest> letters_{};
  std::size_t size_;
};

struct alias {
  std::string_view name;
  std::string_view meaning;
};

inline constexpr std::array<alias, 3> aliases{
    {{"bowtie", "butterfly"}, {"square", "cycle4"}, {"k2,3", "k23"}}};

/// The vertices 0 to `left` - 1, each joined to all the others.
constexpr parsed_pattern complete_bipartite(unsigned left, unsigned right) {
  if (left == 0 || right == 0) return {{}, pattern_fault::unknown_name};
  if (left + right > max_pattern_vertices) return {{}, pattern_fault::too_large};
  small_graph shape{left + right};
  for (unsigned u = 0; u < left; ++u) {
    for (unsigned v = left; v < left + right; ++v) shape.add_edge(u, v);
  }
  return {shape};
}

/// Reads "k4", "c5", "p4", "k3,3" and "g21".
constexpr parsed_pattern parse_symbol(std::string_view name) {
  constexpr parsed_pattern unknown{{}, pattern_fault::unknown_name};
  if (name.size() < 2 || !is_digit(name[1])) return unknown;
  std::size_t end = 1;
  const unsigned number = read_number(name, end);
  if (name[0] == 'k' && end < name.size() && name[end] == ',') {
    const unsigned other = read_number(name, ++end);
    return end == name.size() ? complete_bipartite(number, other) : unknown;
  }
  if (end != name.size()) return unknown;
  switch (name[0]) {
    case 'k': return clique_family.member(number);
    case 'c': return cycle_family.member(number);
    case 'p': return path_family.member(number);
    case 'g': return number < graphlet_count ? parsed_pattern{graphlet_shapes[number]} : unknown;
    default: return unknown;
  }
}

/// Reads all that `parse_pattern` does, and else a name in any letter case, an alias or a symbol.
/// Letter case matters to graph6, which therefore comes first.
constexpr parsed_pattern parse_written_pattern(std::string_view text) {
  const parsed_pattern exact = parse_pattern(text);
  if (exact.fault != pattern_fault::unknown_name) return exact;
  const lower_name name(text);
  for (const alias& each : aliases) {
    if (name.text() == each.name) return parse_name(each.meaning);
  }
  const parsed_pattern named = parse_name(name.text());
  return named.fault != pattern_fault::unknown_name ? named : parse_symbol(name.text());
}

/// The fewest letters to add, drop or change to make one text of the other.
inline std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);  // from a start of `from` to each start of `to`
  for (std::size_t j = 0; j < row.size(); ++j) row[j] = j;
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t best =
          std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter != to[j - 1])});
      diagonal = std::exchange(row[j], best);
    }
  }
  return row.back();
}

/// The name of a pattern that is most like `text`. A family keeps any number in the text.
inline std::string nearest_name(std::string_view text) {
  const lower_name written(text);
  std::string nearest;
  std::size_t least = std::string_view::npos;
  const auto consider = [&](std::string_view name) {
    const std::size_t distance = edit_distance(written.text(), name);
    if (distance >= least) return;
    least = distance;
    nearest = name;
  };
  for (std::size_t i = 0; i < graphlet_count; ++i) consider(graphlet_rows[i].name);
  for (const named_text& other : other_names) consider(other.name);
  for (const alias& each : aliases) consider(each.name);
  std::size_t digits = std::min(text.find_first_of("0123456789"), text.size());
  const unsigned order = read_number(text, digits);
  for (const pattern_family& family : families) {
    if (family.member(order).fault != pattern_fault::none) continue;
    consider(std::string(family.name) + std::to_string(order));
  }
  return nearest;
}

}  // namespace subcount::detail
