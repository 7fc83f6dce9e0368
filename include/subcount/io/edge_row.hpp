// One line of an edge list, taken apart.
#pragma once

#include <cstddef>
#include <string_view>

#include "subcount/io/text.hpp"

namespace subcount::detail {

constexpr bool starts_comment(std::string_view field) {
  return field.starts_with('#') || field.starts_with('%');
}

struct edge_row {
  /// After the two labels, a comment is no column and a networkx `{...}` dictionary is one.
  constexpr explicit edge_row(std::string_view line) : text(line) {
    from = take_field(line);
    if (from.empty() || starts_comment(from)) return;
    to = take_field(line);
    columns = to.empty() ? 1 : 2;
    while (!line.empty()) {
      const std::string_view field = take_field(line);
      if (field.empty() || starts_comment(field)) break;
      if (++columns == 3) third = field;
      if (field.starts_with('{')) break;
    }
  }

  std::string_view text;
  std::string_view from;
  std::string_view to;
  std::string_view third;
  std::size_t columns = 0;  ///< none in a blank line or a comment
};

}  // namespace subcount::detail
