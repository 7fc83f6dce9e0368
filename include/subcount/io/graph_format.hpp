// The kinds of file that `read_graph` reads, and their names.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "subcount/core/error.hpp"

namespace subcount {

enum class graph_format {
  automatic,  ///< tell it from the content, and refuse what is in doubt
  edges,      ///< two labels a line, between spaces or tabs; further columns are ignored
  orca,       ///< a line "n m", then m edges between the vertices 0 to n - 1
};

namespace detail {

inline constexpr auto format_names = std::to_array<std::pair<graph_format, std::string_view>>({
    {graph_format::automatic, "auto"},
    {graph_format::edges, "edges"},
    {graph_format::orca, "orca"},
});

}  // namespace detail

/// The name of `format`, as the command's `--format` takes it.
[[nodiscard]] inline std::string to_string(graph_format format) {
  for (const auto& [known, name] : detail::format_names) {
    if (known == format) return std::string(name);
  }
  detail::fail<invalid_argument>(static_cast<int>(format), " is not a graph_format");
}

/// The inverse of `to_string`. Throws `invalid_argument`, listing the names, for any other text.
[[nodiscard]] inline graph_format parse_graph_format(std::string_view text) {
  std::string names;
  for (const auto& [format, name] : detail::format_names) {
    if (name == text) return format;
    names.append(names.empty() ? "" : ", ").append(name);
  }
  detail::fail<invalid_argument>("\"", text, "\" is not a format; the formats are ", names);
}

}  // namespace subcount
