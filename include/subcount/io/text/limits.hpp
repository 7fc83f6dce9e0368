// What the readers refuse at once. Each limit is far above any real file.
#pragma once

#include <cstddef>

#include "subcount/core/platform.hpp"

namespace subcount::detail::io {

inline constexpr std::size_t max_line_length = std::size_t{1} << 27;

/// Lists within lists, or elements within elements.
inline constexpr std::size_t max_nesting = 256;

/// A file may declare this many vertices in all its graphs, and one more for each of its bytes.
inline constexpr std::size_t max_unseen_vertices = 100'000'000;

/// The same for the two sides of a bipartite graph, whose vertices are each given a label.
inline constexpr std::size_t max_unseen_labels = 2'000'000;

/// The rows that the layout of a table is told from. All later rows are checked against it.
inline constexpr std::size_t sampled_rows = 100;

/// The lines of free text that may stand above a header.
inline constexpr std::size_t max_title_lines = 8;

}  // namespace subcount::detail::io
