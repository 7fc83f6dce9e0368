// Constant-time tests of adjacency to the images of a partial match, for the DAG program and
// the matcher alike.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

inline constexpr vertex nobody = ~vertex{0};

/// For each vertex of the graph, a bit for each pattern vertex whose *marked* image has it in its
/// list. An image is marked when it is first needed, and stays so until another one is.
class image_marks {
 public:
  explicit image_marks(std::size_t vertices) : marks_(vertices, 0) { marked_.fill(nobody); }

  [[nodiscard]] bool holds(unsigned v, vertex image) const { return marked_[v] == image; }

  /// The bits that no image uses are the caller's own.
  [[nodiscard]] u32* by_vertex() { return marks_.data(); }

  /// Marks `image` for `v` in place of the last one. Returns the elements of lists that it read.
  template <std::invocable<vertex> ListOf>
  std::size_t move(unsigned v, vertex image, ListOf list_of) {
    u32* const marks = marks_.data();
    std::size_t read = 0;
    for (const vertex owner : {std::exchange(marked_[v], image), image}) {
      if (owner == nobody) continue;
      const std::span<const vertex> list = list_of(owner);
#pragma GCC unroll 4
      for (const vertex each : list) marks[each] ^= only(v);
      read += list.size();
    }
    return read;
  }

 private:
  buffer<u32> marks_;
  std::array<vertex, 2 * max_pattern_vertices> marked_;  // a directed image has two lists
};

}  // namespace subcount::detail
