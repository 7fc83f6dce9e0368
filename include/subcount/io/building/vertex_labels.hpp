// What each vertex is called in its file. Labels that are numbers are not kept as text.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/building/label_list.hpp"

namespace subcount::detail::io {

/// A vertex is called by its entry in `texts`, or else in `numbers`, or else `first` plus itself.
struct vertex_labels {
  [[nodiscard]] std::string of(vertex v) const {
    const std::size_t entry = owners.empty() ? v : count_below(owners, v);
    if (entry < texts.size() && (owners.empty() || owners[entry] == v)) {
      return std::string(texts[entry]);
    }
    return std::to_string(numbers.empty() ? first + v : numbers[v]);
  }

  label_list texts{};
  /// The vertices that `texts` are for, rising; empty if they are for 0, 1 and so on.
  std::vector<vertex> owners{};
  std::vector<u32> numbers{};
  u64 first = 0;
};

}  // namespace subcount::detail::io
